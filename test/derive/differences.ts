import { loadVocabulary } from '../../src/criteria/catalogue.js';
import { deriveFrom } from '../../src/derive/derive.js';
import { readIfcModel } from '../../src/ifc/read-model.js';
import { isComparedInShape } from '../../src/matching/found-shapes.js';
import { checkCase } from '../../src/rules/test-cases/check-case.js';

const vocabulary = loadVocabulary();
const read = new Map();

async function open(text) {
  if (!read.has(text))
    read.set(text, { model: await readIfcModel(Buffer.from(text, 'latin1'), 'test.ifc', isComparedInShape) });
  return read.get(text);
}

export async function derived(text) {
  const opened = await open(text);
  return (opened.derived ??= deriveFrom(opened.model, {
    fileName: 'reference.ifc',
    tolerance: 0.005,
    vocabulary,
  }));
}

/** The findings that keep `text` from equalling `reference`, each as its id and message. */
export async function differences(reference, text) {
  return checkCase((await open(text)).model, (await derived(reference)).criteria)
    .findings.filter(({ status }) => ['fail', 'unchecked', 'note'].includes(status))
    .map(({ id, message }) => `${id}: ${message}`);
}
