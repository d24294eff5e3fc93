import assert from 'node:assert/strict';
import { circle, TestModel } from './model.js';
import { assertWithin, repaired } from './support.js';

describe('a round wall whose body has its window cut out already', () => {
  it('has the window, and no hole', async () => {
    const model = new TestModel().storey(0);
    const [inner, outer] = [3, 3.3].map((radius) => circle(radius, 24, Math.PI / 24));
    for (const z of [-0.2, 3]) model.prism('SLAB', 'Slab', outer, z, z + 0.2);
    model.prism('SPACE', 'Room', inner, 0, 3);
    const ring = (z) => model.extrusion(outer, model.axes([0, 0, z]), 1, [inner]);
    const cut = model.extrusion([...outer, ...inner.toReversed()], model.axes([0, 0, 1]), 1);
    const wall = model.product('WALL', 'Round', [ring(0), cut, ring(2)]);
    const half = outer[0][1];
    model.window(wall, [2.9, -half, 1], [3.4, half, 2]);
    const { areas } = await repaired(model.bytes());
    assert.equal(areas['No element'].total, 0);
    assertWithin(areas['Doors and windows'].total, 2 * half, 0.05);
  });
});
