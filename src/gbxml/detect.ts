import { withoutWideEncoding } from '../text-encoding.js';

const SNIFFED_BYTES = 2 ** 16;
const ROOT = /^\s*(?:<!DOCTYPE\s+|<)(?:[\w.-]+:)?gbXML(?![\w.:-])/;

/** Whether the content is XML with a gbXML root, whatever the file is called. */
export function isGbxml(content: Buffer): boolean {
  const start = withoutWideEncoding(content.subarray(0, SNIFFED_BYTES)).bytes.toString('latin1');
  return /^\s*</.test(start) && ROOT.test(start.replace(/<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g, ''));
}
