import assert from 'node:assert/strict';
import { sumBy } from '../src/collections.js';
import { executeCheck } from '../src/commands/check.js';
import { gatherEvidence } from '../src/commands/evidence.js';
import { cross, length, subtract } from '../src/geometry/vector.js';
import { trianglesOf } from '../src/report/drawing/triangles.js';
import { corpusFiles, corpusPath } from './corpus.js';

const areaOf = (object) =>
  sumBy(trianglesOf(object), ([a, b, c]) => length(cross(subtract(b, a), subtract(c, a))) / 2);

describe('the tables, the impact and the 3D view', () => {
  for (const folder of ['ifc', 'architects', 'gbxml'])
    for (const name of corpusFiles(folder, /\.(ifc|ifczip|xml)$/))
      it(`show the same envelope of ${name}`, async () => {
        const output = await executeCheck(corpusPath(folder, name), { impact: true });
        const { scene } = await gatherEvidence({ ...output, overlays: undefined });
        const rowsOf = (id) => output.result.tables.find((table) => table.id === id)?.rows ?? [];
        const listedAs = (layer) => sumBy(rowsOf('spaces'), (row) => row[`${layer}Area`] ?? 0);
        const assertSame = (listed, other, what) =>
          assert.ok(
            Math.abs(other - listed) <= 0.05 + 0.001 * listed,
            `${listed} in the table, ${other} ${what}`,
          );
        for (const layer of ['external', 'ground']) {
          const drawn = scene.objects.filter((one) => one.layer === layer);
          assertSame(listedAs(layer), sumBy(drawn, areaOf), `drawn as ${layer}`);
        }
        const [total] = rowsOf('impact');
        if (!total) return;
        // The impact has a row of its own for the external and ground surfaces that have no element.
        const keys = ['externalWall', 'roof', 'exposedFloor', 'ground', 'noElement'];
        const compared = sumBy(keys, (key) => total[`${key}Exported`]);
        assertSame(listedAs('external') + listedAs('ground'), compared, 'in the impact');
        if (!total.noElementExported)
          assertSame(listedAs('ground'), total.groundExported, 'as ground in the impact');
      });
});
