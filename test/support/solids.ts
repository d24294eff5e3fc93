// One solid of each kind, with its volume worked out by hand. Instances are written nested, as `IFCPLANE[...]`.
import { IDENTITY } from '../../src/geometry/frame.js';
import { solidsOf } from '../../src/model/shape.js';
import { modelOf, stepFile } from './judging.js';

const { PI } = Math;
const reals = (values) => `(${values.map((value) => value.toFixed(9)).join(',')})`;
export const point = (...at) => `IFCCARTESIANPOINT[${reals(at)}]`;
export const direction = (...ratios) => `IFCDIRECTION[${reals(ratios)}]`;
export const axes = (at = [0, 0, 0], z?, x?) =>
  `IFCAXIS2PLACEMENT3D[${point(...at)},${z ? direction(...z) : '$'},${x ? direction(...x) : '$'}]`;
export const polyline = (...points) => `IFCPOLYLINE[(${points.map((at) => point(...at))})]`;
export const block = (at, size) => `IFCBLOCK[${axes(at)},${reals(size).slice(1, -1)}]`;
export const boolean = (operator, first, second) => `IFCBOOLEANRESULT[.${operator}.,${first},${second}]`;
const rectangle = (x = 0) => `IFCRECTANGLEPROFILEDEF[.AREA.,$,IFCAXIS2PLACEMENT2D[${point(x, 0)},$],2.,4.]`;
const extruded = (profile) => `IFCEXTRUDEDAREASOLID[${profile},${axes()},${direction(0, 0, 1)},3.]`;
export const mapped = (item, operator) =>
  `IFCMAPPEDITEM[IFCREPRESENTATIONMAP[${axes()},IFCSHAPEREPRESENTATION[#1,'Body','CSG',(${item})]],${operator}]`;

const QUADS = [
  [1, 4, 3, 2],
  [5, 6, 7, 8],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 4, 8, 7],
  [4, 1, 5, 8],
];
const TRIANGLES = QUADS.flatMap(([a, b, c, d]) => [`(${a},${b},${c})`, `(${a},${c},${d})`]);
const cube = (low, high, [bottom, top] = [low, high]) =>
  [bottom, top].flatMap((z) => [
    [low, low, z],
    [high, low, z],
    [high, high, z],
    [low, high, z],
  ]);
const pointList = (points) => `IFCCARTESIANPOINTLIST3D[(${points.map(reals)})]`;
const SHUFFLE = [3, 1, 4, 2, 8, 6, 5, 7];
const shuffled = pointList(SHUFFLE.map((_, i) => cube(0, 2)[SHUFFLE.indexOf(i + 1)]));
const indexedFaces = (quads) => quads.map((quad) => `IFCINDEXEDPOLYGONALFACE[(${quad})]`);
const inner = (quad) => quad.map((index) => index + 8).reverse();

const polyFace = (ring) =>
  `IFCFACE[(IFCFACEOUTERBOUND[IFCPOLYLOOP[(${ring.map((at) => point(...at))})],.T.])]`;
const vertex = (at) => `IFCVERTEXPOINT[${point(...at)}]`;
export const edge = (from, to, curve = polyline(from, to), sameSense = 'T', orientation = 'T') =>
  `IFCORIENTEDEDGE[*,*,IFCEDGECURVE[${vertex(from)},${vertex(to)},${curve},.${sameSense}.],.${orientation}.]`;
export const advancedFace = (edges, surface = `IFCPLANE[${axes()}]`) =>
  `IFCADVANCEDFACE[(IFCFACEOUTERBOUND[IFCEDGELOOP[(${edges})],.T.]),${surface},.T.]`;
function edgeFace(ring) {
  const [u, v] = [1, 3].map((corner) => ring[corner].map((value, i) => value - ring[0][i]));
  const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
  const edges = ring.map((at, i) =>
    i % 2 ? edge(at, ring[(i + 1) % 4]) : edge(ring[i + 1], at, undefined, 'T', 'F'),
  );
  return advancedFace(edges, `IFCPLANE[${axes(ring[0], normal, u)}]`);
}
const shell = (corners, face = polyFace, type = 'IFCCLOSEDSHELL') =>
  `${type}[(${QUADS.map((quad) => face(quad.map((index) => corners[index - 1])))})]`;
const inwardFace = (ring) => polyFace(ring.toReversed());

const BREP = `IFCFACETEDBREP[${shell(cube(0, 2))}]`;
const PLANE = `IFCPLANE[${axes([0, 0, 0.5])}]`;
const ABOVE = `IFCHALFSPACESOLID[${PLANE},.F.]`;
const CORNER = block([1, 1, 1], [2, 2, 2]);
const revolved = (angle) =>
  `IFCREVOLVEDAREASOLID[${rectangle(3)},${axes([1, 2, 3])},IFCAXIS1PLACEMENT[${point(0, 0, 0)},${direction(0, 1, 0)}],${angle}]`;
