import assert from 'node:assert/strict';
import fc from 'fast-check';
import { GBXML_RULES } from '../../../src/rules/gbxml/rules.js';
import { SHARED_RULES } from '../../../src/rules/gbxml/shared-rules.js';
import {
  addRoom,
  assertFlaws,
  boxFaces,
  emptyModel,
  house,
  houseWith,
  join,
  shade,
  southWindow,
  windowOf,
  withoutOptionalParts,
  write,
} from '../../gbxml/house.js';
import { edited } from '../../support/judging.js';
import { SIDE_CASES } from './side-cases.js';

const textWith = (...edits) => edited(houseWith(), ...edits);
const reverse = (thing) => (thing.loop = thing.loop.toReversed());
const rectanglesOnly = (surfaces, spaces) => {
  withoutOptionalParts(spaces);
  for (const one of [...Object.values(surfaces), windowOf(surfaces)]) delete one.loop;
};
const standIns = (surfaces) =>
  [...Object.keys(surfaces), 'hall-south-0'].map((id) => `warn gbxml-polyloop-missing ${id}`);

function cellar(z, change) {
  const model = emptyModel();
  addRoom(model, 'cellar', [0, 0, z], [4, 4, z + 3]);
  model.surfaces['cellar-floor'].type = 'UndergroundSlab';
  withoutOptionalParts(model.spaces);
  change?.(model.surfaces);
  return write(model);
}
const WALLS = ['south', 'east', 'north', 'west'];
const splitAtGrade = (sides) => (surfaces) => {
  for (const side of sides) {
    const wall = surfaces[`cellar-${side}`];
    surfaces[`buried-${side}`] = {
      ...wall,
      ...boxFaces([0, 0, -1], [4, 4, 0])[side],
      type: 'UndergroundWall',
    };
    Object.assign(wall, boxFaces([0, 0, 0], [4, 4, 2])[side]);
  }
};

/** Two rooms, of which the second is narrower by `step`, as beside a thinner wall. */
function stepped(step) {
  const model = emptyModel();
  addRoom(model, 'wide', [0, 0, 0], [4, 5, 3]);
  addRoom(model, 'narrow', [4, 0, 0], [7, 5 - step, 3]);
  join(model, 'wide-east', 'narrow-west', 'InteriorWall');
  withoutOptionalParts(model.spaces);
  return write(model);
}

