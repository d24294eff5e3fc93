import { around } from '../../collections.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import type { Coordinates } from './coordinates.js';
import { cornersAlong, SLACK } from './space-curves.js';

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
  return [start, ...cornersAlong(edge.entity('EdgeGeometry', 'IfcCurve'), span, coordinates, trail), end];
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
