import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import { plainNumber } from './numbers.js';
import { decodeString } from './strings.js';
import { Binary, DERIVED, Enumeration, Reference, Typed, type StepValue } from './values.js';

const MAX_NESTING = 64;

function checkDepth(cursor: Cursor, depth: number): void {
  if (depth > MAX_NESTING) throw cursor.error(`Lists are nested deeper than the limit of ${MAX_NESTING}.`);
}

/** Takes the comma or the closing bracket after a list item, and says whether another item follows. */
function hasNextItem(cursor: Cursor): boolean {
  const code = cursor.peek();
  if (code !== C.COMMA && code !== C.CLOSE) throw cursor.unexpected('"," or ")"');
  cursor.at++;
  return code === C.COMMA;
}

/** Takes the opening bracket, and the closing one too if the list is empty. */
function hasFirstItem(cursor: Cursor): boolean {
  cursor.take(C.OPEN);
  if (cursor.peek() !== C.CLOSE) return true;
  cursor.at++;
  return false;
}

/** Checks the syntax of a bracketed list without building its values. */
export function skipList(cursor: Cursor, onReference: (id: number) => void, depth = 0): void {
  checkDepth(cursor, depth);
  for (let more = hasFirstItem(cursor); more; more = hasNextItem(cursor))
    skipValue(cursor, onReference, depth);
}

export function skipValue(cursor: Cursor, onReference: (id: number) => void, depth: number): void {
  const code = cursor.peek();
  if (code === C.HASH) onReference(cursor.instanceNumber());
  else if (C.startsNumber(code)) cursor.skipNumber();
  else if (code === C.DOLLAR || code === C.STAR) cursor.at++;
  else if (code === C.OPEN) skipList(cursor, onReference, depth + 1);
  else if (code === C.QUOTE) cursor.skipString();
  else if (code === C.DOT) cursor.skipEnumeration();
  else if (code === C.DOUBLE_QUOTE) cursor.skipBinary();
  else if (C.isLetter(code) || code === C.BANG) {
    checkDepth(cursor, depth);
    cursor.skipKeyword();
    cursor.take(C.OPEN);
    skipValue(cursor, onReference, depth + 1);
    cursor.take(C.CLOSE);
  } else throw cursor.unexpected('a value');
}

/** Decodes a list that `skipList` has accepted. */
export function readList(cursor: Cursor): StepValue[] {
  const items: StepValue[] = [];
  for (let more = hasFirstItem(cursor); more; more = hasNextItem(cursor)) items.push(readValue(cursor));
  return items;
}

export function readValue(cursor: Cursor): StepValue {
  const code = cursor.peek();
  const { bytes, at: start } = cursor;
  if (C.startsNumber(code)) {
    cursor.skipNumber();
    return plainNumber(bytes, start, cursor.at) ?? Number(cursor.textFrom(start));
  }
  switch (code) {
    case C.HASH:
      return new Reference(cursor.instanceNumber());
    case C.OPEN:
      return readList(cursor);
    case C.DOLLAR:
    case C.STAR:
      cursor.at++;
      return code === C.STAR ? DERIVED : null;
    case C.QUOTE:
      cursor.skipString();
      return decodeString(bytes.subarray(start + 1, cursor.at - 1));
    case C.DOT:
      cursor.skipEnumeration();
      return new Enumeration(cursor.text.words.between(start + 1, cursor.at - 1));
    case C.DOUBLE_QUOTE:
      cursor.skipBinary();
      return new Binary(bytes.toString('latin1', start + 1, cursor.at - 1));
    default:
      return new Typed(cursor.keyword(), readList(cursor)[0] ?? null);
  }
}
