import assert from 'node:assert/strict';
import { compose, IDENTITY } from '../../../../src/geometry/frame.js';
import { differences } from '../../../derive/differences.js';
import { listOf } from '../../../support/editable-file.js';
import { judged } from '../../../support/judging.js';
import { exportedWith, HABITS } from './exporting.js';

const shifted = (frame, origin) => compose(frame, { ...IDENTITY, origin });
const stretch = ({ body }, axis, by) => {
  const most = Math.max(...body.area.outer.map(({ point }) => point[axis]));
  body.area.outer = body.area.outer.map(({ point }) => ({
    point: point[axis] < most ? point : point.with(axis, most + by),
  }));
};
const building = (change) => ({ building: change });
const file = (change) => ({ file: change });
const secondLevel = (one) => one.all('RELSPACEBOUNDARY').filter(({ args }) => args[2] !== "'1stLevel'");

// The verdict set, the fault, the criteria that fail, and a message.
const FAULTS = {
  'a deep opening that is too wide': [
    'case1-metric',
    building((get) => stretch(get('window-opening'), 0, 0.03)),
    ['window-opening/shape'],
    /30 mm off/,
  ],
  'a deep opening that is too high': [
    'case1-metric',
    building((get) => stretch(get('door-opening'), 1, 0.01)),
    ['door-opening/shape'],
    /Top is at/,
  ],
  'an opening that reaches past one face and not through the other': [
    'case1-metric',
    building((get) => (get('window-opening').body.depth -= 0.37)),
    ['window-opening/shape'],
  ],
  'an opening whose two items leave a sheet between them': [
    'case1-metric',
    file((one) => {
      const [mapped] = one.members(one.representation(one.named('Window opening')).args[3]);
      const [first] = one.members(one.get(one.get(mapped.args[0]).args[1]).args[3]);
      first.args[3] = String(first.args[3] - 0.02);
    }),
    ['window-opening/shape'],
  ],
  'a meshed space that is 30 mm too low': [
    'case1-metric',
    building((get) => (get('room').body.depth -= 0.03)),
    ['room/shape'],
    /30 mm off/,
  ],
  'a meshed column that is too short': [
    'case3',
    building((get) => (get('square-column').body.depth -= 0.02)),
    ['square-column/shape'],
  ],
  'an IfcRoof that is too thick': [
    'case1-metric',
    building((get) => (get('roof-slab').body.depth += 0.05)),
    ['roof-slab/shape'],
    /50 mm off/,
  ],
  'a sloped roof that is thicker than either way of measuring gives': [
    'case5',
    building((get) => (get('sloped-roof').body.depth += 0.02)),
    ['sloped-roof/shape'],
  ],
  'a clipped wall that is too low': [
    'case1-metric',
    building((get) => (get('north-wall').body.depth -= 0.02)),
    ['north-wall/shape'],
  ],
  'a missing layer where the films are left out': [
    'case1-metric',
    building((get) => get('roof-slab').construction.layers.splice(2, 1)),
    ['roof-slab/layers'],
    /3 layers/,
  ],
  'a wrong material in a set that is listed from the room': [
    'case1-metric',
    building(
      (get) => (get('floor-slab').construction.layers[0].material = { name: '6 in. lightweight concrete' }),
    ),
    ['floor-slab/layer-1-material'],
  ],
  'two layers that have changed places': [
    'case1-metric',
    building((get) => {
      const { layers } = get('floor-slab').construction;
      layers.push(...layers.splice(1, 1));
    }),
    ['floor-slab/layers'],
    /another order/,
  ],
  'layers that are each a little thin': [
    'case2',
    building((get) =>
      get('roof-slab').construction.layers.forEach(
        (layer) => (layer.thickness -= Math.min(layer.thickness / 2, 0.004)),
      ),
    ),
    ['roof-slab/total-thickness'],
  ],
  'another code in the name of the type': [
    'case1-metric',
    file((one) => (one.all('WALLTYPE')[0].args[2] = "'WA26 480'")),
    ['west-wall/construction'],
  ],
  'another code in the name of a layer set': [
    'case1-metric',
    file((one) => (one.all('MATERIALLAYERSET')[1].args[1] = "'FA2'")),
    ['floor-slab/layer-set'],
  ],
  'a finer code of another class': [
    'case1-metric',
    file((one) => (one.all('CLASSIFICATIONREFERENCE')[0].args[1] = "'B2020100'")),
    ['west-wall/uniformat'],
  ],
  'an IfcRoof that says it is inside': [
    'case1-metric',
    building((get) => (get('roof-slab').external = false)),
    ['roof-slab/external'],
  ],
  'a width that is given and wrong': [
    'case1-metric',
    file((one) => (one.all('DOOR')[0].args[9] = '1.7')),
    ['door/width'],
  ],
  'a window that is not in its opening': [
    'case1-metric',
    building((get) => (get('window').frame = shifted(get('window').frame, [0, 1, 0]))),
    ['window/position'],
  ],
  'a wrong name in Name': [
    'case1-metric',
    file((one) => (one.all('SITE')[0].args[2] = "'Boston'")),
    ['site/name'],
  ],
  'a wrong elevation of the site, which the building takes too': [
    'case1-metric',
    file((one) => (one.all('SITE')[0].args[11] = '30.')),
    ['site/elevation'],
  ],
  'a wrong elevation of the building': [
    'case1-metric',
    file((one) => (one.named('TC1').args[9] = '0.')),
    ['building/elevation'],
  ],
  'more storeys than there are levels': [
    'case1-metric',
    file(
      (one) =>
        (one.all('PROPERTYSINGLEVALUE').find(({ args }) => args[0] === "'NumberOfStoreys'").args[2] =
          'IFCINTEGER(4)'),
    ),
    ['building/number-of-storeys'],
  ],
  'a space that says it is outside': [
    'case1-metric',
    file((one) => (one.all('SPACE')[0].args[9] = '.EXTERNAL.')),
    ['room/external'],
  ],
  'a second-level boundary that only a first-level one stands for': [
    'case1-metric',
    file((one) => one.remove(secondLevel(one)[2])),
    ['floor-boundary/exists'],
  ],
  "a floor's boundary that names the IfcRoof": [
    'case1-metric',
    file((one) => (secondLevel(one)[2].args[5] = one.all('ROOF')[0].ref)),
    ['floor-boundary/element'],
  ],
  'a virtual boundary that names a wall': [
    'case2',
    file(
      (one) =>
        (secondLevel(one).find(({ args }) => args[7] === '.VIRTUAL.').args[5] = one.all('WALL')[0].ref),
    ),
    [/element$/],
  ],
  'a physical boundary that names nothing': [
    'case1-metric',
    file((one) => (secondLevel(one)[4].args[5] = '$')),
    ['west-boundary/element'],
  ],
  'a thin plastic film beside the layers': [
    'case1-metric',
    file((one) => {
      const { args } = one.all('MATERIALLAYERSET')[1];
      const film = one.add('MATERIALLAYER', one.add('MATERIAL', "'Polyethylene film'"), '0.001', '$');
      args[0] = listOf([...one.members(args[0]), film]);
    }),
    ['floor-slab/layers'],
  ],
  'a boundary that names an IfcRoof with other layers than its slab': [
    'case1-metric',
    file((one) => {
      const [association] = one.relationsOf('RELASSOCIATESMATERIAL', one.named('Roof slab'));
      association.args[4] = listOf([one.named('Basic Roof')]);
      one.relate('RELASSOCIATESMATERIAL', listOf([one.named('Roof slab')]), one.all('MATERIALLAYERSET')[0]);
    }),
    ['roof-boundary/element'],
  ],
  "a ceiling that names a window's opening": [
    'case1-metric',
    file((one) =>
      one.rooted(
        'RELSPACEBOUNDARY',
        ...secondLevel(one)[3].args.slice(2).with(3, one.named('Window opening')),
      ),
    ),
    ['boundaries/count'],
  ],
  'a further IfcRoof': [
    'case1-metric',
    file((one) => {
      const roof = one.rooted('ROOF', ...one.named('Floor slab').args.slice(2, 8), '.FLAT_ROOF.');
      one.relate('RELCONTAINEDINSPATIALSTRUCTURE', listOf([roof]), one.named('1st Floor'));
    }),
    ['counts/IfcSlab'],
  ],
};

