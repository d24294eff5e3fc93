import { maxBy, sumBy } from '../../../collections.js';
import type { ExpectedBoundary, Facets } from '../../../criteria/case-criteria.js';
import { boundaryFrame, expectedSolid } from '../../../criteria/expected-shapes.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { counted, rounded } from '../../../findings/wording.js';
import { arcLength, areaLoss, facetedAt, MAX_FACET_LOSS } from '../../../geometry/curves/facets.js';
import { alongArc } from '../../../geometry/curves/loop.js';
import { toLocal, transformPoint, transformVector, type Frame } from '../../../geometry/frame.js';
import { areaOf } from '../../../geometry/polygons/polygon.js';
import {
  distance2,
  dot,
  dropZ,
  lift,
  normalise,
  scale,
  subtract,
  type Vec2,
  type Vec3,
} from '../../../geometry/vector.js';
import type { Boundary } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';
import type { Dependencies, SubjectContext } from '../criteria-collector.js';
import { TOO_FEW_CHORDS } from '../elements/arc-difference.js';
import { placeSurface, reportSurface } from './boundary-shape.js';
import { checkCover, unroll, type Facet } from './facet-cover.js';

export const BOUNDARY_FACETS: Rule = {
  id: 'boundary-facets',
  title: 'The facets of a curved surface lie on it, cover it once, and keep areas within 1 %',
  source: 'NISTIR 7687, section 7.6',
  severity: 'fail',
  why: 'A simulation uses the facets instead of the curved surface. Gaps, overlaps or too few facets give a wrong heat transfer area.',
  defect: 'Curved surfaces have wrong facets',
  mend: 'Put every vertex on the curved face of the space, share vertices between neighbouring facets, and use more facets.',
};

/** `along` are the plane boundaries of the same space, some of which have the curve for an edge. */
function checkFacets(
  measures: Measures,
  shape: Facets,
  frame: Frame,
  facets: readonly Facet[],
  along: readonly ExpectedBoundary[],
): CriterionResult {
  const worst = maxBy(facets, ({ offsets }) => Math.max(...offsets))!;
  const deviation = Math.max(...worst.offsets);
  if (deviation > measures.tolerance) {
    const corner = worst.face.outer[worst.offsets.indexOf(deviation)]!;
    const message = `A facet's corner at ${measures.point(corner)} is not on the curved surface: ${measures.offBy(deviation)}.`;
    return fail(message, { deviation, unit: 'm', entity: worst.boundary.entity });
  }
  const uncovered = checkCover(measures, shape, frame, facets);
  if (uncovered) return uncovered;

  const corners = facets.flatMap(({ face }) => face.outer);
  const losses = along.flatMap((other) => {
    if (!('outline' in other.shape) || Math.abs(dot(boundaryFrame(other).z, frame.z)) < 0.999) return [];
    const { outline } = other.shape;
    const chords = facetedAt(
      outline,
      corners.map((point) => dropZ(toLocal(boundaryFrame(other), point))),
      measures.tolerance,
    );
    return chords.length > outline.length
      ? [{ of: `the boundary on ${other.element?.label ?? 'its side'}`, loss: areaLoss(outline, chords) }]
      : [];
  });
  const ownLoss = Math.abs(
    sumBy(facets, ({ face }) => areaOf(face.outer)) / (arcLength(shape.start, shape.arc) * shape.depth) - 1,
  );
  const { of, loss } = maxBy([{ of: 'the curved surface', loss: ownLoss }, ...losses], (one) => one.loss)!;
  const effect = `With ${counted(facets.length, 'facet')} the area of ${of} is ${rounded(loss * 100, 2)} % off`;
  const details = { expected: MAX_FACET_LOSS, actual: loss };
  return loss <= MAX_FACET_LOSS
    ? pass(`${effect}.`, details)
    : fail(`The faceting is too coarse. ${effect}, ${MAX_FACET_LOSS * 100} % allowed.`, {
        ...details,
        defect: TOO_FEW_CHORDS,
      });
}

/** The report's own facets: chords of one length from the start, then the remainder. */
function checkChords(
  measures: Measures,
  shape: Facets,
  facets: readonly Facet[],
  boundaryCount: number,
): CriterionResult {
  const total = arcLength(shape.start, shape.arc);
  const radius = distance2(shape.start, shape.arc.centre);
  const step = 2 * radius * Math.asin(Math.min(1, shape.chord / (2 * radius)));
  const details = { expected: shape.count, actual: boundaryCount };
  const wanted = `${shape.count} boundaries, each a chord of ${measures.length(shape.chord)} but the last`;
  if (boundaryCount !== shape.count || facets.length !== shape.count)
    return note(
      `The curved surface is ${counted(boundaryCount, 'boundary', 'boundaries')}; the report has ${wanted}.`,
      details,
    );
  const middle = ({ unrolled }: Facet): number => sumBy(unrolled, ([along]) => along) / unrolled.length;
  const odd = facets
    .toSorted((a, b) => middle(a) - middle(b))
    .find(({ unrolled }, i) => {
      const ends = [i * step, i === shape.count - 1 ? total : (i + 1) * step];
      const isCorner = ([along, z]: Vec2): boolean =>
        ends.some((end) => Math.abs(along - end) <= measures.tolerance) &&
        [0, shape.depth].some((end) => Math.abs(z - end) <= measures.tolerance);
      return unrolled.length !== 4 || !unrolled.every(isCorner);
    });
  if (!odd) return pass(`The curved surface is ${wanted}.`, details);
  return note(`The facets have other corners than the report's ${wanted}.`, {
    ...details,
    entity: odd.boundary.entity,
  });
}

export function reportCurvedBoundary(
  context: CaseContext,
  expected: ExpectedBoundary,
  { shape, along }: { shape: Facets; along: readonly ExpectedBoundary[] },
  subject: SubjectContext<Boundary[]>,
  dependencies: Dependencies,
): void {
  const { measures } = context;
  const frame = boundaryFrame(expected);
  const withFacets =
    (check: (facets: Facet[], boundaryCount: number) => CriterionResult) =>
    (boundaries: Boundary[]): CriterionResult => {
      const facets: Facet[] = [];
      for (const boundary of boundaries) {
        const placed = placeSurface(context, subject, boundary);
        if (!('faces' in placed)) return { ...placed, entity: boundary.entity };
        for (const face of placed.faces) facets.push(unroll(shape, frame, boundary, face));
      }
      return check(facets, boundaries.length);
    };
  subject.check(
    'shape',
    BOUNDARY_FACETS,
    withFacets((facets) => checkFacets(measures, shape, frame, facets, along)),
    dependencies,
  );
  if (!context.criteria.ignoreConventions)
    subject.check(
      'facets',
      BOUNDARY_FACETS,
      withFacets((facets, count) => checkChords(measures, shape, facets, count)),
      { explainedBy: [subject.id('shape')] },
    );

  const radial = (point: Vec3): Vec3 =>
    transformVector(frame, subtract(lift(dropZ(toLocal(frame, point))), lift(shape.arc.centre)));
  const middle = transformPoint(frame, lift(alongArc(shape.start, shape.arc, 0.5), shape.depth / 2));
  const justInside = subtract(middle, scale(normalise(radial(middle)), 2 * measures.tolerance));
  const isInside = shape.spaceIs
    ? shape.spaceIs === 'inside'
    : expectedSolid(expected.space)?.contains(justInside);
  reportSurface(context, expected, subject, (point) => scale(radial(point), isInside ? 1 : -1));
}
