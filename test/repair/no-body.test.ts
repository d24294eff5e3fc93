import assert from 'node:assert/strict';
import { TestModel } from './model.js';
import { assertWithin, repaired } from './support.js';

/** A closed room with no space, and a wing at x = 10 that may have a roof. */
function house(origins, { isWingRoofed = true, wingWindows = [] as number[] } = {}) {
  const model = new TestModel().storey(0);
  for (const x of [0, 10]) {
    for (const level of x === 0 || isWingRoofed ? [0, 3.2] : [0]) model.slab([x, 0], [x + 6, 4], level);
    const [south] = model.walls([x, 0, 0], [x + 6, 4, 3]);
    for (const at of x === 0 ? [] : wingWindows) model.window(south, [at, -0.3, 1], [at + 1, 0, 2]);
  }
  for (const origin of origins) {
    const place = model.add(`IFCLOCALPLACEMENT(${model.place},${model.axes(origin)})`);
    model.storeys
      .get(0)
      .spaces.push(model.root('IFCSPACE', `'Office',$,$,${place},$,$,.ELEMENT.,.INTERNAL.,$`));
  }
  return model.bytes();
}

const failedRules = ({ result }) =>
  result.findings.filter(({ status }) => status === 'fail').map(({ rule }) => rule);

describe('a repair of a space with no body', () => {
  it('passes if its room is added, and so does a second repair', async () => {
    const first = await repaired(house([[10, 0, 0]]));
    assert.equal(first.result.verdict, 'pass');
    assertWithin(first.areas.External.up, 48);
    const { status, message } = first.result.findings.find(({ rule }) => rule === 'space-not-a-room');
    assert.equal(status, 'warn');
    assert.match(message, /no body.* added .*Added room 2 there/);
    const second = await repaired(first.ifc);
    assert.deepEqual([second.result.verdict, second.changes], ['pass', []]);
  });

  it('passes if it has the origin of its storey, and a room is added there', async () =>
    assert.deepEqual(failedRules(await repaired(house([[0, 0, 0]]))), []));

  it('fails if it stands in a wing with no roof', async () =>
    assert.deepEqual(failedRules(await repaired(house([[10, 0, 0]], { isWingRoofed: false }))), [
      'space-not-bounded',
    ]));

  it('fails if it may be in a wing whose windows border no enclosed air', async () => {
    const bytes = house([[0, 0, 0]], { isWingRoofed: false, wingWindows: [11, 13] });
    assert.deepEqual(failedRules(await repaired(bytes)), ['building-not-enclosed']);
  });
});
