import assert from 'node:assert/strict';
import { Draft, typed } from '../../../scripts/examples/draft.js';
import { electricalExample } from '../../../scripts/examples/electrical.js';
import { declared, ofType, partOf, projectOf, within } from '../../../scripts/examples/parts.js';
import { properties, propertySet } from '../../../scripts/examples/sets.js';
import { block, shaped } from '../../../scripts/examples/shapes.js';
import { adding, assessorOf, both, having, itHoldsEachRule, without } from './exchange.js';

const moved = (key, place) => having(`${key}: container`, { RelatingStructure: place });
const crate = (origin) => ({
  ...shaped('crate', { is: 'IfcFurniture' }, origin, block('Body', [0, 0, 0], [1, 1, 1])),
});
const assembly = (attributes) =>
  adding({ frame: { is: 'IfcElementAssembly', ...attributes } }, partOf('wall', 'frame'));
const stud = adding({ stud: { is: 'IfcMember' } }, partOf('stud', 'wall'));
const extraPort = (RelatingObject, types) =>
  adding({
    extra: {
      is: 'IfcRelNests',
      RelatingObject,
      RelatedObjects: [{ is: 'IfcDistributionPort', FlowDirection: 'SINK', ...types }],
    },
  });
const controlled = (key) =>
  adding({
    bus: {
      is: 'IfcRelAssignsToGroup',
      RelatedObjects: [key],
      RelatingGroup: { is: 'IfcDistributionCircuit', PredefinedType: 'CONTROL' },
    },
  });

const FAULTS = {
  project: [
    having('project', { UnitsInContext: null }),
    having('project', { RepresentationContexts: null }),
    adding({ other: { is: 'IfcProject' } }),
  ],
  'design-present': without('circuit'),
  'spaces-present': without('office', 'plant room'),
  site: without('building: whole'),
  'site-location': ['RefLatitude', 'RefLongitude', 'RefElevation', 'SiteAddress'].map((name) =>
    having('site', { [name]: null }),
  ),
  occupancy: [without('occupant: declared'), without('calendar: declared')],
  'space-class': [
    without('office: class'),
    having('omniclass', { Name: 'Uniclass' }),
    having('office class', { Identification: '23-11 00 00' }),
  ],
  'room-class': having('plant room class', { Identification: '13-15 11 34 11' }),
  'space-shape': [
    without('office: whole'),
    without('office/FootPrint'),
    without('office/Body'),
    having('office', { ObjectPlacement: null }),
  ],
  'space-requirements': without('office: SPARKie_SpaceElectricalRequirements'),
  system: [
    having('system', { PredefinedType: 'NOTDEFINED' }),
    without('system: declared'),
    without('system: members', 'circuit: system'),
    (draft) => {
      draft.remove('system: declared');
      const text = draft.text();
      const [system, circuit] = ['SYSTEM', 'CIRCUIT'].map(
        (kind) => text.match(`(#\\d+)= IFCDISTRIBUTION${kind}`)[1],
      );
      const ring = `#99999= IFCRELNESTS('0000000000000000000001',$,$,$,${circuit},(${system}));\n`;
      draft.text = () => text.replace(/ENDSEC;\s*END-ISO/, (end) => ring + end);
    },
  ],
  circuit: [having('circuit', { PredefinedType: null }), without('circuit: system')],
  loads: [without('circuit: Loads'), without('system: Supply')],
  'device-circuit': [
    having('circuit: members', { RelatedObjects: ['breaker', 'cable', 'box'] }),
    without('system: members'),
    both(without('system: members'), extraPort('board', { PredefinedType: 'CABLE', SystemType: 'EARTHING' })),
    adding({ panel: { is: 'IfcSolarDevice', PredefinedType: 'SOLARPANEL' } }),
    both(adding({ light: { is: 'IfcLightFixture' } }), controlled('light')),
  ],
  utility: having('utility role', { UserDefinedRole: 'Landlord' }),
  'device-ports': without('outlet: ports'),
  'port-kind': [
    having('outlet in', { PredefinedType: null }),
    having('outlet in', { SystemType: null }),
    without('outlet: ports'),
  ],
  'port-direction': having('outlet in', { FlowDirection: 'NOTDEFINED' }),
  'connection-direction': having('outlet: fed', { RelatingPort: 'outlet in', RelatedPort: 'box out' }),
  'connection-kind': [
    having('box out', { SystemType: 'DATA' }),
    having('box out', { PredefinedType: 'PIPE' }),
  ],
  'device-input': ['SOURCE', 'SOURCEANDSINK'].map((FlowDirection) =>
    both(without('outlet: fed'), having('outlet in', { FlowDirection })),
  ),
  'input-connected': [
    without('fixture: fed'),
    both(
      adding({ kiln: { is: 'IfcBuildingElementProxy' } }),
      extraPort('kiln', { PredefinedType: 'CABLE', SystemType: 'ELECTRICAL' }),
    ),
  ],
  'raceway-ports': without('conduit: ports'),
  'box-link': having('outlet: fed', { RelatingPort: 'cable out' }),
  'one-container': adding({ again: within('wall', 'office')['wall: container'] }),
  'device-container': [
    without('box: container'),
    without('conduit: container'),
    moved('board', 'building'),
    moved('fixture', 'storey'),
  ],
  'device-shape': [having('fixture', { ObjectPlacement: null }), having('cable', { Representation: null })],
  'device-properties': without('outlet: Pset_ElectricalDeviceCommon'),
  'device-type': [without('outlet: type'), having('fixture: type', { RelatingType: 'lamp type' })],
  'product-candidates': [
    having('offer', { HasPropertySets: null }),
    having('fixture type', { HasPropertySets: ['offer/Pset_ManufacturerTypeInformation'] }),
  ],
  'segment-size': [without('cable: size'), without('conduit: size')],
  'cable-route': [without('cable/Axis'), having('cable: whole', { RelatingObject: 'wall' })],
  'board-parts': without('breaker: whole'),
  'fixture-parts': without('lamp: whole'),
  'light-source': having('lamp', { Representation: null }),
  mounting: without('fixture: mounted'),
  'equipment-shapes': ['Body', 'FootPrint', 'Clearance'].map((shape) => without(`board/${shape}`)),
  'clearance-free': adding(crate([1, 1, 0])),
  'equipment-weight': without('board/NetWeight'),
  'whole-without-body': [
    stud,
    both(
      assembly(),
      adding({
        steel: {
          is: 'IfcRelAssociatesMaterial',
          RelatedObjects: ['frame'],
          RelatingMaterial: { is: 'IfcMaterial', Name: 'Steel' },
        },
      }),
    ),
  ],
  'lighting-zone': having('zone', { PredefinedType: 'THERMAL' }),
  'load-history': [without('load: declared'), having('load/RealPower', { PropertyReference: 'author' })],
  'history-phase': having('load', { LifeCyclePhase: 'OPERATION' }),
  tariff: [having('tariff', { BaseCosts: null }), without('tariff: operation'), without('tariff: utility')],
};

