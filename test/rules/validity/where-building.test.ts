import assert from 'node:assert/strict';
import { stepFile } from '../../support/judging.js';
import { describeRule, faultsIn } from './faults.js';

const element = (id, type) => `#${id}=IFC${type}(@,$,$,$,$);`;
const contained = (id, members) => `#${id}=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(${members}),#53);`;
const aggregated = (id, whole, parts) => `#${id}=IFCRELAGGREGATES(@,${whole},(${parts}));`;
const space = (shape = '#37') => `#80=IFCSPACE(@,$,#14,${shape},$,.ELEMENT.,.INTERNAL.,$);`;
const site = (id) => `#${id}=IFCSITE(@,$,$,$,$,.ELEMENT.,$,$,$,$,$);`;
const unit = (name, size, { base = '#40', dimensions = '#43', type = 'LENGTHUNIT' } = {}) =>
  `#100=IFCCONVERSIONBASEDUNIT(${dimensions},.${type}.,'${name}',#101);#101=IFCMEASUREWITHUNIT(IFCREAL(${size}),${base});`;
const associated = (id, material) => `#${id}=IFCRELASSOCIATESMATERIAL(@,(#60),${material});`;
const spaceShaped = (representations) =>
  `${space('#82')}${aggregated(81, '#53', '#80')}#82=IFCPRODUCTDEFINITIONSHAPE($,$,(${representations}));`;
const representation = (id, name, type) => `#${id}=IFCSHAPEREPRESENTATION(#15,'${name}','${type}',(#31));`;

const WALL = element(60, 'WALL') + contained(61, '#60');
const OPENING = `${element(70, 'OPENINGELEMENT')}#71=IFCRELVOIDSELEMENT(@,#60,#70);`;
const LAYERS = `#90=IFCMATERIAL('m');#91=IFCMATERIALLAYER(#90,0.1,$);#92=IFCMATERIALLAYERSET((#91),$);
  #93=IFCMATERIALLAYERSETUSAGE(#92,.AXIS2.,.POSITIVE.,0.);`;
const ROOM = `${WALL}${OPENING}${element(75, 'VIRTUALELEMENT')}${space()}${aggregated(81, '#53', '#80')}`;
const boundary = (bounding, kind) =>
  `${ROOM}#100=IFCRELSPACEBOUNDARY(@,#80,${bounding},$,.${kind}.,.INTERNAL.);`;

