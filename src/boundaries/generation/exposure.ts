// Tells the outside from a void within the building, by whether lines from a point get away.
import { frameFromAxes, transformVector, type Frame } from '../../geometry/frame.js';
import type { Span } from '../../geometry/solids/solid.js';
import { advanced, cross, normalise, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import type { Obstacle } from './generated-boundary.js';
import type { Surroundings } from './surroundings.js';

/** In metres: how far a line starts from the construction, and how near a solid must be to block it. */
const CLEARANCE = 0.02;
/** One line alone may slip through a crack between two elements. */
const ESCAPES_NEEDED = 2;

/** In a face's frame: along the normal, then half way to the face, then almost along it. */
const DIRECTIONS: Vec3[] = [
  Z_AXIS,
  ...[0.8, 0.05].flatMap((rise) =>
    Array.from({ length: 8 }, (_, i): Vec3 =>
      normalise([Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4), rise]),
    ),
  ),
];

const liesAhead = (span: Span): boolean => span[0] > 0;

export function escapes(surroundings: Surroundings, start: Vec3, direction: Vec3): boolean {
  const isMet = ({ solid }: Obstacle): boolean => solid.spansAlong(start, direction, liesAhead).length > 0;
  const pierced: Element[] = [];
  const meetsFilling = surroundings.openings.someAhead(start, direction, (opening) => {
    if (!isMet(opening)) return false;
    pierced.push(...surroundings.hostsOf(opening.element));
    return surroundings.fillingOf(opening.element) !== undefined;
  });
  return (
    !meetsFilling &&
    !surroundings.obstacles.someAhead(start, direction, (one) => !pierced.includes(one.element) && isMet(one))
  );
}

/**
 * Whether the place just before a plane is open: to the sky, or below the ground to the earth. Nothing if the solids
 * leave it in doubt.
 */
export function isOpenAt(
  point: Vec3,
  { frame }: { frame: Frame },
  isBuried: boolean,
  surroundings: Surroundings,
): boolean | undefined {
  const normal = frame.z;
  const view =
    (Math.abs(normal[2]) < 0.999 && frameFromAxes(frame.origin, normal, cross(Z_AXIS, normal))) || frame;
  const start = advanced(point, normal, CLEARANCE);
  // A shaft may have no floor, so a line that goes steeply down shows nothing about a wall in the air.
  const mayDescend = isBuried || normal[2] < -0.5;
  let count = 0;
  for (const local of DIRECTIONS) {
    const direction = transformVector(view, local);
    if (
      (mayDescend || direction[2] > -0.8) &&
      escapes(surroundings, start, direction) &&
      ++count >= ESCAPES_NEEDED
    )
      return true;
  }
  return count === 0 ? false : undefined;
}