const layer = (y, thickness, length = 2) =>
  `IFCRECTANGLEPROFILEDEF[.AREA.,$,IFCAXIS2PLACEMENT2D[${point(length / 2, y + thickness / 2)},$],${length}.,${thickness}]`;
const LAYERED = extruded(`IFCCOMPOSITEPROFILEDEF[.AREA.,$,(${layer(-0.5, 1.5)},${layer(1, 0.5, 4)}),$]`);
const faceSet = (corners, quads = QUADS) =>
  `IFCPOLYGONALFACESET[${pointList(corners)},.T.,(${indexedFaces(quads)}),$]`;
const MIXED = QUADS.map((quad, i) => (i < 2 ? quad.toReversed() : quad));
const BENT = polyline([0, 0, 0], [0, 0, 4], [3, 0, 4]);

/** By name: the item, its volume, and the schema if that is not IFC4. */
export const SOLIDS: Record<string, [item: string, volume: number, schema?: string]> = {
  extrusion: [extruded(rectangle()), 24],
  'faceted Brep': [BREP, 8, 'IFC2X3'],
  'Brep with a void': [
    `IFCFACETEDBREPWITHVOIDS[${shell(cube(0, 3))},(${shell(cube(1, 2), inwardFace)})]`,
    26,
  ],
  'Brep whose void faces outward': [
    `IFCFACETEDBREPWITHVOIDS[${shell(cube(0, 3))},(${shell(cube(1, 2))})]`,
    26,
  ],
  'advanced Brep': [`IFCADVANCEDBREP[${shell(cube(0, 2), edgeFace)}]`, 8],
  'advanced Brep with a void': [
    `IFCADVANCEDBREPWITHVOIDS[${shell(cube(0, 3), edgeFace)},(${shell(cube(1, 2), edgeFace)})]`,
    26,
  ],
  'shell-based surface model': [`IFCSHELLBASEDSURFACEMODEL[(${shell(cube(0, 2))})]`, 8],
  'face-based surface model': [
    `IFCFACEBASEDSURFACEMODEL[(${shell(cube(0, 2), polyFace, 'IFCCONNECTEDFACESET')})]`,
    8,
  ],
  'triangulated face set': [`IFCTRIANGULATEDFACESET[${pointList(cube(0, 2))},$,.T.,(${TRIANGLES}),$]`, 8],
  'triangulated face set with PnIndex': [
    `IFCTRIANGULATEDFACESET[${shuffled},$,.T.,(${TRIANGLES}),(${SHUFFLE})]`,
    8,
  ],
  'irregular network with a hidden triangle': [
    `IFCTRIANGULATEDIRREGULARNETWORK[${pointList(cube(0, 2)).replace(']', ',$]')},$,$,(${TRIANGLES},(5,6,7)),$,(${TRIANGLES.map(() => 0)},-1)]`,
    8,
    'IFC4X3_ADD2',
  ],
  'polygonal face set with PnIndex': [
    `IFCPOLYGONALFACESET[${shuffled},.T.,(${indexedFaces(QUADS)}),(${SHUFFLE})]`,
    8,
  ],
  'polygonal face set with voids': [
    `IFCPOLYGONALFACESET[${pointList([...cube(0, 3), ...cube(1, 2, [0, 3])])},.T.,(${[
      ...QUADS.slice(0, 2).map((quad) => `IFCINDEXEDPOLYGONALFACEWITHVOIDS[(${quad}),((${inner(quad)}))]`),
      ...indexedFaces(QUADS.slice(2).flatMap((quad) => [quad, inner(quad)])),
    ]}),$]`,
    24,
  ],
  block: [`IFCCSGSOLID[${block([1, 2, 3], [2, 3, 4])}]`, 24],
  pyramid: [`IFCCSGSOLID[IFCRECTANGULARPYRAMID[${axes([1, 2, 3])},2.,3.,4.]]`, 8],
  cylinder: [`IFCCSGSOLID[IFCRIGHTCIRCULARCYLINDER[${axes([1, 2, 3], [0, 1, 0])},3.,2.]]`, 12 * PI],
  cone: [`IFCCSGSOLID[IFCRIGHTCIRCULARCONE[${axes([1, 2, 3])},3.,2.]]`, 4 * PI],
  sphere: [`IFCCSGSOLID[IFCSPHERE[${axes([1, 2, 3])},3.]]`, 36 * PI],
  'quarter of a revolution': [revolved(PI / 2), 12 * PI],
  'full revolution': [revolved(2 * PI), 48 * PI],
  'bent pipe': [`IFCSWEPTDISKSOLIDPOLYGONAL[${BENT},0.5,0.3,$,$,$]`, 7 * 0.16 * PI],
  'part of a rod': [`IFCSWEPTDISKSOLID[${BENT},0.5,$,0.25,0.75]`, 2 * 0.25 * PI],
  'clipped extrusion': [`IFCBOOLEANCLIPPINGRESULT[.DIFFERENCE.,${extruded(rectangle())},${ABOVE}]`, 4],
  'Brep less a half space': [boolean('DIFFERENCE', BREP, ABOVE), 2],
  'inward Brep less a half space': [
    boolean('DIFFERENCE', `IFCFACETEDBREP[${shell(cube(0, 2), inwardFace)}]`, ABOVE),
    2,
  ],
  'Brep within a half space': [boolean('INTERSECTION', BREP, ABOVE), 6],
  'Brep less a boxed half space': [
    boolean(
      'DIFFERENCE',
      BREP,
      `IFCBOXEDHALFSPACE[${PLANE},.F.,IFCBOUNDINGBOX[${point(-1, -1, -1)},4.,4.,4.]]`,
    ),
    2,
  ],
  'Brep less a bounded half space': [
    boolean(
      'DIFFERENCE',
      BREP,
      `IFCPOLYGONALBOUNDEDHALFSPACE[${PLANE},.F.,${axes()},${polyline([1, 1], [3, 1], [3, 3], [1, 3], [1, 1])}]`,
    ),
    6.5,
  ],
  difference: [boolean('DIFFERENCE', BREP, CORNER), 7],
  union: [boolean('UNION', BREP, CORNER), 15],
  intersection: [boolean('INTERSECTION', BREP, CORNER), 1],
  'clipped union': [
    boolean('DIFFERENCE', boolean('UNION', BREP, CORNER), `IFCHALFSPACESOLID[${PLANE},.T.]`),
    13,
  ],
  'face set whose top and bottom face inward': [faceSet(cube(0, 2), MIXED), 8],
  'face set wound both ways, less a half space': [
    boolean('DIFFERENCE', faceSet(cube(0, 2), MIXED), ABOVE),
    2,
  ],
  'layered wall less a face set that ends between two layers': [
    boolean('DIFFERENCE', LAYERED, faceSet(cube(1, 5, [2, 4]))),
    13.5,
  ],
  'layered wall less a face set that is wound both ways': [
    boolean('DIFFERENCE', LAYERED, faceSet(cube(0, 3, [2, 3]), MIXED)),
    11.5,
  ],
  'extrusion with a drilled hole': [
    boolean('DIFFERENCE', extruded(rectangle()), `IFCRIGHTCIRCULARCYLINDER[${axes()},3.,0.5]`),
    24 - 0.75 * PI,
  ],
};

