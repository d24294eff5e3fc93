import * as C from './characters.js';
import type { Cursor } from './cursor.js';

/** An instance number, and where its `#` or `@` stands. */
interface Mention {
  id: number;
  offset: number;
  line: number;
}

/** What the sections that edition 3 of ISO 10303-21 added say. Nothing that they name is fetched. */
export interface Links {
  /** The instances that anchors name. */
  anchored: (Mention & { end: number })[];
  /** The numbers that stand for something in another file. */
  external: Map<number, Mention>;
  /** The offsets of the start and end of each signature section. */
  signatures: [start: number, end: number][];
}

const MAX_NESTING = 64;
const [LESS, GREATER, OPEN_BRACE, CLOSE_BRACE, COLON] = [0x3c, 0x3e, 0x7b, 0x7d, 0x3a];

const isBase64 = (code: number): boolean =>
  C.isLetter(code) || C.isDigit(code) || code === C.PLUS || code === C.SLASH || code === C.EQUALS;

/** `<uri>`, which is also the form of an anchor's name. */
function skipResource(cursor: Cursor): void {
  cursor.take(LESS);
  cursor.skipWhile((code) => code > C.SPACE && code !== LESS && code !== GREATER);
  cursor.take(GREATER);
}

/** `#12` or `@12`. */
function takeMention(cursor: Cursor): Mention {
  const mark = cursor.peek() === C.AT ? C.AT : C.HASH;
  const { at: offset, line } = cursor;
  return { id: cursor.instanceNumber(mark), offset, line };
}

function scanAnchorItem(cursor: Cursor, links: Links, depth = 0): void {
  if (depth > MAX_NESTING) throw cursor.error(`Lists are nested deeper than the limit of ${MAX_NESTING}.`);
  const code = cursor.peek();
  if (code === C.HASH || code === C.AT) {
    if (C.isLetter(cursor.bytes[cursor.at + 1] ?? C.END)) {
      // The name of a constant of the schema.
      cursor.at++;
      cursor.keyword();
    } else links.anchored.push({ ...takeMention(cursor), end: cursor.at });
  } else if (code === C.OPEN) {
    cursor.at++;
    for (let isFirst = true; cursor.peek() !== C.CLOSE; isFirst = false) {
      if (!isFirst) cursor.take(C.COMMA);
      scanAnchorItem(cursor, links, depth + 1);
    }
    cursor.at++;
  } else if (code === LESS) skipResource(cursor);
  else if (code === C.DOLLAR) cursor.at++;
  else if (code === C.QUOTE) cursor.skipString();
  else if (code === C.DOT) cursor.enumeration();
  else if (code === C.DOUBLE_QUOTE) cursor.skipBinary();
  else if (C.startsNumber(code)) cursor.skipNumber();
  else throw cursor.unexpected('a value');
}

function scanAnchor(cursor: Cursor, links: Links): void {
  skipResource(cursor);
  cursor.take(C.EQUALS);
  scanAnchorItem(cursor, links);
  while (cursor.peek() === OPEN_BRACE) {
    cursor.at++;
    // The name of a tag may be in lower case.
    if (!C.isLetter(cursor.peek())) throw cursor.unexpected('a name');
    cursor.skipWhile((code) => C.isLetter(code) || C.isDigit(code));
    cursor.take(COLON);
    scanAnchorItem(cursor, links);
    cursor.take(CLOSE_BRACE);
  }
}

function scanReference(cursor: Cursor, { external }: Links): void {
  const mention = takeMention(cursor);
  if (external.has(mention.id))
    throw cursor.error(`The REFERENCE section defines the number ${mention.id} twice.`, mention.offset);
  external.set(mention.id, mention);
  cursor.take(C.EQUALS);
  skipResource(cursor);
}

/** Takes the ANCHOR and REFERENCE sections. Says whether there was one. */
export function scanLinkingSections(cursor: Cursor, links: Links): boolean {
  const scanSection = (name: string, scanEntry: typeof scanAnchor): boolean => {
    if (!cursor.takeWord(name)) return false;
    cursor.take(C.SEMICOLON);
    while (!cursor.takeWord('ENDSEC')) {
      scanEntry(cursor, links);
      cursor.take(C.SEMICOLON);
      cursor.wrappedString = -1;
    }
    cursor.take(C.SEMICOLON);
    return true;
  };
  const hasAnchors = scanSection('ANCHOR', scanAnchor);
  return scanSection('REFERENCE', scanReference) || hasAnchors;
}

/** Takes the SIGNATURE sections, without verifying them. */
export function scanSignatures(cursor: Cursor, { signatures }: Links): void {
  while (cursor.takeWord('SIGNATURE')) {
    const start = cursor.at - 'SIGNATURE'.length;
    // The grammar has no semicolon here, but every other section does.
    if (cursor.peek() === C.SEMICOLON) cursor.at++;
    // ENDSEC is base 64 too, so it is taken with the content.
    let end = cursor.at;
    while (isBase64(cursor.peek())) end = ++cursor.at;
    if (cursor.bytes.toString('latin1', end - 'ENDSEC'.length, end).toUpperCase() !== 'ENDSEC')
      throw cursor.unexpected('base 64 text or ENDSEC;');
    cursor.take(C.SEMICOLON);
    signatures.push([start, cursor.at]);
  }
}
