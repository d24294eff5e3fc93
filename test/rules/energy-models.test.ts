import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rulesOfCriterion } from '../../src/rules/test-cases/criterion-rules.js';
import { building, CASE_NAMES, toXml, transformed, turned } from '../gbxml/buildings.js';
import {
  assertOnlyCause,
  assertPasses,
  changed,
  compare,
  firstOf,
  merged,
  run,
  withOpening,
  withStatus,
  withWalls,
} from '../gbxml/exports.js';
import { scratchFile } from '../support/files.js';

const shifted = (model, [dx, dy, dz]) => transformed(model, ([x, y, z]) => [x + dx, y + dy, z + dz]);
const without = (model, surface) => ({ ...model, surfaces: model.surfaces.filter((one) => one !== surface) });
const warnings = (result) => withStatus(result, 'warn').map(({ rule }) => rule);

function assertRulePasses(rule, result) {
  assertPasses(result);
  assert.ok(withStatus(result, 'pass').some((one) => one.rule === rule));
}

/** On the inner faces, on centre lines and moved, and against a gbXML reference. */
async function assertAlwaysFails(name, spoil, cause, message) {
  assertOnlyCause(await run(name, spoil(building(name, { f: 0 }), { f: 0 })), cause, message);
  assertOnlyCause(await run(name, shifted(spoil(building(name), {}), [20, -3, 0])), cause, message);
  assertOnlyCause(await compare(building(name), spoil(building(name), {})), cause, message);
}

describe('a test case as gbXML', () => {
  for (const name of CASE_NAMES) {
    it(`passes ${name} on the inner faces`, async () =>
      assertPasses(await run(name, building(name, { f: 0 }))));
    it(`passes ${name} on centre lines`, async () => assertPasses(await run(name, building(name))));
  }

  it('passes wherever the surfaces lie in their elements, however it is moved and turned', () => {
    const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
    const shift = fc.tuple(between(-5000, 5000), between(-9, 9), between(-1, 1));
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...CASE_NAMES),
        between(0, 1),
        between(0, 1),
        between(0, 359),
        shift,
        async (name, f, p, degrees, by) => {
          const model = shifted(turned(building(name, { f, p }), degrees), by);
          assertPasses(await run(name, { ...model, levels: model.levels.map((z) => z + by[2]) }));
        },
      ),
      { seed: 35, numRuns: 25 },
    );
  });

  it('lets the id of each criterion lead to its rule', async () => {
    const { findings } = await run('case3', building('case3', { grow: 0.8 }));
    for (const { id, rule } of findings) assert.deepEqual(rulesOfCriterion(id), [rule], id);
    assert.equal(new Set(findings.map(({ id }) => id)).size, findings.length);
  });

  it('gives each of several faults its own cause', async () => {
    const model = withOpening({ ...building('case3', { grow: 0.8 }), azimuth: 0 }, () => undefined);
    firstOf(model, 'SlabOnGrade').type = 'RaisedFloor';
    assert.deepEqual((await run('case3', model)).causes.map(({ id }) => id).sort(), [
      'energy-north',
      'energy-opening',
      'energy-surface-place',
      'ground-as-outdoors',
    ]);
  });

  it('fails for what check fails, unless the reference has that too', async () => {
    const reversed = changed(building('case1'), (model) => firstOf(model, 'Roof').points.reverse());
    assertOnlyCause(await run('case1', reversed), 'gbxml-normal-reversed');
    const same = await compare(reversed, reversed);
    assert.deepEqual([same.verdict, warnings(same)], ['pass', ['gbxml-normal-reversed']]);
  });

  it('blames the fault of the file that hides a surface', async () => {
    const model = changed(building('case1'), (one) => (firstOf(one, 'Roof').spaces = ['Nowhere']));
    assertOnlyCause(await run('case1', model), 'gbxml-dangling-reference');
  });
});

