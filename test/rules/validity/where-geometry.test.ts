import { describeRule } from './faults.js';

const segment = (id, curve, transition = 'CONTINUOUS') =>
  `#${id}=IFCCOMPOSITECURVESEGMENT(.${transition}.,.T.,${curve});`;
const operator = (axis1, scale) => `#100=IFCCARTESIANTRANSFORMATIONOPERATOR3D(${axis1},$,#10,${scale},#11);`;
const outline = (points) => `#100=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#101);#101=IFCPOLYLINE((${points}));`;

describeRule('where-geometry', [
  ['#100=IFCAXIS2PLACEMENT2D({#20|#10},$);', /2D has #10 .* as Location, which is not in 2D/],
  ['#100=IFCAXIS2PLACEMENT2D(#20,{#24|#12});', /as RefDirection, which is not in 2D/],
  ['#100=IFCAXIS2PLACEMENT3D({#10|#20},$,$);', /3D has #20 .* as Location, which is not in 3D/],
  ['#100=IFCAXIS2PLACEMENT3D(#10,{#12|#24},#11);', /3D has #24 .* as Axis, which is not in 3D/],
  ['#100=IFCAXIS2PLACEMENT3D(#10,#11,{#12|#24});', /as RefDirection, which is not in 3D/],
  ['#100=IFCAXIS1PLACEMENT({#10|#20},$);', /IfcAxis1Placement has #20/],
  ['#100=IFCAXIS1PLACEMENT(#10,{#11|#24});', /IfcAxis1Placement has #24/],
  ['#100=IFCLOCALPLACEMENT(#101,#13);#101=IFCLOCALPLACEMENT($,{#13|#25});', /relative to a placement in 2D/],
  ['#100=IFCPROXY(@,$,{#14|$},#37,.PRODUCT.,$);', /has a shape, but no ObjectPlacement/],
  ['#100=IFCPOLYLINE((#20,{#21|#27}));', /mixes 2D and 3D among its Points/],
  [
    `#100=IFCCOMPOSITECURVE((#101,#102),.F.);${segment(101, '#26')}${segment(102, '{#26|#29}')}`,
    /among its Segments/,
  ],
  [segment(100, '{#26|#35}'), /IfcLine as ParentCurve, which is not a bounded curve/],
  ['#100=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{#26|#29});', /as OuterCurve, which is not in 2D/],
  ['#100=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#26,({#26|#29}));', /as InnerCurves, which is not in 2D/],
  ['#100=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{#26|#35});', /is bounded by #35 IfcLine/],
  [
    '#100=IFCEXTRUDEDAREASOLID(#101,#13,#11,1.);#101=IFCCIRCLEPROFILEDEF({.AREA.|.CURVE.},$,#25,1.);',
    /of type CURVE/,
  ],
  ['#100=IFCEXTRUDEDAREASOLID(#30,#13,{#11|#12},1.);', /ExtrudedDirection in the plane of its profile/],
  ['#100=IFCBOOLEANCLIPPINGRESULT({.DIFFERENCE.|.UNION.},#31,#33);', /has the Operator UNION/],
  ['#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{#31|#33},#33);', /clips #33 IfcHalfSpaceSolid/],
  ['#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#31,{#33|#31});', /clips with #31 .* expected a half space/],
  ['#100=IFCPOLYGONALBOUNDEDHALFSPACE(#32,.T.,#13,{#26|#29});', /as PolygonalBoundary, which is not in 2D/],
]);

describeRule('schema-attribute', [
  ['#100=IFCDIRECTION((1.{,0.|}));', /DirectionRatios, expected two or three numbers/],
  ['#100=IFCPOLYLINE((#20{,#21|}));', /number of its Points, expected 2 or more/],
  ['#100=IFCPOLYLOOP((#10,#27{,#28|}));', /number of its Polygon, expected 3 or more/],
  ['#100=IFCEXTRUDEDAREASOLID(#30,#13,#11,{1.|-1.});', /has -1 as Depth, expected a positive length/],
  ['#100=IFCRECTANGLEPROFILEDEF(.AREA.,$,#25,{1.|0.},1.);', /has 0 as XDim/],
  ['#100=IFCRECTANGLEPROFILEDEF(.AREA.,$,#25,1.,{1.|0.});', /has 0 as YDim/],
  ['#100=IFCCIRCLEPROFILEDEF(.AREA.,$,#25,{1.|0.});', /IfcCircleProfileDef has 0 as Radius/],
  ['#100=IFCCIRCLE(#25,{1.|0.});', /IfcCircle has 0 as Radius/],
  [operator('$', '{2.|0.}'), /Scale, expected a positive scale/],
]);

describeRule('zero-axis', [
  ['#100=IFCDIRECTION((0.,{1.|0.},0.));', /#100 IfcDirection has no length/],
  ['#100=IFCAXIS2PLACEMENT3D(#10,#11,{#12|#11});', /RefDirection along its Axis/],
  [operator('{#12|#11}', '$'), /Axis1 along its Axis3/],
]);

describeRule('where-other', [
  ['#100=IFCAXIS2PLACEMENT3D(#10,#11,{#12|$});', /only one of Axis and RefDirection/],
  [
    `#100=IFCCOMPOSITECURVE(({#101,#102|#102,#101}),.F.);${segment(101, '#26')}${segment(102, '#26', 'DISCONTINUOUS')}`,
    /DISCONTINUOUS segment before its last/,
  ],
]);

describeRule('profile-outline', [
  [outline('#20,{#21,#22|#22,#21},#23,#20'), /meets itself at \(0.5, 0.5\)/],
  [
    `${outline('#20,#21,#22,#102,#23,#20')}#102=IFCCARTESIANPOINT((0.5,{0.001|0.}));`,
    /meets itself at \(0.5, 0\)/,
  ],
]);

describeRule('reference-cycle', [
  [
    '#100=IFCLOCALPLACEMENT(#101,#13);#101=IFCLOCALPLACEMENT({#14|#100},#13);',
    /IfcLocalPlacement .* cycle of #100, #101/,
  ],
  [
    `${operator('$', '$')}#101=IFCMAPPEDITEM(#102,#100);#102=IFCREPRESENTATIONMAP(#13,#103);
     #103=IFCSHAPEREPRESENTATION(#15,$,$,({#31|#101}));`,
    /IfcMappedItem depends on itself/,
  ],
  ['#100=IFCBOOLEANRESULT(.UNION.,#31,{#31|#100});', /IfcBooleanResult depends on itself/],
  [`#100=IFCCOMPOSITECURVE((#101),.F.);${segment(101, '{#26|#100}')}`, /IfcCompositeCurve depends on itself/],
]);
