import type { BoundaryFace, BoundedSpace } from '../../boundaries/bounded-space.js';
import { groupBy, sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import { asOneFinding, FindingCollector, MANY } from '../../findings/collector.js';
import type { Measures } from '../../findings/measures.js';
import type { RuleResult, Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import type { Boundary, Element } from '../../model/building.js';
import { valueOf, type EntityRef } from '../../model/unreadable.js';
import { labelOf } from './labels.js';

const NO_VIOLATIONS: ReadonlyMap<Boundary, string> = new Map();

/** How a rule reports: on the file, on an element or on boundaries. Each method gives the ids of the findings. */
export class RuleContext {
  readonly collector = new FindingCollector();
  readonly tolerance: number;
  /** Whether a boundary may belong to two spaces. Then `onBoundaries` decides whether its pass counts. */
  protected readonly sharesBoundaries: boolean = false;

  constructor(readonly measures: Measures) {
    this.tolerance = measures.tolerance;
  }

  onFile(rule: Rule, result: RuleResult): string | undefined {
    return this.record(rule, result, () => ['file', 'File']);
  }

  onElement(rule: Rule, element: Element, result: RuleResult): string | undefined {
    return this.record(rule, result, () => [keyOf(element.entity), labelOf(element), element.entity]);
  }

  /** Gives the id of the finding for each boundary that has a flaw. */
  onBoundaries(
    rule: Rule,
    boundedSpace: BoundedSpace,
    results: readonly [Boundary, RuleResult][],
  ): ReadonlyMap<Boundary, string> {
    const violating: [Boundary, Violation][] = [];
    let passes = 0;
    for (const entry of results) {
      if (entry[1] === 'pass') passes++;
      else if (entry[1]) violating.push([entry[0], withArea(entry[1], entry[0], boundedSpace)]);
    }
    if (passes > 0) this.countPasses(rule, passes);
    if (violating.length === 0) return NO_VIOLATIONS;
    const ids = new Map<Boundary, string>();
    for (const group of groupBy(
      violating,
      ([, { status, cause, defect, effectOf }]) =>
        `${status} ${cause} ${defect?.id} ${effectOf !== undefined}`,
    ).values()) {
      if (group.length >= MANY) {
        const id = this.onElement(rule, boundedSpace.space, merged(group))!;
        for (const [boundary] of group) ids.set(boundary, id);
        continue;
      }
      for (const [boundary, flaw] of group) {
        const element = valueOf(boundary.element);
        const all = [
          boundedSpace.space.entity,
          ...(element ? [element.entity] : []),
          ...(flaw.related ?? []),
        ];
        const related = [...new Map(all.map((entity) => [entity.id, entity])).values()];
        const subject = `${labelOf(boundedSpace.space)}, boundary${element ? ` on ${labelOf(element)}` : ''}`;
        ids.set(
          boundary,
          this.record(rule, { ...flaw, related }, () => [keyOf(boundary.entity), subject, boundary.entity])!,
        );
      }
    }
    return ids;
  }

  /** Rules on each face. A boundary of several has the first flaw among them, drawn on the face. */
  onFaces(
    rule: Rule,
    boundedSpace: BoundedSpace,
    check: (face: BoundaryFace) => RuleResult,
  ): ReadonlyMap<Boundary, string> {
    const { faces } = boundedSpace;
    const results: [Boundary, RuleResult][] = [];
    let passes = 0;
    // The faces of one boundary follow each other.
    for (let i = 0; i < faces.length;) {
      const { boundary } = faces[i]!;
      let result: RuleResult;
      for (; i < faces.length && faces[i]!.boundary === boundary; i++)
        if (typeof result !== 'object') result = drawnOn(faces[i]!, check(faces[i]!)) ?? result;
      if (result === 'pass' && !this.sharesBoundaries) passes++;
      else if (result) results.push([boundary, result]);
    }
    if (passes > 0) this.countPasses(rule, passes);
    return results.length > 0 ? this.onBoundaries(rule, boundedSpace, results) : NO_VIOLATIONS;
  }

  area(area: number): string {
    return squareMetres(area);
  }

  countPasses(rule: Rule, count = 1): void {
    this.collector.countPasses(rule, count);
  }

  protected record(
    rule: Rule,
    result: RuleResult,
    about: () => [key: string, subject: string, entity?: EntityRef],
  ): string | undefined {
    if (result === 'pass') this.countPasses(rule);
    if (typeof result !== 'object') return undefined;
    const [key, label, entity] = about();
    const id = [rule.id, key, result.cause ?? result.status].filter(Boolean).join('/');
    return this.collector.report(rule, { id, label, entity }, result).id;
  }
}

function drawnOn({ polygon }: BoundaryFace, result: RuleResult): RuleResult {
  if (typeof result !== 'object' || result.status === 'blocked') return result;
  return { ...result, outlines: { actual: [polygon.outer], ...result.outlines } };
}

function withArea(violation: Violation, boundary: Boundary, { faces }: BoundedSpace): Violation {
  if ('area' in violation || violation.blockedBy) return violation;
  const area = sumBy(faces, (face) => (face.boundary === boundary ? face.polygon.area : 0));
  return area > 0 ? { ...violation, area } : violation;
}

function keyOf({ globalId, type }: EntityRef): string {
  return globalId ?? type;
}

function merged(group: [Boundary, Violation][]): Violation {
  const members = group.map(([{ entity }, violation]) => ({ entity, violation }));
  return asOneFinding(
    members,
    (count, { id, line }, message) => `${count} boundaries alike, such as #${id} (line ${line}): ${message}`,
    'all',
  ).violation;
}
