import { around } from '../collections.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import { coordinateGap, type Vec3 } from '../geometry/vector.js';
import type { PolyLoop } from '../model/gbxml.js';
import { Unreadable } from '../model/unreadable.js';
import type { XmlNode } from '../xml/xml-node.js';
import { notANumber, parseNumber, type Quantities } from './quantities.js';

/** In metres. No map projection reaches so far, and areas lose their precision beyond it. */
const FURTHEST = 1e9;
const SAME_POINT = 1e-9;

/** `fewest` is 2 for a point in the plane of a surface. */
function pointOf(node: XmlNode, scale: number, fewest: number): Vec3 | Unreadable {
  const coordinates = node.all('Coordinate');
  if (coordinates.length < fewest || coordinates.length > 3)
    return new Unreadable(
      `The CartesianPoint on line ${node.place.line} has ${coordinates.length} coordinates, expected 3.`,
    );
  const point: [number, number, number] = [0, 0, 0];
  for (const [axis, coordinate] of coordinates.entries()) {
    const value = parseNumber(coordinate.text);
    const where = `On line ${coordinate.place.line},`;
    if (value === undefined) return new Unreadable(`${where} ${notANumber(coordinate)}`);
    if (Math.abs(value * scale) > FURTHEST)
      return new Unreadable(`${where} Coordinate is ${value}, which is not on Earth.`);
    point[axis] = value * scale;
  }
  return point;
}

export function readLoop(node: XmlNode, scale: number, fewestCoordinates = 3): PolyLoop {
  const points = node.all('CartesianPoint').map((point) => pointOf(point, scale, fewestCoordinates));
  const problem = points.find((point) => point instanceof Unreadable);
  if (problem) return { entity: node.entity, corners: problem, hasRepeats: false };
  const ring = points as Ring;
  const corners = ring.filter((point, i) => coordinateGap(point, around(ring, i + 1)) > SAME_POINT);
  return { entity: node.entity, corners, hasRepeats: corners.length < ring.length };
}

/** The loops of an element's PlanarGeometry. There should be one. */
export function planarLoops(owner: XmlNode, quantities: Quantities, fewestCoordinates = 3): PolyLoop[] {
  return owner.all('PlanarGeometry').flatMap((geometry) => {
    const scale = quantities.scaleOf(geometry);
    return geometry.all('PolyLoop').map((loop) => readLoop(loop, scale, fewestCoordinates));
  });
}

export function shellLoops(shell: XmlNode, quantities: Quantities): PolyLoop[] {
  const scale = quantities.scaleOf(shell);
  return shell
    .all('ClosedShell')
    .flatMap((closed) => closed.all('PolyLoop').map((loop) => readLoop(loop, scale)));
}
