import assert from 'node:assert/strict';
import { readExport } from '../../support/files.js';
import { edited, instance, judged } from '../../support/judging.js';

const [CASE_3, CASE_4, CASE_5] = [3, 4, 5].map((n) => readExport(`correct/case${n}.literal.ifc`));

describe('one fault in the larger cases', () => {
  it('names the element of another class that is in the place of a missing one', async () => {
    const proxy = edited(CASE_3, [
      /^#94= IFCWALLSTANDARDCASE(.*)\);/m,
      '#94= IFCBUILDINGELEMENTPROXY$1,$$);',
    ]);
    const { entity, message } = (await judged(proxy, 'case3')).finding('first-north-wall/exists');
    assert.equal(entity.id, 94);
    assert.match(message, /In its place is #94 IfcBuildingElementProxy/);
  });

  it('fails once for trims in degrees where the unit is the radian', async () => {
    const text = edited(CASE_5, ['(#12,#16,', '(#12,#14,'], [/\.CARTESIAN\./g, '.PARAMETER.']);
    const { failures } = await judged(text, 'case5');
    assert.equal(failures.length, 1);
    assert.match(failures[0].message, /radius 10 m spans 126.8°, expected 180°/);
  });

  it('fails once for boundaries that name the opening instead of what fills it', async () => {
    const fills = [...CASE_4.matchAll(/IFCRELFILLSELEMENT.*,(#\d+),(#\d+)\)/g)];
    const edits = fills.map(([, opening, filling]) => [
      new RegExp(`(IFCRELSPACEBOUNDARY.*,)${filling},`),
      `$1${opening},`,
    ]);
    const { failures } = await judged(edited(CASE_4, ...edits), 'case4');
    assert.deepEqual(
      failures.map(({ rule }) => rule),
      ['relationship'],
    );
    assert.match(failures[0].message, /8 more of this kind/);
  });

  it('fails once where three things are missing and a count is off', async () => {
    const text = edited(CASE_5, [/^#\d+= IFCRELSPACEBOUNDARY.*,#379,#(427|479|531),.*$/gm, '']);
    const { failures } = await judged(text, 'case5');
    assert.deepEqual(
      failures.map(({ id }) => id),
      ['room-boundary-2/exists'],
    );
  });

  it('names the facet that has slid along the wall, not its neighbour', async () => {
    const referenceOf = (id, n = 0) =>
      new RegExp(`^#${id}= (.*)$`, 'm')
        .exec(CASE_5)[1]
        .match(/(?<=#)\d+/g)
        .at(n);
    for (const boundary of [573, 600]) {
      const curve = referenceOf(referenceOf(referenceOf(boundary, -1)), 1);
      const points = CASE_5.match(new RegExp(`^#${referenceOf(referenceOf(curve))}= .*$`, 'm'))[0].match(
        /(?<=[(,]#)\d+/g,
      );
      const edits = [...new Set(points)].map((id) => [
        new RegExp(`^(#${id}= IFCCARTESIANPOINT\\(\\([^,]*,)([^,)]*)`, 'm'),
        (_, start, y) => start + (Number(y) + 0.03).toFixed(6),
      ]);
      const { failures } = await judged(edited(CASE_5, ...edits), 'case5');
      assert.deepEqual(
        failures.map(({ entity }) => entity.id),
        [boundary],
      );
    }
  });
});

describe('another convention in the larger cases', () => {
  const boundFrom = (x) =>
    edited(
      CASE_5,
      instance(58, `IFCCARTESIANPOINT((${x},-0.24))`),
      instance(61, `IFCCARTESIANPOINT((${x},0.72))`),
    );

  it("passes a half space whose bound misses a wall's end by a rounding, and fails a wider fin", async () => {
    assert.deepEqual((await judged(boundFrom(0.001), 'case5')).failures, []);
    assert.deepEqual(
      (await judged(boundFrom(0.015), 'case5')).failures.map(({ entity }) => entity.id),
      [71],
    );
  });

  it("passes a room's number as Name with the rest as LongName, and fails another number", async () => {
    const numbered = (number) => edited(CASE_3, [/'Room 101'(.*)'Room 101'/, `'${number}'$1'Room'`]);
    assert.deepEqual((await judged(numbered(101), 'case3')).failures, []);
    assert.deepEqual((await judged(numbered(111), 'case3')).ids('fail'), ['room-101/name']);
  });
});
