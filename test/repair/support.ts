import assert from 'node:assert/strict';
import { checkModel, generateBoundaries } from '../../src/index.js';
import { boundaryFailures } from '../boundaries/generation/support.js';

const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id)?.rows ?? [];

export async function repaired(bytes) {
  const { result, ifc } = await generateBoundaries(bytes, { repair: true, config: false });
  const areas = Object.fromEntries(rowsOf(result, 'areas').map((row) => [row.type, row]));
  return { result, ifc, areas, changes: rowsOf(result, 'repair'), text: Buffer.from(ifc).toString('latin1') };
}

export function assertWithin(actual, expected, share = 0.01) {
  assert.ok(Math.abs(actual - expected) <= share * expected, `${actual}, expected ${expected}`);
}

/** Repairs a model whose elements enclose it, and holds the copy to all that a repair promises. */
export async function soundlyRepaired(bytes) {
  const first = await repaired(bytes);
  assert.deepEqual(
    first.result.findings.filter(({ status }) => status === 'fail').map(({ message }) => message),
    [],
  );
  const checked = await checkModel(first.ifc, { config: false });
  const stale = checked.findings.filter(({ rule }) => /^space-(quantity-differs|storey-wrong)$/.test(rule));
  assert.deepEqual(
    [...boundaryFailures(checked), ...stale].map(({ subject, message }) => `${subject}: ${message}`),
    [],
  );
  assert.deepEqual((await repaired(first.ifc)).changes, []);
  return first;
}
