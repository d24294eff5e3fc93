// Runs the test buildings, right or with one fault, as gbXML exports.
import assert from 'node:assert/strict';
import { executeCompare } from '../../src/commands/compare.js';
import { executeRun } from '../../src/commands/run.js';
import { toXml } from './buildings.js';

export const fileOf = (model, options?) =>
  typeof model === 'string' ? model : { path: 'export.xml', content: Buffer.from(toXml(model, options)) };

export const run = async (name, model, options = {}) =>
  (await executeRun(name, fileOf(model), options)).result;

export const compare = async (reference, model, options = {}) =>
  (await executeCompare(fileOf(reference), fileOf(model), options)).result;

export const withStatus = ({ findings }, wanted) => findings.filter(({ status }) => status === wanted);

const described = (findings) => findings.map(({ id, message }) => `${id}: ${message}`);

export function assertPasses(result) {
  assert.deepEqual(described([...withStatus(result, 'fail'), ...withStatus(result, 'warn')]), []);
  assert.equal(result.verdict, 'pass');
}

/** One failure, with one cause. */
export function assertOnlyCause(result, cause, message = /./) {
  const failures = withStatus(result, 'fail');
  assert.equal(failures.length, 1, described(failures).join('\n'));
  assert.deepEqual([result.verdict, ...result.causes.map(({ id }) => id)], ['fail', cause]);
  assert.match(failures[0].message, message);
  return failures[0];
}

export const firstOf = (model, type) => model.surfaces.find((surface) => surface.type === type);

export function changed(model, change) {
  change(model);
  return model;
}

/** `change` gets the corners of the first opening of that type, and gives the new ones or nothing. */
export function withOpening(model, change, type = 'FixedWindow') {
  const { openings } = model.surfaces.find((surface) => surface.openings.some((one) => one.type === type));
  const i = openings.findIndex((one) => one.type === type);
  const points = change(openings[i].points);
  openings.splice(i, 1, ...(points ? [{ type, points }] : []));
  return model;
}

export function merged(model, kept, gone) {
  const isBetween = ({ spaces }) => spaces.includes(kept) && spaces.includes(gone);
  return {
    ...model,
    spaces: model.spaces.filter(({ name }) => name !== gone),
    surfaces: model.surfaces
      .filter((one) => !isBetween(one))
      .map((one) => ({ ...one, spaces: one.spaces.map((name) => (name === gone ? kept : name)) })),
  };
}

/** Gives every outer wall a construction. Each layer is a thickness and perhaps a conductivity. */
export function withWalls(model, name, layers) {
  const material = ([thickness, conductivity], i) =>
    `<Material id="m${i}"><Name>Material ${i}</Name><Thickness unit="Meters">${thickness}</Thickness>${conductivity ? `<Conductivity unit="WPerMeterK">${conductivity}</Conductivity>` : ''}</Material><Layer id="l${i}"><MaterialId materialIdRef="m${i}"/></Layer>`;
  for (const surface of model.surfaces) if (surface.type === 'ExteriorWall') surface.construction = 'wall';
  const references = layers.map((_, i) => `<LayerId layerIdRef="l${i}"/>`).join('');
  const construction = `<Construction id="wall"><Name>${name}</Name>${references}</Construction>`;
  return { ...model, constructions: construction + layers.map(material).join('') };
}