describe('energy-building', () => {
  it('passes the right building', async () =>
    assertRulePasses('energy-building', await run('case1', building('case1'))));
  it('names the case that the file holds', async () => {
    assertOnlyCause(await run('case3', building('case2')), 'other-building', /bpea-test run case2/);
    assertOnlyCause(await run('case1', building('case4')), 'other-building', /bpea-test run case4/);
  });
  it('gives both sizes for lengths in another unit', async () => {
    const inFeet = transformed(building('case7', { f: 0 }), (point) => point.map((one) => one / 0.3048));
    assertOnlyCause(
      await run('case7', inFeet),
      'other-building',
      /within 32.8 m by 19.7 m .* within 10 m by 6 m/,
    );
  });
});

describe('energy-mirrored', () => {
  const mirrored = (model) => transformed(model, ([x, y, z]) => [-x, y, z], { mirrors: true });
  it('passes a mirror image that is the same building', async () =>
    assertRulePasses(
      'energy-mirrored',
      await run(
        'case5',
        transformed(building('case5'), ([x, y, z]) => [x, -y, z], { mirrors: true }),
      ),
    ));
  for (const name of ['case1', 'case2', 'case6'])
    it(`fails a mirrored ${name}`, () =>
      assertAlwaysFails(name, mirrored, 'energy-mirrored', /mirror image/));
  it('draws the window on both sides', async () => {
    const { outlines } = assertOnlyCause(
      await run('case1', mirrored(building('case1', { f: 0 }))),
      'energy-mirrored',
    );
    const windowX = (rings) =>
      rings.find((ring) => ring.some(([, , z]) => Math.abs(z - 0.914) < 0.01))[0][0].toFixed(1);
    assert.deepEqual([windowX(outlines.expected), windowX(outlines.actual)], ['-0.5', '-10.5']);
  });
  it('explains the loops that mirroring has reversed', async () =>
    void assertOnlyCause(
      await run(
        'case3',
        transformed(building('case3'), ([x, y, z]) => [-x, y, z]),
      ),
      'energy-mirrored',
    ));
});

describe('energy-north', () => {
  it('passes coordinates that are turned to true north', async () =>
    assertRulePasses('energy-north', await run('case4', turned(building('case4'), 30))));
  it("passes the guide's form, in which the azimuths count from CADModelAzimuth", async () => {
    const text = toXml({ ...turned(building('case1'), 30), azimuth: 30 }).replace(
      '<PlanarGeometry>',
      '<RectangularGeometry><Azimuth>180</Azimuth></RectangularGeometry>$&',
    );
    assertPasses(await run('case1', scratchFile('guide.xml', text)));
  });
  it('fails the wrong sense', () =>
    assertAlwaysFails(
      'case3',
      (model) => ({ ...model, azimuth: 330 }),
      'energy-north',
      /330°.*expected 30°/,
    ));
  it('fails half a turn, which only the openings show', () =>
    assertAlwaysFails('case1', (model) => ({ ...model, azimuth: 210 }), 'energy-north', /by 180°/));
  it('fails a turn that is applied twice', () =>
    assertAlwaysFails(
      'case6',
      (model) => ({ ...turned(model, 30), azimuth: 30 }),
      'energy-north',
      /expected 0°/,
    ));
  it('allows 2.5 degrees between two gbXML files', async () => {
    assertPasses(await compare(building('case3'), { ...building('case3'), azimuth: 32 }));
    assertOnlyCause(await compare(building('case3'), { ...building('case3'), azimuth: 33 }), 'energy-north');
  });
});

describe('energy-location', () => {
  const at = (place) => run('case1', { ...building('case1'), place });
  it('passes rounded figures', async () => assertRulePasses('energy-location', await at([38.9, -77.03])));
  it('fails the wrong side of the earth', async () =>
    void assertOnlyCause(await at([38.9167, 77]), 'energy-location'));
  it('warns if there is none', async () =>
    assert.deepEqual(warnings(await at(undefined)), ['energy-location']));
});

