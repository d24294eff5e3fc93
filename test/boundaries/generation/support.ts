import { readFileSync } from 'node:fs';
import { analyseBoundaries } from '../../../src/boundaries/analyse.js';
import { isNeededInShape } from '../../../src/boundaries/bodies.js';
import { openModel } from '../../../src/commands/open-model.js';
import { generateBoundaries } from '../../../src/index.js';
import { packagePath } from '../../../src/platform/node.js';
import { BOUNDARY_RULES } from '../../../src/rules/space-boundaries/rules.js';
import { EditableFile, listOf } from '../../support/editable-file.js';
import { scratchFile } from '../../support/files.js';

export const referenceText = (name) => readFileSync(packagePath('reference-ifc', `${name}.ifc`), 'latin1');

/** A generated file without its boundaries and virtual elements. */
export function stripped(text) {
  const file = new EditableFile(text);
  file.remove(...file.all('RELSPACEBOUNDARY|VIRTUALELEMENT'));
  for (const containment of file.all('RELCONTAINEDINSPATIALSTRUCTURE'))
    containment.args[4] = listOf(file.members(containment.args[4]).filter(Boolean));
  return String(file);
}

/** The result of `generate`, with the copy's text and its path. */
export async function generated(path, options) {
  const { result, ifc } = await generateBoundaries(path, options);
  return { result, text: Buffer.from(ifc).toString('latin1'), path: scratchFile('copy.ifc', ifc) };
}

export const generatedFrom = (text, options) =>
  generated(scratchFile('model.ifc', Buffer.from(text, 'latin1')), options);

export const boundaryFailures = ({ findings }) =>
  findings.filter(({ status, rule }) => status === 'fail' && BOUNDARY_RULES.some(({ id }) => id === rule));

/** The areas of a file's second-level boundaries, summed by `keyOf`, which leaves a face out by giving nothing. */
export async function areasIn(path, keyOf) {
  const { model } = await openModel({ path, content: readFileSync(path), sha256: '' }, isNeededInShape);
  const areas = new Map();
  for (const { faces } of analyseBoundaries(model, 0.01).boundedSpaces.filter(
    ({ space }) => space.kind === 'space',
  )) {
    for (const face of faces) {
      const key = keyOf(face.boundary, face);
      if (key) areas.set(key, (areas.get(key) ?? 0) + face.polygon.area);
    }
  }
  return areas;
}

/** The keys whose areas differ by more than a share, and by more than a square centimetre. */
export function differingAreas(expected, actual, share) {
  return [...new Set([...expected.keys(), ...actual.keys()])]
    .map((key) => [key, expected.get(key) ?? 0, actual.get(key) ?? 0])
    .filter(([, a, b]) => Math.abs(a - b) > Math.max(share * a, 1e-4))
    .map(([key, a, b]) => `${key}: ${b.toFixed(4)}, expected ${a.toFixed(4)}`);
}

export const bySpaceElementTypeAndSide = ({ space, element, physical, description, internalOrExternal }) =>
  [
    space.entity.id,
    physical === 'VIRTUAL' ? 'virtual' : element.entity.id,
    description,
    internalOrExternal,
  ].join(' ');
