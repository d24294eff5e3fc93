import assert from 'node:assert/strict';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { areaOf } from '../../../src/geometry/polygons/polygon.js';
import { Unreadable } from '../../../src/model/unreadable.js';
import { assertNear } from '../../support/judging.js';
import { assertGives } from '../support.js';
import { assertClean, atY, Building, level, only, rectangle, reshape, shift, upright } from './building.js';
import { corridor, twoRooms } from './samples.js';

describe('the presence of boundaries', () => {
  it('fails a file with none once, and says where its exporter has the switch', () => {
    const { building } = twoRooms();
    Object.assign(building, { boundaries: [], exporter: 'Autodesk Revit 2025' });
    assert.match(only(building, 'boundaries-missing').message, /2 spaces and no space boundaries\. In Revit/);
  });

  it('fails a file with first-level ones only once', () => {
    const { building } = twoRooms();
    for (const boundary of building.boundaries)
      Object.assign(boundary, { name: '1stLevel', description: undefined });
    assert.match(only(building, 'boundaries-missing').message, /first level only/);
  });

  it('fails a file whose boundaries have no geometry once', () => {
    const { building } = twoRooms();
    for (const boundary of building.boundaries) boundary.surface = undefined;
    only(building, 'boundaries-missing');
  });

  it('leaves first-level ones aside where there are both', () => {
    const { building, west } = twoRooms();
    building.boundaries.push({ ...west.roof, name: '1stLevel', description: undefined });
    assertClean(building);
  });

  it('names a space that has none, and does not blame its neighbour', () => {
    const { building, east } = twoRooms();
    building.remove(east.floor, east.roof, ...east.walls);
    assert.equal(only(building, 'boundaries-missing').entity, east.space.entity);
  });

  it('asks for none of a terrace or a gross floor area', () => {
    const { building } = twoRooms();
    building.prism('space', 'Terrace', rectangle(0, -3, 4, -0.2), 0, 3, { side: 'EXTERNAL' });
    building.prism('space', 'Gross', rectangle(0, 0, 8.2, 5), 0, 3, { predefinedType: 'GFA' });
    assertClean(building);
  });
});

describe('the form of a boundary', () => {
  const plan = rectangle(0, 0, 4, 5);
  const [a, b, c, d] = level(plan, 3);
  const flaws = {
    'crosses itself': (roof) => reshape(roof, [a, b, d, c]),
    'no area': (roof, building) => building.bound(roof.space, roof.element, [a, b, [2, 0, 3]]),
    'not in one plane': (roof) => reshape(roof, [a, b, c, [0, 5, 3.1]]),
    'hole that is not inside': (roof) => reshape(roof, [a, b, c, d], [level(rectangle(5, 1, 6, 2), 3)]),
    'no ConnectionGeometry': (roof) => (roof.surface = undefined),
    IfcSurfaceOfLinearExtrusion: (roof) =>
      Object.assign(roof, { surface: new Unreadable(''), unfitGeometry: 'IfcSurfaceOfLinearExtrusion' }),
  };
  for (const [words, spoil] of Object.entries(flaws)) {
    it(`fails once with "${words}"`, () => {
      const { building, west } = twoRooms();
      spoil(west.roof, building);
      assert.match(only(building, 'boundary-malformed').message, new RegExp(words));
    });
  }

  it('may be several faces', () => {
    const { building, west } = twoRooms();
    west.roof.surface.faces = [
      [a, b, c],
      [a, c, d],
    ].map((outer) => ({ outer, holes: [] }));
    assertClean(building);
  });

  it('is unchecked where the limit is ours, and its space gets one failure', () => {
    const { building, west } = twoRooms();
    west.roof.surface = new Unreadable('A spline is not evaluated.');
    assertGives('boundary-malformed', 'unchecked', building.assess());
    assert.match(only(building, 'space-not-evaluated').message, /^1 of its 7 boundaries .* A spline/);
  });
});

