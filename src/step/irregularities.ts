/** Forms that ISO 10303-21 forbids, but whose meaning is plain. */
export type Irregularity = 'raw character' | 'backslash' | 'lower case' | 'exponent' | 'instance zero';

export interface Occurrences {
  /** The offset of the first. */
  offset: number;
  count: number;
}

const DIRECTIVE =
  /\\\\|\\X2\\(?:[\dA-F]{4})+\\X0\\|\\X4\\(?:[\dA-F]{8})+\\X0\\|\\X\\[\dA-F]{2}|\\S\\.|\\P[A-I]\\|\\/g;

/** Whether a backslash starts no escape. Line breaks do not count. */
export function hasStrayBackslash(text: string): boolean {
  for (const [match] of text.replace(/[\r\n]/g, '').matchAll(DIRECTIVE)) if (match === '\\') return true;
  return false;
}