describe('energy-storeys', () => {
  const at = (levels) => run('case7', { ...building('case7'), levels });
  it('passes a level in the slab, and an empty storey', async () =>
    assertRulePasses('energy-storeys', await at([0, 3.3, 6.8])));
  it('fails a level in feet', async () =>
    void assertOnlyCause(await at([0, 11.84]), 'energy-storeys', /No storey is at 3.61 m/));
});

describe('energy-space', () => {
  it('matches spaces by place, not by name', async () => {
    const model = building('case7');
    const swap = (name) => ({ 101: '201', 201: '101' })[name] ?? name;
    const surfaces = model.surfaces.map((one) => ({ ...one, spaces: one.spaces.map(swap) }));
    assertRulePasses(
      'energy-space',
      await run('case7', {
        ...model,
        surfaces,
        spaces: model.spaces.map((one) => ({ ...one, name: swap(one.name) })),
      }),
    );
  });
  for (const [name, ...rooms] of [
    ['case3', '103', '104'],
    ['case2', '103A', '103B'],
    ['case6', '102', '101'],
    ['case8', '101', '201'],
  ])
    it(`fails two merged rooms of ${name}`, () =>
      assertAlwaysFails(
        name,
        (model) => merged(model, ...(rooms as [string, string])),
        'spaces-merged',
        /are one space/,
      ));
  it('fails a split room', async () =>
    void assertOnlyCause(
      await compare(merged(building('case3'), '103', '104'), building('case3')),
      'space-split',
    ));
  it('fails a missing room once, and an extra one', async () => {
    const model = building('case8');
    const low = {
      ...model,
      spaces: model.spaces.slice(0, 1),
      surfaces: model.surfaces.filter(({ spaces }) => spaces[0] !== '201'),
    };
    Object.assign(firstOf(low, 'Ceiling'), { type: 'Roof', spaces: ['101'] });
    assertOnlyCause(await run('case8', low), 'energy-space', /no space where "Room 201" is/);
    assertOnlyCause(await compare(low, building('case8')), 'space-extra', /"201"/);
  });
});