describe('the shell of a space', () => {
  it('gives the outline and area of a gap, and names the space', () => {
    const { building, hall } = corridor();
    building.remove(hall.walls[3]);
    const { entity, actual, outlines } = only(building, 'space-not-closed');
    assert.equal(entity, hall.space.entity);
    assertNear([actual, areaOf(outlines.expected[0])], [0.6, 0.6], 1e-3);
  });

  it('measures a gap that runs around a corner', () => {
    const { building, east } = twoRooms();
    building.remove(east.roof, east.walls[1]);
    assertNear(only(building, 'space-not-closed').actual, 20 + 15);
  });

  it('closes within the tolerance, and not beyond it', () => {
    const { building, west } = twoRooms();
    reshape(west.roof, level(rectangle(0.008, 0, 4, 5), 3));
    assertClean(building);
    assert.deepEqual(
      building.assess(0.005).failures.map(({ rule }) => rule),
      ['space-not-closed'],
    );
  });

  it('fails a boundary that doubles another', () => {
    const { building, west } = twoRooms();
    building.bound(west.space, west.roof.element, level(rectangle(0, 0, 4, 5), 3));
    assert.match(only(building, 'boundaries-overlap').message, /doubles .* 20 m²/);
  });

  it('fails a boundary that overlaps another', () => {
    const { building, west } = twoRooms();
    reshape(west.roof, level(rectangle(0, 0, 3, 5), 3));
    building.bound(west.space, west.roof.element, level(rectangle(2, 0, 4, 5), 3));
    assertNear(building.assess().failures.find(({ rule }) => rule === 'boundaries-overlap').actual, 5);
  });

  it('is one failure if it stands beside its space', () => {
    const { building, west } = twoRooms();
    for (const boundary of building.boundaries) if (boundary.space === west.space) shift(boundary, [0, 7, 0]);
    assert.equal(only(building, 'boundary-off-space').entity, west.space.entity);
  });

  it("is read in the space's coordinates", () => {
    const building = new Building();
    const { space } = building.room('Only', rectangle(0, 0, 4, 5));
    space.placement = { ...IDENTITY, origin: [20, 0, 0] };
    only(building, 'boundary-off-element');
  });

  it('warns of the plane axis and of the winding apart', () => {
    const { building, west } = twoRooms();
    west.roof.surface.plane = { position: IDENTITY };
    assertClean(building);
    west.roof.surface.faces[0].outer.reverse();
    only(building, 'boundary-winding-inward', 'warn');
    west.roof.surface.faces[0].outer.reverse();
    west.floor.surface.plane = { position: IDENTITY };
    only(building, 'boundary-axis-inward', 'warn');
  });

  it('gives the figures of each space', () => {
    const { building, east } = twoRooms();
    building.remove(east.roof);
    const [first, second] = building.assess().rows;
    assert.deepEqual(
      { ...first, globalId: undefined },
      {
        space: 'West',
        globalId: undefined,
        floorArea: 20,
        volume: 60,
        externalArea: 59,
        groundArea: 20,
        glazedArea: 2,
        gapArea: 0,
      },
    );
    assert.deepEqual([second.volume, second.externalArea, second.gapArea], [60, 39, 20]);
  });

  it('takes the lowest external floors as ground where no indoor boundary says so', () => {
    const { building, west, east } = twoRooms();
    west.floor.internalOrExternal = east.floor.internalOrExternal = 'EXTERNAL';
    const outdoors = building.element('virtual', 'Earth');
    building.bound(outdoors, west.floor.element, level(rectangle(0, 0, 4, 5), -0.2), 'EXTERNAL_EARTH');
    assert.deepEqual(
      building.assess().rows.map(({ groundArea }) => groundArea),
      [20, 20],
    );
  });
});

describe("a boundary's element", () => {
  it('must reach all its corners', () => {
    const { building, west, east } = twoRooms();
    west.roof.element = east.roof.element;
    assertNear(only(building, 'boundary-off-element').deviation, 4.2);
  });

  it('is unchecked if it has no body', () => {
    const { building, west } = twoRooms();
    west.roof.element.body = undefined;
    only(building, 'boundary-off-element', 'unchecked');
  });

  it('counts as the box around its panels if it is a curtain wall', () => {
    const { building, east } = twoRooms();
    const panel = (x0, x1) => building.prism('wall', 'panel', rectangle(x0, -0.1, x1, 0), 0, 3);
    const classes = new Set(['IfcCurtainWall']);
    reshape(east.walls[0], atY(rectangle(4.2, 0, 6, 3), 0));
    east.walls[0].element = building.element('wall', 'glass', {
      classes,
      parts: [panel(4.2, 5.9), panel(6.1, 8.2)],
    });
    const rest = building.bound(east.space, east.walls[0].element, upright([6, 0], [8.2, 0], 0, 3));
    assertClean(building);
    rest.element = building.element('wall', 'short', { classes, parts: [panel(6, 7)] });
    only(building, 'boundary-off-element');
  });

  it('must be named by a physical boundary, and not by a virtual one', () => {
    for (const change of [{ element: undefined }, { physical: 'VIRTUAL' }]) {
      const { building, west } = twoRooms();
      Object.assign(west.roof, change);
      only(building, 'boundary-element-wrong');
    }
  });

  it('may be unset on an air wall in IFC2X3 only', () => {
    const { building, pair } = twoRooms({ wall: 0 });
    pair[0].element = undefined;
    only(building, 'boundary-element-wrong');
    building.schema = 'IFC2X3';
    assertClean(building);
  });

  it('may be virtual towards the outside only where nothing is built', () => {
    const { building, west } = twoRooms();
    const roof = west.roof.element;
    Object.assign(west.roof, { physical: 'VIRTUAL', element: building.element('virtual', 'air') });
    assert.match(only(building, 'boundary-element-wrong').message, /a building element covers it/);
    building.elements = building.elements.filter((element) => element !== roof);
    assert.match(only(building, 'envelope-not-closed').message, /Space West has no roof/);
  });
});

describe('the names of boundaries', () => {
  for (const [rule, change] of [
    ['boundary-name-wrong', { name: 'SB12' }],
    ['boundary-description-wrong', { description: undefined }],
  ]) {
    it(`give one warning of ${rule} for the file`, () => {
      const { building } = twoRooms();
      for (const boundary of building.boundaries) Object.assign(boundary, change);
      assert.match(only(building, rule, 'warn').message, /13 of 13/);
    });
  }

  it('give a warning if the header lacks the view', () => {
    const { building } = twoRooms();
    building.views = 'ViewDefinition [CoordinationView]';
    only(building, 'boundary-view-missing', 'warn');
  });
});
