import * as C from './characters.js';

const isBreak = (code: number | undefined): boolean => code === C.LINE_FEED || code === C.CARRIAGE_RETURN;
const endsToken = (code: number | undefined): boolean =>
  code === C.COMMA || code === C.SEMICOLON || code === C.OPEN || code === C.CLOSE;

/**
 * ISO 10303-21 ignores line breaks, even inside a name or a number. This moves each such break on to the next
 * punctuation, which keeps the line numbers. It gives nothing if there is none to move.
 */
export function withWholeTokens(bytes: Buffer): Buffer | undefined {
  let moved: Buffer | undefined;
  let to = 0;
  for (let from = 0; from < bytes.length; from++) {
    if (
      isBreak(bytes[from]) &&
      to === from &&
      (from === 0 || endsToken(bytes[from - 1]) || isBreak(bytes[from - 1]))
    ) {
      to++;
    } else if (isBreak(bytes[from])) {
      moved ??= Buffer.from(bytes);
    } else {
      if (moved) moved[to] = bytes[from]!;
      to++;
      if (!moved || to > from || !(endsToken(bytes[from]) || from === bytes.length - 1)) continue;
      // The breaks that were passed over all lie between here and the last punctuation.
      let source = from;
      for (let target = from; target >= to; source--)
        if (isBreak(bytes[source])) moved[target--] = bytes[source]!;
      to = from + 1;
    }
  }
  return moved?.fill(C.LINE_FEED, to);
}
