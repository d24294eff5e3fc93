import { CARRIAGE_RETURN, LINE_FEED } from './characters.js';

export function endsLine(bytes: Buffer, at: number): boolean {
  return bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED);
}

/** Lines and columns count from 1, and columns in bytes. */
export function placeOf(bytes: Buffer, offset: number, knownLine?: number): { line: number; column: number } {
  let lineStart = offset;
  while (lineStart > 0 && !endsLine(bytes, lineStart - 1)) lineStart--;
  let line = knownLine ?? 1;
  if (knownLine === undefined) for (let at = 0; at < lineStart; at++) if (endsLine(bytes, at)) line++;
  return { line, column: offset - lineStart + 1 };
}