/** A file of one slab with this item as its body. A nested instance that is written twice becomes one instance. */
export function fileWith(
  item,
  { schema = 'IFC4', prefix = '$', placement = `IFCLOCALPLACEMENT[$,${axes()}]`, more = '' } = {},
) {
  const units = `IFCUNITASSIGNMENT[(IFCSIUNIT[*,.LENGTHUNIT.,${prefix},.METRE.],IFCSIUNIT[*,.PLANEANGLEUNIT.,$,.RADIAN.])]`;
  const shape = `IFCPRODUCTDEFINITIONSHAPE[$,$,(IFCSHAPEREPRESENTATION[#1,'Body','SolidModel',(${item})])]`;
  let nested = `#1=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${axes()},$);
#2=IFCPROJECT('${'1'.repeat(22)}',$,'P',$,$,$,$,(#1),${units});
#3=IFCSLAB('${'2'.repeat(22)}',$,$,$,$,${placement},${shape},$,$);${more}`;
  const ids = new Map();
  while (nested.includes('[')) {
    nested = nested.replace(/(IFC\w+)\[([^[\]]*)]/g, (_, type, values) => {
      const text = `${type}(${values})`;
      if (!ids.has(text)) ids.set(text, `#${ids.size + 10}`);
      return ids.get(text);
    });
  }
  return stepFile([nested, ...[...ids].map(([text, id]) => `${id}=${text};`)].join('\n'), schema);
}

/** The slab's solid, or why it has none. */
export async function solidIn(text) {
  const solids = solidsOf(
    (await modelOf(text)).elements.find(({ entity }) => entity.id === 3),
    IDENTITY,
  );
  return Array.isArray(solids) ? solids[0] : solids;
}
