import type { BoundaryAnalysis } from '../../boundaries/analyse.js';
import type { Bodies } from '../../boundaries/bodies.js';
import {
  byGlobalId,
  isOutdoors,
  type BoundaryFace,
  type BoundedSpace,
} from '../../boundaries/bounded-space.js';
import { THICKEST } from '../../boundaries/crossing.js';
import type { OutsideConditions } from '../../boundaries/outside-conditions.js';
import { remembered } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import type { Measures } from '../../findings/measures.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import type { Box } from '../../geometry/search/box.js';
import type { Boundary, Element, Model } from '../../model/building.js';
import { GENERATED_MARK } from '../../model/new-boundary.js';
import type { ValidationError } from '../../model/unreadable.js';
import { RuleContext } from './rule-context.js';

/** In metres and square metres. */
const [WIDEST_TAKEN_UP, LARGEST_SLOT] = [0.3, 0.5];

/** A rule on the analysis of a model's boundaries. It has a method for each kind of thing that it checks. */
export interface BoundaryRule extends Rule {
  /** Whether it asks what lies behind a face, which has no answer where spaces overlap. */
  looksBehind?: boolean;
  checkSpace?(this: void, boundedSpace: BoundedSpace, context: BoundaryContext): RuleResult;
  checkBoundary?(
    this: void,
    boundary: Boundary,
    boundedSpace: BoundedSpace,
    context: BoundaryContext,
  ): RuleResult;
  checkFace?(this: void, face: BoundaryFace, context: BoundaryContext): RuleResult;
  /** Reports through the context. */
  checkModel?(this: void, context: BoundaryContext): void;
}

/** Applies rules to the analysis of an IFC model, and remembers their findings, which may block later rules. */
export class BoundaryContext extends RuleContext {
  readonly bodies: Bodies;
  readonly indoors: BoundedSpace[];
  /** The findings on spaces that overlap, and where they do. */
  readonly overlaps: { id: string; box: Box }[] = [];
  private overlapTree?: BoxTree<{ id: string; box: Box }>;
  private readonly ids = new Map<string, Map<object | undefined, string>>();

  constructor(
    readonly model: Model,
    readonly analysis: BoundaryAnalysis,
    measures: Measures,
    readonly conditions: OutsideConditions,
    /** The findings on the validity of the file. */
    readonly faults: ReadonlyMap<ValidationError, Finding>,
  ) {
    super(measures);
    this.bodies = analysis.bodies;
    // Of two findings on one defect, the first is kept, and that must not depend on the order of the file.
    this.indoors = analysis.boundedSpaces
      .filter((one) => !isOutdoors(one))
      .sort((a, b) => byGlobalId(a.space, b.space));
  }

  apply(rule: BoundaryRule, boundedSpace: BoundedSpace): void {
    const { checkSpace, checkBoundary, checkFace } = rule;
    const { space, boundaries } = boundedSpace;
    const id = checkSpace && this.onElement(rule, space, checkSpace(boundedSpace, this));
    if (id) this.remember(rule, space, id);
    const violating = checkBoundary
      ? this.onBoundaries(
          rule,
          boundedSpace,
          boundaries.map((one) => [one, checkBoundary(one, boundedSpace, this)]),
        )
      : checkFace && this.onFaces(rule, boundedSpace, (face) => checkFace(face, this));
    violating?.forEach((one, boundary) => this.remember(rule, boundary, one));
  }

  /** Whether it is a slight gap in the solids that `generate` has looked through, and warned of. */
  isTakenUp({ polygon }: BoundaryFace, gap: number): boolean {
    const isSlight = gap <= WIDEST_TAKEN_UP || polygon.area <= LARGEST_SLOT;
    return isSlight && (this.model.views?.includes(GENERATED_MARK) ?? false);
  }

  /** The finding on two spaces that overlap at a face, so that nothing behind it can be right. */
  overlapAt({ polygon }: BoundaryFace): string | undefined {
    if (this.overlaps.length === 0) return undefined;
    this.overlapTree ??= new BoxTree(this.overlaps, ({ box }) => box);
    return this.overlapTree.near(polygon.box, THICKEST)[0]?.id;
  }

  override onFaces(
    rule: BoundaryRule,
    boundedSpace: BoundedSpace,
    check: (face: BoundaryFace) => RuleResult,
  ): ReadonlyMap<Boundary, string> {
    if (!rule.looksBehind || this.overlaps.length === 0) return super.onFaces(rule, boundedSpace, check);
    return super.onFaces(rule, boundedSpace, (face) => {
      const result = check(face);
      return typeof result === 'object' && !result.blockedBy
        ? { ...result, effectOf: this.overlapAt(face) ?? result.effectOf }
        : result;
    });
  }

  private remember(rule: Rule, subject: Element | Boundary | undefined, id: string): void {
    remembered(this.ids, rule.id, () => new Map<object | undefined, string>()).set(subject, id);
  }

  /** Reports on the whole file, so that `findingOn` gives the id for no subject. */
  applyToFile(rule: Rule, result: RuleResult): void {
    const id = this.onFile(rule, result);
    if (id) this.remember(rule, undefined, id);
  }

  /** The id of a rule's finding on a space or a boundary, if it has one by now. */
  findingOn(ruleId: string, subject: Element | Boundary | undefined): string | undefined {
    return this.ids.get(ruleId)?.get(subject);
  }
}
