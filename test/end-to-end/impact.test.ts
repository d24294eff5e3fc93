import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { executeCheck } from '../../src/commands/check.js';
import { firstViolation } from '../../src/criteria/yaml/json-schema.js';
import { checkModel } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { generated, referenceText, stripped } from '../boundaries/generation/support.js';
import { GBXML } from '../report/support.js';
import { EditableFile } from '../support/editable-file.js';
import { cli, exportPath, scratchFile } from '../support/files.js';

const SLAB_EXTERNAL = exportPath('check/shared-slab-external.ifc');
const impactIn = ({ tables }) => tables.find(({ id }) => id === 'impact');
const valuesOf = (row, set) =>
  Object.entries(row).flatMap(([key, value]) => (key.endsWith(set) ? [value] : []));
const differing = (row) => Object.keys(row).filter((key) => key.endsWith('Difference') && row[key] !== 0);
const modelFile = (text) => scratchFile('model.ifc', Buffer.from(String(text), 'latin1'));

async function impactOf(path) {
  const { result, overlays } = await executeCheck(path, { impact: true });
  return { ...impactIn(result), parts: overlays().filter(({ set }) => set === 'difference') };
}

describe('check --impact', () => {
  for (const name of readdirSync(packagePath('reference-ifc'))) {
    it(`finds no difference in the reference ${name}`, async () => {
      const { rows, parts } = await impactOf(packagePath('reference-ifc', name));
      assert.deepEqual([rows.flatMap(differing), parts], [[], []]);
      assert.ok(['externalWall', 'roof', 'ground', 'volume'].every((key) => rows[0][`${key}Exported`] > 0));
    });
  }

  it('finds no difference in a generated copy, in IFC2X3 or IFC4', async () => {
    for (const path of [SLAB_EXTERNAL, exportPath('correct/case2.ifc4.ifc')]) {
      const { rows, parts } = await impactOf((await generated(path)).path);
      assert.deepEqual([rows.flatMap(differing), parts], [[], []]);
    }
  });

  it('tells 2b from internal in a correct file that states no types', async () => {
    const { rows } = await impactOf(exportPath('correct/case2.literal.ifc'));
    assert.deepEqual([rows.flatMap(differing), rows[0].adiabaticExported > 0], [[], true]);
  });

  it('moves the area of a slab that is marked external, and draws it', async () => {
    const { rows, parts } = await impactOf(SLAB_EXTERNAL);
    const { roofDifference, exposedFloorDifference, internalDifference, volumeDifference } = rows[0];
    assert.ok(internalDifference < -1 && volumeDifference === 0);
    assert.ok(Math.abs(roofDifference + exposedFloorDifference + internalDifference) < 0.01);
    assert.deepEqual([...new Set(parts.map(({ layer }) => layer))], ['changed']);
    assert.ok(Math.abs(parts.reduce((sum, { face }) => sum + face.area, internalDifference)) < 0.01);
  });

  it('misses the glazing of a window that is left out', async () => {
    const { rows, parts } = await impactOf(exportPath('check/window-left-out.ifc'));
    assert.deepEqual(
      [differing(rows[0]), parts.map(({ layer }) => layer)],
      [['glazingDifference'], ['missing']],
    );
    assert.ok(rows[0].glazingDifference < 0);
  });

  it('changes nothing else in the result, which follows the schema', async () => {
    for (const path of [SLAB_EXTERNAL, exportPath('faulty/wall-as-brep.ifc')]) {
      const [plain, result] = [await checkModel(path), await checkModel(path, { impact: true })];
      assert.deepEqual({ ...result, tables: result.tables.slice(0, -1) }, plain);
      assert.equal(firstViolation('result', JSON.parse(JSON.stringify(result))), undefined);
    }
  });

  it('has nothing exported for a file with no boundaries', async () => {
    const { rows, notes } = await impactOf(modelFile(stripped(referenceText('case2'))));
    assert.ok(
      rows.every(
        (row) => valuesOf(row, 'Exported').every((value) => value === null) && row.volumeComputed > 0,
      ),
    );
    assert.match(notes.join(), /nothing is exported/);
  });

  it('shows a space that cannot be bounded as not computed, and leaves it out of the sums', async () => {
    const file = new EditableFile(referenceText('case2'));
    file.all('SPACE')[0].args[6] = '$';
    const path = modelFile(file);
    const [building, ...spaces] = (await impactOf(path)).rows;
    const lost = spaces.filter((row) => valuesOf(row, 'Computed').every((value) => value === null));
    const volume = spaces.reduce((sum, row) => sum + row.volumeExported, -lost[0].volumeExported);
    assert.ok(lost.length === 1 && Math.abs(building.volumeExported - volume) < 0.01);
    assert.match(
      (await cli(['check', path, '--impact'])).stdout,
      /cannot be bounded: [^]*Not computed: 1 space/,
    );
  });

  it('prints the building and the spaces that differ', async () => {
    const { status, stdout } = await cli(['check', SLAB_EXTERNAL, '--impact']);
    assert.equal(status, 1);
    assert.match(
      stdout,
      /To fix:[^]*As exported +As computed +Difference[^]*Internal m² +[\d.]+ +[\d.]+ +-[\d.]+ +-[\d.]+ %/,
    );
    assert.match(stdout, /Differences in \d of 7 spaces.*\n {2}.*internal -[\d.]+ m²/);
    assert.doesNotMatch(stdout, /Add --impact/);
  });

  it('keeps the verdict and says why there is no table, for gbXML and for a profile without boundary rules', async () => {
    for (const [args, reason] of [
      [[scratchFile('model.xml', GBXML)], /no impact table, because gbXML has no solids/],
      [
        [packagePath('examples', 'paces.ifc'), '--profile', 'paces'],
        /no impact table, because the profile paces/,
      ],
    ]) {
      const [plain, asked] = [await cli(['check', ...args]), await cli(['check', ...args, '--impact'])];
      assert.equal(asked.status, plain.status);
      assert.match(asked.stdout, reason);
    }
  });

  it('reports its progress', async () => {
    const steps = [];
    await checkModel(SLAB_EXTERNAL, { impact: true, onProgress: (step) => steps.push(step) });
    assert.deepEqual(steps.at(-1), { stage: 'impact', share: 1 });
  });
});
