import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assertFlaws, check, houseWith } from '../../gbxml/house.js';
import { rooms, SIDE_CASES } from './side-cases.js';

/** Each Space and Surface goes to the place of another. */
function shuffled(text, seed) {
  return ['Space', 'Surface'].reduce((result, name) => {
    const pattern = new RegExp(`<${name} [^]*?</${name}>`, 'g');
    const all = result.match(pattern);
    const [order] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 });
    return result.replace(pattern, () => order.pop());
  }, text);
}

async function outcomeOf(text) {
  const { findings, causes, counts } = await check(text);
  const stable = findings.map(({ id, status, message, area }) => [
    id,
    status,
    message.replace(/line \d+|#\d+/g, ''),
    area,
  ]);
  return { findings: stable, causes, counts };
}

describe('the order of gbXML elements', () => {
  const files = [
    ...Object.values(SIDE_CASES).map(([text]) => text),
    houseWith((s) => (s.twin = { ...s['hall-east'], openings: [] })),
    houseWith((s) => ['loft-top', 'loft-north'].forEach((id) => delete s[id])),
  ];

  it('changes no finding and no cause', async () => {
    for (const [i, text] of files.entries()) {
      const expected = await outcomeOf(text);
      for (const seed of [i, 100 + i]) assert.deepEqual(await outcomeOf(shuffled(text, seed)), expected);
    }
  }).timeout(60_000);

  it('does not choose between two grades that are equally near', async () => {
    // The north and south walls of the middle room cross the level of one slab, and are above that of the other.
    for (const [low, high] of [
      ['a', 'b'],
      ['b', 'a'],
    ]) {
      const boxes = {
        [low]: [
          [-9, 0, -1.5],
          [-5, 4, 1.5],
        ],
        [high]: [
          [5, 0, 1.5],
          [9, 4, 4.5],
        ],
        mid: [
          [-1, 0, 0],
          [1, 4, 3],
        ],
      };
      const text = rooms(boxes, (s) => (s['mid-floor'].type = 'RaisedFloor'));
      await assertFlaws(text, ['warn gbxml-wall-across-grade mid-east']);
    }
  });
});