/** What is done to the house, and every finding that it must then have. */
const CASES = {
  'a wrong encoding in the declaration': [textWith(['UTF-8', 'UTF-16']), 'warn gbxml-encoding gbXML'],
  'no version': [textWith([' version="6.01"', '']), 'warn gbxml-version gbXML'],
  'no namespace': [textWith([/ xmlns="[^"]*"/, '']), 'warn gbxml-version gbXML'],
  'no length unit': [textWith([' lengthUnit="Meters"', '']), 'fail gbxml-units gbXML'],
  'an unknown area unit': [textWith(['SquareMeters', 'm2']), 'fail gbxml-units gbXML'],
  'no temperature unit': [textWith([' temperatureUnit="C"', '']), 'warn gbxml-units gbXML'],
  'an area in a unit of its own': [textWith(['<Area>18.24', '<Area unit="SquareFeet">196.33'])],
  'a length unit that its shells belie': [
    textWith(
      ['lengthUnit="Meters"', 'lengthUnit="Feet"'],
      [/<ShellGeometry /g, '<ShellGeometry unit="Meters" '],
    ),
    ...['hall', 'kitchen', 'loft'].map((id) => `fail gbxml-units ${id}-shell`),
  ],
  'an id used twice': [textWith(['id="campus"', 'id="building"']), 'fail gbxml-id building'],
  'results with the id of their space': [
    textWith(['</gbXML>', '<Results id="hall"/></gbXML>']),
    'warn gbxml-id hall',
  ],
  'a construction that is not there': [
    textWith(['<Construction id="brick"/>', '']),
    'fail gbxml-dangling-reference hall-south',
  ],
  'a reference to the wrong kind': [
    textWith(['IdRef="ground"', 'IdRef="brick"']),
    'fail gbxml-dangling-reference hall',
  ],
  'a key into an outside library': [textWith(['id="brick"', 'id="brick" DOELibIdRef="W12"'])],
  'a decimal comma': [textWith(['<Area>18.24', '<Area>18,24']), 'fail gbxml-number Area'],
  'no location': [textWith([/<Location>.*/, '']), 'warn gbxml-location gbXML'],
  'a location at 0, 0': [textWith(['>47.4<', '>0<'], ['>8.5<', '>0<']), 'warn gbxml-location Location'],
  'a latitude off the Earth': [textWith(['>47.4<', '>147.4<']), 'fail gbxml-location Location'],
  'no storeys': [
    textWith([/<BuildingStorey .*/, ''], [/ buildingStoreyIdRef="ground"/g, '']),
    'warn gbxml-storeys gbXML',
  ],
  'a storey with no level': [textWith(['<Level>0</Level>', '']), 'warn gbxml-storeys ground'],
  'no constructions': [
    textWith([/ constructionIdRef="brick"/g, '']),
    'warn gbxml-construction-missing hall-east',
  ],
  'a name used twice': [
    textWith(['<Name>hall-north', '<Name>hall-south']),
    'warn gbxml-name-repeated hall-south',
  ],
  'no spaces': [write(emptyModel()), 'fail boundaries-missing gbXML'],
  'a space with no surfaces': [
    houseWith((_, spaces) => (spaces.attic = {})),
    'fail boundaries-missing attic',
  ],
  'none of the optional parts': [houseWith((_, spaces) => withoutOptionalParts(spaces))],

  ...Object.fromEntries(
    Object.entries({
      warped: ([a, b, c, d]) => [a, b, c, [d[0], d[1] + 0.2, d[2]]],
      'crossing itself': ([a, b, c, d]) => [a, c, b, d],
      'with two coordinates': ([a, ...rest]) => [a.slice(1), ...rest],
      'with NaN': ([, ...rest]) => [[NaN, 0, 0], ...rest],
    }).map(([what, spoil]) => [
      `a loop ${what}`,
      [
        houseWith((surfaces, spaces) => {
          withoutOptionalParts(spaces);
          surfaces['hall-north'].loop = spoil(surfaces['hall-north'].loop);
        }),
        'fail boundary-malformed hall-north',
      ],
    ]),
  ),
  'a shade with no area': [
    houseWith(
      (s) =>
        (s.fin = {
          type: 'Shade',
          spaces: [],
          loop: [
            [0, 0, 9],
            [1, 0, 9],
            [2, 0, 9],
          ],
        }),
    ),
    'fail boundary-malformed fin',
  ],
  'a surface with no geometry': [
    houseWith((s) => (s.fin = { type: 'Shade', spaces: [] })),
    'fail boundary-malformed fin',
  ],
  'a loop that repeats its first corner': [
    houseWith((s) => windowOf(s).loop.push(windowOf(s).loop[0])),
    'warn boundary-malformed hall-south-0',
  ],
  'a warped loop in a shell': [
    houseWith((_, { loft }) => (loft.shell[0][0] = [0.1, 0.4, 3])),
    'fail boundary-malformed PolyLoop',
  ],
  'rectangles only': [houseWith(rectanglesOnly), ...standIns(house().surfaces)],
  'rectangles only, and a wall missing': [
    houseWith((surfaces, spaces) => {
      rectanglesOnly(surfaces, spaces);
      delete surfaces['loft-north'];
    }),
    'fail space-not-closed loft',
    ...standIns(house().surfaces).filter((flaw) => !flaw.endsWith('loft-north')),
  ],

  'a wall missing': [
    houseWith((s) => delete s['kitchen-north']),
    'fail space-not-closed kitchen',
    'warn gbxml-space-boundary-count kitchen',
  ],
  'a shell with a loop missing': [
    houseWith((_, { loft }) => loft.shell.pop()),
    'fail space-not-closed loft-shell',
    'warn gbxml-space-boundary-count loft',
  ],
  'a shell with a loop doubled': [
    houseWith((_, { loft }) => loft.shell.push(loft.shell[0])),
    'warn boundaries-overlap loft-shell',
    'warn gbxml-space-boundary-count loft',
  ],
  'an eave that is not cut off': [
    houseWith((s) => Object.assign(s['loft-top'], boxFaces([0, -0.6, 3], [4, 5, 5.5]).top)),
    'fail space-not-closed loft',
  ],
  "the guide's sliver at the end of an interior wall": [stepped(0.076), 'warn space-not-closed narrow'],
  'an interior wall that runs well past its space': [stepped(0.5), 'fail space-not-closed narrow'],
  'an interior wall written once for each space': [
    houseWith((surfaces, spaces) => {
      withoutOptionalParts(spaces);
      surfaces.twin = {
        ...boxFaces([4, 0, 0], [7, 5, 3]).west,
        type: 'InteriorWall',
        spaces: ['kitchen', 'hall'],
      };
    }),
    'fail boundaries-overlap twin',
  ],
  'two exterior walls back to back': [
    houseWith((s) => {
      Object.assign(s['hall-east'], { type: 'ExteriorWall', spaces: ['hall'] });
      s.twin = { ...boxFaces([4, 0, 0], [7, 5, 3]).west, type: 'ExteriorWall', spaces: ['kitchen'] };
    }),
    'fail gbxml-back-to-back twin',
  ],

  'a floor between two rooms whose normal is reversed': [
    houseWith((s) => reverse(s['loft-floor'])),
    'fail gbxml-normal-reversed loft-floor',
  ],
  'a floor whose spaces are in the wrong order': [
    houseWith((s) => s['loft-floor'].spaces.reverse()),
    'fail gbxml-normal-reversed loft-floor',
  ],
  'a floor written as the ceiling of the room below': [
    houseWith((s) =>
      Object.assign(s['loft-floor'], boxFaces([0, 0, 0], [4, 5, 3]).top, { spaces: ['hall', 'loft'] }),
    ),
  ],
  'a reversed wall with a window': [
    houseWith((s) => reverse(s['hall-south'])),
    'fail gbxml-normal-reversed hall-south',
  ],
  'a reversed window': [houseWith((s) => reverse(windowOf(s))), 'warn gbxml-normal-reversed hall-south-0'],
  'a reversed loop in a shell': [
    houseWith((_, { loft }) => loft.shell[2].reverse()),
    'warn gbxml-normal-reversed loft-shell',
  ],

  'an unknown surface type': [
    houseWith((s) => (s['loft-top'].type = 'constructor')),
    'fail gbxml-type-unknown loft-top',
  ],
  "the guide's RaisedSlab": [
    houseWith((s) => (s['hall-floor'].type = 'RaisedSlab')),
    'warn gbxml-type-unknown hall-floor',
  ],
  'an unknown opening type': [
    houseWith((s) => (windowOf(s).type = 'Window')),
    'fail gbxml-type-unknown hall-south-0',
  ],
  'an interior floor with one adjacent space': [
    houseWith((s) => (s['hall-floor'].type = 'InteriorFloor')),
    'fail gbxml-adjacency hall-floor',
  ],
  'a floor between two rooms that names only one': [
    houseWith((s) => s['loft-floor'].spaces.pop()),
    'fail gbxml-adjacency loft-floor',
    'warn gbxml-space-boundary-count hall',
  ],
  "the guide's slab on grade": [
    houseWith((s) => Object.assign(s['hall-floor'], { type: 'InteriorFloor', spaces: ['hall', 'hall'] })),
  ],
  "the guide's slab on grade, in nine pieces": [
    houseWith((surfaces, spaces) => {
      withoutOptionalParts(spaces);
      delete surfaces['kitchen-floor'];
      for (const x of [5, 4, 6])
        for (const [y0, y1] of [
          [2, 3],
          [0, 2],
          [3, 5],
        ])
          surfaces[`slab${x}${y0}`] = {
            ...boxFaces([x, y0, 0], [x + 1, y1, 3]).floor,
            type: 'InteriorFloor',
            spaces: ['kitchen', 'kitchen'],
          };
    }),
  ],
  'a SlabOnGrade that names its space twice': [
    houseWith((s) => s['hall-floor'].spaces.push('hall')),
    'warn gbxml-adjacency hall-floor',
  ],
  'an exterior wall between two spaces': [
    houseWith((s) => (s['hall-east'].type = 'ExteriorWall')),
    'fail gbxml-adjacency hall-east',
  ],
  'an outer wall that names its space twice': [
    houseWith((s) => Object.assign(s['hall-north'], { type: 'InteriorWall', spaces: ['hall', 'hall'] })),
    'fail gbxml-adjacency hall-north',
  ],
  'a partition within a space': [
    houseWith((surfaces, spaces) => {
      withoutOptionalParts(spaces);
      surfaces.screen = {
        ...boxFaces([0, 2, 0], [2, 5, 3]).south,
        type: 'InteriorWall',
        spaces: ['hall', 'hall'],
      };
    }),
    'warn gbxml-adjacency screen',
  ],
  'a shade': [
    houseWith((s) => (s.canopy = { ...boxFaces([0, -1, 0], [4, 0, 3]).top, type: 'Shade', spaces: [] })),
  ],
  'a shade attached to a space': [
    houseWith((surfaces, spaces) => {
      withoutOptionalParts(spaces);
      surfaces.canopy = { ...boxFaces([0, -1, 0], [4, 0, 3]).top, type: 'Shade', spaces: ['hall'] };
    }),
    'warn gbxml-adjacency canopy',
  ],
  'a wall written as a shade': [
    houseWith((s) => (s['hall-north'].type = 'Shade')),
    'fail gbxml-adjacency hall-north',
  ],
  'a wall written as a roof': [
    houseWith((s) => (s['hall-north'].type = 'Roof')),
    'fail gbxml-type-tilt hall-north',
  ],
  'a roof written as a slab on grade': [
    houseWith((s) =>
      Object.assign(s['kitchen-top'], { type: 'InteriorFloor', spaces: ['kitchen', 'kitchen'] }),
    ),
    'fail gbxml-type-tilt kitchen-top',
  ],
  'a skylight in a wall': [
    houseWith((s) => (windowOf(s).type = 'FixedSkylight')),
    'warn gbxml-type-tilt hall-south-0',
  ],

  'a wrong azimuth': [houseWith((s) => (s['hall-north'].azimuth = 90)), 'fail gbxml-azimuth hall-north'],
  'an azimuth of 360': [houseWith((s) => (s['hall-north'].azimuth = 360))],
  'an azimuth 3° off': [houseWith((s) => (s['hall-north'].azimuth = 357)), 'warn gbxml-azimuth hall-north'],
  'a wrong azimuth indoors': [
    houseWith((s) => (s['hall-east'].azimuth = 270)),
    'warn gbxml-azimuth hall-east',
  ],
  'a CADModelAzimuth': [houseWith((_, __, model) => (model.modelAzimuth = 30))],
  'an azimuth that includes the CADModelAzimuth': [
    houseWith((surfaces, _, model) => (model.modelAzimuth = surfaces['hall-north'].azimuth = 30)),
    'fail gbxml-azimuth hall-north',
  ],
  'coordinates turned to true north, as the guide has them': [
    houseWith((_, __, model) => Object.assign(model, { modelAzimuth: 90, place: ([x, y, z]) => [y, -x, z] })),
    'warn gbxml-azimuth Location',
  ],
  'a wrong tilt': [houseWith((s) => (s['loft-top'].tilt = 180)), 'fail gbxml-tilt loft-top'],
  'the tilt of a floor seen from below': [
    houseWith((s) => (s['loft-floor'].tilt = 0)),
    'warn gbxml-tilt loft-floor',
  ],
  'half the height': [houseWith((s) => (s['hall-north'].height /= 2)), 'fail gbxml-size hall-north'],
  'a width to the inner faces': [
    houseWith((s) => (s['hall-north'].width -= 0.2)),
    'warn gbxml-size hall-north',
  ],
  'negative sides': [
    houseWith((s) => Object.assign(s['hall-north'], { width: -4, height: -3 })),
    'fail gbxml-size hall-north',
  ],
  'swapped sides': [
    houseWith((s) => Object.assign(s['hall-north'], { width: 3, height: 4 })),
    'warn gbxml-size hall-north',
  ],
  'a width of zero': [houseWith((s) => (s['loft-top'].width = 0)), 'warn gbxml-size loft-top'],
  'the box around a triangle': [
    houseWith(
      (s) =>
        (s.sail = { ...s['loft-south'], loop: s['loft-south'].loop.slice(0, 3), type: 'Shade', spaces: [] }),
    ),
    'warn gbxml-size sail',
  ],
  'a window of the wrong size': [houseWith((s) => (windowOf(s).width = 2)), 'fail gbxml-size hall-south-0'],
  'a wall inserted at its lower right': [
    houseWith((s) => (s['hall-north'].insertion = [0, 5, 0])),
    'warn gbxml-insertion-point hall-north',
  ],
  'a roof inserted at its south-west corner': [
    houseWith((s) => (s['loft-top'].insertion = [0, 0, 5.5])),
    'warn gbxml-insertion-point loft-top',
  ],
  'a window inserted elsewhere': [
    houseWith((s) => (windowOf(s).insertion = [2, 1])),
    'warn gbxml-insertion-point hall-south-0',
  ],

  'a window off the plane of its wall': [
    houseWith((s) => (windowOf(s).loop = windowOf(s).loop.map(([x, , z]) => [x, 0.1, z]))),
    'fail opening-outside-host hall-south-0',
  ],
  'a window past the end of its wall': [
    houseWith((s) => (s['hall-south'].openings = [southWindow(3.5)])),
    'fail opening-outside-host hall-south-0',
  ],
  'two windows that overlap': [
    houseWith((s) => s['hall-south'].openings.push(southWindow(1))),
    'fail boundaries-overlap hall-south-1',
  ],
  'two windows that touch, and one at the edge': [
    houseWith((s) => s['hall-south'].openings.push(southWindow(1.5), southWindow(3, 0))),
  ],
  'a window in the coordinates of its wall': [
    edited(
      houseWith((s) => (windowOf(s).loop = windowOf(s).loop.map(([x, , z]) => [x, z]))),
      ['<Opening ', '<Opening coordinatesAbsolute="false" '],
    ),
  ],
  'a window with angles of zero': [houseWith((s) => Object.assign(windowOf(s), { azimuth: 0, tilt: 0 }))],
  'a window that faces another way': [
    houseWith((s) => (windowOf(s).azimuth = 90)),
    'warn gbxml-opening-angles hall-south-0',
  ],

  ...Object.fromEntries(
    Object.entries({
      'with no loop': [() => ({ loop: undefined }), 'fail gbxml-space-boundary SpaceBoundary'],
      'with another loop': [
        () => ({ loop: boxFaces([0, 0, 3], [4, 5, 5.5]).north.loop }),
        'fail gbxml-space-boundary SpaceBoundary',
      ],
      'a floor thickness off': [
        ({ loop }) => ({ loop: loop.map(([x, y, z]) => [x, y, z + 0.15]) }),
        'warn gbxml-space-boundary SpaceBoundary',
      ],
      reversed: [({ loop }) => ({ loop: loop.toReversed() }), 'warn gbxml-normal-reversed SpaceBoundary'],
      "on another space's surface": [
        () => ({ surface: 'hall-south' }),
        'fail gbxml-space-boundary SpaceBoundary',
        'warn gbxml-space-boundary-count loft',
      ],
      'on no surface': [
        () => ({ surface: 'gone' }),
        'fail gbxml-dangling-reference SpaceBoundary',
        'warn gbxml-space-boundary-count loft',
      ],
    }).map(([what, [change, ...flaws]]) => [
      `a SpaceBoundary ${what}`,
      [
        houseWith(
          (_, { loft }) =>
            (loft.boundaries = ([first, ...rest]) => [{ ...first, ...change(first) }, ...rest]),
        ),
        ...flaws,
      ],
    ]),
  ),
  'a SpaceBoundary doubled': [
    houseWith((_, { loft }) =>
      Object.assign(loft, { shell: undefined, boundaries: (all) => [...all, all[0]] }),
    ),
    'warn gbxml-space-boundary-count loft',
  ],
  'a shell that sticks out of its surfaces': [
    houseWith(
      (_, { loft }) => (loft.shell = loft.shell.map((loop) => loop.map(([x, y, z]) => [x + 0.3, y, z]))),
    ),
    'warn gbxml-shell-apart loft-shell',
  ],
  'a shell above its slab on grade': [
    houseWith(
      (_, { hall }) => (hall.shell = hall.shell.map((loop) => loop.map(([x, y, z]) => [x, y, z || 0.1]))),
    ),
    'warn gbxml-shell-apart hall-shell',
  ],
  'an area and a volume to the centre lines': [
    houseWith((_, { hall }) => Object.assign(hall, { area: 20, volume: 60 })),
  ],
  'a net area and volume, and no shell': [houseWith((_, { hall }) => delete hall.shell)],
  'an area 5 % too large': [houseWith((_, { hall }) => (hall.area = 21)), 'warn gbxml-area hall'],
  'an area in square feet': [houseWith((_, { hall }) => (hall.area /= 0.3048 ** 2)), 'fail gbxml-area hall'],
  'half the volume': [houseWith((_, { hall }) => (hall.volume /= 2)), 'fail gbxml-volume hall'],
  'twice the volume, and no shell': [
    houseWith((_, { hall }) => Object.assign(hall, { volume: 120, shell: undefined })),
    'fail gbxml-volume hall',
  ],
  'a building with the area of its spaces': [
    textWith(['<BuildingStorey ', '<Area>49.92</Area><BuildingStorey ']),
  ],
  'a building larger than its spaces': [
    textWith(['<BuildingStorey ', '<Area>80</Area><BuildingStorey ']),
    'warn gbxml-area building',
  ],

  'walls split at grade': [cellar(-1, splitAtGrade(WALLS))],
  'walls across grade': [cellar(-1), ...WALLS.map((side) => `fail gbxml-wall-across-grade cellar-${side}`)],
  'one wall across grade, as on a slope': [
    cellar(-1, splitAtGrade(WALLS.slice(1))),
    'warn gbxml-wall-across-grade cellar-south',
  ],
  'an underground wall upstairs': [
    houseWith((s) => (s['loft-north'].type = 'UndergroundWall')),
    'warn gbxml-wall-across-grade loft-north',
  ],
  'a cellar with no sign of grade': [cellar(400), 'unchecked gbxml-wall-across-grade gbXML'],
};

describe('the gbXML rules', () => {
  // gbxml-xsd needs a schema, and has its tests beside those of the reader.
  const rules = [...SHARED_RULES, ...GBXML_RULES].map(({ id }) => id).filter((id) => id !== 'gbxml-xsd');

  it('all run on a correct house, and pass', async () => {
    const result = await assertFlaws(
      houseWith((s) => {
        windowOf(s).tilt = 0;
        s.canopy = shade([0, -1, 0], [4, 0, 3]);
        s.post = { ...shade([0, -3, 0], [0.4, -2.6, 3]), type: 'FreestandingColumn' };
      }),
      [],
    );
    assert.deepEqual(result.findings, []);
    assert.deepEqual(
      result.rules.filter(({ passes }) => passes > 0).map(({ id }) => id),
      rules,
    );
  });

  it('say what is wrong, if they can fail', () => {
    for (const { id, severity, defect } of [...SHARED_RULES, ...GBXML_RULES])
      assert.ok(severity !== 'fail' || defect, id);
  });

  it('each have a case that breaks them', () => {
    const broken = new Set(
      Object.values({ ...CASES, ...SIDE_CASES }).flatMap(([, ...flaws]) =>
        flaws.map((flaw) => flaw.split(' ')[1]),
      ),
    );
    assert.deepEqual([...broken].sort(), rules.toSorted());
  });

  for (const [what, [text, ...flaws]] of Object.entries({ ...CASES, ...SIDE_CASES }))
    it(`${flaws.length > 0 ? 'report' : 'accept'} ${what}`, () => assertFlaws(text, flaws));

  it('tell a crack by its width, and give areas in the unit of the file', async () => {
    const changed = (unit, change) =>
      houseWith((surfaces, spaces, model) => {
        withoutOptionalParts(spaces);
        model.unit = unit;
        change(surfaces);
      });
    const lifted = changed(['Meters', 1], (s) =>
      Object.assign(s['loft-top'], boxFaces([0, 0, 3], [4, 5, 5.52]).top),
    );
    const [crack] = (await assertFlaws(lifted, ['fail space-not-closed loft'])).findings;
    assert.match(crack.message, /^Its boundaries leave cracks up to 20 mm wide, along 36 m of open edges\./);
    assert.equal(crack.actual.toFixed(3), '0.360');

    const feet = ['Feet', 0.3048];
    const open = changed(feet, (s) => delete s['loft-top']);
    assert.match(
      (await assertFlaws(open, ['fail space-not-closed loft'])).findings[0].message,
      /1 gap of 215\.28 ft²/,
    );
    const doubled = changed(feet, (s) => s['hall-south'].openings.push(southWindow(1.48)));
    assert.match(
      (await assertFlaws(doubled, ['fail boundaries-overlap hall-south-1'])).findings[0].message,
      /over 0\.26 ft²/,
    );
  });

  it('give no area for an open edge that encloses none', async () => {
    const fin = houseWith((surfaces, spaces) => {
      delete spaces.kitchen;
      withoutOptionalParts(spaces);
      for (const id of Object.keys(surfaces).filter((id) => id.startsWith('kitchen')))
        surfaces[id].spaces = ['hall'];
      Object.assign(surfaces['hall-east'], boxFaces([0, 0, 0], [4, 3, 3]).east, {
        type: 'ExteriorWall',
        spaces: ['hall'],
      });
    });
    const [{ message }] = (await assertFlaws(fin, ['fail space-not-closed hall'])).findings;
    assert.match(message, /^Its boundaries do not meet along 3 m of open edges\./);
  });

  it('give the figures of each space in metres', async () => {
    const { tables } = await assertFlaws(
      houseWith((_, __, model) => (model.unit = ['Feet', 0.3048])),
      [],
    );
    assert.deepEqual(tables[0].rows[0], {
      space: 'The hall',
      globalId: 'hall',
      floorArea: 20,
      volume: 60,
      externalArea: 39,
      groundArea: 20,
      glazedArea: 1.2,
      gapArea: 0,
    });
  });

  it('find just the reversed surface, in any unit, place and direction', async () => {
    const units = {
      Kilometers: 1000,
      Meters: 1,
      Centimeters: 0.01,
      Millimeters: 0.001,
      Miles: 1609.344,
      Yards: 0.9144,
      Feet: 0.3048,
      Inches: 0.0254,
    };
    const far = fc.integer({ min: -5e6, max: 5e6 });
    const inputs = [
      fc.constantFrom(...Object.entries(units)),
      fc.integer({ min: 0, max: 359 }),
      far,
      far,
      fc.constantFrom(...Object.keys(house().surfaces)),
    ];
    const property = fc.asyncProperty(...inputs, async (unit, turn, east, north, id) => {
      const [sin, cos] = [Math.sin((turn * Math.PI) / 180), Math.cos((turn * Math.PI) / 180)];
      const text = houseWith((surfaces, _, model) => {
        Object.assign(model, {
          unit,
          place: ([x, y, z]) => [east + x * cos + y * sin, north + y * cos - x * sin, z],
        });
        for (const surface of Object.values(surfaces)) surface.azimuth = (surface.azimuth + turn) % 360;
        reverse(surfaces[id]);
      });
      await assertFlaws(text, [`fail gbxml-normal-reversed ${id}`]);
    });
    await fc.assert(property, { seed: 8, numRuns: 30 });
  });
});
