import assert from 'node:assert/strict';
import { Draft, typed } from '../../../scripts/examples/draft.js';
import { ofType, place, projectOf, unitOf, within } from '../../../scripts/examples/parts.js';
import { properties, propertySet, quantities } from '../../../scripts/examples/sets.js';
import { area, metric, objective, onObject, onValue } from '../../../scripts/examples/ufpor.js';
import { aggregated, open } from '../../../src/rules/profiles/ufpor/evaluation.js';
import { adding, assessorOf, both, having, without } from './exchange.js';

const label = (text) => typed('IfcLabel', text);
const table = (cells, Columns) => ({
  is: 'IfcTable',
  Columns,
  Rows: [
    { is: 'IfcTableRow', RowCells: [label('Office')], IsHeading: true },
    ...cells.map((cell) => ({ is: 'IfcTableRow', RowCells: [cell] })),
  ],
});
const squareFeet = (value) => ({
  is: 'IfcMeasureWithUnit',
  ValueComponent: typed('IfcReal', value),
  UnitComponent: 'square foot',
});
const path = ([TypeIdentifier, AttributeIdentifier, InstanceName, ListPositions], ...rest) => ({
  is: 'IfcReference',
  TypeIdentifier,
  AttributeIdentifier,
  InstanceName,
  ListPositions,
  InnerReference: rest.length > 0 ? path(...rest) : null,
});

const room = (schema = 'IFC4') =>
  new Draft('room', schema).add({
    ...projectOf('Room'),
    'square foot': unitOf('square foot', 'AREAUNIT', 0.09290304, 'square metre'),
    ...place('room', 'building', { is: 'IfcSpace', Name: 'A1' }),
    ...quantities('room', 'Sizes', { Area: ['Area', 20], Height: ['Length', 3], Sinks: ['Count', 0] }),
    ...properties('room', 'Use', {
      Kind: 'Office',
      Quiet: typed('IfcBoolean', true),
      Ready: label('2027-03-01'),
      Media: { is: 'IfcPropertyListValue', ListValues: [label('Gas'), label('Water')] },
      Warmth: {
        is: 'IfcPropertyBoundedValue',
        LowerBoundValue: typed('IfcReal', 18),
        UpperBoundValue: typed('IfcReal', 26),
      },
      Blank: { is: 'IfcPropertySingleValue' },
    }),
    ...propertySet('type', 'Use', { Kind: 'Store', Floor: 'Carpet' }),
    type: { is: 'IfcSpaceType', Name: 'Type', HasPropertySets: ['type/Use'] },
    ...ofType('room', 'type'),
  });