describe('energy-surface-place', () => {
  it('passes a wall that is split in another way, and a floor in the place of a ceiling', async () => {
    const model = building('case8');
    const wall = model.surfaces.find(
      ({ type, openings }) => type === 'ExteriorWall' && openings.length === 0,
    );
    const [a, b, c, d] = wall.points;
    model.surfaces.push({ ...wall, points: [a, c, d] });
    wall.points = [a, b, c];
    const floor = firstOf(model, 'Ceiling');
    Object.assign(floor, {
      type: 'InteriorFloor',
      spaces: floor.spaces.toReversed(),
      points: floor.points.toReversed(),
    });
    assertRulePasses('energy-surface-place', await run('case8', model));
    assertPasses(await compare(building('case8'), model));
  });
  for (const name of ['case1', 'case3', 'case4', 'case6'])
    it(`fails a room of ${name} that is 0.8 m too long`, () =>
      assertAlwaysFails(
        name,
        (_, options) => building(name, { ...options, grow: 0.8 }),
        'energy-surface-place',
        /too far outward/,
      ));
  it('does not share 0.8 m between two thick walls, where no window shows the place', async () => {
    const long = transformed(building('case8', { f: 0 }), ([x, y, z]) => [x, y === 8 ? 8.8 : y, z]);
    assertOnlyCause(
      await run('case8', shifted(long, [5, 5, 0])),
      'energy-surface-place',
      /800 mm too far outward/,
    );
  });
  it('fails a partition just outside its thickness', async () => {
    assertOnlyCause(await run('case7', building('case7', { p: -0.1 })), 'energy-surface-place');
    const moved = transformed(building('case2'), ([x, y, z]) => [Math.abs(x - 2.54) < 1e-6 ? 2.62 : x, y, z]);
    assertOnlyCause(await run('case2', moved), 'energy-surface-place');
  });
  it('passes a vault on its centre line, which runs on to the centre lines of the walls', async () => {
    const onVault = ([x, y, z]) => [x, y, z > 5 ? 1.61 + Math.sqrt(5.1 ** 2 - (x - 3) ** 2) : z];
    assertPasses(await run('case8', transformed(building('case8'), onVault)));
  });
  it('fails a flat roof in the place of a vault', async () => {
    const flat = transformed(building('case8'), ([x, y, z]) => [x, y, z > 5 ? 6.3 : z]);
    assertOnlyCause(await run('case8', flat), 'energy-surface-place');
  });
  it('fails a curved wall that is too far out', async () => {
    const wide = transformed(building('case5'), ([x, y, z]) => [x > 10.001 ? 10 + (x - 10) * 1.1 : x, y, z]);
    assertOnlyCause(await run('case5', wide), 'energy-surface-place');
  });
  it('fails a missing wall, with its door, and one missing facet', async () => {
    const [box, round] = [building('case1'), building('case6')];
    assertOnlyCause(await run('case1', without(box, firstOf(box, 'ExteriorWall'))), 'surface-missing');
    assertOnlyCause(await run('case6', without(round, round.surfaces[8])), 'surface-missing');
  });
  it('fails a wall that is written once for each space', async () => {
    const model = building('case7', { p: 0 });
    const wall = firstOf(model, 'InteriorWall');
    model.surfaces.push({
      ...wall,
      spaces: wall.spaces.toReversed(),
      points: wall.points.map(([, y, z]) => [4.124, y, z]).reverse(),
    });
    assertOnlyCause(await run('case7', model), 'surface-extra', /there twice/);
  });
  it('takes the tolerance between two gbXML files from the user', async () => {
    const longer = building('case5');
    longer.surfaces = transformed(longer, ([x, y, z]) => [x < 1 ? x - 0.1 : x, y, z]).surfaces;
    assertPasses(await compare(building('case5'), longer));
    assertOnlyCause(await compare(building('case5'), longer, { tolerance: 0.01 }), 'energy-surface-place');
  });
});

describe('energy-surface-side', () => {
  const typed = (from, type) => (model) => changed(model, (one) => (firstOf(one, from).type = type));
  it("passes the guide's slab on grade", async () => {
    const model = changed(building('case1'), (one) =>
      Object.assign(firstOf(one, 'SlabOnGrade'), { type: 'InteriorFloor', spaces: ['Room', 'Room'] }),
    );
    assertRulePasses('energy-surface-side', await run('case1', model));
  });
  it('fails a floor on the ground that is marked as outdoors', () =>
    assertAlwaysFails(
      'case2',
      typed('SlabOnGrade', 'RaisedFloor'),
      'ground-as-outdoors',
      /outdoor air .* expected the ground/,
    ));
  it('fails a partition that is written as an outer wall', () =>
    assertAlwaysFails(
      'case3',
      (model) =>
        changed(model, (one) =>
          Object.assign(firstOf(one, 'InteriorWall'), { type: 'ExteriorWall', spaces: ['101'] }),
        ),
      'zone-as-outdoors',
      /expected the space/,
    ));
  it('passes a column in a wall', async () => {
    const model = building('case3');
    const wall = model.surfaces.find(
      ({ type, spaces, points }) =>
        type === 'ExteriorWall' && spaces[0] === '102' && points.every(([x]) => x < 1),
    );
    const part = (type, north, south) => ({
      ...wall,
      type,
      points: wall.points.map(([x, y, z]) => [x, y > 1 ? (north ?? y) : (south ?? y), z]),
    });
    const parts = [
      part('ExteriorWall', undefined, 5.38),
      part('EmbeddedColumn', 5.38, 4.62),
      part('ExteriorWall', 4.62, undefined),
    ];
    assertPasses(await run('case3', { ...model, surfaces: [...without(model, wall).surfaces, ...parts] }));
  });
});

