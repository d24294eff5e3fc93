import { DOT, isDigit, MINUS, ZERO } from './characters.js';

/** Up to this many digits, and so its power of ten, a double holds exactly. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * A short number with no exponent, without making a string of it. One division of two exact values rounds as
 * `Number` does. It gives nothing for any other.
 */
export function plainNumber(bytes: Buffer, start: number, end: number): number | undefined {
  const isNegative = bytes[start] === MINUS;
  const first = isNegative ? start + 1 : start;
  if (end - first > EXACT_DIGITS) return undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = first; at < end; at++) {
    const code = bytes[at]!;
    if (isDigit(code)) digits = digits * 10 + (code - ZERO);
    else if (code === DOT) decimals = end - at - 1;
    else return undefined;
  }
  return (isNegative ? -digits : digits) / POWERS[decimals]!;
}
