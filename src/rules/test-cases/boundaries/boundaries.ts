import { groupBy } from '../../../collections.js';
import { criterionId, type ExpectedBoundary } from '../../../criteria/case-criteria.js';
import { expectedRing } from '../../../criteria/expected-shapes.js';
import type { MeasuresEntry } from '../../../criteria/verdict-format.js';
import type { Defect } from '../../../findings/causes.js';
import { blocked, fail, type CriterionResult } from '../../../findings/rule-result.js';
import { listed } from '../../../findings/wording.js';
import { hasArcs } from '../../../geometry/curves/loop.js';
import { boxAround, centreOf } from '../../../geometry/search/box.js';
import type { BoundaryMatches } from '../../../matching/boundary-matching.js';
import { facesOf } from '../../../matching/element-matching.js';
import { isDoorOrWindow, type Boundary } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { Dependencies, SubjectContext } from '../criteria-collector.js';
import { compareMeasures, measuresOfFaces } from '../elements/shape-measures.js';
import { present, PRESENT } from '../present.js';
import { reportBoundaryAttributes } from './boundary-attributes.js';
import { BOUNDARY_COUNT, BOUNDARY_TOTAL, checkCount } from './boundary-count.js';
import { BOUNDARY_DIVISION, describeSplit } from './boundary-division.js';
import { reportCurvedBoundary } from './boundary-facets.js';
import { reportPlaneBoundary } from './boundary-plane.js';
import { BOUNDARY_SHAPE, NO_GEOMETRY, placeSurface } from './boundary-shape.js';

const NO_BOUNDARY: Defect = {
  id: 'boundary-left-out',
  title: 'Some space boundaries are left out',
  mend: 'Write a boundary for each face of the space, so that the boundaries close it.',
};
const NO_FILLING_BOUNDARY: Defect = {
  id: 'filling-boundary-left-out',
  title: 'Doors or windows have no boundary',
  mend: "Write a boundary of the opening's outline, in the plane of the wall's boundary, for each space at the door or window.",
};
const NO_2B: Defect = {
  id: '2b-left-out',
  title: 'Boundaries of type 2b are left out',
  mend: "Also write the narrow strips that have the end of a wall or slab behind them, with '2b' as Description.",
};

/** The criteria whose failure accounts for a boundary that is not there. */
function reasonsForAbsence({ space, element }: ExpectedBoundary): string[] {
  return [space, element].flatMap((one) => (one ? criterionId(one, 'exists') : []));
}

function reportPresence(
  context: CaseContext,
  expected: ExpectedBoundary,
  paired: BoundaryMatches,
  subject: SubjectContext<Boundary[]>,
): void {
  const split = paired.splitOf.get(expected);
  const first = split?.expected[0];
  const found = paired.actualOf.get(expected)?.[0];
  if (split && first === expected) {
    subject.record(
      'exists',
      BOUNDARY_DIVISION,
      describeSplit(split, context.criteria.boundaries?.list ?? []),
    );
  } else if (first || context.model.boundaries.length === 0) {
    subject.record('exists', PRESENT, blocked(first ? criterionId(first, 'exists') : BOUNDARY_TOTAL));
  } else if (found) {
    const element = context.actualOf(expected.element);
    subject.record('exists', PRESENT, present(found.entity, element && [element.entity]));
  } else {
    const ring = expectedRing(expected);
    const on = expected.element ? ` on ${expected.element.label}` : '';
    const where = ring.length > 0 ? ` around ${context.measures.point(centreOf(boxAround(ring)))}` : '';
    const is2b = expected.type === '2b';
    const behind =
      is2b && expected.dueTo.length > 0
        ? `, in front of ${listed(expected.dueTo.map(({ label }) => label))}`
        : '';
    const missing = `Missing: ${expected.space.label} has no ${is2b ? 'type 2b ' : ''}boundary${on}${where}${behind}.`;
    const element = context.actualOf(expected.element);
    const outcome = fail(missing, {
      defect: is2b ? NO_2B : isDoorOrWindow(expected.element) ? NO_FILLING_BOUNDARY : NO_BOUNDARY,
      related: element && [element.entity],
      outlines: 'measures' in expected.shape ? undefined : { expected: [ring] },
    });
    subject.record('exists', PRESENT, outcome, { explainedBy: reasonsForAbsence(expected) });
  }
}

