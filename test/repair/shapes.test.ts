import assert from 'node:assert/strict';
import { circle, rectangle, TestModel } from './model.js';
import { assertWithin, repaired, soundlyRepaired } from './support.js';

const summary = ({ changes }) => changes.map(({ space, gained, lost }) => `${space} +${gained} -${lost}`);

/** 6 m by 4 m, and 3 m high. */
function hut({ roof = true, gap = 0 } = {}) {
  const model = new TestModel().storey(0);
  model.slab([0, 0], [6, 4], 0);
  model.walls([0, 0, gap], [6, 4, 3 - gap]);
  if (roof) model.slab([0, 0], [6, 4], 3.2);
  return model;
}

/** The hut under a roof of 45 degrees, whose underside meets the inner faces of the walls at 3 m. */
function house() {
  const model = hut({ roof: false });
  const ridge = (z) => [
    [-0.5, z - 0.5],
    [2, z + 2],
    [4.5, z - 0.5],
  ];
  model.section('SLAB', 'Roof', [...ridge(3), ...ridge(3.3).reverse()], -0.5, 6.5);
  for (const x of [-0.3, 6])
    model.section(
      'WALL',
      'Gable',
      [
        [0, 3],
        [4, 3],
        [2, 5],
      ],
      x,
      x + 0.3,
    );
  return model;
}

describe('the repair of single rooms', () => {
  it('grows a space up to a pitched roof', async () => {
    const model = house();
    model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 2.5]);
    const outcome = await soundlyRepaired(model.bytes());
    assert.deepEqual(summary(outcome), ['Room +36 -0']);
    assertWithin(outcome.areas.External.total, 60 + 8 + 24 * Math.SQRT2, 1e-4);
  });

  it('cuts a space that passes through a pitched roof', async () => {
    const model = house();
    model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 6]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['Room +0 -48']);
  });

  it('adds an attic that reaches into the eaves, also over a hatch', async () => {
    const model = house();
    model.prism('SLAB', 'Attic floor', rectangle(0, 0, 6, 4), 2.8, 3, [rectangle(2, 1.5, 3, 2.5)]);
    model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 2.8]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['Added attic 1 +24.2 -0']);
  });

  it('grows a space to a curved wall that has other facets', async () => {
    const model = new TestModel().storey(0);
    for (const z of [-0.2, 3]) model.prism('SLAB', 'Slab', circle(5.3, 48), z, z + 0.2);
    model.prism('WALL', 'Round', circle(5.3, 48), 0, 3, [circle(5, 48)]);
    model.prism('SPACE', 'Room', circle(5, 36, 0.03), 0, 2.4);
    const { areas } = await soundlyRepaired(model.bytes());
    assertWithin(areas.External.total, 25 * Math.PI + 30 * Math.PI);
  });

  it('divides the air over an open plan where its spaces meet', async () => {
    const model = hut();
    model.block('SPACE', 'A', [0, 0, 0], [2, 4, 2.5]);
    model.block('SPACE', 'B', [2, 0, 0], [6, 4, 2]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['B +16 -0', 'A +4 -0']);
  });

  it('cuts spaces that are drawn to the centre lines of the walls', async () => {
    const model = hut();
    model.block('SPACE', 'Room', [-0.15, -0.15, -0.1], [6.15, 4.15, 3.1]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['Room +0 -14.69']);
  });

  it('gives the overlap of two rooms to one of them', async () => {
    const model = hut();
    model.block('SPACE', 'A', [0, 0, 0], [2.5, 4, 3]);
    model.block('SPACE', 'B', [2, 0, 0], [6, 4, 3]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['B +0 -6']);
  });

  it('does not cut a space around a free column, a beam or a landing', async () => {
    const model = hut();
    model.prism('COLUMN', 'Column', rectangle(2, 2, 2.3, 2.3), 0, 3);
    model.block('BEAM', 'Beam', [4, 0, 2.6], [4.3, 4, 3]);
    model.block('SLAB', 'Landing', [0, 0, 1.4], [1, 1, 1.6]);
    model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 2.5]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), ['Room +12 -0']);
  });

  it('finds a room although its walls leave gaps all round', async () => {
    const { changes, result } = await repaired(hut({ gap: 0.04 }).bytes());
    assert.deepEqual(summary({ changes }), ['Added room 1 +72 -0']);
    assert.equal(result.verdict, 'pass');
  });

  it('takes a cavity under 0.3 m as construction, and a wider one as a shaft', async () => {
    const withLining = async (width) => {
      const model = hut();
      model.block('WALL', 'Lining', [width, 0, 0], [width + 0.1, 4, 3]);
      model.block('SPACE', 'Room', [width + 0.1, 0, 0], [6, 4, 3]);
      return soundlyRepaired(model.bytes());
    };
    const narrow = await withLining(0.25);
    assert.deepEqual([summary(narrow), narrow.areas['To a void'].total], [[], 0]);
    assert.deepEqual(summary(await withLining(0.35)), ['Added shaft 1 +4.2 -0']);
  });

  it('leaves a courtyard outside, also where an opening makes it in the roof', async () => {
    const model = new TestModel().storey(0);
    model.slab([0, 0], [12, 12], 0);
    model.opening(model.slab([0, 0], [12, 12], 3.2), [4, 4, 2.9], [8, 8, 3.3]);
    model.walls([0, 0, 0], [12, 12, 3]);
    model.walls([4, 4, 0], [8, 8, 3]);
    const outcome = await soundlyRepaired(model.bytes());
    assert.deepEqual(summary(outcome), ['Added room 1 +368.52 -0']);
  });

  it('keeps a stairwell that passes through an opening in a slab', async () => {
    const model = hut({ roof: false });
    model.opening(model.slab([0, 0], [6, 4], 3.2), [0, 0, 3], [6, 4, 3.2]);
    model.walls([0, 0, 3.2], [6, 4, 6]);
    model.slab([0, 0], [6, 4], 6.2);
    model.block('SPACE', 'Stair', [0, 0, 0], [6, 4, 6]);
    assert.deepEqual(summary(await soundlyRepaired(model.bytes())), []);
  });

  it('fails a room with no roof, and does not grow it to the top of its walls', async () => {
    const model = hut({ roof: false });
    model.block('SPACE', 'Room', [0, 0, 0], [6, 4, 2.5]);
    const { result, changes } = await repaired(model.bytes());
    assert.deepEqual([result.findings[0].rule, result.verdict, changes], ['envelope-not-closed', 'fail', []]);
  });
});
