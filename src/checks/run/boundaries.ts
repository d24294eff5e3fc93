import { groupBy, sumBy } from '../../collections.js';
import { centreOf, boxAround } from '../../geometry/box.js';
import type { Boundary } from '../../model/building.js';
import type { ExpectedBoundary } from '../../suite/verdict.js';
import { blocked, fail, note, pass, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { counted, listed, located } from '../wording.js';
import { checkBoundaryAttributes } from './boundary-attributes.js';
import { checkCurvedBoundary } from './boundary-facets.js';
import { checkPlaneBoundary } from './boundary-outline.js';
import { pairBoundaries, type PairedBoundaries } from './boundary-pairing.js';
import type { RunContext } from './context.js';
import { facesOf } from './element-pairing.js';
import { expectedRing } from './expected-shapes.js';
import { judgePresence, PRESENT } from './identity.js';
import { criterionId, type Sheet } from './ledger.js';
import { BOUNDARY_DIVISION, describeSplit } from './splits.js';

export const BOUNDARY_COUNT: Rule = {
  id: 'boundary-count',
  title: 'The file and each space have the stated number of boundaries',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Switch on second-level space boundaries in the exporter's settings, and write each boundary once.",
};

const TOTAL = 'boundaries/count';

function judgeCount(
  expected: number,
  list: readonly ExpectedBoundary[],
  found: readonly Boundary[],
  paired: PairedBoundaries,
): Outcome {
  const details = { expected, actual: found.length };
  const are = `Found ${counted(found.length, 'space boundary', 'space boundaries')}`;
  const members = new Set(found);
  const surplus = paired.surplus.filter((one) => members.has(one)).map(({ entity }) => entity);
  // One surface's facets count as one boundary.
  const extraFacets = sumBy(list, (one) =>
    'count' in one.shape && paired.actualOf.has(one) ? paired.actualOf.get(one)!.length - one.shape.count : 0,
  );
  if (surplus.length === 0 && found.length === expected) return pass(`${are}.`, details);
  if (surplus.length === 0 && found.length - extraFacets === expected)
    return note(`${are}, for the report's ${expected}: a curved surface has other facets.`, details);
  const hint = surplus.length > 0 ? ` Not expected: ${listed(surplus.map(located))}.` : '';
  return fail(`${are}, expected ${expected}.${hint}`, {
    ...details,
    entity: surplus[0],
    related: surplus.slice(1, 100),
  });
}

/** The criteria whose failure accounts for a boundary that is not there. */
function reasonsForAbsence({ space, element }: ExpectedBoundary): string[] {
  return [space, element].map((one) => criterionId(one, 'exists'));
}

function checkPresence(
  context: RunContext,
  expected: ExpectedBoundary,
  paired: PairedBoundaries,
  sheet: Sheet<Boundary[]>,
): void {
  const split = paired.splits.find((one) => one.expected.includes(expected));
  const [first] = split?.expected ?? [];
  if (split && first === expected) {
    sheet.record('exists', BOUNDARY_DIVISION, describeSplit(split, context.verdict.boundaries?.list ?? []));
  } else if (first || context.model.boundaries.length === 0) {
    sheet.record('exists', PRESENT, blocked(first ? criterionId(first, 'exists') : TOTAL));
  } else {
    const where = context.measures.point(centreOf(boxAround(expectedRing(expected))));
    const missing = `Missing: ${expected.space.label} has no boundary on ${expected.element.label} around ${where}.`;
    const outcome = judgePresence(paired.actualOf.get(expected)?.[0]?.entity, missing, 'boundary');
    const element = context.actualOf(expected.element);
    sheet.record(
      'exists',
      PRESENT,
      { ...outcome, related: element && [element.entity], outlines: { expected: [expectedRing(expected)] } },
      { explainedBy: reasonsForAbsence(expected) },
    );
  }
}

function checkBoundary(
  context: RunContext,
  expected: ExpectedBoundary,
  ofSpace: readonly ExpectedBoundary[],
  paired: PairedBoundaries,
): void {
  const found = paired.actualOf.get(expected) ?? [];
  const sheet = context.ledger.sheet(expected, found.length > 0 ? found : undefined, found[0]?.entity);
  checkPresence(context, expected, paired, sheet);
  checkBoundaryAttributes(context, expected, sheet);

  const { shape, space, element } = expected;
  const explainedBy = [
    sheet.id('space'),
    criterionId(space, 'shape'),
    criterionId(element.fills ?? element, 'shape'),
  ];
  if (!('outline' in shape))
    return checkCurvedBoundary(context, expected, { shape, along: ofSpace }, sheet, { explainedBy });
  const curved = shape.outline.some(({ arc }) => arc)
    ? ofSpace.filter((other) => 'count' in other.shape)
    : [];
  const facetCorners = curved
    .flatMap((other) => paired.actualOf.get(other) ?? [])
    .flatMap((facet) => facesOf(facet, () => context.alignment.fromWorld).flatMap(({ outer }) => outer));
  explainedBy.push(...curved.map((other) => criterionId(other, 'shape')));
  checkPlaneBoundary(context, expected, { outline: shape.outline, facetCorners }, sheet, { explainedBy });
}

export function checkBoundaries(context: RunContext): void {
  const { verdict, model, ledger } = context;
  if (!verdict.boundaries) return;
  const { heading, count, list } = verdict.boundaries;
  const paired = pairBoundaries(context, list);
  const absent = list.filter((one) => !paired.actualOf.has(one));
  const explainedBy = [
    ...paired.splits.map(({ expected }) => criterionId(expected[0]!, 'exists')),
    ...absent.flatMap(reasonsForAbsence),
  ];
  const total = judgeCount(count, list, model.boundaries, paired);
  ledger
    .sheet({ id: 'boundaries', label: 'Space boundaries', heading }, undefined)
    .record('count', BOUNDARY_COUNT, total, { explainedBy: model.boundaries.length > 0 ? explainedBy : [] });

  const bySpace = groupBy(model.boundaries, ({ space }) => space);
  for (const [space, ofSpace] of groupBy(list, (one) => one.space)) {
    for (const expected of ofSpace) checkBoundary(context, expected, ofSpace, paired);
    const { boundaryCount } = space;
    if (boundaryCount === undefined) continue;
    const actual = context.actualOf(space);
    const dependencies = {
      heading,
      explainedBy: [TOTAL, ...ofSpace.map((one) => criterionId(one, 'space'))],
    };
    ledger
      .sheet(space, actual, actual?.entity)
      .check(
        'boundary-count',
        BOUNDARY_COUNT,
        (one) => judgeCount(boundaryCount, ofSpace, bySpace.get(one) ?? [], paired),
        dependencies,
      );
  }
}
