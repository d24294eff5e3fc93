import assert from 'node:assert/strict';
import { Draft, typed } from '../../../scripts/examples/draft.js';
import { pacesExample, spaceOf } from '../../../scripts/examples/paces.js';
import { partOf, place, projectOf } from '../../../scripts/examples/parts.js';
import { properties, quantities } from '../../../scripts/examples/sets.js';
import { adding, assessorOf, both, having, itHoldsEachRule, without } from './exchange.js';

const SHAFTS = ['ground stair', 'ground lift', 'upper stair', 'upper lift'];
const SPACES = ['offices', 'kitchen', ...SHAFTS];
const PROGRAMS = ['MAD', 'MKT', 'MSR', 'MEV'].map((code) => `${code} program`);
const PARAMETERS = ['PACES', 'Loads', 'HVAC', 'Construction Type', 'Bay', 'Roof'].map(
  (set) => `building: ${set}`,
);

const stating = (key, value, type = typeof value === 'string' ? 'IfcLabel' : 'IfcReal') =>
  having(key, { NominalValue: typed(type, value) });
const storeysAt = (...elevations) =>
  adding(
    ...elevations.map((Elevation) =>
      place(`at ${Elevation}`, 'building', { is: 'IfcBuildingStorey', Elevation }),
    ),
  );
const noSpaces = without(...SPACES);
const metric = having('units', { Units: ['metre', 'square metre'] });
const noOwner = (attributes) =>
  both(
    having('project', { OwnerHistory: null }),
    adding(properties('project', 'More', attributes)),
    having('project/More', { Name: 'Pset_CCProjectData' }),
  );

const FAULTS = {
  structure: without('site: whole'),
  chain: [
    without('kitchen: whole'),
    without('upper: whole'),
    having('building: whole', { RelatingObject: 'project' }),
  ],
  project: [
    having('project', { Name: 'x'.repeat(51) }),
    having('project', { UnitsInContext: null }),
    having('project', { Description: 'x'.repeat(101) }),
  ],
  'area-unit': having('units', { Units: ['foot'] }),
  'project-data': [
    without('project/Number'),
    stating('project/Number', 'A-1'),
    stating('project/Fiscal', 27, 'IfcInteger'),
  ],
  preparer: [having('author', { FamilyName: null }), noOwner({ PreparedBy: 'x'.repeat(31) })],
  date: [having('history', { CreationDate: 0 }), noOwner({ PreparedDate: '2026-11-09' })],
  location: [
    having('site', { SiteAddress: null }),
    having('address', { Region: 'Illinois' }),
    having('address', { Town: 'x'.repeat(31) }),
  ],
  town: having('address', { Town: null }),
  scenario: [
    having('address', { Region: null }),
    without('building: Cost Models', ...PARAMETERS),
    without('building/Model Code', 'kitchen/Code'),
  ],
  building: [having('building', { Name: null }), having('building', { Description: 'x'.repeat(256) })],
  'model-code': [without('building/Model Code'), stating('building/Model Code', '[Not Set]')],
  'model-group': stating('building/Model Group', 'Castles'),
  'gross-area': [
    without(...SPACES, ...PROGRAMS),
    having('offices/Area', { AreaValue: 1e6 }),
    without('offices', 'kitchen', 'ground stair', 'upper stair'),
  ],
  storeys: [
    having('upper', { Elevation: null }),
    storeysAt(24, 36, 48, 60, 72, 84, 96, 108),
    storeysAt(-12, -24, -36),
  ],
  'storey-heights': [
    stating('upper/FloorToFloorHeight', 51),
    stating('upper/FloorToCeilingHeight', 0.5),
    both(metric, stating('upper/FloorToFloorHeight', 16)),
  ],
  shafts: adding(...Array.from({ length: 99 }, (_, i) => spaceOf(`lift ${i}`, 'ground', 'MEV', 80))),
  'space-code': [without('kitchen/Code'), stating('kitchen/Code', 'KITCHEN')],
  'space-area': both(having('kitchen/Area', { AreaValue: 0 }), without('kitchen: program')),
  'space-program': without('kitchen: program'),
  program: [
    without('MAD program: building'),
    without('MAD program: type'),
    having('MAD program', { StandardRequiredArea: 0 }),
  ].map((fault) => both(noSpaces, fault)),
  quantities: [
    stating('building/Exterior Doors', '1000'),
    stating('building/Facility Foot Print', 199),
    stating('building/Facility Foot Print', 4100),
    stating('building/Facility Perimeter', 49),
  ],
  loads: [
    stating('building/Electrical Loads', '50001'),
    stating('building/Heating Load', '727274'),
    stating('building/Cooling Load', 'plenty'),
  ],
  construction: [
    stating('building/Floor Structure', 3),
    stating('building/Span Length', 'Vast'),
    stating('building/Wall Type', 'Straw'),
  ],
  'stair-type': stating('building/Stair Type', 'Glass'),
  'roofing-type': stating('building/Roofing Type', 'Thatch'),
  'hvac-systems': [
    stating('building/Heat Generating System', 'Centrifugal'),
    stating('building/Cooling System', 'Gas Furnace'),
  ],
  'soil-type': stating('site/Soil Type', 'Clay'),
  'underground-electrical': [
    stating('site/Length of Run', 0),
    stating('site/Primary Voltage', '35KV, 3-Phase, Primary - Direct Bury'),
  ],
  parking: [stating('site/Type of Surface', 'Grass'), stating('site/Number of spaces', 0)],
  fence: [stating('site/Fence Type', 'Hedge'), without('site/Fence Length')],
  water: [stating('site/Pipe Size', 0), stating('site/Load and Haul', true, 'IfcBoolean')],
  'supporting-use': stating('building/Use', 'yes'),
  'supporting-shares': [
    stating('building/Pavements', '140'),
    stating('building/Utilities', '70'),
    both(stating('building/Utilities', '10'), stating('building/Site Improvements', '10')),
  ],
};

