import assert from 'node:assert/strict';
import { executeCheck } from '../../../src/commands/check.js';
import { building } from '../../gbxml/buildings.js';
import { fileOf, withStatus } from '../../gbxml/exports.js';

/** The 10 m of the north wall of case 1, cut at these places. */
async function checkWall(cuts, typeOf) {
  const model = building('case1', { f: 0 });
  const [wall] = model.surfaces.splice(2, 1);
  const [west, east] = [wall.points[1][0], wall.points[0][0]];
  const ends = [west, ...cuts, east];
  const parts = ends.slice(1).map((to, i) => ({
    ...wall,
    type: typeOf(i),
    points: wall.points.map(([x, y, z]) => [x === west ? ends[i] : to, y, z]),
  }));
  return (await executeCheck(fileOf({ ...model, surfaces: [...model.surfaces, ...parts] }), {})).result;
}

const causes = (result) => result.causes.map(({ id }) => id);

describe('gbxml-type-place', () => {
  it('passes the face of a column in a wall', async () => {
    const result = await checkWall([4, 4.8], (i) => (i === 1 ? 'EmbeddedColumn' : 'ExteriorWall'));
    assert.deepEqual(
      [result.verdict, result.rules.find(({ id }) => id === 'gbxml-type-place').passes],
      ['pass', 1],
    );
  });

  for (const type of ['EmbeddedColumn', 'FreestandingColumn'])
    it(`fails a whole facade that is written as ${type}`, async () => {
      const result = await checkWall([], () => type);
      assert.deepEqual(causes(result), ['gbxml-type-place']);
      assert.match(
        withStatus(result, 'fail')[0].message,
        /10.01 m wide, and closes its space as a wall does/,
      );
    });

  it('fails a facade of narrow columns', async () =>
    assert.deepEqual(
      causes(await checkWall([1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5, 9.5], () => 'EmbeddedColumn')),
      ['gbxml-type-place'],
    ));
});
