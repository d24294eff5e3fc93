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
        const total = rowsOf('impact')[0];
        for (const [layer, keys] of Object.entries({
          external: ['externalWall', 'roof', 'exposedFloor'],
          ground: ['ground'],
        })) {
          const listed = sumBy(rowsOf('spaces'), (row) => row[`${layer}Area`] ?? 0);
          const isSame = (other) => Math.abs(other - listed) <= 0.05 + 0.001 * listed;
          const drawn = sumBy(
            scene.objects.filter((one) => one.layer === layer),
            areaOf,
          );
          assert.ok(isSame(drawn), `${layer}: ${listed} in the table, ${drawn} in 3D`);
          const compared = total ? sumBy(keys, (key) => total[`${key}Exported`]) : listed;
          assert.ok(isSame(compared), `${layer}: ${listed} in the table, ${compared} in the impact`);
        }
      });
});
