import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { uValuesOf } from '../../../src/energy/u-value.js';
import { checkModel } from '../../../src/index.js';
import { packagePath } from '../../../src/platform/node.js';
import { SIMULATION_RULES } from '../../../src/rules/profiles/simulation/rules.js';
import { cli, readExport, scratchFile } from '../../support/files.js';
import { added, assertNear, edited } from '../../support/judging.js';
import { once } from '../support.js';

const read = (...path) => readFileSync(packagePath(...path), 'latin1');
const [IFC, XML] = ['ifc', 'xml'].map((ending) => read('examples', `simulation.${ending}`));
const input = (name) => read('test', 'fixtures', 'inputs', 'simulation', `${name}.xml`);
const simulated = (text) =>
  checkModel(scratchFile('model', Buffer.from(text, 'latin1')), { profile: 'simulation' });
const correct = once(() => Promise.all([IFC, XML].map(simulated)));
const ownFindings = ({ findings }) =>
  findings.filter(({ rule }) => SIMULATION_RULES.some(({ id }) => id === rule));
const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id).rows;
const thermal = (name) => read('test', 'fixtures', 'inputs', 'thermal', name);
const withU = (value, unit = ' unit="WPerSquareMeterK"') =>
  edited(XML, ['<LayerId', `<U-value${unit}>${value}</U-value><LayerId`]);

/** Each fault gives that one finding. */
function describeRule(rule, faults, passing = XML) {
  describe(rule, () => {
    it('passes a complete model', async () => {
      const result = await simulated(passing);
      assert.deepEqual(ownFindings(result), []);
      assert.ok(result.rules.find(({ id }) => id === rule).passes > 0);
    });
    for (const [status, what, text, message] of faults) {
      it(`gives ${status} for ${what}`, async () => {
        const found = ownFindings(await simulated(text)).filter(
          (one) => !text.includes('exposedToSun="true"><Name>a-') || one.rule !== 'space-data-missing',
        );
        assert.deepEqual(
          found.map((one) => [one.rule, one.status]),
          [[rule, status]],
        );
        assert.match(found[0].message, message);
      });
    }
  });
}