/** A circuit as IFC2X3 has it: classes come from types, and ports are attached. */
function olderExample() {
  const port = (key, owner, FlowDirection) => ({
    [key]: { is: 'IfcDistributionPort', FlowDirection },
    [`${key}: owner`]: { is: 'IfcRelConnectsPortToElement', RelatingPort: key, RelatedElement: owner },
  });
  return new Draft('older', 'IFC2X3').add({
    ...projectOf('Older'),
    cable: { is: 'IfcFlowSegment' },
    ...propertySet('cable type', 'Pset_CableSegmentTypeCableSegment', {
      CrossSectionalArea: typed('IfcAreaMeasure', 1.5e-6),
    }),
    'cable type': {
      is: 'IfcCableSegmentType',
      HasPropertySets: ['cable type/Pset_CableSegmentTypeCableSegment'],
    },
    ...ofType('cable', 'cable type'),
    outlet: { is: 'IfcFlowTerminal' },
    'outlet type': { is: 'IfcOutletType', PredefinedType: 'POWEROUTLET' },
    ...ofType('outlet', 'outlet type'),
    tap: { is: 'IfcFlowTerminal' },
    ...port('tap in', 'tap', 'SINK'),
    ...port('cable out', 'cable', 'SOURCE'),
    ...port('outlet in', 'outlet', 'SINK'),
    fed: { is: 'IfcRelConnectsPorts', RelatingPort: 'cable out', RelatedPort: 'outlet in' },
    main: { is: 'IfcElectricalCircuit', Name: 'Main' },
    branch: { is: 'IfcElectricalCircuit', Name: 'Branch' },
    nest: { is: 'IfcRelNests', RelatingObject: 'main', RelatedObjects: ['branch'] },
    members: { is: 'IfcRelAssignsToGroup', RelatedObjects: ['cable', 'outlet'], RelatingGroup: 'branch' },
  });
}

