import { IDENTITY, type Frame } from '../../geometry/frame.js';
import type { Solid } from '../../geometry/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { Problem, valueOf } from '../../model/problem.js';
import { solidsOf } from '../../model/shape.js';

const MAX_NESTING = 4;
const worldCorners = new WeakMap<Element, Vec3[]>();

/** Doors and windows are judged by their openings, and a test case has no criteria for other kinds. */
export function isJudgedByShape({ kind }: Pick<Element, 'kind'>): boolean {
  return ['wall', 'slab', 'column', 'opening', 'space'].includes(kind);
}

/** Where every element is compared: all but those that are judged by the opening that they fill. */
export function isComparedInShape({ opening }: Element): boolean {
  return !opening;
}

/** One layer of a wall or slab, which some exporters write as an element of its own. */
export function isLayer({ classes }: Element): boolean {
  return classes.has('IfcBuildingElementPart');
}

/** Its own body, or else the bodies of its layers. */
export function shapeOf(element: Element, fromWorld: Frame): Solid[] | Problem {
  const pieces = element.body ? [element] : (element.parts?.filter(isLayer) ?? []);
  const shapes = pieces.map((piece) => solidsOf(piece, fromWorld));
  return shapes.find((shape) => shape instanceof Problem) ?? shapes.flatMap((shape) => valueOf(shape) ?? []);
}

/** In world coordinates. A whole with no body, such as a roof, is where its parts are. */
export function cornersOf(element: Element, depth = 0): Vec3[] {
  let corners = worldCorners.get(element);
  if (!corners) {
    corners = valueOf(solidsOf(element, IDENTITY))?.flatMap((solid) => solid.corners()) ?? [];
    if (corners.length === 0 && depth < MAX_NESTING)
      corners = element.parts?.flatMap((part) => cornersOf(part, depth + 1)) ?? [];
    worldCorners.set(element, corners);
  }
  return corners;
}
