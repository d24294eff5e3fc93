import { InputError } from '../input-error.js';
import { decodeXml, type XmlText } from './encoding.js';

const MAX_MEGABYTES = 100;
export const MAX_XML_BYTES = MAX_MEGABYTES * 2 ** 20;

const ADVICE = {
  gbXML: 'Export fewer buildings or storeys at a time.',
  ifcXML: 'Export the model as an .ifc file (ISO 10303-21).',
};

export function tooLargeXml(file: string, format: keyof typeof ADVICE): InputError {
  return new InputError(
    `The file is larger than the limit for ${format}, ${MAX_MEGABYTES} MB as UTF-8.`,
    ADVICE[format],
    { file },
  );
}

/** Decodes a model, unless it is too large to be held as a tree. */
export function decodeXmlModel(content: Buffer, file: string, format: keyof typeof ADVICE): XmlText {
  // UTF-16 takes twice the bytes of UTF-8.
  const text = content.length > 2 * MAX_XML_BYTES ? undefined : decodeXml(content, file);
  if (text && text.utf8.length <= MAX_XML_BYTES) return text;
  throw tooLargeXml(file, format);
}