function reportMeasuredBoundary(
  context: CaseContext,
  expected: MeasuresEntry | undefined,
  subject: SubjectContext<Boundary[]>,
  dependencies: Dependencies,
): void {
  if (!expected) return;
  const check = ([boundary]: Boundary[]): CriterionResult => {
    if (!boundary!.surface) return fail('ConnectionGeometry is unset.', { defect: NO_GEOMETRY });
    const placed = placeSurface(context, subject, boundary!);
    return 'faces' in placed
      ? compareMeasures(context.measures, expected, measuresOfFaces(placed.faces))
      : placed;
  };
  subject.check('shape', BOUNDARY_SHAPE, check, dependencies);
}

function reportBoundary(
  context: CaseContext,
  expected: ExpectedBoundary,
  ofSpace: readonly ExpectedBoundary[],
  paired: BoundaryMatches,
): void {
  const found = paired.actualOf.get(expected) ?? [];
  const subject = context.collector.about(expected, found.length > 0 ? found : undefined, found[0]?.entity);
  reportPresence(context, expected, paired, subject);
  reportBoundaryAttributes(context, expected, subject);

  const { shape, space, element } = expected;
  const explainedBy = [
    subject.id('space'),
    criterionId(space, 'shape'),
    element && criterionId(element.fills ?? element, 'shape'),
  ];
  // Whether the faces along a curve meet its facets is no difference between two files.
  const along = context.criteria.ignoreConventions ? [] : ofSpace;
  if ('arc' in shape)
    return reportCurvedBoundary(context, expected, { shape, along }, subject, { explainedBy });
  if (!('outline' in shape)) return reportMeasuredBoundary(context, shape.measures, subject, { explainedBy });
  const curved = hasArcs(shape.outline) ? along.filter((other) => 'count' in other.shape) : [];
  const facetCorners = curved
    .flatMap((other) => paired.actualOf.get(other) ?? [])
    .flatMap((facet) => facesOf(facet, () => context.alignment.fromWorld).flatMap(({ outer }) => outer));
  explainedBy.push(...curved.map((other) => criterionId(other, 'shape')));
  reportPlaneBoundary(context, expected, { outline: shape.outline, facetCorners }, subject, { explainedBy });
}

export function reportBoundaries(context: CaseContext): void {
  const { criteria, model, collector, boundaries: paired } = context;
  if (!criteria.boundaries) return;
  const { heading, count, list } = criteria.boundaries;
  const absent = list.filter((one) => !paired.actualOf.has(one));
  const explainedBy = [
    ...[...paired.splitOf.values()].map(({ expected }) => criterionId(expected[0]!, 'exists')),
    ...absent.flatMap(reasonsForAbsence),
    ...(paired.surplus.length === 0 ? absent.map((one) => criterionId(one, 'exists')) : []),
    // Without IfcRelFillsElement, the boundary of an opening is not known to double that of its door.
    ...(paired.surplus.every(({ element }) => valueOf(element)?.kind === 'opening')
      ? criteria.elements.flatMap((one) =>
          one.fills && paired.surplus.length > 0 ? criterionId(one, 'opening') : [],
        )
      : []),
  ];
  const total = checkCount(count, list, model.boundaries, paired);
  collector
    .about({ id: 'boundaries', label: 'Space boundaries', heading }, undefined)
    .record('count', BOUNDARY_COUNT, total, { explainedBy: model.boundaries.length > 0 ? explainedBy : [] });

  const bySpace = groupBy(model.boundaries, ({ space }) => space);
  for (const [space, ofSpace] of groupBy(list, (one) => one.space)) {
    for (const expected of ofSpace) reportBoundary(context, expected, ofSpace, paired);
    const { boundaryCount } = space;
    if (boundaryCount === undefined) continue;
    const actual = context.actualOf(space);
    const dependencies = {
      heading,
      explainedBy: [BOUNDARY_TOTAL, ...ofSpace.map((one) => criterionId(one, 'space'))],
    };
    collector
      .about(space, actual, actual?.entity)
      .check(
        'boundary-count',
        BOUNDARY_COUNT,
        (one) => checkCount(boundaryCount, ofSpace, bySpace.get(one) ?? [], paired),
        dependencies,
      );
  }
}
