import assert from 'node:assert/strict';
import { computeBoundaries } from '../../../src/boundaries/generate.js';
import { Ground } from '../../../src/boundaries/generation/ground.js';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { solidsOf } from '../../../src/model/shape.js';
import { Building, rectangle } from '../../rules/space-boundaries/building.js';
import { assertNear } from '../../support/judging.js';
import { areasOf, block, boundariesOf, envelope } from './scene.js';

const CLASSES = (...names) => ({ classes: new Set(names) });

/** One room of 5 by 4 by 3 m, whose floor is at `z`. */
function hut(z = 0) {
  const building = new Building();
  const space = block(building, 'space', 'A', [0, 0, z], [5, 4, z + 3]);
  return { building, space, ...envelope(building, [0, 0, z], [5, 4, z + 3]) };
}

/** The areas whose keys match, to a square centimetre. */
function areas(building, pattern, ground) {
  const all = [...areasOf(boundariesOf(building, ground))].filter(([key]) => pattern.test(key));
  return Object.fromEntries(all.map(([key, area]) => [key, Number(area.toFixed(4))]));
}

/** A ring of four rooms around a well of 2 by 2 m. */
function ring(isCovered) {
  const building = new Building();
  const { roof } = envelope(building, [0, 0, 0], [10, 10, 3]);
  block(building, 'space', 'S', [0, 0, 0], [10, 3.8, 3]);
  block(building, 'space', 'N', [0, 6.2, 0], [10, 10, 3]);
  block(building, 'space', 'W', [0, 3.8, 0], [3.8, 6.2, 3]);
  block(building, 'space', 'E', [6.2, 3.8, 0], [10, 6.2, 3]);
  block(building, 'wall', 'well', [3.8, 3.8, 0], [6.2, 4, 3]);
  block(building, 'wall', 'well', [3.8, 6, 0], [6.2, 6.2, 3]);
  block(building, 'wall', 'well', [3.8, 4, 0], [4, 6, 3]);
  block(building, 'wall', 'well', [6, 4, 0], [6.2, 6, 3]);
  if (!isCovered) roof.openings = [block(building, 'opening', 'sky', [4, 4, 3], [6, 6, 3.2], { host: roof })];
  return building;
}