describeRule('construction-data-missing', [
  ['warn', 'a ventilated air gap', edited(IFC, ['(#74,0.15875,$)', '($,0.15875,.T.)']), /ventilated/],
  ['fail', 'walls of air', edited(IFC, [/\(#7[246],([\d.]+),\$\)/g, '($,$1,.U.)']), /neither/],
  [
    'fail',
    'walls with no construction',
    XML.replaceAll(' constructionIdRef="wall"', ''),
    /neither .* 4 surfaces, 57 m²/,
  ],
  ['warn', 'only a U-value', withU(0.22).replace(/<LayerId[^]*?(?=<\/Construction>)/, ''), /no thermal mass/],
  [
    'fail',
    'an opaque door with no data',
    IFC.replace(/\(#\d+,(#\d+)\)(?=,#\d{5}\))/, '($1)').replace(/(DoorCommon',\$,\()#\d+,/, '$1'),
    /neither/,
  ],
]);
describeRule('construction-layers-many', [
  [
    'warn',
    'eleven layers',
    edited(
      XML,
      ['<LayerId layerIdRef="brick-layer"/>', '<LayerId layerIdRef="brick-layer"/>'.repeat(10)],
      ['>0.24<', '>0.024<'],
    ),
    /11 layers/,
  ],
]);
describeRule('construction-too-massive', [
  [
    'warn',
    '0.9 m of dense insulation',
    thermal('gb-roof-too-massive.xml').replace(/(?<=<Space )/g, 'conditionType="Unconditioned" '),
    /0.9 m thick/,
  ],
]);
describeRule('air-gap-at-surface', [
  ['warn', 'air as the innermost layer', thermal('air-gap-innermost.ifc'), /first or last/],
]);
describeRule('thermal-data-conflict', [
  ['fail', 'a window with two types', thermal('window-with-two-types.ifc'), /0.8 and 5.8/],
  ['warn', 'layers that run along their wall', edited(IFC, ['.AXIS2.', '.AXIS3.']), /Expected AXIS2/],
]);
describeRule(
  'absorptance-invalid',
  [['fail', 'a percentage', thermal('absorptance-70.xml'), /is 70, expected 0 to 1/]],
  thermal('absorptance-70.xml').replace('>70<', '>0.7<'),
);
describeRule(
  'location-invalid',
  [['fail', 'an elevation in millimetres', thermal('elevation-30000.xml'), /30000 m/]],
  IFC,
);
describeRule('space-value-invalid', [
  [
    'fail',
    'heating above cooling',
    thermal('heating-above-cooling.xml'),
    /28 °C, above the cooling set point of 26/,
  ],
  ['fail', 'a negative load', XML.replace(/(?<=<LightPowerPerArea[^>]*>)/, '-'), /lighting load of -/],
]);
describeRule('material-value-invalid', [
  ['fail', 'a layer of 240 m', thermal('layer-240-metres.xml'), /thickness is 240 m/],
  ['fail', 'zeros', input('gb-material-of-zeros'), /thickness is 0 m, conductivity .* specific heat/],
  ['fail', 'a specific heat in kJ', edited(IFC, [',900.000,', ',0.9,']), /specific heat is 0.9/],
  ['fail', 'a conductivity with no unit', edited(XML, [' unit="WPerMeterK"', '']), /has no unit/],
]);
describeRule('material-data-missing', [
  [
    'fail',
    'an empty layer',
    edited(XML, ['<MaterialId materialIdRef="brick"/>', '']),
    /no thickness or conductivity/,
  ],
  [
    'fail',
    'a thick layer with a name like that of a film',
    edited(XML, [/<Conductivity.*/, ''], ['Mineral wool', 'Surface resistance board']),
    /no conductivity/,
  ],
  [
    'fail',
    'a name with the letters of air',
    edited(
      IFC,
      [/^.*MATERIALPROPERTIES\(#72,.*\n/gm, ''],
      ['12 in. heavyweight', 'Fair-faced'],
      ['0.3048,$', '0.3048,.U.'],
    ),
    /no conductivity/,
  ],
  [
    'fail',
    'no conductivity, once for both constructions',
    edited(XML, [/<Conductivity.*/, '']),
    /no conductivity, .* 6 surfaces, 105 m²/,
  ],
  ['warn', 'no density', edited(IFC, [/^.*IFCGENERALMATERIALPROPERTIES.*\n/m, '']), /no density/],
]);
describeRule('material-value-unusual', [
  ['warn', 'a density in g/cm³', edited(XML, ['>100</Density>', '>0.1</Density>']), /density is 0.1/],
]);
describeRule(
  'u-value-invalid',
  [
    [
      'fail',
      'a resistance in its place',
      thermal('u-value-typed-as-resistance.ifc'),
      /typed as thermal resistance/,
    ],
    ['fail', 'zero', withU(0), /is 0 W/],
    ['warn', 'a value far too high', edited(XML, ['>1.3</U', '>130</U']), /Check the unit/],
    ['fail', 'no unit', withU(0.22, ''), /no unit/],
  ],
  withU(0.22),
);
describeRule(
  'u-value-differs',
  [['warn', 'a value that is 15 % off', withU(0.268), /layers give 0.224, or 0.233/]],
  withU(0.255),
);
describeRule('glazing-data-missing', [
  ['fail', 'no U-value', edited(XML, [/<U-value.*/, '']), /no U-value/],
  ['fail', 'a percentage as a fraction', edited(XML, ['"Fraction">0.6', '"Fraction">60']), /is 60/],
]);
describeRule('glazing-shape', [['warn', 'six corners', input('gb-six-sided-window'), /1 window is concave/]]);
describeRule('surface-too-small', [
  ['warn', 'a sliver', input('gb-sliver-wall'), /less than 10 mm wide/],
  ['warn', 'a window as large as its wall', input('gb-window-is-whole-wall'), /no area/],
  [
    'warn',
    'corners 5 mm apart',
    edited(XML, [/<CartesianPoint>.*/, (point) => point + point.replace('>0<', '>0.005<')]),
    /corners/,
  ],
]);
describeRule('space-data-missing', [
  ['warn', 'no set points', edited(XML, [' zoneIdRef="zone"', '']), /1 of 1 space has no set points/],
  ['warn', 'no loads', edited(IFC, [/^.*IFCSPACETHERMALLOAD.*\n.*\n/m, '']), /no internal loads/],
]);
describeRule('space-name-repeated', [
  ['warn', 'two spaces', input('gb-spaces-of-one-name'), /2 spaces share/],
]);
describeRule('location-missing', [
  ['fail', 'only a postal code', edited(XML, [/<Latitude>.*/, '']), /Latitude/],
]);

describe('the profile simulation', () => {
  it('passes both examples with no finding', async () => {
    assert.deepEqual(
      (await correct()).map(({ findings }) => findings),
      [[], []],
    );
  });

  it('writes an HTML report with its tables', async () => {
    const report = scratchFile('report.html', '');
    assert.equal(
      (await cli(['check', scratchFile('model.xml', XML), '--profile', 'simulation', '--html', report]))
        .status,
      0,
    );
    assert.match(readFileSync(report, 'utf8'), /Insulated brick wall[^]*Heat loss of the envelope/);
  });

  it('includes the profile bpea, once', async () => {
    const { findings } = await checkModel(scratchFile('model.ifc', edited(IFC, [/\(38,[^)]*\)/, '$'])), {
      profile: ['bpea', 'simulation'],
    });
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ['site-location'],
    );
  });

  it('uses the surface resistances of each position, and not those among the layers', async () => {
    const [ifc, xml] = await correct();
    assertNear(
      rowsOf(ifc, 'constructions').find(({ position }) => position === 'wall').uValue,
      1 / (0.17 + 0.3048 / 1.95 + 0.15875 / 0.046 + 0.015875 / 0.16),
      1e-4,
    );
    assert.deepEqual(
      rowsOf(xml, 'constructions').map(({ position, area, uValue }) => [position, area, uValue]),
      [
        ['wall', 57, 0.2237],
        ['roof', 24, 0.2358],
        ['ground floor', 24, 0.232],
        ['glazing in wall', 3, null],
      ],
    );
  });

  it('sums the heat loss by true orientation', async () => {
    const turned = await simulated(
      edited(XML, ['</Location>', '<CADModelAzimuth>90</CADModelAzimuth></Location>']),
    );
    const west = rowsOf(turned, 'heat-loss').find(({ orientation }) => orientation === 'West');
    assertNear(west.heatLoss, 15 / 4.47 + 3 * 1.3, 1e-3);
  });

  it('converts inch-pound units in gbXML', async () => {
    const text = edited(
      XML,
      ['"Meters">0.24<', '"Inches">9.448819<'],
      ['"WPerMeterK">0.8<', '"BtuPerHourFtF">0.462231<'],
      ['"KgPerCubicM">1800<', '"LbsPerCubicFt">112.4<'],
      ['"JPerKgK">900<', '"BTUPerLbF">0.215<'],
      [
        /<Thickness unit="Meters">0.16[^]*?(?=<\/Material>)/,
        '<R-value unit="HrSquareFtFPerBTU">22.71305</R-value>',
      ],
      ['"WPerSquareMeterK">1.3<', '"BtuPerHourSquareFtF">0.228943<'],
    );
    const result = await simulated(text);
    assert.deepEqual(
      [result.findings, rowsOf(result, 'constructions')],
      [[], rowsOf((await correct())[1], 'constructions')],
    );
  });

  it("converts by the project's derived units in IFC4", async () => {
    const base = readExport('correct/case1-imperial.ifc4.ifc');
    const materials = [...base.matchAll(/^(#\d+)= ?IFCMATERIAL\(/gm)].map(
      ([, id], i) => `#${9100 + i}= IFCMATERIALPROPERTIES('Pset_MaterialThermal',$,(#9010),${id});`,
    );
    const withConductivity = (value, unit) =>
      edited(
        base,
        ['IFCUNITASSIGNMENT((', `IFCUNITASSIGNMENT( (${unit}`],
        added(
          '#9001= IFCSIUNIT(*,.POWERUNIT.,$,.WATT.);',
          '#9002= IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);',
          '#9003= IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);',
          '#9004= IFCDERIVEDUNITELEMENT(#9001,1);',
          '#9005= IFCDERIVEDUNITELEMENT(#9002,-1);',
          '#9006= IFCDERIVEDUNITELEMENT(#9003,-1);',
          '#9007= IFCDERIVEDUNIT((#9004,#9005,#9006),.THERMALCONDUCTANCEUNIT.,$);',
          `#9010= IFCPROPERTYSINGLEVALUE('ThermalConductivity',$,${value},$);`,
          ...materials,
        ),
      );
    const [si, ...others] = await Promise.all(
      [
        ['IFCTHERMALCONDUCTIVITYMEASURE(0.5)', ''],
        ['IFCTHERMALCONDUCTIVITYMEASURE(0.005)', '#9007,'],
        ['IFCREAL(0.005)', '#9007,'],
      ].map(async (args) => rowsOf(await simulated(withConductivity(...args)), 'constructions')),
    );
    assertNear(si.find(({ position }) => position === 'wall').uValue, 1 / (0.17 + 0.479425 / 0.5), 1e-3);
    assert.deepEqual(others, [si, si]);
  });
});

// The U-values are those of CIBSE Guide A (2006), tables 3.49 and 3.50. The conductivities are the usual British design values.
describe('a U-value', () => {
  const layer = (thickness, conductivity) => ({ thickness, material: { name: 'Material', conductivity } });
  const plaster = layer(0.013, 0.57);
  for (const [what, layers, expected] of [
    ['a solid brick wall', [layer(0.22, 0.77), plaster], 2.09],
    [
      'a cavity wall',
      [layer(0.105, 0.77), { thickness: 0.05, isVentilated: false }, layer(0.105, 0.56), plaster],
      1.44,
    ],
  ])
    it(`agrees with the published one of ${what}`, () =>
      assertNear(uValuesOf({ layers }, 'wall').whole, expected, 0.005));

  it('counts materials side by side by their shares', () => {
    const layers = [
      { ...layer(0.1, 0.1), beside: { place: 0, share: 0.2 } },
      { ...layer(0.1, 0.025), beside: { place: 0, share: 0.8 } },
      layer(0.1, 0.2),
    ];
    assertNear(uValuesOf({ layers }, 'wall').bare, 1 / 3);
  });
});