describe('the electrical profile', () => {
  const assess = assessorOf('electrical', electricalExample);
  itHoldsEachRule('electrical', electricalExample, FAULTS, { 'whole-without-body': assembly() });

  it('lists each circuit with its members and its open inputs', async () => {
    const [row, ...others] = (await assess(without('fixture: fed'))).rows('circuits');
    assert.deepEqual(
      [row.circuit, row.system, row.memberCount, row.openInputs, others],
      ['A1: Office', 'Power', 5, 1, []],
    );
    assert.match(row.members, /^#\d+ IfcProtectiveDevice "breaker", .* IfcLightFixture "fixture"$/);
  });

  it('counts no data port as an open input of a circuit', async () => {
    assert.equal(
      (await assess(extraPort('fixture', { SystemType: 'DATA' }))).rows('circuits')[0].openInputs,
      0,
    );
  });

  const ALLOWED = {
    'a circuit that is aggregated under its system': having('circuit: system', { is: 'IfcRelAggregates' }),
    'the spelling Footprint': having('board/FootPrint', { RepresentationIdentifier: 'Footprint' }),
    'a board that serves a whole storey': moved('board', 'storey'),
    'a space that is only programmed': both(
      without('plant room: whole'),
      having('plant room', { Representation: null }),
      adding(declared('plant room')),
    ),
    'a recessed fixture': both(
      without('fixture: mounted'),
      adding({
        recess: { is: 'IfcOpeningElement', PredefinedType: 'RECESS' },
        fills: {
          is: 'IfcRelFillsElement',
          RelatingOpeningElement: 'recess',
          RelatedBuildingElement: 'fixture',
        },
      }),
    ),
    'a data outlet and a pipe with open inputs': adding({
      socket: { is: 'IfcOutlet', PredefinedType: 'DATAOUTLET' },
      pipe: { is: 'IfcPipeSegment' },
      ...Object.fromEntries(
        ['socket', 'pipe'].map((key) => [
          `${key}: ports`,
          {
            is: 'IfcRelNests',
            RelatingObject: key,
            RelatedObjects: [{ is: 'IfcDistributionPort', FlowDirection: 'SINK' }],
          },
        ]),
      ),
    }),
    'a fixture that is on a control circuit too': controlled('fixture'),
    'a rack for data': both(
      adding({ rack: { is: 'IfcElectricDistributionBoard' } }),
      extraPort('rack', { SystemType: 'DATA' }),
    ),
    'a thermal history': adding(
      { heat: { is: 'IfcPerformanceHistory', LifeCyclePhase: 'OPERATION' } },
      properties('heat', 'Pset_SpaceThermalPHistory', { Note: 'x' }),
    ),
  };
  for (const [what, change] of Object.entries(ALLOWED))
    it(`allows ${what}`, async () => assert.deepEqual((await assess(change)).findings, []));

  it('takes a pump with a port for power as a device', async () => {
    const port = {
      is: 'IfcDistributionPort',
      FlowDirection: 'SINK',
      PredefinedType: 'CABLE',
      SystemType: 'ELECTRICAL',
    };
    const result = await assess(
      adding({
        pump: { is: 'IfcPump' },
        nest: { is: 'IfcRelNests', RelatingObject: 'pump', RelatedObjects: [port] },
      }),
    );
    for (const rule of ['device-circuit', 'input-connected'])
      assert.equal(result.of(rule)[0].subject, 'IfcPump');
  });

  it("reads IFC2X3's circuits, ports and sizes", async () => {
    const assessOlder = assessorOf('electrical', olderExample);
    const [sound, broken] = [
      await assessOlder(),
      await assessOlder(
        without('fed', 'members', 'nest', 'cable out: owner', 'cable type/CrossSectionalArea'),
      ),
    ];
    for (const rule of ['circuit', 'device-circuit', 'device-ports', 'input-connected', 'segment-size']) {
      assert.deepEqual([sound.of(rule), sound.passes(rule) > 0], [[], true], rule);
      assert.ok(broken.statuses(rule).includes('fail'), rule);
    }
    assert.deepEqual(
      sound.rows('circuits').map(({ circuit, system, memberCount }) => [circuit, system, memberCount]),
      [
        ['Main', null, 0],
        ['Branch', 'Main', 2],
      ],
    );
  });
});
