import { createHash } from 'node:crypto';
import type { Result } from '../checks/result.js';
import { isZip, unzipModel } from '../ifc/ifczip.js';
import { readIfcModel } from '../ifc/read-model.js';
import type { Element, Model } from '../model/building.js';
import { readUserFile } from '../read-file.js';

const MAX_MODEL_BYTES = 2 ** 31 - 1;

export function readModelFile(path: string): Buffer {
  return readUserFile(path, MAX_MODEL_BYTES);
}

export function describeFile(path: string, content: Buffer, { schema, exporter }: Model): Result['file'] {
  return { name: path, sha256: createHash('sha256').update(content).digest('hex'), schema, exporter };
}

/** Reads a model file, and describes it for the result. */
export async function openModel(
  path: string,
  needsShape: (element: Element) => boolean,
  content = readModelFile(path),
): Promise<{ model: Model; file: Result['file'] }> {
  const text = isZip(content) ? await unzipModel(content, path, MAX_MODEL_BYTES) : content;
  const model = await readIfcModel(text, path, needsShape);
  return { model, file: describeFile(path, content, model) };
}
