import { groupBy, sumBy } from '../../../collections.js';
import { criterionId, type ExpectedBody, type ExpectedElement } from '../../../criteria/case-criteria.js';
import { expectedSolid, solidOfBody } from '../../../criteria/expected-shapes.js';
import { slopedVariants } from '../../../criteria/sloped-slabs.js';
import type { Defect } from '../../../findings/causes.js';
import {
  blocked,
  fail,
  note,
  pass,
  unreadable,
  type CriterionResult,
} from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { listed, located, rounded } from '../../../findings/wording.js';
import { straysOfSolid, type Stray } from '../../../geometry/compare/strays.js';
import { cutsInto, straysOfVoids } from '../../../geometry/compare/voids.js';
import { areaLoss, facetedAt, lengthLoss, MAX_FACET_LOSS } from '../../../geometry/curves/facets.js';
import { compose, toLocal } from '../../../geometry/frame.js';
import type { Solid } from '../../../geometry/solids/solid.js';
import { wireframeOf } from '../../../geometry/solids/wireframe.js';
import { dropZ } from '../../../geometry/vector.js';
import { isShapedKind, measuresOf, piecesOf, placedItemsOf } from '../../../matching/found-shapes.js';
import { findJoints, type Joint } from '../../../matching/joints.js';
import { kindOf } from '../../../matching/roofs.js';
import type { Element } from '../../../model/building.js';
import { Unreadable, valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { lackCriterion } from '../only-in-export.js';
import { TOO_FEW_CHORDS, withArcHint } from './arc-difference.js';
import { describeDifference } from './shape-difference.js';
import { compareMeasures } from './shape-measures.js';

export const ELEMENT_SHAPE: Rule = {
  id: 'element-shape',
  title: 'Each element, opening and space has the expected size and position',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Areas, volumes and shading are calculated from these shapes.',
  defect: 'Elements or spaces have the wrong size or position',
  mend: "Check the element's placements, profile and extrusion depth at the face that the message names. Sides are named in the building's coordinate system, with +y as north.",
};

const TRIMMED_BY_OPENING: Defect = {
  id: 'trimmed-by-opening',
  title: 'Elements are trimmed by openings',
  mend: 'Use a clipping (IfcBooleanClippingResult with a half space), and leave these openings out. An importer takes an opening for a hole in the element.',
};

const MAX_ITEMS_DRAWN = 4;

function isMeshed({ body }: Element): boolean {
  return valueOf(body)?.items.some(({ mesh }) => mesh) ?? true;
}

function emptyBody({ body }: Element): CriterionResult {
  const defect = {
    id: 'body-missing',
    title: 'Elements or spaces have no solid',
    mend: 'Export a body that encloses a volume.',
  };
  return fail(body ? 'Its body encloses nothing.' : 'It has no body.', { defect });
}

/** Compares bodies as solids in the building's frame, however they are written. */
export class Shapes {
  readonly joints: ReadonlyMap<ExpectedElement, Joint[]>;
  private readonly openings: ReadonlyMap<ExpectedElement | undefined, ExpectedElement[]>;

  constructor(private readonly context: CaseContext) {
    this.joints = findJoints(context.criteria.elements, context.measures.tolerance);
    this.openings = groupBy(context.criteria.elements, ({ host }) => host);
  }

  report(expected: ExpectedElement, subject: SubjectContext<Element>): void {
    const { context } = this;
    const actual = context.actualOf(expected);
    const explainedBy = [
      actual && context.alignment.displacementOf(actual)?.criterion,
      expected.host && criterionId(expected.host, 'shape'),
      actual?.opening && lackCriterion('opening'),
    ];
    subject.check(
      'shape',
      ELEMENT_SHAPE,
      (element) =>
        piecesOf(element).length > 0 || !expected.body?.type
          ? this.check(expected, element)
          : blocked(subject.id('identifier')),
      { explainedBy },
    );
  }

  /** The points where two bodies part, but for the faces between the items of one body and within openings. */
  straysBetween(expected: ExpectedElement, wanted: Solid, solids: readonly Solid[]): Stray[] {
    const { tolerance } = this.context.measures;
    if (solids.length === 1 && solids[0]!.mesh.isTwinOf(wanted.mesh, tolerance)) return [];
    const inner = (solid: Solid, { point }: Stray): boolean =>
      wanted.contains(point) && solids.some((other) => other !== solid && other.reaches(point, tolerance));
    // A body may have its openings cut already.
    const openings = this.openingsOf(expected);
    return [
      ...solids.flatMap((solid) =>
        straysOfSolid(solid, [wanted], tolerance).filter((stray) => !inner(solid, stray)),
      ),
      ...straysOfSolid(wanted, solids, tolerance),
    ].filter(({ point }) => !openings.some((opening) => opening.reaches(point, tolerance)));
  }

  private openingsOf(expected: ExpectedElement): Solid[] {
    return (this.openings.get(expected) ?? []).flatMap((opening) => expectedSolid(opening) ?? []);
  }

  /** The surplus openings that take nothing from the expected solid, if they cut away all that differs from it. */
  private trimsOf(actual: Element, wanted: Solid, strays: readonly Stray[]): Element[] {
    const { context } = this;
    const cuttersOf = (opening: Element): Solid[] => valueOf(context.solidsOf(opening)) ?? [];
    const trims = context
      .surplusOpeningsOf(actual)
      .filter((opening) => !cuttersOf(opening).some((cutter) => cutsInto(cutter, wanted, context.tolerance)));
    const cutters = trims.flatMap(cuttersOf);
    const isCut = ({ point }: Stray): boolean => cutters.some((one) => one.reaches(point, context.tolerance));
    return strays.every(isCut) ? trims : [];
  }

  /** What lies in a joint is left to the joint's own criterion. */
  private outsideJoints(expected: ExpectedElement, strays: readonly Stray[]): Stray[] {
    const joints = this.joints.get(expected) ?? [];
    return strays
      .map((stray) => ({
        ...stray,
        gap: Math.min(stray.gap, ...joints.map((joint) => joint.distanceTo(stray.point))),
      }))
      .filter(({ gap }) => gap > this.context.measures.tolerance);
  }

  /** For an opening: the points where the two voids in its host part, if there is a void to go by. */
  private straysOfVoid(
    { host }: ExpectedElement,
    wanted: Solid,
    solids: readonly Solid[],
  ): Stray[] | undefined {
    if (!host) return undefined;
    const { context } = this;
    const [stated, actual] = [expectedSolid(host), context.actualOf(host)];
    const within = (body: readonly Solid[]): Stray[] | undefined =>
      straysOfVoids([wanted], solids, body, context.measures.tolerance);
    return (stated && within([stated])) ?? (actual && within(valueOf(context.solidsOf(actual)) ?? []));
  }

  private check(expected: ExpectedElement, actual: Element): CriterionResult {
    const { measures } = this.context;
    // Whatever fills an opening is not meshed.
    if (actual.opening && !isShapedKind(kindOf(actual)))
      return fail(`It fills ${located(actual.opening.entity)}, expected no opening.`, { cause: 'fills' });
    if (expected.measures) {
      const items = placedItemsOf(actual, this.context.fromWorld);
      if (items instanceof Unreadable) return unreadable(items);
      if (items.length === 0) return emptyBody(actual);
      const uncut = isMeshed(actual) ? 0 : sumBy(this.openingsOf(expected), (opening) => opening.volume());
      return compareMeasures(measures, expected.measures, measuresOf(items), uncut);
    }
    const solids = this.context.solidsOf(actual);
    if (solids instanceof Unreadable) return unreadable(solids);
    if (solids.length === 0) return emptyBody(actual);
    const wanted = expectedSolid(expected)!;
    const straysFrom = (solid: Solid): Stray[] =>
      this.outsideJoints(expected, this.straysBetween(expected, solid, solids));
    const ofBody = straysFrom(wanted);
    if (ofBody.length === 0)
      return pass(`Its shape and position are right to within ${measures.gap(measures.tolerance)}.`);
    const trims = this.trimsOf(actual, wanted, ofBody);
    if (trims.length > 0) {
      const related = trims.map(({ entity }) => entity);
      const message = `It has the right solid only after ${listed(related.map(located))} is cut from it, expected a clipped body.`;
      return fail(message, { related, defect: TRIMMED_BY_OPENING });
    }
    const ofVoid = this.straysOfVoid(expected, wanted, solids);
    if (ofVoid?.length === 0) return note('Its body is not the stated one, and cuts the same void.');
    if (slopedVariants(expected, measures.tolerance).some((variant) => straysFrom(variant).length === 0))
      return note('Its thickness is measured, or its edges are cut, at another angle to the slope.');
    const strays = ofVoid ?? ofBody;
    const outcome =
      (expected.body && this.checkAsFaceted(expected, expected.body, actual, solids)) ??
      withArcHint(
        measures,
        describeDifference(measures, expected.frame, wanted, solids, strays),
        expected.body,
        actual,
      );
    // Within the void, the distance to the nearest face would mislead.
    const blind = ofVoid?.find(
      ({ point }) =>
        wanted.contains(point) &&
        !wanted.touches(point, measures.tolerance) &&
        solids.some((solid) => solid.touches(point, measures.tolerance)),
    );
    const isBlind = blind && outcome.message.startsWith('Its surface');
    return {
      ...(isBlind
        ? fail(`It does not cut all of the expected void: it ends at ${measures.point(blind.point)}.`, {
            cause: 'blind',
          })
        : outcome),
      outlines: {
        expected: wireframeOf(wanted),
        actual: solids.slice(0, MAX_ITEMS_DRAWN).flatMap(wireframeOf),
      },
    };
  }

  /** An outcome if the body is the expected one with chords for its arcs. */
  private checkAsFaceted(
    expected: ExpectedElement,
    body: ExpectedBody,
    actual: Element,
    solids: readonly Solid[],
  ): CriterionResult | undefined {
    const loops = [body.area.outer, ...body.area.holes];
    const hasArcs = valueOf(actual.body)?.items.some(({ extrusion }) =>
      extrusion?.profile.area?.outer.some(({ arc }) => arc),
    );
    if (hasArcs || !loops.flat().some(({ arc }) => arc)) return undefined;
    const plane = compose(expected.frame, body.position);
    const corners = solids.flatMap((solid) => solid.corners()).map((point) => dropZ(toLocal(plane, point)));
    const chords = loops.map((loop) => facetedAt(loop, corners, this.context.measures.tolerance));
    if (chords.some(({ length }) => length < 3)) return undefined;
    const faceted = solidOfBody(
      { ...body, area: { outer: chords[0]!, holes: chords.slice(1) } },
      expected.frame,
    );
    const strays =
      this.straysOfVoid(expected, faceted, solids) ?? this.straysBetween(expected, faceted, solids);
    if (this.outsideJoints(expected, strays).length > 0) return undefined;
    const loss = Math.max(
      ...loops.flatMap((loop, i) =>
        loop.some(({ arc }) => arc) ? [areaLoss(loop, chords[i]!), lengthLoss(loop, chords[i]!)] : [],
      ),
    );
    const message = `Its arcs are written as chords, which changes an area by ${rounded(loss * 100, 2)} %`;
    return loss <= MAX_FACET_LOSS
      ? note(`${message}.`)
      : fail(`${message}: ${MAX_FACET_LOSS * 100} % allowed.`, { defect: TOO_FEW_CHORDS });
  }
}
