import type { Result } from '../findings/result.js';
import { isGbxml } from '../gbxml/detect.js';
import { isZip, unzipModel } from '../ifc/file/ifczip.js';
import { readIfcModel, type ReadOptions } from '../ifc/read-model.js';
import { isIfcXml } from '../ifcxml/detect.js';
import { tooLarge, type InputError } from '../input-error.js';
import { MAX_MODEL_BYTES, type ModelFile, type ModelSource } from '../model-file.js';
import type { Element, Model } from '../model/building.js';
import { GENERATED_MARK } from '../model/new-boundary.js';
import { readUserFile, sha256, sizeOf, startOf } from '../platform/node.js';
import { asBuffer } from '../text-encoding.js';
import { MAX_XML_BYTES, tooLargeXml } from '../xml/size-limit.js';
import type { OpenedModel } from './command-output.js';

export interface ReadFile extends ModelFile {
  content: Buffer;
}

/** XML is held as a tree, so its limit is lower. UTF-16 takes twice the bytes. */
export function maxBytesFor(start: Buffer): number {
  return isGbxml(start) || isIfcXml(start) ? 2 * MAX_XML_BYTES : MAX_MODEL_BYTES;
}

export function tooLargeModel(file: string, start: Buffer): InputError {
  return maxBytesFor(start) === MAX_MODEL_BYTES
    ? tooLarge(file, MAX_MODEL_BYTES)
    : tooLargeXml(file, isGbxml(start) ? 'gbXML' : 'ifcXML');
}

/** A file that is too large for its format is refused before it is read. */
export function readSource(source: ModelSource): ReadFile {
  if (typeof source !== 'string') return { path: source.path, content: asBuffer(source.content) };
  const size = sizeOf(source);
  const start = size > MAX_XML_BYTES && startOf(source);
  if (start && size > maxBytesFor(start)) throw tooLargeModel(source, start);
  return { path: source, content: readUserFile(source, MAX_MODEL_BYTES) };
}

export function describeFile(
  { path, content }: ModelFile,
  { schema, exporter, views }: Model,
): Result['file'] {
  return {
    name: path,
    sha256: sha256(content),
    schema,
    exporter,
    ...(views?.includes(GENERATED_MARK) && { boundariesGenerated: true }),
  };
}

/** Reads the model in a file, and describes the file for the result. */
export async function openModel(
  source: ModelSource,
  needsShape: (element: Element) => boolean,
  options?: ReadOptions,
): Promise<OpenedModel> {
  const file = readSource(source);
  const { path, content } = file;
  const text = isZip(content) ? await unzipModel(content, path, MAX_MODEL_BYTES, MAX_XML_BYTES) : content;
  const read = isIfcXml(text) ? (await import('../ifcxml/read-model.js')).readIfcXml : readIfcModel;
  const model = await read(text, path, needsShape, options);
  return { model, file: describeFile(file, model) };
}
