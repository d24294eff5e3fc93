// The parts of a gbXML document as plain objects, in the form that the XML builder takes. `@` starts an attribute.
import { azimuthOf, frameFacing, isLevel, tiltOf } from '../../geometry/bearing.js';
import { transformPoint, type Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxIn } from '../../geometry/search/box.js';
import type { EntityRef } from '../../model/unreadable.js';
import { rounded } from '../../rounding.js';

export interface XmlElement {
  [name: string]: string | undefined | XmlElement | readonly (string | XmlElement)[];
}

/** With no exponent, which the schema's decimals do not allow. */
export function decimal(value: number): string {
  return String(rounded(value, 6));
}

export function measure(value: number, unit: string, attributes?: XmlElement): XmlElement {
  return { '@unit': unit, ...attributes, '#text': decimal(value) };
}

function cartesianPoint(point: readonly number[]): XmlElement {
  return { Coordinate: point.map(decimal) };
}

export function polyLoop(ring: Ring): XmlElement {
  return { CartesianPoint: ring.map(cartesianPoint) };
}

/** An element of gbXML has an id, but no GlobalId. */
export function ifcGuidOf(entity: EntityRef | undefined): string | undefined {
  return entity?.xpath === undefined ? entity?.globalId : undefined;
}

const bearingFor = ({ normal }: FlatFace): number =>
  isLevel(normal) ? 0 : rounded(azimuthOf(normal), 4) % 360;

/** A face as seen from outside, with the origin at the lower left corner of the box around it. */
function viewOf(polygon: FlatFace): Frame {
  const view = frameFacing(polygon.outer[0]!, bearingFor(polygon), tiltOf(polygon.normal));
  const [x, y] = boxIn(view, polygon.outer).min;
  return { ...view, origin: transformPoint(view, [x, y, 0]) };
}

/** A shape that is no rectangle gets the width that gives its true area. */
function sizeIn(view: Frame, { outer, area }: FlatFace): XmlElement {
  const { min, max } = boxIn(view, outer);
  const height = max[1] - min[1];
  return { Width: decimal(area / height), Height: decimal(height) };
}

export function surfaceGeometry(polygon: FlatFace): XmlElement {
  const view = viewOf(polygon);
  return {
    RectangularGeometry: {
      Azimuth: decimal(bearingFor(polygon)),
      CartesianPoint: cartesianPoint(view.origin),
      Tilt: decimal(rounded(tiltOf(polygon.normal), 4)),
      ...sizeIn(view, polygon),
    },
    PlanarGeometry: { PolyLoop: polyLoop(polygon.outer) },
  };
}

export function openingGeometry(polygon: FlatFace, host: FlatFace): XmlElement {
  const view = viewOf(host);
  return {
    RectangularGeometry: {
      CartesianPoint: cartesianPoint(boxIn(view, polygon.outer).min.slice(0, 2)),
      ...sizeIn(view, polygon),
    },
    PlanarGeometry: { PolyLoop: polyLoop(polygon.outer) },
  };
}
