import { maxBy } from '../../collections.js';
import { compose, transformVector } from '../../geometry/frame.js';
import { areaOf, areaVector, type Face } from '../../geometry/polygon.js';
import { dot, mean, type Vec3 } from '../../geometry/vector.js';
import type { Boundary } from '../../model/building.js';
import { Problem, valueOf } from '../../model/problem.js';
import { transformFace } from '../../model/shape.js';
import { blocked, fail, note, pass, unreadable, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { counted, rounded } from '../wording.js';
import { worstOf } from './boundary-attributes.js';
import type { RunContext } from './context.js';
import type { Sheet } from './ledger.js';

export const BOUNDARY_SHAPE: Rule = {
  id: 'boundary-shape',
  title: 'Each boundary has its outline and position, and no holes',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Write the outline in the coordinates of the space, on the space's face. Do not cut doors and windows out of their wall's boundary.",
};

export const BOUNDARY_FACING: Rule = {
  id: 'boundary-facing',
  title: 'Each boundary faces out of its space',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Point the plane's axis out of the space, and list the points anticlockwise as seen from outside.",
};

/** A boundary in the building's frame. */
export interface PlacedSurface {
  faces: Face[];
  /** The z of its plane, if it is written with one. */
  axis?: Vec3;
}

/** The surface, or the outcome for a criterion that needs it. */
export function placeSurface(
  { alignment }: RunContext,
  sheet: Sheet<Boundary[]>,
  boundary: Boundary,
): PlacedSurface | Outcome {
  const { surface } = boundary;
  const placement = valueOf(boundary.space)?.placement;
  if (surface instanceof Problem) return unreadable(surface);
  if (placement instanceof Problem) return unreadable(placement);
  if (!surface || !placement) return blocked(sheet.id(surface ? 'space' : 'geometry'));
  const frame = compose(alignment.fromWorld, placement);
  return {
    faces: surface.faces.map((face) => transformFace(frame, face)),
    axis: surface.plane && transformVector(frame, surface.plane.position.z),
  };
}

function judgeHoles({ faces }: PlacedSurface): Outcome {
  const holes = faces.flatMap((face) => face.holes);
  const largest = maxBy(holes, areaOf);
  if (!largest) return pass('It has no holes.');
  const message = `It has ${counted(holes.length, 'hole')}, expected none. The largest is ${rounded(areaOf(largest), 3)} m².`;
  return fail(message, { expected: 0, actual: holes.length, cause: 'holes' });
}

function judgeFacing({ faces, axis }: PlacedSurface, outwardAt: (point: Vec3) => Vec3): Outcome {
  const windsOut = faces.every(({ outer }) => dot(areaVector(outer), outwardAt(mean(outer))) > 0);
  if (!axis)
    return windsOut
      ? pass('Its winding points out of the space.')
      : fail('It faces into the space by its winding, expected outward.');
  if (dot(axis, outwardAt(mean(faces[0]!.outer))) > 0)
    return pass("Its plane's axis points out of the space.");
  if (windsOut) return note("Its plane's axis points into the space; its winding points out.");
  return fail("It faces into the space by both its plane's axis and its winding, expected outward.", {
    expected: 'outward',
    actual: 'inward',
  });
}

/** The criteria that plane and curved boundaries share. */
export function checkSurface(
  context: RunContext,
  sheet: Sheet<Boundary[]>,
  outwardAt: (point: Vec3) => Vec3,
): void {
  const withSurface = (judge: (surface: PlacedSurface) => Outcome): ((boundaries: Boundary[]) => Outcome) =>
    worstOf((boundary) => {
      const placed = placeSurface(context, sheet, boundary);
      return 'faces' in placed ? judge(placed) : placed;
    });
  const judgeGeometry = ({ surface }: Boundary): Outcome =>
    surface instanceof Problem
      ? unreadable(surface)
      : surface
        ? pass('It has a connection geometry.')
        : fail('ConnectionGeometry is unset.');
  sheet.check('geometry', BOUNDARY_SHAPE, worstOf(judgeGeometry));
  sheet.check('holes', BOUNDARY_SHAPE, withSurface(judgeHoles));
  sheet.check(
    'facing',
    BOUNDARY_FACING,
    withSurface((surface) => judgeFacing(surface, outwardAt)),
    { needs: [sheet.id('shape')] },
  );
}
