export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const QUOTE = 0x27;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const AT = 0x40;

const CAPITAL_E = 0x45;
export const BACKSLASH = 0x5c;
export const TILDE = 0x7e;
/** What reading past the last byte gives. */
export const END = -1;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** ISO 10303-21 counts the underscore as a letter. */
export function isLetter(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a) || code === 0x5f;
}

export function isLowerCase(code: number): boolean {
  return code >= 0x61 && code <= 0x7a;
}

export function startsNumber(code: number): boolean {
  return isDigit(code) || code === MINUS || code === PLUS;
}

export function isBlank(code: number): boolean {
  return code === SPACE || (code >= 0x09 && code <= CARRIAGE_RETURN);
}

export function isExponentMark(code: number): boolean {
  return code === CAPITAL_E || code === 0x65;
}
