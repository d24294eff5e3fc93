import { DOT, isDigit, isExponentMark, MINUS, PLUS, startsNumber, ZERO } from './characters.js';

/** Up to these, a double holds the digits and the power of ten exactly. */
const EXACT_DIGITS = 2 ** 53 - 1;
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * The number of sound syntax that starts at an offset. Most need no string: one division of two exact values rounds as
 * `Number` does.
 */
export function numberAt(bytes: Buffer, start: number): number {
  const isNegative = bytes[start] === MINUS;
  let at = isNegative || bytes[start] === PLUS ? start + 1 : start;
  let digits = 0;
  let decimals = 0;
  for (; isDigit(bytes[at]!); at++) digits = digits * 10 + (bytes[at]! - ZERO);
  if (bytes[at] === DOT)
    for (at++; isDigit(bytes[at]!); at++, decimals++) digits = digits * 10 + (bytes[at]! - ZERO);
  if (digits <= EXACT_DIGITS && decimals < POWERS.length && !isExponentMark(bytes[at]!))
    return (isNegative ? -digits : digits) / POWERS[decimals]!;
  while (isExponentMark(bytes[at]!) || startsNumber(bytes[at]!)) at++;
  return Number(bytes.toString('latin1', start, at));
}
