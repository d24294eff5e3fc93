import { schemaNamed } from '../ifc/file/schema.js';
import { readIfcModel, type ReadOptions } from '../ifc/read-model.js';
import type { Element, Model } from '../model/building.js';
import { readDocument } from './document.js';
import { InstanceReader } from './instance-reader.js';
import { XmlOriginal } from './original.js';
import { IfcXmlSource } from './source.js';
import { withoutPadding, writeStepText } from './step-text.js';

/** Converts ifcXML to STEP text in memory and reads that, so that both formats get the same checks. */
export async function readIfcXml(
  content: Buffer,
  fileName: string,
  needsShape: (element: Element) => boolean,
  options: ReadOptions = {},
): Promise<Model> {
  const document = await readDocument(content, fileName);
  const reader = new InstanceReader(document, schemaNamed('IFC2X3'));
  const step = writeStepText(document, reader.instances);
  const model = await readIfcModel(step.bytes, fileName, needsShape, {
    ...options,
    original: new XmlOriginal(document, reader, step),
  });
  return {
    ...model,
    source: async () => new IfcXmlSource(document.utf8, reader.instances, await model.source!()),
    withBoundaries: async (...changes) => withoutPadding(await model.withBoundaries!(...changes)),
    withProperties: async (sets) => withoutPadding(await model.withProperties!(sets)),
  };
}
