import { frameFacing } from '../geometry/bearing.js';
import { toLocal, transformPoint, type Frame } from '../geometry/frame.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import { add, ORIGIN, type Vec3 } from '../geometry/vector.js';
import type { RectangularGeometry } from '../model/gbxml.js';
import { valueOf } from '../model/unreadable.js';
import type { XmlNode } from '../xml/xml-node.js';
import { readLoop } from './loops.js';
import type { Quantities } from './quantities.js';

interface Rectangle extends RectangularGeometry {
  /** In its own plane, from its insertion point: its two-dimensional PolyLoop, or else its width and height. */
  outline?: Ring;
}

export function readRectangle(owner: XmlNode, quantities: Quantities): Rectangle | undefined {
  const node = owner.first('RectangularGeometry');
  if (!node) return undefined;
  const scale = quantities.scaleOf(node);
  const length = (child: XmlNode | undefined): number | undefined =>
    quantities.measure(child, 'length', scale);
  const coordinates = node.first('CartesianPoint')?.all('Coordinate').map(length);
  const [width, height, loop] = [
    length(node.first('Width')),
    length(node.first('Height')),
    node.first('PolyLoop'),
  ];
  const box: Ring | undefined =
    width === undefined || height === undefined
      ? undefined
      : [ORIGIN, [width, 0, 0], [width, height, 0], [0, height, 0]];
  return {
    azimuth: quantities.number(node.first('Azimuth')),
    tilt: quantities.number(node.first('Tilt')),
    insertion: coordinates?.every((value) => value !== undefined) ? coordinates : undefined,
    width,
    height,
    outline: (loop && valueOf(readLoop(loop, scale, 2).corners)) ?? box,
  };
}

const pointOf = ([x = 0, y = 0, z = 0]: readonly number[]): Vec3 => [x, y, z];

/** The plane of a surface, with the origin at its insertion point. */
export function planeOf({ azimuth, tilt, insertion }: Rectangle = {}): Frame | undefined {
  if (azimuth === undefined || tilt === undefined || insertion?.length !== 3) return undefined;
  return frameFacing(pointOf(insertion), azimuth, tilt);
}

export function placed(ring: Ring | undefined, plane: Frame | undefined): Ring | undefined {
  return plane && ring?.map((point) => transformPoint(plane, point));
}

/** An opening's outline in the plane of its surface. */
export function outlineInSurface(
  plane: Frame,
  { outline, insertion, isAbsolute }: Rectangle = {},
): Ring | undefined {
  const offset =
    insertion && (isAbsolute ? toLocal(plane, pointOf(insertion)) : pointOf(insertion.slice(0, 2)));
  return offset && outline?.map((point) => add(point, offset));
}
