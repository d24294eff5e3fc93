import assert from 'node:assert/strict';
import { TestModel } from '../../repair/model.js';
import { officeBlock } from '../../repair/office.js';
import { repaired } from '../../repair/support.js';

async function outcome(habit, id) {
  const { result } = await repaired(officeBlock(1, [habit], [1, 1, 1]).bytes);
  return {
    messages: result.findings
      .filter(({ rule }) => rule === id)
      .map(({ status, message }) => `${status} ${message}`),
    passes: result.rules.find((rule) => rule.id === id).passes,
  };
}

describe('space-reshaped', () => {
  it('passes a space that ends at its elements', async () =>
    assert.deepEqual(await outcome('exact', 'space-reshaped'), { messages: [], passes: 1 }));

  it('gives the volume by which a space grew, or was cut', async () => {
    assert.match((await outcome('lowered', 'space-reshaped')).messages[0], /^warn It grew by [\d.]+ m³, so/);
    assert.match(
      (await outcome('raised', 'space-reshaped')).messages[0],
      /^warn It was cut by [\d.]+ m³, so/,
    );
  });
});

describe('space-added', () => {
  it('passes a building that its spaces fill', async () =>
    assert.deepEqual(await outcome('exact', 'space-added'), { messages: [], passes: 1 }));

  it('says what kind of space was added, and its volume', async () => {
    assert.match(
      (await outcome('covered', 'space-added')).messages[0],
      /^warn This plenum was added with [\d.]+ m³/,
    );
    assert.match(
      (await outcome('removed', 'space-added')).messages[0],
      /^warn This room was added with [\d.]+ m³/,
    );
  });
});

describe('building-not-enclosed', () => {
  /** Each storey has two windows. */
  async function findingsWith({ storeys, hasRoof = false, hasRoom = false }) {
    const model = new TestModel().storey(0);
    for (let z = 0; z < 3 * storeys; z += 3) {
      model.slab([0, 0], [6, 4], z);
      const [south] = model.walls([0, 0, z], [6, 4, z + 2.8]);
      for (const x of [1, 3]) model.window(south, [x, -0.3, z + 1], [x + 1, 0, z + 2]);
    }
    if (hasRoof) model.slab([0, 0], [6, 4], 3 * storeys);
    if (hasRoom) model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 2.8]);
    const { result } = await repaired(model.bytes());
    return result.findings
      .filter(({ rule }) => rule === 'building-not-enclosed')
      .map(({ status, message }) => `${status} ${message}`)
      .join();
  }

  it('passes a building whose windows all border its spaces', async () =>
    assert.equal(await findingsWith({ storeys: 2, hasRoof: true }), ''));

  it('fails a model that has no spaces and encloses none', async () =>
    assert.match(
      await findingsWith({ storeys: 1 }),
      /^fail .* enclose none. It has 4 walls, and 1 slab or roof/,
    ));

  it('fails a model with no spaces whose top storey has no roof', async () =>
    assert.match(await findingsWith({ storeys: 2 }), /^fail 2 of its 4 windows border no enclosed air/));

  it('only warns of such a storey where the author has drawn other rooms', async () =>
    assert.match(await findingsWith({ storeys: 2, hasRoom: true }), /^warn 2 of its 4 windows/));
});
