import { InputError } from '../input-error.js';
import { isUtf8 } from '../platform/node.js';
import { decoded, withoutWideEncoding } from '../text-encoding.js';

export interface XmlText {
  utf8: Buffer;
  /** How the bytes differ from what the declaration says of them. */
  mismatch?: string;
}

const DECLARED = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

function recoded(bytes: Buffer, encoding: string, file: string): Buffer {
  try {
    return Buffer.from(decoded(bytes, encoding));
  } catch {
    throw new InputError(`The declared encoding "${encoding}" is not known.`, 'Save the file as UTF-8.', {
      file,
      line: 1,
    });
  }
}

/** Trusts the bytes over the declaration, which editors leave as it was when they save in another encoding. */
export function decodeXml(content: Buffer, file: string): XmlText {
  const { bytes, was } = withoutWideEncoding(content);
  const declared = DECLARED.exec(bytes.toString('latin1', 0, 200))?.[1];
  const says =
    declared === undefined
      ? 'No encoding is declared, which means UTF-8'
      : `The declaration says ${declared}`;
  const butIs = (actual: string): string => `${says}, but the file is in ${actual}.`;
  const saysWide = /^(utf-?16|ucs-?2|unicode)/i.test(declared ?? '');
  const saysUtf8 = /^utf-?8$/i.test(declared ?? 'utf-8');
  if (was === 'UTF-16')
    return { utf8: bytes, mismatch: saysWide || declared === undefined ? undefined : butIs('UTF-16') };
  if (!saysWide && !saysUtf8 && !was) return { utf8: recoded(bytes, declared!, file) };
  if (isUtf8(bytes)) return { utf8: bytes, mismatch: saysUtf8 ? undefined : butIs('UTF-8') };
  const text = bytes.toString('utf8');
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  const start = `${says}, but line ${line} has a byte that is not UTF-8.`;
  // Text in a code page hardly ever forms a UTF-8 character by chance.
  return /[\u0080-\ufffc]/.test(text)
    ? { utf8: Buffer.from(text), mismatch: `${start} It is read as U+FFFD.` }
    : { utf8: recoded(bytes, 'windows-1252', file), mismatch: `${start} The file is read as Windows-1252.` };
}
