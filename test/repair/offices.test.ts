import assert from 'node:assert/strict';
import { HABITS, officeBlock } from './office.js';
import { assertWithin, repaired, soundlyRepaired } from './support.js';

const ROUNDS = Number(process.env.BPEA_ROUNDS ?? 3);

describe('the repair of seeded office blocks', () => {
  for (const habits of [...HABITS.slice(0, -1).map((one) => [one]), HABITS]) {
    it(`finds the true envelope where the spaces are ${habits.join(' or ')}`, async () => {
      for (let round = 0; round < ROUNDS; round++) {
        const seed = 7 * HABITS.indexOf(habits[0]) + habits.length + round;
        const { bytes, plan, walls } = officeBlock(seed, habits);
        const { areas } = await soundlyRepaired(bytes);
        assertWithin(areas.External.up, plan, 0.001);
        assertWithin(areas.Ground.total, plan, 0.001);
        assertWithin(areas.External.total - areas.External.up, walls);
        assert.equal(areas['No element'].total + areas['To a void'].total, 0, `seed ${seed}`);
      }
    });
  }

  it('leaves spaces that fill the building as they are', async () => {
    const { changes, text } = await repaired(officeBlock(1, ['exact']).bytes);
    assert.deepEqual(changes, []);
    assert.doesNotMatch(text, /repaired/);
  });
});
