import assert from 'node:assert/strict';
import { typed } from '../../../scripts/examples/draft.js';
import { partOf, place, unitOf } from '../../../scripts/examples/parts.js';
import { quantities } from '../../../scripts/examples/sets.js';
import { area, bounds, metric, onValue, range, ufporExample } from '../../../scripts/examples/ufpor.js';
import { globalIdFor } from '../../../src/ifc/write/global-id.js';
import { adding, assessorOf, both, having, itHoldsEachRule, without } from './exchange.js';

const ATTACHMENTS = [
  'total area',
  'office area',
  'desk width',
  'adjacency',
  'furniture',
  'atmosphere',
  'accessibility',
].map((key) => `${key}: on`);
const sized = (key, AreaValue) => having(`${key}/NetFloorArea`, { AreaValue });
const under = (key, RelatingObject) => having(`${key}: whole`, { RelatingObject });
const divided = (parent, child) =>
  both(
    adding(place('corner', 'studio', { is: 'IfcSpace', CompositionType: child })),
    having('studio', { CompositionType: parent }),
  );

const FAULTS = {
  'brief-present': without(...ATTACHMENTS),
  'design-present': both(without(...ATTACHMENTS.slice(1)), sized('project', 0)),
  'hard-constraint': [
    sized('project', 199),
    sized('office', 18.1),
    both(having('atmosphere', { ConstraintGrade: 'HARD' }), having('review', { Status: 'Not Approved' })),
  ],
  'soft-constraint': [
    having('desk/Width', { NominalValue: typed('IfcLengthMeasure', 1.2) }),
    ...['ADVISORY', 'NOTDEFINED'].map((ConstraintGrade) =>
      both(sized('project', 401), having('total area', { ConstraintGrade })),
    ),
    both(without('office: door'), having('adjacency', { ConstraintGrade: 'SOFT' })),
  ],
  adjacency: [
    without('office: door'),
    having('adjacency', { Description: `[${globalIdFor('break room')}, ${globalIdFor('studio')}]` }),
    having('adjacency', { Description: '[1234]' }),
    having('adjacency', { UserDefinedGrade: '[IfcDor]' }),
    both(without('office: door'), having('adjacency', { Name: 'AdjacencyRequirement' })),
  ],
  furniture: [
    having('desk: container', { RelatingStructure: 'studio' }),
    having('furniture', { Description: '[1234]' }),
  ],
  accessible: without('studio: ramp'),
  totals: sized('storey', 250),
  'constraint-form': [
    having('desk width', { Name: ' ' }),
    having('desk width', { ConstraintGrade: 'USERDEFINED' }),
  ],
  'metric-form': [having('desk width', { DataValue: null }), having('desk width', { Benchmark: null })],
  'objective-form': [
    having('furniture', { ObjectiveQualifier: null }),
    having('furniture', { ObjectiveQualifier: 'USERDEFINED' }),
  ],
  'constraint-attached': without('office area: on'),
  range: [
    having('total area', { LogicalAggregator: 'LOGICALOR' }),
    having('total area min', { Benchmark: 'GREATERTHAN' }),
    having('total area max', { Benchmark: 'EQUALTO' }),
  ],
  'adjacency-form': [
    having('adjacency: on', { RelatedObjects: ['storey'] }),
    having('adjacency', { Description: 'break room' }),
    having('adjacency', { UserDefinedGrade: '[]' }),
  ],
  'furniture-form': having('furniture', { Description: null }),
  qualitative: [
    having('atmosphere', { UserDefinedQualifier: null }),
    having('atmosphere', { CreatingActor: 'maker' }),
  ],
  approval: [having('review', { Identifier: null }), having('review', { Status: 'Fine' })],
  person: having('client', { Identification: null }),
  role: having('client role', { UserDefinedRole: null }),
  'spatial-tree': [
    without('storey: whole'),
    adding({ again: partOf('office', 'site')['office: whole'] }),
    both(under('studio', 'project'), under('storey', 'studio')),
  ],
  composition: [divided('ELEMENT', 'PARTIAL'), divided('COMPLEX', 'ELEMENT')],
  contained: [without('desk: container'), without('wall: container')],
  project: [
    having('project', { LongName: null }),
    having('units', { Units: ['metre'] }),
    without('total area max'),
  ],
  'space-type': [without('office type: declared'), without('office: type')],
  zone: having('zone', { ObjectType: null }),
  'zone-type': having('zone type', { ApplicableOccurrence: 'IfcSpace' }),
  'planned-areas': [
    having('office/NetPlannedArea', { Name: 'NetAreaPlanned' }),
    having('office/NetPlannedArea', { NominalValue: typed('IfcLabel', 'large') }),
  ],
  occupancy: having('studio/OccupancyNumber', { NominalValue: typed('IfcLabel', 'many') }),
};