describe('the PACES profile', () => {
  const assess = assessorOf('paces', pacesExample);
  const facility = async (...changes) => (await assess(both(...changes))).rows('facilities')[0];
  itHoldsEachRule('paces', pacesExample, FAULTS, { program: noSpaces });

  it('derives areas, storeys, stairwells and lifts', async () => {
    const result = await assess();
    const { grossSquareFeet, storeysAbove, storeysBelow, stairwells, lifts } = result.rows('facilities')[0];
    assert.deepEqual([grossSquareFeet, storeysAbove, storeysBelow, stairwells, lifts], [8095, 2, 0, 1, 1]);
    assert.deepEqual(
      result
        .rows('functional-areas')
        .map(({ code, count, squareFeet }) => [code, count, squareFeet])
        .sort(),
      [
        ['MAD', 1, 4844],
        ['MEV', 2, 160],
        ['MKT', 1, 2691],
        ['MSR', 2, 400],
      ],
    );
    const deeper = await facility(storeysAt(-12, -24), stating('kitchen/Code', 'Back stair'));
    assert.deepEqual([deeper.storeysBelow, deeper.stairwells, deeper.lifts], [2, 0.75, 0.5]);
  });

  it("sums the areas of the report's figure C4 to 7,535 ft², which are the 700 m² of figure C5", async () => {
    for (const change of [without(...SHAFTS), without(...SPACES, 'MSR program', 'MEV program')]) {
      const { grossSquareFeet, grossArea } = await facility(change);
      assert.deepEqual([grossSquareFeet, Math.round(grossArea)], [7535, 700]);
    }
  });

  it("takes a space's own area, such as chapter 3's 880 ft², before its program's", async () => {
    const alone = without('offices', ...SHAFTS);
    assert.equal((await facility(alone, having('kitchen/Area', { AreaValue: 880 }))).grossSquareFeet, 880);
    assert.equal((await facility(alone, without('kitchen/Area'))).grossSquareFeet, 2691);
  });

  it('takes a stated area only where there is no sum, the actual one first', async () => {
    const stated = (values) => adding(properties('building', 'Pset_CCBuildingData', values));
    const planned = { GrossPlannedArea: typed('IfcReal', 5000) };
    const empty = without(...SPACES, ...PROGRAMS);
    assert.equal((await facility(stated(planned))).grossSquareFeet, 8095);
    assert.equal(
      (await facility(empty, stated({ ...planned, GrossActualArea: typed('IfcReal', 0) }))).grossSquareFeet,
      5000,
    );
    assert.equal(
      (await facility(empty, stated({ ...planned, GrossActualArea: typed('IfcReal', 5200) })))
        .grossSquareFeet,
      5200,
    );
    assert.equal((await facility(empty, metric, stated(planned))).grossArea, 5000);
  });

  it('counts a divided space once', async () => {
    const suite = adding(spaceOf('suite', 'upper', 'MAD', 4844), partOf('offices', 'suite'));
    assert.equal((await facility(suite)).grossSquareFeet, 8095);
  });

  it('says which scenarios are met, and what each lacks if none is', async () => {
    const met = async (...keys) => (await facility(without(...keys))).scenarios;
    assert.equal(await met(), '1, 2, 3');
    assert.equal(await met('kitchen: program'), '1');
    assert.equal(await met('building/Model Code', ...PARAMETERS), '2');
    assert.equal(await met('building: Cost Models'), '3');
    const unknown = both(
      without('building: Cost Models', ...PARAMETERS),
      adding(properties('building', 'Foundation', { Colour: 'Grey' })),
    );
    assert.equal((await facility(unknown)).scenarios, 'none');
    const [{ message }] = (await assess(without('building/Model Code', 'kitchen/Code'))).of('scenario');
    assert.match(
      message,
      /Scenario 1 lacks a Model Code\. Scenario 2 lacks a code, an area or a program for 1 space, such as #\d+ IfcSpace/,
    );
  });

  it('takes heights from the first storey, and halves the rest of a single share', async () => {
    const rows = (await assess(stating('upper/FloorToFloorHeight', 20))).rows('facility-parameters');
    assert.deepEqual(
      rows.map(({ value, unit }) => `${value} ${unit}`),
      ['12 ft', '9 ft', '40 %', '30 %', '30 %'],
    );
  });

  it('allows defaults, and a preparer and a date in properties', async () => {
    const defaults = ['Facility Foot Print', 'Heating Load', 'Wall Type', 'Model Group'].map((name) =>
      stating(`building/${name}`, '[Not Set]'),
    );
    const prepared = noOwner({ PreparedBy: 'Estimator', PreparedDate: '11/09/2026' });
    assert.deepEqual(
      (await assess(both(...defaults, stating('building/Exterior Doors', '0'), prepared))).findings,
      [],
    );
  });

  it('converts measures, and takes bare loads in a metric project as kilowatts', async () => {
    const loads = async (...changes) => (await assess(both(...changes))).statuses('loads');
    assert.deepEqual(await loads(stating('building/Cooling Load', 2e8, 'IfcPowerMeasure')), []);
    assert.deepEqual(await loads(stating('building/Cooling Load', 3e8, 'IfcPowerMeasure')), ['fail']);
    assert.deepEqual(await loads(metric, stating('building/Heating Load', '213000')), []);
    assert.deepEqual(await loads(metric, stating('building/Heating Load', '214000')), ['fail']);
  });

  it('derives nothing from areas in a unit of unknown size', async () => {
    const result = await assess(
      having('square foot', { is: 'IfcContextDependentUnit', ConversionFactor: undefined }),
    );
    assert.deepEqual(
      [result.statuses('gross-area'), result.rows('facilities')[0].grossArea],
      [['unchecked'], null],
    );
  });

  it('counts a space that outlines the gross area only where there is no other', async () => {
    const space = (key, PredefinedType, area) => ({
      ...place(key, 'building', { is: 'IfcSpace', PredefinedType }),
      ...quantities(key, 'Sizes', { Area: ['Area', area] }),
    });
    const outlined = assessorOf('paces', () =>
      new Draft('outlined', 'IFC4').add({ ...projectOf('Outlined'), ...space('outline', 'GFA', 110) }),
    );
    const [alone, withRoom] = [await outlined(), await outlined(adding(space('room', 'SPACE', 100)))];
    assert.deepEqual(
      [alone, withRoom].map(({ rows }) => rows('facilities')[0].grossArea),
      [110, 100],
    );
    assert.equal(withRoom.of('space-code').length, 1);
  });

  it('asks IFC4 for no space program', async () => {
    const later = () =>
      new Draft('later', 'IFC4').add({
        ...projectOf('Later'),
        ...place('office', 'building', { is: 'IfcSpace' }),
        ...properties('office', 'Function Model', { Code: 'MAD' }),
        ...quantities('office', 'Areas', { Area: ['Area', 100] }),
      });
    const result = await assessorOf('paces', later)();
    assert.deepEqual([result.of('space-program'), result.rows('functional-areas')[0].area], [[], 100]);
  });
});
