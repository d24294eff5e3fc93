import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import { Column, InstanceIndex } from './instance-index.js';
import { readList, skipList } from './parameters.js';
import type { StepValue } from './values.js';

/** The type of an instance written as several entities, `#1=(A()B());`. */
export const COMPLEX = '(COMPLEX)';

export interface HeaderEntity {
  type: string;
  line: number;
  offset: number;
  values: StepValue[];
}

export interface Scan {
  header: HeaderEntity[];
  instances: InstanceIndex;
  /** Later uses of an instance number. The first use is the one that counts. */
  duplicates: { id: number; type: string; line: number; offset: number }[];
  dangling: { from: number; id: number; line: number; offset: number }[];
}

function takeStatement(cursor: Cursor, word: string): void {
  if (!cursor.takeWord(word)) throw cursor.unexpected(`${word};`);
  cursor.take(C.SEMICOLON);
}

function scanHeader(cursor: Cursor): HeaderEntity[] {
  const header: HeaderEntity[] = [];
  takeStatement(cursor, 'HEADER');
  while (!cursor.takeWord('ENDSEC')) {
    const { line, at: offset } = cursor;
    const type = cursor.keyword();
    const start = { at: cursor.at, line: cursor.line };
    skipList(cursor, () => undefined);
    Object.assign(cursor, start);
    // The second look at these bytes must not note their irregularities again.
    const { irregularities } = cursor;
    cursor.irregularities = undefined;
    header.push({ type, line, offset, values: readList(cursor) });
    cursor.irregularities = irregularities;
    cursor.take(C.SEMICOLON);
    cursor.wrappedString = -1;
  }
  cursor.take(C.SEMICOLON);
  return header;
}

function skipComplexParts(cursor: Cursor, onReference: (id: number) => void): void {
  cursor.take(C.OPEN);
  do {
    cursor.skipKeyword();
    skipList(cursor, onReference);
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

function scanInstances(cursor: Cursor, scan: Scan, forward: Column): void {
  const { instances } = scan;
  const noteReference = (id: number): void => {
    if (instances.find(id) < 0) {
      forward.push(instances.size);
      forward.push(id);
      forward.push(cursor.line);
      forward.push(cursor.at);
    }
  };
  while (cursor.peek() === C.HASH) {
    const { line, at: start } = cursor;
    const id = cursor.instanceNumber();
    if (id === 0) cursor.note('instance zero', start);
    cursor.take(C.EQUALS);
    const type = cursor.peek() === C.OPEN ? COMPLEX : cursor.keyword();
    const offset = cursor.at;
    const isNew = instances.find(id) < 0;
    (type === COMPLEX ? skipComplexParts : skipList)(cursor, isNew ? noteReference : () => undefined);
    takeInstanceEnd(cursor, id);
    if (isNew) instances.add(id, type, offset, line);
    else scan.duplicates.push({ id, type, line, offset: start });
  }
}

/** The one pass over the bytes: checks all syntax, and notes where each instance is. */
export function scanFile(cursor: Cursor): Scan {
  takeStatement(cursor, 'ISO-10303-21');
  const header = scanHeader(cursor);
  const scan: Scan = {
    header,
    instances: new InstanceIndex(cursor.bytes.length),
    duplicates: [],
    dangling: [],
  };
  // For each number used before it is defined: the user's index, the number, and the line and offset of its end.
  const forward = new Column();
  if (!cursor.takeWord('DATA')) throw cursor.unexpected('DATA;');
  do {
    if (cursor.peek() === C.OPEN) skipList(cursor, () => undefined);
    cursor.take(C.SEMICOLON);
    scanInstances(cursor, scan, forward);
    if (!cursor.takeWord('ENDSEC')) throw cursor.unexpected('an instance or ENDSEC;');
    cursor.take(C.SEMICOLON);
  } while (cursor.takeWord('DATA'));
  takeStatement(cursor, 'END-ISO-10303-21');
  // Padding, and the end-of-file mark of DOS.
  while (cursor.peek() === 0 || cursor.peek() === 0x1a) cursor.at++;
  if (cursor.peek() !== C.END) throw cursor.unexpected('nothing after END-ISO-10303-21;');

  for (let i = 0; i < forward.length; i += 4) {
    const id = forward.at(i + 1);
    if (scan.instances.find(id) >= 0) continue;
    const offset = cursor.bytes.lastIndexOf(C.HASH, forward.at(i + 3) - 1);
    scan.dangling.push({ from: forward.at(i), id, line: forward.at(i + 2), offset });
  }
  return scan;
}