describe('the UFPOR profile', () => {
  const assess = assessorOf('ufpor', ufporExample);
  const statuses = async (rule, ...changes) => (await assess(both(...changes))).statuses(rule);
  itHoldsEachRule('ufpor', ufporExample, FAULTS, { composition: divided('COMPLEX', 'PARTIAL') });

  it('tells a file with no constraints that it has no brief', async () => {
    assert.match((await assess(without(...ATTACHMENTS))).of('brief-present')[0].message, /^Has no brief/);
  });

  it('reports the object, with the constraint and the figures', async () => {
    const result = await assess(sized('office', 11));
    const [{ id, subject, message, related }] = result.of('hard-constraint');
    assert.equal(id, `ufpor-hard-constraint/${globalIdFor('office')}/IfcObjective:office area`);
    assert.deepEqual([subject, related[0].type], ['IfcSpace "office"', 'IfcObjective']);
    assert.equal(message, 'Does not meet "office area": NetFloorArea is 11 m², which is not at least 12 m².');
    assert.deepEqual(
      result.rows('brief').map(({ outcome }) => outcome),
      ['met', 'not met', 'met', 'met', 'met', 'met', 'met'],
    );
  });

  it('allows a space straight under the project', async () => {
    assert.deepEqual(await statuses('spatial-tree', under('studio', 'project')), []);
  });

  const SAMPLE_LIMITS = [
    ['NetFloorArea', 'Area', 200, 400],
    ['GrossPerimeter', 'Length', 300, 400],
    ['NetPerimeter', 'Length', 400, 500],
    ['FinishCeilingHeight', 'Length', 10, 12],
    ['FinishFloorHeight', 'Length', 10, 12],
    ['GrossWallArea', 'Area', 2400, 2800],
    ['NetWallArea', 'Area', 2200, 2600],
    ['NetCeilingArea', 'Area', 1200, 1400],
  ];
  it('holds to the ranges of appendices 2 and 3, ends included, and leaves their zeros unchecked', async () => {
    const filled = (valueOf) =>
      adding(
        quantities(
          'site',
          'Sample',
          Object.fromEntries(
            SAMPLE_LIMITS.map(([name, kind, min, max]) => [name, [kind, valueOf(min, max)]]),
          ),
        ),
        ...SAMPLE_LIMITS.map(([name, kind, ...ends]) =>
          range(name, `site/${name}`, ...ends.map((end) => typed(`Ifc${kind}Measure`, end))),
        ),
      );
    for (const [valueOf, status] of [
      [(min) => min],
      [(_, max) => max],
      [(min) => min - 0.01, 'fail'],
      [(_, max) => max + 0.01, 'fail'],
      [() => 0, 'unchecked'],
    ])
      assert.deepEqual(
        await statuses('hard-constraint', filled(valueOf)),
        status ? SAMPLE_LIMITS.map(() => status) : [],
      );
  });

  it("sums the rooms of figure 66 to 3,994 ft², within the department's gross 6,390 ft²", async () => {
    const rooms = [1550, 1300, 80, 80, 40, 120, 160, 400, 32, 32, 150, 50];
    const areas = (key, net, gross) =>
      quantities(key, 'Areas', { NetFloorArea: ['Area', net], GrossFloorArea: ['Area', gross] });
    const department = (net, gross) =>
      both(
        adding({ 'square foot': unitOf('square foot', 'AREAUNIT', 0.09290304, 'square metre') }),
        having('units', { Units: ['metre', 'square foot', 'cubic metre'] }),
        adding(place('upper', 'building', { is: 'IfcBuildingStorey' }), areas('upper', net, gross)),
        adding(
          ...rooms.flatMap((size, i) => [
            place(`room ${i}`, 'upper', { is: 'IfcSpace' }),
            areas(`room ${i}`, size, size),
          ]),
        ),
      );
    assert.deepEqual(await statuses('totals', department(3994, 6390)), []);
    assert.deepEqual(await statuses('totals', department(3994, 3900)), ['warn']);
    assert.equal(
      (await assess(department(4100, 6390))).of('totals')[0].message,
      'Has NetFloorArea 4100 square foot, and its spaces 3994 square foot in all.',
    );
  });

  it("holds a storey's limit against its spaces, not against a total that they contradict", async () => {
    const limit = adding(
      { least: metric('GREATERTHAN', area(245)) },
      onValue('least', 'storey/NetFloorArea'),
    );
    assert.deepEqual(await statuses('hard-constraint', limit, sized('storey', 250)), ['fail']);
    assert.deepEqual(await statuses('hard-constraint', limit, sized('storey', 0), sized('studio', 210)), []);
  });

  it('accepts mere contact only if the brief lists walls', async () => {
    const [{ message }] = (await assess(without('office: door'))).of('adjacency');
    assert.match(
      message,
      /shares no IfcVirtualElement, IfcDoor or IfcRamp with IfcSpace "break room", only IfcWall\.$/,
    );
    assert.deepEqual(
      await statuses(
        'adjacency',
        without('office: door'),
        having('adjacency', { UserDefinedGrade: '[IfcWall]' }),
      ),
      [],
    );
  });

  it('takes no outer door or wall as a link, but to an external space', async () => {
    const outer = ['office', 'break room'].map((space) =>
      having(`${space}: door`, { InternalOrExternalBoundary: 'EXTERNAL' }),
    );
    assert.deepEqual(await statuses('adjacency', ...outer), ['fail']);
    assert.deepEqual(
      await statuses('adjacency', ...outer, having('break room', { PredefinedType: 'EXTERNAL' })),
      [],
    );
  });

  it('finds the door in an opening, and leaves a space with no boundaries unchecked', async () => {
    const opening = adding(
      {
        hole: { is: 'IfcOpeningElement' },
        fills: { is: 'IfcRelFillsElement', RelatingOpeningElement: 'hole', RelatedBuildingElement: 'door' },
      },
      bounds('hole', 'office'),
    );
    assert.deepEqual(await statuses('adjacency', without('office: door'), opening), []);
    assert.deepEqual(await statuses('adjacency', without('office: door', 'office: wall')), ['unchecked']);
  });

  it('goes by the latest review, and passes no wish without one', async () => {
    const reviewed = (TimeOfApproval, Status) =>
      adding({
        second: {
          is: 'IfcResourceApprovalRelationship',
          RelatedResourceObjects: ['atmosphere'],
          RelatingApproval: { is: 'IfcApproval', Name: 'R2', TimeOfApproval, Status },
        },
      });
    assert.deepEqual(await statuses('soft-constraint', reviewed('2025-12-01T10:00:00', 'Not Approved')), []);
    assert.deepEqual(await statuses('soft-constraint', reviewed('2026-02-01T10:00:00', 'Not Approved')), [
      'warn',
    ]);
    assert.deepEqual(await statuses('soft-constraint', reviewed('2026-02-01T10:00:00', 'Requested')), [
      'unchecked',
    ]);
    assert.deepEqual(await statuses('soft-constraint', without('atmosphere: review')), ['unchecked']);
  });
});