describeRule('where-boundary', [
  [boundary('$', '{VIRTUAL|PHYSICAL}'), /is PHYSICAL, but has no RelatedBuildingElement/],
  [boundary('#75', '{VIRTUAL|PHYSICAL}'), /is PHYSICAL, but bounded by #75 IfcVirtualElement/],
  [boundary('{#70|#60}', 'VIRTUAL'), /is VIRTUAL, but bounded by #60 IfcWall/],
]);

describeRule('where-other', [
  [`${WALL}{${OPENING}|${element(70, 'OPENINGELEMENT')}}`, /voids 0 elements, expected 1/],
  [`${WALL}${OPENING}{|#72=IFCRELVOIDSELEMENT(@,#60,#70);}`, /voids 2 elements/],
  [
    `${WALL}${OPENING}#72=IFCRELFILLSELEMENT(@,#70,#60);{|#73=IFCRELFILLSELEMENT(@,#70,#60);}`,
    /fills 2 openings/,
  ],
  [
    `${WALL.replace('WALL', 'WALLSTANDARDCASE')}${LAYERS}${associated(100, '{#93|#92}')}`,
    /has no IfcMaterialLayerSetUsage/,
  ],
  [`${WALL}${LAYERS}${associated(100, '#90')}{|${associated(101, '#92')}}`, /has 2 material associations/],
  [
    `${WALL}${LAYERS}${associated(100, '#93')}{|${associated(101, '#93')}}`,
    /IfcWall has 2 material associations/,
  ],
  ['#100=IFCMATERIALLAYER($,{0.1|0.},$);', /LayerThickness, expected more than 0/],
  ['#100=IFCMATERIALLAYER($,{0.|-0.1},$,$,$,$,$);', /LayerThickness, expected 0 or more/, 'IFC4'],
  ["#100=IFCAPPLICATION(#1,'2','App','{other|app}');", /same ApplicationIdentifier as #4/],
  ["#100=IFCAPPLICATION(#1,'{2|1}','App','other');", /same ApplicationFullName and Version as #4/],
  [unit('foot', '0.3048', { dimensions: '{#43|#44}' }), /Dimensions that are not those of a LENGTHUNIT/],
  [
    '#100=IFCUNITASSIGNMENT((#40,{#41|#101}));#101=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);',
    /more than one LENGTHUNIT/,
  ],
]);

describeRule('unit-size', [
  [unit('FOOT', '{0.3048|1.}'), /makes one FOOT 1 metre, expected 0.3048/],
  [
    unit('degree', '{0.01745329|57.29578}', { base: '#41', dimensions: '#44', type: 'PLANEANGLEUNIT' }),
    /one degree 57/,
  ],
]);

describeRule('unit-convention', [
  [unit('{inch|in}', '0.0254'), /has the name "in", expected inch, foot/],
  [unit('foot', '{0.3048|0.305}'), /makes one foot 0.305 metre/],
  [unit('{foot|US survey foot}', '{0.3048|0.3048006}'), /only IFC4X3 names/],
  [
    `${unit('foot', '{0.3048|12.}', { base: '{#40|#102}' })}#102=IFCCONVERSIONBASEDUNIT(#43,.LENGTHUNIT.,'inch',#103);
     #103=IFCMEASUREWITHUNIT(IFCREAL(0.0254),#40);`,
    /is based on #102 .* expected an SI unit/,
  ],
]);

describeRule('spatial-tree', [
  ['{|#100=IFCPROJECT(@,$,$,$,(#15),#42);}', /is a further project, beside #50/],
  [`${space()}{${aggregated(81, '#53', '#80')}|}`, /IfcSpace is a part in 0 IfcRelAggregates/],
  [`{|${aggregated(100, '#51', '#53')}}`, /IfcBuildingStorey is a part in 2 IfcRelAggregates/],
  [
    site(100) + aggregated(101, '{#50|#53}', '#100'),
    /IfcSite is a part of #53 .* IfcProject or IfcSite/,
    'IFC4',
  ],
  [`${WALL}{|${aggregated(100, '#60', '#50')}}`, /must head the tree/],
  [`${WALL}{|${contained(100, '#60')}}`, /is contained in 2 spatial structures/],
  [`${ROOM}{|${contained(100, '#80')}}`, /contains #80 IfcSpace, which belongs in an IfcRelAggregates/],
]);

describeRule('spatial-convention', [
  [`{${WALL}|${element(60, 'WALL')}}`, /IfcWall is contained in no spatial structure/],
  [
    `${WALL}${element(100, 'BEAM')}${aggregated(101, '#60', '#100')}{|${contained(102, '#100')}}`,
    /is both a part of #60/,
  ],
  [`${WALL}{|${aggregated(100, '#50', '#60')}}`, /is a part of the project, but is no spatial element/],
  [`#100=IFCDISTRIBUTIONPORT(@,$,$,$,$);{|${contained(101, '#100')}}`, /is no element, annotation or grid/],
  [
    `{|${site(100)}${aggregated(101, '#50', '#100')}}`,
    /IfcBuilding is a part of the project, though there is a site/,
  ],
]);

describeRule('body-repeated', [
  [
    spaceShaped('#83{|,#84}') +
      representation(83, 'Body', 'SweptSolid') +
      representation(84, 'Body', 'SweptSolid'),
    /has 2 Body representations/,
  ],
]);

describeRule('space-representation', [
  [spaceShaped('#83') + representation(83, '{Body|FootPrint}', 'Clipping'), /has no Body representation/],
  [spaceShaped('#83') + representation(83, 'Body', '{SweptSolid|CSG}'), /has a Body of type "CSG"/],
  [
    spaceShaped('#83{,#84|}') +
      representation(83, 'Body', 'Brep') +
      representation(84, 'FootPrint', 'Curve2D'),
    /no FootPrint/,
  ],
]);

describeRule('reference-cycle', [
  [
    `${element(100, 'BEAM')}${element(101, 'BEAM')}${aggregated(102, '#100', '#101')}
     {${contained(103, '#100')}|${aggregated(103, '#101', '#100')}}`,
    /IfcBeam depends on itself, through the cycle of #100, #101/,
  ],
]);

describe('the numbers of projects, sites and buildings', () => {
  const messages = (data, schema) =>
    faultsIn(stepFile(data, schema))
      .map(({ message }) => message)
      .join('\n');
  const TWO_SITES = '#1=IFCPROJECT();#2=IFCSITE();#3=IFCSITE();';

  it('needs a project', () => assert.equal(messages('', 'IFC4'), 'The file has no IfcProject.'));

  it('needs a building and at most one site, in IFC2X3 alone', () => {
    assert.match(messages(TWO_SITES, 'IFC2X3'), /#3 IfcSite is a further site[^]*has no IfcBuilding/);
    assert.doesNotMatch(messages(TWO_SITES, 'IFC4'), /further site|no IfcBuilding/);
  });
});
