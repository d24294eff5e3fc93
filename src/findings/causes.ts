import { groupBy, sumBy } from '../collections.js';
import { actorOf, type Actor } from './actor.js';
import { amountOf } from './areas.js';
import type { Finding } from './finding.js';
import type { Rule } from './rule.js';

/** Something that has to change. One defect may break several rules, and one rule may show several defects. */
export interface Defect {
  id: string;
  /** Says what is wrong, such as "Boundaries of type 2b are left out". */
  title: string;
  mend: string;
  /** Who can make that fix, if not the actor of the rule. */
  actor?: Actor;
  /** Set if it spoils the whole model, whatever area its findings have. */
  isGlobal?: boolean;
}

/** The failures that one change would fix. */
export interface Cause {
  id: string;
  title: string;
  /** How to fix it. */
  mend: string;
  /** Who must act. A result of an earlier release does not say. */
  actor?: Actor;
  /** The number of its failures. */
  count: number;
  /** The number of spaces that they are in. */
  spaces?: number;
  /** In square metres. */
  area?: number;
  /** For a test case: the number of criteria that its failures block. */
  blocked?: number;
  /** The ids of its failures, the largest area first. */
  findings: string[];
}

/** In square metres. A cause with less area comes after those that have no area to measure. */
const SLIVER = 0.1;

function spaceOf({ entity, related = [] }: Finding): number[] {
  if (related.length > 1 && related.every(({ type }) => type === 'IfcSpace'))
    return related.map(({ id }) => id);
  const space = [entity, ...related].find((one) => one?.type === 'IfcSpace' || one?.type === 'Space');
  return space ? [space.id] : [];
}

function defectOfRule({ id, title, defect, mend, actor }: Rule): Defect {
  return { id, title: defect ?? `Not met: ${title}`, mend, actor };
}

/** Groups failures by their defect, or else by their rule. The largest effect comes first. */
export function causesOf(
  failures: readonly Finding[],
  defects: ReadonlyMap<string, Defect>,
  rules: readonly Rule[],
  /** By finding id: how many criteria it blocks. */
  blocks?: ReadonlyMap<string | undefined, number>,
): Cause[] {
  const byId = new Map(rules.map((rule) => [rule.id, defectOfRule(rule)]));
  const defectOf = ({ id, rule }: Finding): Defect => defects.get(id) ?? byId.get(rule)!;
  return [...groupBy(failures, (finding) => defectOf(finding).id).values()]
    .map((group) => {
      const { id, title, mend, isGlobal, actor = byId.get(group[0]!.rule)?.actor } = defectOf(group[0]!);
      const area = amountOf(sumBy(group, (finding) => finding.area ?? 0)) || undefined;
      const spaces = blocks ? 0 : new Set(group.flatMap(spaceOf)).size;
      const findings = group
        .toSorted((a, b) => (b.area ?? 0) - (a.area ?? 0) || (a.id < b.id ? -1 : 1))
        .map((finding) => finding.id);
      const blocked = sumBy(group, (finding) => blocks?.get(finding.id) ?? 0);
      const cause = {
        id,
        title,
        mend,
        actor: actorOf({ actor }),
        count: group.length,
        ...(spaces > 0 && { spaces }),
        ...(area && { area }),
        ...(blocked > 0 && { blocked }),
        findings,
      };
      return { cause, effect: isGlobal ? Number.MAX_VALUE : blocks ? blocked : (area ?? SLIVER) };
    })
    .sort(
      (a, b) => b.effect - a.effect || b.cause.count - a.cause.count || (a.cause.id < b.cause.id ? -1 : 1),
    )
    .map(({ cause }) => cause);
}
