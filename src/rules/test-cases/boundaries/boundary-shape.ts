import { maxBy } from '../../../collections.js';
import type { ExpectedBoundary } from '../../../criteria/case-criteria.js';
import { boundaryFrame, ringOf } from '../../../criteria/expected-shapes.js';
import type { Defect } from '../../../findings/causes.js';
import type { Measures } from '../../../findings/measures.js';
import { blocked, fail, pass, unreadable, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { counted } from '../../../findings/wording.js';
import { reachGap } from '../../../geometry/compare/extremes.js';
import { MAX_FACET_LOSS } from '../../../geometry/curves/facets.js';
import { compose, toLocal, transformVector, type Frame } from '../../../geometry/frame.js';
import { areaOf, type Face, type Ring } from '../../../geometry/polygons/polygon.js';
import { Region } from '../../../geometry/polygons/region.js';
import { mean, type Vec3 } from '../../../geometry/vector.js';
import type { Boundary } from '../../../model/building.js';
import { transformFace } from '../../../model/shape.js';
import { Unreadable, valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { worstOf } from './boundary-attributes.js';
import { BOUNDARY_FACING, checkFacing } from './boundary-facing.js';

export const BOUNDARY_SHAPE: Rule = {
  id: 'boundary-shape',
  title: 'Each boundary has the expected outline and position, and no holes',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'The outline gives the heat transfer area and its position. If a window is cut out as a hole, its area is subtracted twice.',
  defect: 'Boundaries have the wrong outline or position',
  mend: "Write the expected outline, on the space's face. Its coordinates are those of the space.",
};

const HOLES: Defect = {
  id: 'boundary-holes',
  title: 'Boundaries have the wrong holes',
  mend: "Do not cut doors and windows out of their wall's boundary. Their own boundaries lie over it.",
};

export const NO_GEOMETRY: Defect = {
  id: 'boundary-geometry-missing',
  title: 'Boundaries have no geometry',
  mend: 'Give each boundary an IfcConnectionSurfaceGeometry with its outline.',
};

const MANY_CORNERS = 12;

/** A boundary in the building's frame. */
export interface PlacedSurface {
  faces: Face[];
  /** The z of its plane, if it is written with one. */
  axis?: Vec3;
}

/** The surface, or the outcome for a criterion that needs it. */
export function placeSurface(
  context: CaseContext,
  subject: SubjectContext<Boundary[]>,
  boundary: Boundary,
): PlacedSurface | CriterionResult {
  const { surface } = boundary;
  const placement = valueOf(boundary.space)?.placement;
  if (surface instanceof Unreadable) return unreadable(surface);
  if (placement instanceof Unreadable) return unreadable(placement);
  if (!surface || !placement) return blocked(subject.id(surface ? 'space' : 'geometry'));
  if (context.lastPlaced?.boundary === boundary) return context.lastPlaced;
  const frame = compose(context.fromWorld, placement);
  context.lastPlaced = {
    boundary,
    faces: surface.faces.map((face) => transformFace(frame, face)),
    axis: surface.plane && transformVector(frame, surface.plane.position.z),
  };
  return context.lastPlaced;
}

/** One face for those that lie side by side in the xy plane of `frame`. Any others stay as they are. */
export function joinedFaces(faces: readonly Face[], frame: Frame, tolerance: number): readonly Face[] {
  const isOffPlane = (point: Vec3): boolean => Math.abs(toLocal(frame, point)[2]) > tolerance;
  if (faces.length === 1 || faces.some(({ outer }) => outer.some(isOffPlane))) return faces;
  const joined = Region.union(faces.map((face) => Region.ofFace(face, frame).grow(tolerance / 4)))
    .grow(-tolerance / 4)
    .faces(frame);
  return joined.length > 0 ? joined : faces;
}

function checkHoles(measures: Measures, expected: readonly Ring[], faces: readonly Face[]): CriterionResult {
  const { tolerance } = measures;
  const holes = faces.flatMap((face) => face.holes);
  const has = `It has ${holes.length > 0 ? counted(holes.length, 'hole') : 'no holes'}`;
  const details = {
    expected: expected.length,
    actual: holes.length,
    defect: HOLES,
    outlines: { expected, actual: holes },
  };
  if (holes.length !== expected.length) {
    const largest = maxBy([...holes, ...expected], areaOf)!;
    return fail(
      `${has}, expected ${expected.length || 'none'}. The largest is ${Number(areaOf(largest).toPrecision(3))} m².`,
      details,
    );
  }
  // A round hole may have other facets, which stand off by a small share of its size.
  const isSame = (wanted: Ring, found: Ring): boolean =>
    reachGap(wanted, found) <=
    2 * tolerance + (wanted.length > MANY_CORNERS ? MAX_FACET_LOSS * Math.sqrt(areaOf(wanted)) : 0);
  const lacking = expected.find((wanted) => !holes.some((found) => isSame(wanted, found)));
  return lacking
    ? fail(`${has}, but not the one around ${measures.point(mean(lacking))}.`, details)
    : pass(`${has}.`);
}

/** The criteria that plane and curved boundaries share. */
export function reportSurface(
  context: CaseContext,
  expected: ExpectedBoundary,
  subject: SubjectContext<Boundary[]>,
  outwardAt: (point: Vec3) => Vec3,
): void {
  const withSurface = (
    check: (surface: PlacedSurface) => CriterionResult,
  ): ((boundaries: Boundary[]) => CriterionResult) =>
    worstOf((boundary) => {
      const placed = placeSurface(context, subject, boundary);
      return 'faces' in placed ? check(placed) : placed;
    });
  const checkGeometry = ({ surface }: Boundary): CriterionResult =>
    surface instanceof Unreadable
      ? unreadable(surface)
      : surface
        ? pass('It has a connection geometry.')
        : fail('ConnectionGeometry is unset.', { defect: NO_GEOMETRY });
  subject.check('geometry', BOUNDARY_SHAPE, worstOf(checkGeometry));
  const { measures } = context;
  const { shape, facing } = expected;
  const frame = boundaryFrame(expected);
  const holes = 'holes' in shape ? shape.holes.map((hole) => ringOf(hole, frame)) : [];
  const facesOf = ({ faces }: PlacedSurface): readonly Face[] =>
    'outline' in shape ? joinedFaces(faces, frame, measures.tolerance) : faces;
  subject.check(
    'holes',
    BOUNDARY_SHAPE,
    withSurface((surface) => checkHoles(measures, holes, facesOf(surface))),
    {
      explainedBy: holes.length > 0 ? [subject.id('shape')] : [],
    },
  );
  if (facing === 'any') return;
  subject.check(
    'facing',
    BOUNDARY_FACING,
    withSurface((surface) => checkFacing(facing, surface, outwardAt)),
    { after: ['shape'] },
  );
}