describe('constraints', () => {
  const assess = assessorOf('ufpor', room);
  const outcomes = async (...changes) =>
    (await assess(both(...changes))).rows('brief').map(({ outcome }) => outcome);
  const on = (member, constraint) => adding({ c: constraint }, onValue('c', member));
  const onRoom = (constraint) => adding({ c: constraint }, onObject('c', 'room'));

  /** A value, a benchmark, a limit that it meets and one that it does not. */
  const BENCHMARKS = [
    ['room/Area', 'GREATERTHAN', area(19.99), area(20)],
    ['room/Area', 'GREATERTHANOREQUALTO', area(20), area(20.01)],
    ['room/Area', 'LESSTHAN', area(20.01), area(20)],
    ['room/Area', 'LESSTHANOREQUALTO', area(20), area(19.99)],
    ['room/Area', 'EQUALTO', typed('IfcInteger', 20), area(21)],
    ['room/Area', 'NOTEQUALTO', area(21), area(20)],
    ['room/Area', 'GREATERTHAN', squareFeet(215), squareFeet(216)],
    [
      'room/Area',
      'LESSTHAN',
      { is: 'IfcAppliedValue', AppliedValue: squareFeet(216) },
      { is: 'IfcAppliedValue', AppliedValue: squareFeet(215) },
    ],
    [
      'room/Area',
      'INCLUDEDIN',
      table([area(10), area(20)]),
      table([area(20)], [{ is: 'IfcTableColumn', Unit: 'square foot' }]),
    ],
    ['room/Sinks', 'LESSTHAN', typed('IfcCountMeasure', 1), typed('IfcCountMeasure', 0)],
    ['room/Kind', 'EQUALTO', label('Office'), label('Store')],
    ['room/Kind', 'INCLUDEDIN', label('[Lab, Office]'), table([label('Lab')])],
    ['room/Kind', 'NOTINCLUDEDIN', table([label('Lab')]), table([label('Lab'), label('Office')])],
    ['room/Quiet', 'EQUALTO', typed('IfcBoolean', true), typed('IfcBoolean', false)],
    ['room/Ready', 'LESSTHAN', typed('IfcDate', '2027-04-01'), typed('IfcDate', '2026-12-01')],
    ['room/Media', 'INCLUDES', label('Gas'), label('Steam')],
    ['room/Media', 'NOTINCLUDES', label('Steam'), label('Water')],
    ['room/Warmth', 'LESSTHAN', typed('IfcReal', 27), typed('IfcReal', 25)],
    ['room/Warmth', 'INCLUDES', typed('IfcReal', 20), typed('IfcReal', 27)],
    ['room/Warmth', 'NOTINCLUDES', typed('IfcReal', 17), typed('IfcReal', 20)],
    ['type/Kind', 'EQUALTO', label('Office'), label('Store')],
    ['type/Floor', 'EQUALTO', label('Carpet'), label('Tile')],
  ];
  for (const [index, [member, benchmark, met, unmet]] of BENCHMARKS.entries()) {
    it(`holds ${member} to ${benchmark} (${index + 1})`, async () => {
      assert.deepEqual(await outcomes(on(member, metric(benchmark, met))), ['met']);
      assert.deepEqual(await outcomes(on(member, metric(benchmark, unmet))), ['not met']);
    });
  }

  it("takes a bare limit in the value's unit, and a measure in the project's", async () => {
    const inFeet = having('room/Area', { Unit: 'square foot' });
    assert.deepEqual(await outcomes(inFeet, on('room/Area', metric('EQUALTO', typed('IfcReal', 20)))), [
      'met',
    ]);
    assert.deepEqual(await outcomes(inFeet, on('room/Area', metric('LESSTHAN', area(2)))), ['met']);
  });

  it('leaves unchecked what is unfilled or without order', async () => {
    const cases = [
      on('room/Blank', metric('NOTINCLUDES', label('x'))),
      on('room/Kind', metric('GREATERTHAN', label('A'))),
      on('room/Area', objective('Empty', {})),
      both(
        without('room: type'),
        adding(
          { c: metric('EQUALTO', label('A1'), { ReferencePath: path(['IfcSpace', 'Name']) }) },
          onObject('c', 'type'),
        ),
      ),
      both(
        having('room/Warmth', { UpperBoundValue: null }),
        on('room/Warmth', metric('LESSTHAN', typed('IfcReal', 30))),
      ),
    ];
    for (const [index, change] of cases.entries())
      assert.deepEqual(await outcomes(change), ['unchecked'], `case ${index + 1}`);
  });

  it('fails a HARD constraint that no design could be held to', async () => {
    const astray = path(['IfcSpace', 'ContainsElements'], ['IfcFurnitur', 'Name']);
    const cases = [
      on('room/Area', metric('GREATERTHAN', typed('IfcLengthMeasure', 1))),
      on('room/Kind', metric('NOTEQUALTO', area(1))),
      on('room/Area', metric('GREATERTHAN', table([area(1), area(2)]))),
      onRoom(metric('GREATERTHAN', area(1))),
      onRoom(metric('EQUALTO', label('A1'), { ReferencePath: path(['IfcWall', 'Name']) })),
      both(
        adding({ desk: { is: 'IfcFurniture', Name: 'desk' } }, within('desk', 'room')),
        onRoom(metric('NOTINCLUDES', label('desk'), { ReferencePath: astray })),
      ),
      both(without('room: Sizes'), on('room/Area', metric('GREATERTHAN', area(1)))),
    ];
    for (const [index, change] of cases.entries()) {
      const { rows, of } = await assess(change);
      const [{ status, message }, ...others] = of('hard-constraint');
      assert.deepEqual(
        [rows('brief')[0].outcome, status, others],
        ['faulty', 'fail', []],
        `case ${index + 1}`,
      );
      assert.match(message, /^Cannot be checked against "Limit": /);
    }
  });

  it("takes a range's set point, and a material's property", async () => {
    const setPoint = { LowerBoundValue: null, UpperBoundValue: null, SetPointValue: typed('IfcReal', 21) };
    const limit = on('room/Warmth', metric('LESSTHAN', typed('IfcReal', 20)));
    assert.deepEqual(await outcomes(having('room/Warmth', setPoint), limit), ['not met']);
    const oak = {
      is: 'IfcMaterialProperties',
      Properties: ['room/Quiet'],
      Material: { is: 'IfcMaterial', Name: 'Oak' },
    };
    assert.deepEqual(
      await outcomes(
        without('room: Use'),
        adding({ oak }),
        on('room/Quiet', metric('EQUALTO', typed('IfcBoolean', true))),
      ),
      ['met'],
    );
  });

  it("judges each of a type's occurrences by its own value", async () => {
    const second = adding(place('second', 'building', { is: 'IfcSpace' }), ofType('second', 'type'));
    assert.deepEqual(await outcomes(second, on('type/Kind', metric('EQUALTO', label('Office')))), [
      'met',
      'not met',
    ]);
    assert.deepEqual(
      await outcomes(without('room: type'), on('type/Kind', metric('EQUALTO', label('Store')))),
      ['met'],
    );
  });

  it("follows IFC's truth tables for three operands", () => {
    const [F, T] = [false, true];
    const byNumberMet = {
      LOGICALAND: [F, F, F, T],
      LOGICALOR: [F, T, T, T],
      LOGICALXOR: [F, T, F, F],
      LOGICALNOTAND: [T, T, T, F],
      LOGICALNOTOR: [T, F, F, F],
    };
    for (const [aggregator, expected] of Object.entries(byNumberMet)) {
      const holdsWith = (met) =>
        aggregated(
          aggregator,
          [0, 1, 2].map((i) => ({ holds: i < met, found: '' })),
        ).holds;
      assert.deepEqual([0, 1, 2, 3].map(holdsWith), expected, aggregator);
    }
  });

  it('is decided despite an open part only if that part cannot matter', () => {
    const withOpen = (aggregator, ...others) =>
      aggregated(aggregator, [open('Why'), ...others.map((holds) => ({ holds, found: '' }))]).holds;
    assert.deepEqual(
      [withOpen('LOGICALAND', false), withOpen('LOGICALOR', true), withOpen('LOGICALXOR', true, true)],
      [false, true, false],
    );
    for (const holds of [
      withOpen('LOGICALAND', true),
      withOpen('LOGICALXOR', true),
      withOpen('LOGICALNOTOR', false),
    ])
      assert.equal(holds.message, 'Why.');
  });

  const joined = (LogicalAggregator, ...BenchmarkValues) =>
    objective('Joined', { LogicalAggregator, BenchmarkValues });
  const [yes, no] = [metric('GREATERTHAN', area(10)), metric('GREATERTHAN', area(30))];

  it('evaluates nested objectives', async () => {
    const nested = (inner) =>
      on(
        'room/Area',
        joined('LOGICALXOR', joined('LOGICALNOTOR', no, joined('LOGICALNOTAND', yes, inner)), no),
      );
    assert.deepEqual([await outcomes(nested(yes)), await outcomes(nested(no))], [['met'], ['not met']]);
  });

  it('lets the alternatives of an objective each have a value of their own, and fails none alone', async () => {
    const parts = (height) =>
      adding(
        { large: no, high: metric('GREATERTHAN', typed('IfcLengthMeasure', height)) },
        onValue('large', 'room/Area'),
        onValue('high', 'room/Height'),
      );
    assert.deepEqual(await outcomes(parts(2.5), onRoom(joined('LOGICALOR', 'large', 'high'))), ['met']);
    assert.deepEqual(await outcomes(parts(3.5), onRoom(joined('LOGICALOR', 'large', 'high'))), ['not met']);
  });

  it('finds the values of an objective in the spaces of its building', async () => {
    const parts = adding(
      { large: no, small: yes },
      onValue('large', 'room/Area'),
      onValue('small', 'room/Area'),
    );
    const onBuilding = (aggregator) =>
      adding({ c: joined(aggregator, 'large', 'small') }, onObject('c', 'building'));
    assert.deepEqual(await outcomes(parts, onBuilding('LOGICALOR')), ['met']);
    assert.deepEqual(await outcomes(parts, onBuilding('LOGICALNOTOR')), ['not met']);
  });

  it('does not let an objective that merely lists a HARD metric weaken it', async () => {
    const hard = async (ConstraintGrade, aggregator, ...more) => {
      const listing = on('room/Area', { ...joined(aggregator, 'large'), ConstraintGrade });
      return (await assess(both(adding({ large: no }, ...more), listing))).statuses('hard-constraint');
    };
    const itself = onValue('large', 'room/Area');
    assert.deepEqual(await hard('NOTDEFINED', 'LOGICALAND'), ['fail']);
    assert.deepEqual(await hard('NOTDEFINED', 'LOGICALAND', itself), ['fail']);
    assert.deepEqual(await hard('SOFT', 'LOGICALAND', itself), ['fail']);
    assert.deepEqual(await hard('HARD', 'LOGICALAND', itself), ['fail']);
    assert.deepEqual(await hard('SOFT', 'LOGICALAND'), []);
    assert.deepEqual(await hard('SOFT', 'LOGICALOR', itself), []);
  });

  it('ends on objectives that share their parts over many levels, or hold themselves', async () => {
    const levels = Array.from({ length: 60 }, (_, i) =>
      [`a${i}`, `b${i}`].map((key) => [key, i === 0 ? no : joined('LOGICALOR', `a${i - 1}`, `b${i - 1}`)]),
    );
    assert.deepEqual(
      await outcomes(adding(Object.fromEntries(levels.flat())), on('room/Area', joined('LOGICALOR', 'a59'))),
      ['not met'],
    );
    const cyclic = (draft) => {
      on('room/Area', joined('LOGICALAND', yes))(draft);
      const text = draft.text().replace(/#(\d+)= IFCOBJECTIVE(.*?)\(#\d+\)/, '#$1= IFCOBJECTIVE$2(#$1)');
      draft.text = () => text;
    };
    assert.deepEqual(await outcomes(cyclic), ['faulty']);
  });

  /** A path from the room, and the value at its end. */
  const PATHS = [
    [[['IfcSpace', 'Name']], label('A1')],
    [[['IFCSPACE', 'Name']], label('A1')],
    [[['IfcSpace', 'Area']], area(20)],
    [
      [
        ['IfcSpace', 'IsDefinedBy', 'Sizes'],
        ['IfcRelDefinesByProperties', 'RelatingPropertyDefinition'],
        ['IfcElementQuantity', 'Quantities', 'Area'],
        ['IfcQuantityArea', 'AreaValue'],
      ],
      area(20),
    ],
    [
      [
        [null, 'IsDefinedBy'],
        ['IfcPropertySet', 'HasProperties', 'Use'],
        ['IfcPropertySingleValue', 'NominalValue', 'Kind'],
      ],
      label('Office'),
    ],
    [
      [
        ['IfcSpaceType', 'HasPropertySets'],
        [null, 'HasProperties', 'Kind'],
      ],
      label('Office'),
    ],
    [
      [
        [null, 'IsDefinedBy'],
        ['IfcElementQuantity', 'Quantities', null, [2]],
      ],
      typed('IfcLengthMeasure', 3),
    ],
  ];
  for (const [steps, value] of PATHS) {
    it(`follows the reference ${steps.map(([, attribute]) => attribute).join('.')}`, async () => {
      const along = (benchmark) =>
        outcomes(onRoom(metric(benchmark, value, { ReferencePath: path(...steps) })));
      assert.deepEqual([await along('EQUALTO'), await along('NOTEQUALTO')], [['met'], ['not met']]);
    });
  }

  it('takes an empty collection as one, and a path that leads astray as unchecked', async () => {
    const includesDesk = (...steps) =>
      onRoom(metric('INCLUDES', label('desk'), { ReferencePath: path(...steps) }));
    const contents = includesDesk(['IfcSpace', 'ContainsElements'], ['IfcFurniture', 'Name']);
    assert.deepEqual(await outcomes(contents), ['not met']);
    assert.deepEqual(
      await outcomes(
        contents,
        adding({ desk: { is: 'IfcFurniture', Name: 'desk' } }, within('desk', 'room')),
      ),
      ['met'],
    );
    for (const step of [
      ['IfcSpace', 'Nmae'],
      ['IfcSpace', 'IsDefinedBy', 'Missing'],
    ])
      assert.deepEqual(await outcomes(includesDesk(step)), ['unchecked'], step.join());
  });

  it("reads IFC2X3's relationships", async () => {
    const older = (LogicalAggregator) =>
      assessorOf('ufpor', () => room('IFC2X3'))(
        adding({
          c: objective('Either', {}),
          parts: {
            is: 'IfcConstraintAggregationRelationship',
            RelatingConstraint: 'c',
            RelatedConstraints: ['Office', 'Lab'].map((kind) => metric('EQUALTO', label(kind))),
            LogicalAggregator,
          },
          on: {
            is: 'IfcPropertyConstraintRelationship',
            RelatingConstraint: 'c',
            RelatedProperties: ['room/Kind'],
          },
        }),
      );
    assert.deepEqual(
      [
        (await older('LOGICALOR')).passes('hard-constraint'),
        (await older('LOGICALAND')).statuses('hard-constraint'),
      ],
      [1, ['fail']],
    );
  });
});