describe('energy-surface-neighbour', () => {
  const misnamed = (i, name) => (model) =>
    changed(model, (one) => (firstOf(one, 'InteriorWall').spaces[i] = name));
  it('passes the right ones', async () =>
    assertRulePasses('energy-surface-neighbour', await run('case2', building('case2'))));
  it('fails a wrong neighbour', () =>
    assertAlwaysFails('case3', misnamed(1, '103'), 'energy-surface-neighbour', /the space "103" behind/));
  it('fails that of one facet', async () =>
    void assertOnlyCause(
      await run(
        'case6',
        changed(building('case6'), (one) => (one.surfaces[5].spaces[1] = '103')),
      ),
      'energy-surface-neighbour',
    ));
  it('fails an outer wall that names another space', () =>
    assertAlwaysFails(
      'case7',
      (model) => changed(model, (one) => (firstOf(one, 'ExteriorWall').spaces = ['101'])),
      'energy-surface-neighbour',
      /belongs to the space "101"/,
    ));
});

describe('energy-surface-area', () => {
  const wider = (by) =>
    compare(
      building('case7'),
      transformed(building('case7'), ([x, y, z]) => [x < 0 ? x - by : x, y, z]),
    );
  it('passes 2 %', async () => assertPasses(await wider(0.08)));
  it('fails 3 %, although each surface is within half a foot', async () =>
    void assertOnlyCause(await wider(0.14), 'energy-surface-area', /2.5 % allowed/));
});

describe('energy-opening', () => {
  it('passes a window that is split', async () => {
    const model = building('case8');
    const { openings } = firstOf(model, 'ExteriorWall');
    const [{ type, points }] = openings.splice(0);
    openings.push(
      ...[Math.min, Math.max].map((pick) => ({
        type,
        points: points.map(([x, y, z]) => [pick(x, 2), y, z]),
      })),
    );
    assertRulePasses('energy-opening', await run('case8', model));
  });
  for (const name of ['case1', 'case4'])
    it(`fails a missing window of ${name}`, () =>
      assertAlwaysFails(name, (model) => withOpening(model, () => undefined), 'energy-opening', /no window/));
  it('passes an opening in a slab that is a surface of its own', async () => {
    const model = building('case7');
    const floor = firstOf(model, 'Ceiling');
    const [[west, south, z], [east, north]] = [Math.min, Math.max].map((pick) =>
      [0, 1, 2].map((i) => pick(...floor.points.map((one) => one[i]))),
    );
    const part = (type, x0, y0, x1, y1) => ({
      ...floor,
      type,
      openings: [],
      points: [
        [x0, y0, z],
        [x1, y0, z],
        [x1, y1, z],
        [x0, y1, z],
      ],
    });
    const around = [
      [west, south, 7, north],
      [9, south, east, north],
      [7, south, 9, 2],
      [7, 3.5, 9, north],
    ];
    const parts = [
      part('Air', 7, 2, 9, 3.5),
      ...around.map(([x0, y0, x1, y1]) => part('Ceiling', x0, y0, x1, y1)),
    ];
    const split = { ...model, surfaces: [...without(model, floor).surfaces, ...parts] };
    assertPasses(await run('case7', split));
    assertPasses(await compare(model, split));
  });
  it('fails an extra window', async () =>
    void assertOnlyCause(
      await compare(
        withOpening(building('case1'), () => undefined),
        building('case1'),
      ),
      'opening-extra',
    ));
  it('fails a door in the place of a window', () =>
    assertAlwaysFails(
      'case8',
      (model) => changed(model, (one) => (firstOf(one, 'ExteriorWall').openings[0].type = 'SlidingDoor')),
      'opening-kind',
      /a door, expected a window/,
    ));
  it('fails an air wall that is solid, and a slab with no opening', async () => {
    await assertAlwaysFails(
      'case2',
      (model) => changed(model, (one) => (firstOf(one, 'Air').type = 'InteriorWall')),
      'air-missing',
      /No air passes/,
    );
    await assertAlwaysFails(
      'case7',
      (model) => withOpening(model, () => undefined, 'Air'),
      'air-missing',
      /No air passes/,
    );
  });
});

