import { located } from '../../../findings/wording.js';
import { GraphObject } from '../../../model/object-graph.js';
import { textOf } from '../../../model/objects.js';
import { labelOf } from '../labels.js';
import { Unreadable } from '../../../model/unreadable.js';
import { benchmarked } from './benchmarks.js';
import { classOf } from './class-names.js';
import type { Design } from './design.js';
import { aggregated, faulty, open, type Evaluation } from './evaluation.js';
import { limitsOf } from './limits.js';
import { adjacencyOf, approvalOf, furnitureOf } from './patterns.js';
import { referenced } from './references.js';
import { aggregatorOf, isOwnerless, keyOf, memberTargetsOf, type Target } from './targets.js';

const MAX_DEPTH = 100;

function metricOf(metric: GraphObject, { object, member }: Target, design: Design): Evaluation {
  const [path] = metric.get('ReferencePath');
  if (path instanceof Unreadable) return open(path);
  const benchmark = textOf(metric, 'Benchmark') ?? '';
  const limits = limitsOf(metric, object, design);
  if (path instanceof GraphObject) {
    const className = classOf(path);
    const attribute = textOf(path, 'AttributeIdentifier');
    const isOnMember = member && (className ? member.isA(className) : member.has(attribute ?? ''));
    return benchmarked(
      ...referenced(path, object, design, isOnMember ? member : undefined),
      benchmark,
      limits,
    );
  }
  if (!member)
    return faulty(`${located(metric.entity)} is on no property or quantity, and has no ReferencePath`);
  const values = design.overriding(object, member).flatMap((one) => design.valueOf(object, one));
  return benchmarked(labelOf(member), values, benchmark, limits);
}

/** Whether a constraint, with all that it combines, holds for one target. */
export function evaluate(root: GraphObject, rootTarget: Target, design: Design): Evaluation {
  // Objectives may share their parts. One that is still being worked out has come round in a cycle.
  const known = new Map<string, Evaluation>();

  const check = (constraint: GraphObject, target: Target, depth: number): Evaluation => {
    const key = `${constraint.entity.id} ${keyOf(target)}`;
    const earlier = known.get(key);
    if (earlier) return earlier;
    if (depth > MAX_DEPTH) return open(`Objectives are nested deeper than the limit of ${MAX_DEPTH}`);
    known.set(key, faulty(`${located(constraint.entity)} is among its own benchmarks`));
    const verdict = constraint.isA('IfcMetric')
      ? metricOf(constraint, target, design)
      : objectiveOf(constraint, target, depth);
    known.set(key, verdict);
    return verdict;
  };

  /** Under an objective on a whole object, a part may be attached to values of that object, or of those in it. */
  const partOf = (part: GraphObject, target: Target, depth: number): Evaluation => {
    const own = target.member ? [] : memberTargetsOf(part, target.object, design);
    return aggregated(
      'LOGICALAND',
      (own.length > 0 ? own : [target]).map((one) => check(part, one, depth + 1)),
    );
  };

  const objectiveOf = (objective: GraphObject, target: Target, depth: number): Evaluation => {
    const name = textOf(objective, 'Name');
    if (name?.toLowerCase() === 'adjacencyrequirement') return adjacencyOf(objective, target.object, design);
    if (name === 'furniture') return furnitureOf(objective, target.object, design);
    const parts = design
      .along(objective, 'benchmarks')
      .map((part) =>
        part instanceof GraphObject
          ? partOf(part, target, depth)
          : open(part instanceof Unreadable ? part : 'A benchmark is no constraint'),
      );
    if (parts.length === 0) return approvalOf(objective, design);
    return aggregated(aggregatorOf(objective, design), parts);
  };

  if (isOwnerless(rootTarget, design))
    return faulty(`${located(rootTarget.object.entity)} belongs to no object`);
  return check(root, rootTarget, 0);
}
