import { isUtf8 } from './platform/node.js';

const PIECE_BYTES = 2 ** 24;

/** The byte order of UTF-16 text that starts with a byte-order mark or with an ASCII character. */
function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return 'utf-16be';
  return undefined;
}

/** In pieces, since a large file is longer than a string may be. */
function recoded(bytes: Buffer, encoding: string): Buffer {
  const decoder = new TextDecoder(encoding);
  const pieces: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    pieces.push(Buffer.from(decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: true })));
  return Buffer.concat(pieces);
}

/** Drops a byte-order mark and recodes UTF-16 as UTF-8. `was` names what had to be undone. */
export function withoutWideEncoding(bytes: Buffer): { bytes: Buffer; was?: string } {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return { bytes: bytes.subarray(3), was: 'UTF-8 with a byte-order mark' };
  }
  const order = utf16Order(bytes);
  return order ? { bytes: recoded(bytes, order), was: 'UTF-16' } : { bytes };
}

/** The same bytes, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function decoded(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, some versions of Node take Windows-1252 for Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** For a format that has no way to declare its encoding. */
export function textOfBytes(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : decoded(bytes, 'windows-1252');
}
