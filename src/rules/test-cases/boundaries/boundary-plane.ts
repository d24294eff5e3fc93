import { maxBy, sumBy } from '../../../collections.js';
import type { ExpectedBoundary } from '../../../criteria/case-criteria.js';
import { boundaryFrame, ringOf } from '../../../criteria/expected-shapes.js';
import type { Measures } from '../../../findings/measures.js';
import { asConvention, fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { rounded } from '../../../findings/wording.js';
import { furthestOfRing } from '../../../geometry/compare/strays.js';
import { areaLoss, facetedAt, MAX_FACET_LOSS } from '../../../geometry/curves/facets.js';
import { hasArcs, type Loop } from '../../../geometry/curves/loop.js';
import { IDENTITY, toLocal, type Frame } from '../../../geometry/frame.js';
import { areaOf, perimeterOf, type Face, type Ring } from '../../../geometry/polygons/polygon.js';
import { hasCornersOf } from '../../../geometry/polygons/rings.js';
import { dropZ, type Vec3 } from '../../../geometry/vector.js';
import type { Boundary, BoundarySurface } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { Dependencies, SubjectContext } from '../criteria-collector.js';
import { TOO_FEW_CHORDS } from '../elements/arc-difference.js';
import { compareAxes } from '../elements/local-placement.js';
import { compareCorners } from '../elements/outlines.js';
import { areaOfFaces } from '../elements/shape-measures.js';
import { BOUNDARY_SHAPE, joinedFaces, placeSurface, reportSurface } from './boundary-shape.js';

export const BOUNDARY_PLANE: Rule = {
  id: 'boundary-plane',
  title: "A boundary's plane placement and points match the test case",
  source: VERDICT_CRITERIA,
  severity: 'note',
  why: 'NISTIR 7687 gives exact values, so that exports can be compared number by number. Another placement of the same surface does not change the analysis, and fails only with --strict.',
  defect: 'Boundaries have other planes and points than the test case lists',
  mend: "Write an IfcCurveBoundedPlane with the expected origin, axes and points, in the space's coordinate system.",
};

function compareRings(
  measures: Measures,
  frame: Frame,
  wanted: Ring,
  faces: readonly Face[],
): CriterionResult {
  const { tolerance } = measures;
  const right = (): CriterionResult => pass(`Its outline is right to within ${measures.gap(tolerance)}.`);
  if (
    faces.length === 1 &&
    faces[0]!.holes.length === 0 &&
    hasCornersOf(faces[0]!.outer, wanted, tolerance / 4)
  )
    return right();
  const joined = joinedFaces(faces, frame, tolerance);
  const rims = joined.map(({ outer }) => outer);
  const details = { expected: wanted, actual: rims[0], outlines: { expected: [wanted], actual: rims } };
  const heights = rims.flat().map((point) => toLocal(frame, point)[2]);
  const offset = heights[0]!;
  if (Math.abs(offset) > tolerance && heights.every((height) => Math.abs(height - offset) <= tolerance / 2)) {
    const message = `It lies ${measures.gap(Math.abs(offset))} too far ${offset > 0 ? 'out of' : 'into'} the space, ${measures.gap(tolerance)} allowed.`;
    return fail(message, { ...details, deviation: Math.abs(offset), unit: 'm' });
  }
  const beyond = maxBy(
    rims.flatMap((rim) => furthestOfRing(rim, wanted) ?? []),
    ({ gap }) => gap,
  )!;
  const short = furthestOfRing(wanted, maxBy(rims, areaOf)!)!;
  const deviation = Math.max(beyond.gap, short.gap);
  if (deviation > tolerance) {
    const [found, expected] =
      beyond.gap >= short.gap - 1e-9 ? [beyond.point, beyond.nearest] : [short.nearest, short.point];
    const message = `Its outline passes through ${measures.point(found)}, expected ${measures.point(expected)}: ${measures.offBy(deviation)}.`;
    return fail(message, { ...details, deviation, unit: 'm' });
  }
  // An outline that is run twice, or faces that double each other, have the right rim and the wrong area.
  const [area, wantedArea] = [
    areaOfFaces(faces) +
      sumBy(
        joined.flatMap(({ holes }) => holes),
        areaOf,
      ),
    areaOf(wanted),
  ];
  if (Math.abs(area - wantedArea) <= 2 * tolerance * perimeterOf(wanted)) return right();
  return fail(`Its area is ${rounded(area, 3)} m², expected ${rounded(wantedArea, 3)} m².`, {
    expected: wantedArea,
    actual: area,
  });
}

/** `facetCorners` are those of the curved boundaries of the same space, which this outline must meet. */
function checkOutline(
  measures: Measures,
  frame: Frame,
  outline: Loop,
  faces: readonly Face[],
  facetCorners: readonly Vec3[],
): CriterionResult {
  const exact = compareRings(measures, frame, ringOf(outline, frame), faces);
  if (exact.status === 'pass' || !hasArcs(outline)) return exact;
  const corners = facetCorners.length > 0 ? facetCorners : faces.flatMap(({ outer }) => outer);
  const chords = facetedAt(
    outline,
    corners.map((point) => dropZ(toLocal(frame, point))),
    measures.tolerance,
  );
  if (chords.length < 3) return exact;
  const faceted = compareRings(measures, frame, ringOf(chords, frame), faces);
  const loss = areaLoss(outline, chords);
  if (faceted.status !== 'pass' || loss <= MAX_FACET_LOSS) return faceted;
  return fail(
    `The chords along its curved edge change its area by ${rounded(loss * 100, 2)} %, ${MAX_FACET_LOSS * 100} % allowed.`,
    { cause: TOO_FEW_CHORDS.id, defect: TOO_FEW_CHORDS },
  );
}

function checkPoints(measures: Measures, outline: Loop, actual: Loop): CriterionResult {
  // Of a curved edge the report prints only the ends.
  const isFaceted = hasArcs(outline) && !hasArcs(actual);
  const wanted = isFaceted
    ? facetedAt(
        outline,
        actual.map(({ point }) => point),
        measures.tolerance,
      )
    : outline;
  return compareCorners(measures, [wanted, IDENTITY], [actual, IDENTITY]);
}

export function reportPlaneBoundary(
  context: CaseContext,
  expected: ExpectedBoundary,
  { outline, facetCorners }: { outline: Loop; facetCorners: readonly Vec3[] },
  subject: SubjectContext<Boundary[]>,
  dependencies: Dependencies,
): void {
  const { measures } = context;
  const frame = boundaryFrame(expected);
  const checkShape = ([boundary]: Boundary[]): CriterionResult => {
    const placed = placeSurface(context, subject, boundary!);
    // Many misplaced boundaries are one fault, most often coordinates in the wrong frame.
    return 'faces' in placed
      ? { cause: 'misplaced', ...checkOutline(measures, frame, outline, placed.faces, facetCorners) }
      : placed;
  };
  subject.check('shape', BOUNDARY_SHAPE, checkShape, dependencies);
  reportSurface(context, expected, subject, () => frame.z);
  if (context.criteria.ignoreConventions) return;

  const reportPlane = (
    key: string,
    check: (plane: NonNullable<BoundarySurface['plane']>) => CriterionResult,
  ): void => {
    const checkPlane = ([boundary]: Boundary[]): CriterionResult => {
      const plane = valueOf(boundary!.surface)?.plane;
      return asConvention(
        plane ? check(plane) : fail('It is written as faces, expected an IfcCurveBoundedPlane.'),
      );
    };
    subject.check(key, BOUNDARY_PLANE, checkPlane, {
      needs: [subject.id('geometry')],
      explainedBy: [subject.id('shape'), subject.id('facing')],
    });
  };
  reportPlane('origin', ({ position }) =>
    measures.comparePoint("In the space's frame, its origin", expected.frame.origin, position.origin),
  );
  reportPlane('axes', ({ position }) => compareAxes(expected.frame, position));
  reportPlane('points', (plane) => checkPoints(measures, outline, plane.outline));
}
