import type { BoundedSpace } from '../../boundaries/bounded-space.js';
import { amountOf } from '../../findings/areas.js';
import { asOneFinding } from '../../findings/collector.js';
import { Measures } from '../../findings/measures.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Boundary, Element } from '../../model/building.js';
import type { GbxmlModel } from '../../model/gbxml.js';
import { METRES_PER, unitNameOf } from '../../model/length-units.js';
import type { EntityRef } from '../../model/unreadable.js';
import { RuleContext } from '../space-boundaries/rule-context.js';
import { handlesOf, type Handle } from './handles.js';
import { SHARED_RULES } from './shared-rules.js';

/** A context that names things as gbXML does, and words lengths in the file's unit. */
export class GbxmlContext extends RuleContext {
  protected override readonly sharesBoundaries = true;
  private readonly handles: Map<EntityRef, Handle>;
  /** The ids of the findings on boundaries, by rule and element. */
  private readonly recorded = new Map<string, string>();
  private readonly root: EntityRef;
  private readonly isImperial: boolean;
  /** Whether the file says that its surfaces lie on the inner faces of the walls, not on their centre lines. */
  readonly hasInnerSurfaces: boolean;

  constructor(model: GbxmlModel, tolerance: number) {
    const unit = unitNameOf(model.metresPerUnit ?? 1) ?? 'metre';
    super(new Measures(unit, tolerance));
    this.isImperial = unit === 'foot' || unit === 'inch';
    this.handles = handlesOf(model);
    this.root = model.root;
    this.hasInnerSurfaces = model.surfaceReference === 'InteriorSurface';
  }

  /** A result on an element of the document, or on a part of `owner`. Gives the id of the finding, if there is one. */
  on(rule: Rule, entity: EntityRef, result: RuleResult, owner = entity): string | undefined {
    const worded = SHARED_RULES.find(({ id }) => id === rule.id) ?? rule;
    const { key = owner.type, position, space } = this.handles.get(owner) ?? {};
    const about = (): [string, string, EntityRef] => [key, this.label(owner), entity];
    if (typeof result !== 'object') return this.record(worded, result, about);
    const others = [...new Set([...(result.related ?? []), ...(space ? [space] : [])])].filter(
      (one) => one !== entity,
    );
    return this.record(
      worded,
      { ...result, position, related: others.length > 0 ? others : undefined },
      about,
    );
  }

  /** Makes a finding the effect of one that was found later. The first such cause holds. */
  follows(id: string | undefined, cause: string | undefined): void {
    const { effects } = this.collector;
    if (id !== undefined && cause !== undefined && !effects.has(id)) effects.set(id, cause);
  }

  isEffect(id: string | undefined): boolean {
    return id !== undefined && this.collector.effects.has(id);
  }

  /** The id of the finding that `onBoundaries` gave the element. */
  findingOn(rule: Rule, entity: EntityRef): string | undefined {
    return this.recorded.get(`${rule.id} ${entity.id}`);
  }

  /** What stands for the element in the id of a finding. */
  keyOf(entity: EntityRef): string {
    return this.handles.get(entity)?.key ?? entity.type;
  }

  override onElement(rule: Rule, { entity }: Element, result: RuleResult): string | undefined {
    return this.on(rule, entity, result);
  }

  /** Draws the flaw on the surface or opening. */
  onSurface(
    rule: Rule,
    { entity, polygon }: Element & { polygon?: FlatFace },
    result: RuleResult,
  ): string | undefined {
    if (typeof result !== 'object' || !polygon || result.status === 'blocked')
      return this.on(rule, entity, result);
    return this.on(rule, entity, {
      area: polygon.area,
      ...result,
      outlines: { actual: [polygon.outer], ...result.outlines },
    });
  }

  /** A surface is one thing in the file, though it is a boundary of two spaces: it gets one finding. */
  override onBoundaries(
    rule: Rule,
    _room: BoundedSpace,
    results: Iterable<[Boundary, RuleResult]>,
  ): Map<Boundary, string> {
    const ids = new Map<Boundary, string>();
    for (const [boundary, result] of results) {
      const key = `${rule.id} ${boundary.entity.id}`;
      const id = this.recorded.get(key) ?? this.on(rule, boundary.entity, result);
      if (id === undefined) continue;
      this.recorded.set(key, id);
      ids.set(boundary, id);
    }
    return ids;
  }

  /** What an exporter leaves out, it leaves out everywhere, so an omission is one finding for the file. */
  onAll<T extends { entity: EntityRef }>(
    rule: Rule,
    cause: string,
    all: readonly T[],
    isWrong: (one: T) => boolean,
    what: string,
  ): void {
    const wrong = all.filter(isWrong);
    this.countPasses(rule, all.length - wrong.length);
    if (wrong.length === 0) return;
    // The model is in a fixed order already, and its ids change from one export to the next.
    const { example, violation } = asOneFinding(
      wrong,
      (count) => `${count} of ${all.length} ${what}.`,
      'others',
      () => '',
    );
    this.on(rule, example.entity, { cause, ...violation }, this.root);
  }

  label(entity: EntityRef): string {
    return this.handles.get(entity)?.label ?? [entity.type, entity.globalId].filter(Boolean).join(' ');
  }

  override area(area: number): string {
    return this.amount(area, 2);
  }

  /** An area (power 2) or a volume (power 3). */
  amount(value: number, power: 2 | 3): string {
    const converted = this.isImperial ? value / METRES_PER.foot ** power : value;
    return `${amountOf(converted)} ${this.isImperial ? 'ft' : 'm'}${power === 2 ? '²' : '³'}`;
  }
}