describe('energy-opening-size', () => {
  const lower = (model) =>
    withOpening(model, (points) => points.map(([x, y, z]) => [x, y, z > 1.9 ? z - 0.1 : z]));
  it('passes a round window and an arched door', async () =>
    assertRulePasses('energy-opening-size', await run('case7', building('case7'))));
  for (const name of ['case1', 'case3'])
    it(`fails a smaller window of ${name}`, () =>
      assertAlwaysFails(name, lower, 'energy-opening-size', /m by .* expected .* m by/));
  it('fails an octagon for a circle', async () =>
    void assertOnlyCause(
      await run(
        'case7',
        withOpening(building('case7'), (points) => points.filter((_, i) => i % 4 === 0)),
      ),
      'energy-opening-size',
    ));
});

describe('energy-opening-place', () => {
  const by = (dx, dy, dz) => (model) =>
    withOpening(model, (points) => points.map(([x, y, z]) => [x + dx, y + dy, z + dz]));
  it('passes windows that move with their building', async () =>
    assertRulePasses('energy-opening-place', await run('case1', shifted(building('case1'), [0.1, 0.2, 0]))));
  it('fails a window that is moved by less than the walls are thick', () =>
    assertAlwaysFails('case1', by(0, 0.2, 0), 'energy-opening-place', /200(\.\d)? mm to the side/));
  it('fails a raised window', () =>
    assertAlwaysFails('case8', by(0, 0, 0.2), 'energy-opening-place', /200 mm too high/));
  it('fails one that is far from its place', () =>
    assertAlwaysFails('case1', by(0, -2, 0), 'energy-opening-place', /2 m to the side/));
  it('fails one in a wall that runs on into a curve', () =>
    assertAlwaysFails('case5', by(0.2, 0, 0), 'energy-opening-place', /200(\.\d)? mm/));
});

describe('energy-construction', () => {
  const WA34 = [[0.3048], [0.15875], [0.015875]];
  const walls = (name, layers) => withWalls(building('case1'), name, layers);
  it('passes the layers of the case', async () =>
    assertRulePasses('energy-construction', await run('case1', walls('Basic Wall: WA34', WA34))));
  it('fails a wrong thickness once', async () =>
    void assertOnlyCause(
      await run('case1', walls('WA34', WA34.with(1, [0.1]))),
      'energy-construction',
      /100 mm/,
    ));
  it('fails another U-value of the same construction', async () =>
    void assertOnlyCause(
      await compare(walls('Wall', [[0.2, 0.04]]), walls('Wall', [[0.2, 0.05]])),
      'energy-construction',
      /U-value/,
    ));
  it("warns of a program's own constructions, and of reversed layers", async () => {
    for (const result of [
      await run('case1', walls('Default', [[0.2]])),
      await run('case1', walls('WA34', WA34.toReversed())),
    ])
      assert.deepEqual([result.verdict, warnings(result)], ['pass', ['energy-construction']]);
  });
  it('notes that there are none, and counts no pass', async () => {
    const { findings } = await run('case1', building('case1'));
    assert.deepEqual(
      findings.filter(({ rule }) => rule === 'energy-construction').map(({ status }) => status),
      ['note'],
    );
  });
});

describe('energy-shade', () => {
  it('passes the shades of a case', async () =>
    assertRulePasses('energy-shade', await run('case4', building('case4'))));
  it('fails a missing one', () =>
    assertAlwaysFails(
      'case4',
      (model) => without(model, firstOf(model, 'Shade')),
      'energy-shade',
      /no shade/,
    ));
  it('notes an export with none', async () => {
    const model = building('case8');
    const result = await run('case8', {
      ...model,
      surfaces: model.surfaces.filter(({ type }) => type !== 'Shade'),
    });
    assertPasses(result);
    assert.ok(withStatus(result, 'note').some(({ rule }) => rule === 'energy-shade'));
  });
});