describe('what generate finds behind a face', () => {
  it('finds the outside and the ground', () => {
    assert.deepEqual(areas(hut().building, /south|floor|roof/), {
      'A/south/outside': 15,
      'A/floor/ground': 20,
      'A/roof/outside': 20,
    });
  });

  it('splits a wall at the level of the ground', () => {
    assert.deepEqual(areas(hut(-1).building, /south/), { 'A/south/ground': 5, 'A/south/outside': 10 });
  });

  it('takes the terrain before the level', () => {
    const terrain = new Building().prism('slab', 'terrain', rectangle(-20, -20, 20, 20), -5, 2);
    const ground = new Ground(0, solidsOf(terrain, IDENTITY));
    assert.deepEqual(areas(hut().building, /south/, ground), { 'A/south/ground': 10, 'A/south/outside': 5 });
  });

  it('follows a step in the terrain', () => {
    const terrain = new Building().prism('slab', 'terrace', rectangle(1.55, -20, 20, 20), -5, 2);
    const ground = new Ground(0, solidsOf(terrain, IDENTITY));
    assert.deepEqual(areas(hut().building, /south/, ground), {
      'A/south/ground': 6.9,
      'A/south/outside': 8.1,
    });
  });

  it('finds the air under a raised floor', () => {
    assert.deepEqual(areas(hut(3).building, /floor/), { 'A/floor/outside': 20 });
  });

  it('tells a courtyard from a shaft', () => {
    assert.deepEqual(areas(ring(false), /^S.well/), { 'S/well/outside': 6, 'S/well/construction': 1.2 });
    assert.deepEqual(areas(ring(true), /^S.well/), { 'S/well/void': 6, 'S/well/construction': 1.2 });
  });

  it('finds a space that touches with no element between', () => {
    assert.deepEqual(areas(ring(true), /^S.virtual/), { 'S/virtual/W': 11.4, 'S/virtual/E': 11.4 });
  });

  it('says where there is no element', () => {
    const { building, roof } = hut();
    building.elements = building.elements.filter((one) => one !== roof);
    assert.deepEqual(areas(building, /virtual/), { 'A/virtual/nothing': 20 });
  });

  it('takes up a gap of a few centimetres, and measures it', () => {
    const building = new Building();
    block(building, 'space', 'A', [0, 0.04, 0], [5, 4, 3]);
    envelope(building, [0, 0, 0], [5, 4, 3]);
    const [south, ...others] = boundariesOf(building).filter(({ gap }) => gap > 0.001);
    assert.deepEqual([south.element.name, south.behind, others], ['south', 'outside', []]);
    assertNear(south.gap, 0.04);
  });

  it('passes through a cavity to the outer leaf', () => {
    const { building } = hut();
    block(building, 'wall', 'leaf', [-0.3, -0.48, 0], [5.3, -0.38, 3]);
    assert.deepEqual(areas(building, /south|leaf/), { 'A/south/outside': 15 });
  });

  it('is not split by a balcony or a free column', () => {
    const { building } = hut();
    block(building, 'slab', 'balcony', [1, -2, 1], [3, -0.3, 1.2]);
    block(building, 'column', 'post', [2, 2, 0], [2.3, 2.3, 3], CLASSES('IfcColumn'));
    assert.equal(boundariesOf(building).length, 6);
  });

  it('names a column that overlaps a wall', () => {
    const { building } = hut();
    block(building, 'column', 'pier', [2, -0.3, 0], [2.4, 0, 3], CLASSES('IfcColumn'));
    assert.deepEqual(areas(building, /south|pier/), { 'A/south/outside': 13.8, 'A/pier/outside': 1.2 });
  });

  it('takes the panels and mullions of a curtain wall as one element', () => {
    const { building, south } = hut();
    building.elements = building.elements.filter((one) => one !== south);
    const whole = building.element('other', 'facade', CLASSES('IfcCurtainWall'));
    whole.parts = [
      ...[0, 2.55].map((x) =>
        block(building, 'other', 'pane', [x, -0.1, 0], [x + 2.45, -0.08, 3], {
          whole,
          ...CLASSES('IfcPlate'),
        }),
      ),
      block(building, 'other', 'mullion', [2.45, -0.15, 0], [2.55, 0, 3], { whole, ...CLASSES('IfcMember') }),
    ];
    assert.deepEqual(areas(building, /facade|pane|mullion|virtual/), { 'A/facade/outside': 15 });
  });

  it('lays a window over its wall, which is not cut', () => {
    const { building, south } = hut();
    building.window(south, rectangle(1, 1, 2.5, 2), -0.4, 0.1);
    assert.deepEqual(areas(building, /south|W/), { 'A/south/outside': 15, 'A/W/outside': 1.5 });
  });

  it('passes through a thick wall to the room behind, and pairs the two sides', () => {
    const building = new Building();
    envelope(building, [0, 0, 0], [11.5, 4, 3]);
    block(building, 'space', 'A', [0, 0, 0], [5, 4, 3]);
    block(building, 'wall', 'thick', [5, 0, 0], [6.5, 4, 3]);
    block(building, 'space', 'B', [6.5, 0, 0], [11.5, 4, 3]);
    const [one, other] = boundariesOf(building).filter(({ adjacent }) => adjacent);
    assert.equal(one.corresponding, other);
    assertNear(one.depth, 1.5);
  });

  it('looks through the air under a slab from both sides, and splits by what is beyond it', () => {
    const building = new Building();
    envelope(building, [0, 0, 0], [8, 4, 9]);
    block(building, 'space', 'A', [0, 0, 0], [8, 4, 3]);
    block(building, 'slab', 'deck', [0, 0, 5.8], [8, 4, 6]);
    block(building, 'space', 'B', [0, 0, 6], [3, 4, 9]);
    block(building, 'space', 'C', [3, 0, 6], [8, 4, 9]);
    assert.deepEqual(areas(building, /deck/), {
      'A/deck/B': 12,
      'A/deck/C': 20,
      'B/deck/A': 12,
      'C/deck/A': 20,
    });
    assert.ok(boundariesOf(building).every(({ adjacent, corresponding }) => !adjacent || corresponding));
  });

  it('does not look through the open air at another building', () => {
    const { building, east } = hut();
    building.elements = building.elements.filter((one) => one !== east);
    block(building, 'wall', 'neighbour', [9, -5, 0], [9.3, 9, 6]);
    assert.deepEqual(areas(building, /virtual|neighbour/), { 'A/virtual/nothing': 12 });
  });

  it('takes a proxy as a wall, but not as furniture', () => {
    const { building, south } = hut();
    Object.assign(south, { kind: 'other' }, CLASSES('IfcBuildingElementProxy'));
    block(building, 'other', 'screen', [1, 2, 0], [4, 2.05, 3], CLASSES('IfcBuildingElementProxy'));
    assert.deepEqual(areas(building, /south|screen|virtual/), { 'A/south/outside': 15 });
  });

  it('takes a curtain wall in an opening in the place of the wall', () => {
    const { building, south } = hut();
    block(building, 'opening', 'hole', [1, -0.3, 0], [3, 0, 3], { host: south });
    block(building, 'other', 'glass', [1, -0.2, 0], [3, -0.15, 3], CLASSES('IfcCurtainWall'));
    assert.deepEqual(areas(building, /south|glass|hole/), { 'A/south/outside': 9, 'A/glass/outside': 6 });
  });

  it('closes an opening with a proxy, whether or not a relation says so', () => {
    const { building, south } = hut();
    const hole = (x) => block(building, 'opening', 'hole', [x, -0.3, 1], [x + 1, 0, 2], { host: south });
    const proxy = (name, x, more) =>
      block(building, 'other', name, [x, -0.1, 1], [x + 1, -0.05, 2], {
        ...CLASSES('IfcBuildingElementProxy'),
        ...more,
      });
    proxy('related', 1, { opening: hole(1) });
    proxy('unrelated', 3);
    hole(3);
    assert.deepEqual(areas(building, /south|related|hole/), {
      'A/south/outside': 14,
      'A/related/outside': 1,
      'A/unrelated/outside': 1,
    });
  });

  it('opens a wall of two leaves only where both have a hole', () => {
    const { building, south } = hut();
    const leaf = block(building, 'wall', 'leaf', [-0.3, -0.4, 0], [5.3, -0.3, 3]);
    block(building, 'opening', 'hole', [1, -0.3, 0], [4, 0, 2], { host: south });
    block(building, 'opening', 'hole', [1, -0.4, 0], [2, -0.3, 2], { host: leaf });
    assert.deepEqual(areas(building, /hole/), { 'A/hole/outside': 2 });
  });

  it('does not fill an empty opening with the door beside it', () => {
    const { building, south } = hut();
    for (const x of [1, 2]) block(building, 'opening', 'hole', [x, -0.3, 0], [x + 1, 0, 2], { host: south });
    block(building, 'door', 'door', [1, -0.3, 0], [2, 0, 2]);
    assert.deepEqual(areas(building, /door|hole/), { 'A/door/outside': 2, 'A/hole/outside': 2 });
  });

  it('finds a window with no opening by its place: in a wall, or in the place of one', () => {
    const { building, east } = hut();
    building.elements = building.elements.filter((one) => one !== east);
    block(building, 'window', 'pane', [1, -0.2, 1], [2.5, -0.15, 2]);
    block(building, 'window', 'front', [5, 0, 0], [5.05, 4, 3]);
    assert.deepEqual(areas(building, /south|pane|front|virtual/), {
      'A/south/outside': 15,
      'A/pane/outside': 1.5,
      'A/front/outside': 12,
    });
  });

  it('gives each of many windows and columns its own boundary, and loses no area', () => {
    const building = new Building();
    block(building, 'space', 'A', [0, 0, 0], [120, 4, 3]);
    const { south } = envelope(building, [0, 0, 0], [120, 4, 3]);
    for (let x = 0.5; x < 120; x++) {
      building.window(south, rectangle(x, 1, x + 0.4, 2), -0.4, 0.1);
      block(building, 'column', 'post', [x, 1, 3], [x + 0.2, 1.5, 3.2], CLASSES('IfcColumn'));
    }
    assert.deepEqual(areas(building, /W|post|roof/), {
      'A/W/outside': 48,
      'A/post/outside': 12,
      'A/roof/outside': 468,
    });
  });

  it('does not bound a space that is thinner than the tolerance', () => {
    const building = new Building();
    const space = block(building, 'space', 'A', [0, 0, 0], [5, 4, 0.003]);
    const { unbounded } = computeBoundaries(building, { tolerance: 0.01, ground: new Ground(0, []) });
    assert.deepEqual([...unbounded], [[space, 'too-small']]);
  });
});
