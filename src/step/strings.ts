import { textOfBytes } from '../text-encoding.js';
import { BACKSLASH, QUOTE, SPACE, TILDE } from './characters.js';

const ESCAPE =
  /''|\\\\|\\X2\\((?:[\dA-F]{4})*)\\X0\\|\\X4\\((?:[\dA-F]{8})*)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(''|.)|\\P([A-I])\\/gi;

const standsForItself = (code: number): boolean =>
  code >= SPACE && code <= TILDE && code !== QUOTE && code !== BACKSLASH;

function fromHex(hex: string, width: number): string {
  let text = '';
  for (let i = 0; i < hex.length; i += width) {
    const code = parseInt(hex.slice(i, i + width), 16);
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}

/** The upper half of a part of ISO 8859: page A is part 1, page B part 2. */
function shifted(character: string, page: string): string {
  const code = character.charCodeAt(0) + 128;
  const part = page.toUpperCase().charCodeAt(0) - 64;
  return part === 1
    ? String.fromCharCode(code)
    : new TextDecoder(`iso-8859-${part}`).decode(Uint8Array.of(code));
}

/**
 * The text between a string's quotes. Raw bytes are read as UTF-8 if they are that, else as Windows-1252.
 * A backslash that starts no escape stays, so that a Windows path survives.
 */
export function decodeString(raw: Buffer): string {
  if (raw.every(standsForItself)) return raw.toString('latin1');
  const text = textOfBytes(raw).replace(/[\r\n]/g, '');
  let page = 'A';
  return text.replace(
    ESCAPE,
    (match: string, x2?: string, x4?: string, x?: string, s?: string, p?: string) => {
      if (x2 !== undefined) return fromHex(x2, 4);
      if (x4 !== undefined) return fromHex(x4, 8);
      if (x !== undefined) return fromHex(x, 2);
      if (s !== undefined) return shifted(s, page);
      if (p === undefined) return match.charAt(0);
      page = p;
      return '';
    },
  );
}

export function encodeString(text: string): string {
  const escaped = text.replace(/['\\]/g, '$&$&').replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const [mark, width] = code > 0xffff ? ['X4', 8] : ['X2', 4];
    return `\\${mark}\\${code.toString(16).toUpperCase().padStart(width, '0')}\\X0\\`;
  });
  return `'${escaped}'`;
}
