import { createHash } from 'node:crypto';
import type { Result } from '../checks/result.js';
import { isZip, unzipModel } from '../ifc/ifczip.js';
import { readIfcModel } from '../ifc/read-model.js';
import type { Element, Model } from '../model/building.js';
import { readUserFile } from '../read-file.js';

const MAX_MODEL_BYTES = 2 ** 31 - 1;

/** Reads a model file, and describes it for the result. */
export async function openModel(
  path: string,
  needsShape: (element: Element) => boolean,
): Promise<{ model: Model; file: Result['file'] }> {
  const content = readUserFile(path, MAX_MODEL_BYTES);
  const text = isZip(content) ? await unzipModel(content, path, MAX_MODEL_BYTES) : content;
  const model = await readIfcModel(text, path, needsShape);
  const sha256 = createHash('sha256').update(content).digest('hex');
  return { model, file: { name: path, sha256, schema: model.schema, exporter: model.exporter } };
}
