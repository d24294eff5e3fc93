import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import { Kind, type Tape } from './tape.js';

const MAX_NESTING = 64;
/** Among the open brackets, that of a typed value. */
const TYPED = -1;
/** The tokens of the lists that are open. */
const open = new Int32Array(MAX_NESTING + 2);

/** Puts a value that is neither a list nor a typed one on the tape. */
function scanSimpleValue(cursor: Cursor, tape: Tape, code: number): void {
  const start = cursor.at;
  if (code === C.HASH) tape.pushReference(cursor.instanceNumber());
  else if (C.startsNumber(code)) tape.push(cursor.skipNumber() ? Kind.Real : Kind.Integer, cursor.payload);
  else if (code === C.DOLLAR || code === C.STAR) {
    cursor.at++;
    tape.push(code === C.STAR ? Kind.Derived : Kind.Unset);
  } else if (code === C.QUOTE) tape.push(cursor.skipString() ? Kind.PlainText : Kind.Text, cursor.payload);
  else if (code === C.DOT) tape.push(Kind.Enumeration, cursor.enumeration());
  else if (code === C.DOUBLE_QUOTE) {
    cursor.skipBinary();
    tape.push(Kind.Binary, start);
  } else if (code === C.AT && C.isDigit(cursor.bytes[start + 1] ?? C.END)) {
    throw cursor.text.error(
      'This value is in another file, and bpea-test never fetches one.',
      start,
      'Export the model as one file, with the value in the place of its @ name.',
    );
  } else throw cursor.unexpected('a value');
}

/** Checks the syntax of a bracketed list, and puts it on the tape. Gives its token. */
export function scanList(cursor: Cursor, tape: Tape): number {
  if (cursor.peek() !== C.OPEN) throw cursor.unexpected('"("');
  for (let depth = 0; ;) {
    let code = cursor.peek();
    if (code === C.OPEN || C.isLetter(code) || code === C.BANG) {
      if (depth > MAX_NESTING)
        throw cursor.error(`Lists are nested deeper than the limit of ${MAX_NESTING}.`);
      if (code === C.OPEN) open[depth++] = tape.push(Kind.List);
      else {
        tape.push(Kind.Typed, cursor.keyword());
        open[depth++] = TYPED;
      }
      cursor.take(C.OPEN);
      if (code !== C.OPEN || cursor.peek() !== C.CLOSE) continue;
    } else scanSimpleValue(cursor, tape, code);

    while ((code = cursor.peek()) === C.CLOSE) {
      cursor.at++;
      const list = open[--depth]!;
      if (list !== TYPED) tape.close(list);
      if (depth === 0) return list;
    }
    if (open[depth - 1] === TYPED) throw cursor.unexpected('")"');
    if (code !== C.COMMA) throw cursor.unexpected('"," or ")"');
    cursor.at++;
  }
}
