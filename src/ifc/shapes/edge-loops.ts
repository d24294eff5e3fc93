import { around } from '../../collections.js';
import { flatten, sweepBetween } from '../../geometry/curves/loop.js';
import { toLocal, transformPoint } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { distance, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import type { Coordinates } from './coordinates.js';

/** How far apart, in metres, two points may be and still be one vertex. */
const SLACK = 1e-3;

/** An edge's vertices, and whether it runs the same way as its curve. */
interface Span {
  start: Vec3;
  end: Vec3;
  sameSense: boolean;
}

function alongConic(conic: Entity, { start, end, sameSense }: Span, coordinates: Coordinates): Vec3[] {
  const position = coordinates.axes(conic, 'Position');
  const a = coordinates.positiveLength(conic, conic.has('Radius') ? 'Radius' : 'SemiAxis1');
  const b = conic.has('Radius') ? a : coordinates.positiveLength(conic, 'SemiAxis2');
  const angleAt = (vertex: Vec3): number => {
    const [x, y] = toLocal(position, vertex);
    return Math.atan2(y / b, x / a);
  };
  const from = angleAt(start);
  const radius = Math.max(a, b);
  const point: Vec2 = [radius * Math.cos(from), radius * Math.sin(from)];
  return flatten([{ point, arc: { centre: [0, 0], sweep: sweepBetween(from, angleAt(end), sameSense) } }])
    .slice(1)
    .map(([x, y]) => transformPoint(position, [(x * a) / radius, (y * b) / radius, 0]));
}

function alongPolyline(polyline: Entity, { start, end, sameSense }: Span, coordinates: Coordinates): Vec3[] {
  const points = polyline.entities('Points', 'IfcCartesianPoint').map((point) => coordinates.point(point));
  if (points.length <= 2) return [];
  if (!sameSense) points.reverse();
  const first = points.findIndex((point) => distance(point, start) <= SLACK);
  const last = points.findLastIndex((point) => distance(point, end) <= SLACK);
  if (first < 0 || last <= first)
    throw unsupported(
      polyline.ref,
      'is not evaluated: its edge does not run from one of its points to a later one',
    );
  return points.slice(first + 1, last);
}

/** The corners between an edge's two vertices. */
function alongCurve(curve: Entity, span: Span, coordinates: Coordinates, trail: Trail): Vec3[] {
  if (curve.isA('IfcLine')) return [];
  if (curve.isA('IfcPolyline')) return alongPolyline(curve, span, coordinates);
  if (curve.isA('IfcConic')) return alongConic(curve, span, coordinates);
  if (curve.isA('IfcSurfaceCurve'))
    return alongCurve(curve.entity('Curve3D', 'IfcCurve'), span, coordinates, enter(trail, curve));
  if (!curve.isA('IfcTrimmedCurve')) throw unsupported(curve.ref);
  const onBasis = { ...span, sameSense: span.sameSense === curve.boolean('SenseAgreement') };
  return alongCurve(curve.entity('BasisCurve', 'IfcCurve'), onBasis, coordinates, enter(trail, curve));
}

/** From its start to its end. */
function readEdge(edge: Entity, coordinates: Coordinates, trail: Trail): Vec3[] {
  if (edge.isA('IfcOrientedEdge')) {
    const points = readEdge(edge.entity('EdgeElement', 'IfcEdge'), coordinates, enter(trail, edge));
    return edge.boolean('Orientation') ? points : points.reverse();
  }
  if (edge.isA('IfcSubedge')) throw unsupported(edge.ref);
  const vertexAt = (attribute: string): Vec3 => {
    const vertex = edge.entity(attribute, 'IfcVertex');
    const point = vertex.isA('IfcVertexPoint') ? vertex.entity('VertexGeometry', 'IfcPoint') : vertex;
    if (!point.isA('IfcCartesianPoint')) throw unsupported(point.ref);
    return coordinates.point(point);
  };
  const [start, end] = [vertexAt('EdgeStart'), vertexAt('EdgeEnd')];
  if (!edge.isA('IfcEdgeCurve')) return [start, end];
  const span = { start, end, sameSense: edge.boolean('SameSense') };
  return [start, ...alongCurve(edge.entity('EdgeGeometry', 'IfcCurve'), span, coordinates, trail), end];
}

/** An IfcEdgeLoop, with fine chords for its arcs. */
export function readEdgeLoop(loop: Entity, coordinates: Coordinates): Ring {
  const edges = loop.entities('EdgeList', 'IfcEdge').map((edge) => readEdge(edge, coordinates, []));
  if (edges.some((edge, i) => distance(edge.at(-1)!, around(edges, i + 1)[0]!) > SLACK))
    throw loop.fault('where-geometry', 'has an edge that does not end where the next one starts.');
  const ring = edges.flatMap((edge) => edge.slice(0, -1));
  if (ring.length < 3) throw loop.misses('EdgeList', 'edges around an area');
  return ring;
}
