import assert from 'node:assert/strict';
import { boxFaces, check, houseWith, shade, windowOf } from '../../gbxml/house.js';
import { scratchFile } from '../../support/files.js';
import { edited } from '../../support/judging.js';
import { assertGives, once, statusesOf } from '../support.js';

const written = (from, to) => () => check(edited(houseWith(), [from, to]));
const built = (change) => () => check(houseWith(change));
const surface = (id, values) => built((surfaces) => Object.assign(surfaces[id], values));
const space = (id, values) => built((_, spaces) => Object.assign(spaces[id], values));
const schemaWith = (latitude) => ({
  xsd: scratchFile(
    'schema.xsd',
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.gbxml.org/schema">
      <xs:element name="gbXML"/><xs:element name="Latitude" type="xs:${latitude}"/></xs:schema>`,
  ),
});

/** With a schema, a shade and an angle on the window, so that every rule has something to check. */
const correct = once(() =>
  check(
    houseWith((surfaces) => {
      windowOf(surfaces).tilt = 0;
      surfaces.canopy = shade([0, -1, 0], [4, 0, 3]);
    }),
    schemaWith('decimal'),
  ),
);

function describeRule(rule, status, what, faulty) {
  describe(rule, () => {
    it('passes a correct house', async () => {
      const result = await correct();
      assert.deepEqual(statusesOf(rule, result), []);
      assert.ok(result.rules.find(({ id }) => id === rule).passes > 0);
    });
    it(`gives ${status} for ${what}`, async () => assertGives(rule, status, await faulty()));
  });
}

describeRule('gbxml-encoding', 'warn', 'a wrong declaration', written('UTF-8', 'UTF-16'));
describeRule('gbxml-version', 'warn', 'none', written(' version="6.01"', ''));
describeRule('gbxml-units', 'fail', 'no length unit', written(' lengthUnit="Meters"', ''));
describeRule('gbxml-id', 'fail', 'an id used twice', written('id="campus"', 'id="building"'));
describeRule(
  'gbxml-dangling-reference',
  'fail',
  'a missing target',
  written('<Construction id="brick"/>', ''),
);
describeRule('gbxml-number', 'fail', 'a decimal comma', written('<Area>18.24', '<Area>18,24'));
describeRule('gbxml-xsd', 'fail', 'a value of the wrong type', () =>
  check(houseWith(), schemaWith('integer')),
);
describeRule('gbxml-location', 'fail', 'a latitude off the Earth', written('>47.4<', '>147.4<'));
describeRule('gbxml-storeys', 'warn', 'a storey with no level', written('<Level>0</Level>', ''));
describeRule(
  'gbxml-construction-missing',
  'warn',
  'no references',
  written(/ constructionIdRef="brick"/g, ''),
);
describeRule('gbxml-name-repeated', 'warn', 'two walls', written('<Name>hall-north', '<Name>hall-south'));
describeRule(
  'gbxml-polyloop-missing',
  'warn',
  'a window',
  built((surfaces) => delete windowOf(surfaces).loop),
);
describeRule(
  'gbxml-normal-reversed',
  'fail',
  'a floor',
  built((surfaces) => surfaces['loft-floor'].spaces.reverse()),
);
describeRule('gbxml-type-unknown', 'fail', 'a made-up type', surface('loft-top', { type: 'Lid' }));
describeRule(
  'gbxml-adjacency',
  'fail',
  'an inner floor with one space',
  surface('hall-floor', { type: 'InteriorFloor' }),
);
describeRule('gbxml-type-tilt', 'fail', 'a wall written as a roof', surface('hall-north', { type: 'Roof' }));
describeRule(
  'gbxml-back-to-back',
  'fail',
  'two exterior walls',
  built((surfaces) => {
    Object.assign(surfaces['hall-east'], { type: 'ExteriorWall', spaces: ['hall'] });
    surfaces.twin = { ...boxFaces([4, 0, 0], [7, 5, 3]).west, type: 'ExteriorWall', spaces: ['kitchen'] };
  }),
);
describeRule(
  'gbxml-wall-across-grade',
  'warn',
  'a buried wall upstairs',
  surface('loft-north', { type: 'UndergroundWall' }),
);
describeRule(
  'gbxml-envelope-missing',
  'fail',
  'interior types only',
  written(/"(ExteriorWall|Roof)"/g, '"Air"'),
);
describeRule(
  'gbxml-ground-contact',
  'warn',
  'a roof against earth',
  surface('loft-top', { type: 'UndergroundCeiling' }),
);
describeRule('gbxml-sun-exposure', 'warn', 'a free wall with no sun', surface('hall-south', { sun: false }));
describeRule(
  'gbxml-shade-in-space',
  'warn',
  'a shade in the hall',
  built((surfaces) => (surfaces.shelf = shade([1, 1, 0], [3, 3, 2]))),
);
describeRule('gbxml-azimuth', 'fail', 'a quarter turn', surface('hall-north', { azimuth: 90 }));
describeRule('gbxml-tilt', 'fail', 'a roof that faces down', surface('loft-top', { tilt: 180 }));
describeRule('gbxml-size', 'fail', 'half the height', surface('hall-north', { height: 1.5 }));
describeRule(
  'gbxml-insertion-point',
  'warn',
  'the wrong corner',
  surface('hall-north', { insertion: [0, 5, 0] }),
);
describeRule(
  'gbxml-opening-angles',
  'warn',
  'a turned window',
  built((surfaces) => (windowOf(surfaces).azimuth = 90)),
);
describeRule(
  'gbxml-space-boundary',
  'fail',
  'one with no loop',
  space('loft', { boundaries: (all) => all.with(0, { surface: all[0].surface }) }),
);
describeRule(
  'gbxml-space-boundary-count',
  'warn',
  'one too many',
  space('loft', { boundaries: (all) => [...all, all[0]] }),
);
describeRule(
  'gbxml-shell-apart',
  'warn',
  'a shell that sticks out',
  built((_, { loft }) => (loft.shell = loft.shell.map((loop) => loop.map(([x, y, z]) => [x + 0.3, y, z])))),
);
describeRule('gbxml-area', 'fail', 'square feet', space('hall', { area: 196 }));
describeRule('gbxml-volume', 'fail', 'half the volume', space('hall', { volume: 27 }));
describeRule(
  'envelope-not-closed',
  'fail',
  'a roof that is one empty opening',
  built((surfaces) => {
    const roof = surfaces['loft-top'];
    roof.openings.push({ ...roof, id: 'hole', type: 'Air', openings: [] });
  }),
);