describe('a fault among all the habits of exporters', () => {
  for (const [description, [name, fault, ids, message = /./]] of Object.entries(FAULTS)) {
    it(`fails ${description}, in run and in compare`, async () => {
      const text = exportedWith(name, Object.values(HABITS), fault);
      const { failures } = await judged(text, name);
      const found = failures.map(({ id }, i) => (ids[i]?.test?.(id) ? ids[i] : id));
      assert.deepEqual(found, ids, failures.map((one) => one.message).join('\n'));
      assert.match(failures[0].message, message);
      assert.notDeepEqual(await differences(exportedWith(name, []), text), []);
    });
  }
});

describe('habits and faults that hide each other', () => {
  const all = Object.values(HABITS);

  it('passes a door with no size whose opening reaches below the wall', async () => {
    const lower = building((get) => {
      const { area } = get('door-opening').body;
      area.outer = area.outer.map(({ point: [x, y] }) => ({ point: [x, y === 0 ? -0.1 : y] }));
    });
    assert.equal((await judged(exportedWith('case1-metric', all, lower))).verdict, 'pass');
  });

  it('warns of layers that follow each other up a wall, and fails them in compare', async () => {
    const text = exportedWith(
      'case1-metric',
      [],
      file((one) => (one.usageOf(one.named('West wall')).args[1] = '.AXIS3.')),
    );
    assert.deepEqual((await judged(text)).ids('warn'), ['west-wall/layer-usage']);
    assert.match(
      (await differences(exportedWith('case1-metric', []), text)).join(),
      /LayerSetDirection to AXIS2/,
    );
  });

  it('warns of a part that lies outside its wall', async () => {
    const addPart = file((one) => {
      const part = one.rooted('BUILDINGELEMENTPART', ...one.named('East wall').args.slice(2));
      one.relate('RELAGGREGATES', one.named('West wall'), listOf([part]));
    });
    assert.ok(
      (await judged(exportedWith('case1-metric', [], addPart))).ids('warn').includes('counts/others'),
    );
  });

  it('fails an IfcRoof that contradicts its slab', async () => {
    const contradict = file((one) => {
      const slab = one.named('Roof slab');
      const roof = one.rooted('ROOF', '$', '$', '$', slab.args[5], '$', '$', '.FLAT_ROOF.');
      const values = [
        one.add('PROPERTYSINGLEVALUE', "'Reference'", '$', "IFCIDENTIFIER('FA5')", '$'),
        one.add('PROPERTYSINGLEVALUE', "'IsExternal'", '$', 'IFCBOOLEAN(.F.)', '$'),
      ];
      one.relate(
        'RELDEFINESBYPROPERTIES',
        listOf([roof]),
        one.rooted('PROPERTYSET', "'Pset_RoofCommon'", '$', listOf(values)),
      );
      one.relate('RELAGGREGATES', roof, listOf([slab]));
    });
    assert.deepEqual((await judged(exportedWith('case1-metric', [], contradict))).ids('fail'), [
      'roof-slab/construction',
      'roof-slab/external',
    ]);
  });
});
