import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import { Decoder } from './decoder.js';
import { InstanceIndex } from './instance-index.js';
import { layoutOf } from './layout.js';
import { scanLinkingSections, scanSignatures, type Links } from './linking-sections.js';
import { scanList } from './parameters.js';
import { Kind, Tape } from './tape.js';
import type { StepValue } from './values.js';

/** The type of an instance written as several entities, `#1=(A()B());`. */
const COMPLEX = '(COMPLEX)';

export interface HeaderEntity {
  type: string;
  line: number;
  offset: number;
  values: StepValue[];
}

export interface Scan {
  header: HeaderEntity[];
  instances: InstanceIndex;
  tape: Tape;
  decoder: Decoder;
  /** Later uses of an instance number. The first use is the one that counts. */
  duplicates: { id: number; type: string; line: number; offset: number }[];
  dangling: { from: number; id: number; line: number; offset: number }[];
  links: Links;
}

function takeStatement(cursor: Cursor, word: string): void {
  if (!cursor.takeWord(word)) throw cursor.unexpected(`${word};`);
  cursor.take(C.SEMICOLON);
}

function scanHeader(cursor: Cursor, { header, tape, decoder, instances }: Scan): void {
  takeStatement(cursor, 'HEADER');
  while (!cursor.takeWord('ENDSEC')) {
    const { line, at: offset } = cursor;
    const type = cursor.text.words.texts[cursor.keyword()]!;
    const list = scanList(cursor, tape);
    resolve(tape, instances, list, tape.length);
    header.push({ type, line, offset, values: decoder.list(list) });
    cursor.take(C.SEMICOLON);
    cursor.wrappedString = -1;
  }
  cursor.take(C.SEMICOLON);
}

/** It counts as having no parameters. Its parts follow on the tape, for the sake of their references. */
function scanComplexParts(cursor: Cursor, tape: Tape): void {
  tape.close(tape.push(Kind.List));
  cursor.take(C.OPEN);
  do {
    cursor.keyword();
    scanList(cursor, tape);
  } while (cursor.peek() !== C.CLOSE);
  cursor.take(C.CLOSE);
}

function takeInstanceEnd(cursor: Cursor, id: number): void {
  const end = cursor.at;
  if (cursor.peek() === C.HASH && cursor.wrappedString < 0) {
    throw cursor.error(`Instance #${id} does not end with a semicolon.`, end);
  }
  cursor.take(C.SEMICOLON);
  cursor.wrappedString = -1;
}

function scanInstance(cursor: Cursor, { instances, tape, duplicates }: Scan): void {
  const { line, at: offset, text } = cursor;
  const id = cursor.instanceNumber();
  if (id === 0) cursor.note('instance zero', offset);
  cursor.take(C.EQUALS);
  const isComplex = cursor.peek() === C.OPEN;
  const type = isComplex ? text.words.codeOf(COMPLEX) : cursor.keyword();
  const token = tape.length;
  (isComplex ? scanComplexParts : scanList)(cursor, tape);
  takeInstanceEnd(cursor, id);
  if (instances.find(id) < 0) return instances.add(id, type, offset, line, token);
  duplicates.push({ id, type: text.words.texts[type]!, line, offset });
  tape.length = token;
}

/** Turns the instance numbers in a range of tokens into indices. Says whether all were found. */
function resolve(tape: Tape, instances: InstanceIndex, from: number, to: number): boolean {
  const { kinds, payloads } = tape;
  let isWhole = true;
  for (let token = from; token < to; token++) {
    if (kinds[token] !== Kind.Reference) continue;
    const index = instances.find(tape.instanceNumber(token));
    if (index >= 0) payloads[token] = index;
    else {
      kinds[token] = Kind.Dangling;
      isWhole = false;
    }
  }
  return isWhole;
}

function resolveAll({ text }: Cursor, { tape, instances, dangling, duplicates, links }: Scan): void {
  for (const mention of links.external.values()) {
    const index = instances.find(mention.id);
    if (index >= 0) duplicates.push({ ...mention, type: instances.type(index) });
  }
  if (instances.size === 0 || resolve(tape, instances, instances.token(0), tape.length)) return;
  for (let from = 0; from < instances.size; from++) {
    const end = from + 1 < instances.size ? instances.token(from + 1) : tape.length;
    if (!tape.kinds.subarray(instances.token(from), end).includes(Kind.Dangling)) continue;
    for (const reference of layoutOf(text, instances, from).references)
      if (instances.find(reference.id) < 0 && !links.external.has(reference.id))
        dangling.push({ from, ...reference });
  }
}

/** The one pass over the bytes: checks all syntax, and notes where each instance and value is. */
export function scanFile(cursor: Cursor): Scan {
  const { bytes, text } = cursor;
  const [instances, tape] = [new InstanceIndex(bytes, text.words), new Tape(bytes.length)];
  const decoder = new Decoder(text, tape, instances);
  const links: Links = { anchored: [], external: new Map(), signatures: [] };
  const scan: Scan = { header: [], instances, tape, decoder, duplicates: [], dangling: [], links };

  takeStatement(cursor, 'ISO-10303-21');
  scanHeader(cursor, scan);
  const hasLinks = scanLinkingSections(cursor, links);
  let hasData = cursor.takeWord('DATA');
  if (!hasData && !hasLinks) throw cursor.unexpected('DATA;');
  for (; hasData; hasData = cursor.takeWord('DATA')) {
    // What a section says of itself is checked, and dropped.
    if (cursor.peek() === C.OPEN) tape.length = scanList(cursor, tape);
    cursor.take(C.SEMICOLON);
    while (cursor.peek() === C.HASH) scanInstance(cursor, scan);
    if (!cursor.takeWord('ENDSEC')) throw cursor.unexpected('an instance or ENDSEC;');
    cursor.take(C.SEMICOLON);
  }
  takeStatement(cursor, 'END-ISO-10303-21');
  scanSignatures(cursor, links);
  // Padding, and the end-of-file mark of DOS.
  while (cursor.peek() === 0 || cursor.peek() === 0x1a) cursor.at++;
  if (cursor.peek() !== C.END) throw cursor.unexpected('nothing after END-ISO-10303-21;');
  resolveAll(cursor, scan);
  return scan;
}
