import { DOT, isDigit, isExponentMark, MINUS, PLUS, startsNumber, ZERO } from './characters.js';

/** Up to these, a double holds the digits and the power of ten exactly. */
const EXACT_DIGITS = 2 ** 53 - 1;
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** So many digits take 24 bits. */
const MAX_PACKED_DIGITS = 7;

/** A short number as a negative payload, which spares its reader a trip to the file's bytes. 0 for a long one. */
export function packedNumber(isNegative: boolean, digits: number, count: number, decimals: number): number {
  return count <= MAX_PACKED_DIGITS ? ~((digits << 4) | (decimals << 1) | Number(isNegative)) : 0;
}

export function unpackedNumber(payload: number): number {
  const bits = ~payload;
  const size = (bits >> 4) / POWERS[(bits >> 1) & 7]!;
  return bits & 1 ? -size : size;
}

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
