import * as C from './characters.js';

const isBreak = (code: number | undefined): boolean => code === C.LINE_FEED || code === C.CARRIAGE_RETURN;

const SEPARATORS = new Set(Buffer.from(',;()= \t'));
const endsToken = (code: number): boolean => SEPARATORS.has(code) || code === C.HASH;

/**
 * ISO 10303-21 ignores line breaks, even inside a name or a number. This moves each such break to the end of
 * its token, so that every instance keeps its line. It gives nothing if there is none to move.
 */
export function withWholeTokens(bytes: Buffer): Buffer | undefined {
  let moved: Buffer | undefined;
  for (let at = 1; at < bytes.length; at++) {
    if (!isBreak(bytes[at]) || isBreak(bytes[at - 1]) || SEPARATORS.has(bytes[at - 1]!)) continue;
    let end = at;
    while (end < bytes.length && !endsToken(bytes[end]!)) end++;
    moved ??= Buffer.from(bytes);
    let to = at;
    for (let from = at; from < end; from++) if (!isBreak(bytes[from])) moved[to++] = bytes[from]!;
    for (let from = at; from < end; from++) if (isBreak(bytes[from])) moved[to++] = bytes[from]!;
    at = end;
  }
  return moved;
}

/** Undoes `withWholeTokens` for one offset. What ends a token never moves, so counting can start from there. */
export function offsetAsWritten(moved: Buffer, written: Buffer, offset: number): number {
  if (offset >= moved.length || isBreak(moved[offset])) return offset;
  let at = offset;
  let passed = 0;
  while (at > 0 && !endsToken(moved[at]!)) if (!isBreak(moved[--at])) passed++;
  for (; passed > 0 || isBreak(written[at]); at++) if (!isBreak(written[at])) passed--;
  return at;
}
