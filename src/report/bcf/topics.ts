// Decides which topics an archive has: one for each cause, or one for each storey of a large cause.
import { gather, groupBy, maxBy, sumBy } from '../../collections.js';
import { causesOf, type Cause } from '../../findings/causes.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import type { SceneObject } from '../../model/evidence.js';
import { findRule } from '../../rules/index.js';
import { hasWarningTopics } from './has-topics.js';

export interface Topic {
  cause: Cause;
  priority: 'High' | 'Normal' | 'Low';
  /** Set if the topic has only the part of its cause on this storey. An index into the scene's storeys. */
  storey?: number;
  findings: Finding[];
}

export type Locate = (finding: Finding) => readonly SceneObject[];

/** No cause is split if the archive would then have more topics. */
const MAX_TOPICS = 60;
/** Fewer findings are quicker to read in one topic. */
const MIN_TO_SPLIT = 10;
const LEADING_CAUSES = 3;
/** In square metres. */
const [SMALL_AREA, LARGE_AREA] = [1, 100];

function priorityOf({ area }: Cause, rank: number): Topic['priority'] {
  if (area !== undefined && area < SMALL_AREA) return 'Low';
  return rank < LEADING_CAUSES || (area ?? 0) >= LARGE_AREA ? 'High' : 'Normal';
}

function warningsOf(result: Result): Cause[] {
  if (!hasWarningTopics(result)) return [];
  const warnings = result.findings.filter(({ status }) => status === 'warn');
  const rules = (result.rules ?? []).map(
    (rule): Rule => findRule(rule.id) ?? { ...rule, source: '', severity: 'warn' },
  );
  return causesOf(warnings, new Map(), rules).map((cause) => ({ ...cause, id: `warn-${cause.id}` }));
}

/** The storey that has most of the objects. */
export function storeyOf(objects: readonly SceneObject[]): number | undefined {
  return maxBy(
    groupBy(objects, ({ storey }) => storey),
    ([storey, { length }]) => (storey === undefined ? 0 : length),
  )?.[0];
}

function byStorey(topic: Topic, locate: Locate): Topic[] {
  if (topic.findings.length < MIN_TO_SPLIT) return [topic];
  const groups = [...groupBy(topic.findings, (finding) => storeyOf(locate(finding)))];
  if (groups.length === 1) return [topic];
  return groups
    .sort(([a = Infinity], [b = Infinity]) => a - b)
    .map(([storey, findings]) => ({ ...topic, storey, findings }));
}

/** The largest effect comes first. */
export function topicsOf(result: Result, locate: Locate): Topic[] {
  const byId = new Map(result.findings.map((finding) => [finding.id, finding]));
  const whole = (cause: Cause, priority: Topic['priority']): Topic => ({
    cause,
    priority,
    findings: cause.findings.map((id) => byId.get(id)!),
  });
  const topics = [
    ...(result.causes ?? []).map((cause, rank) => whole(cause, priorityOf(cause, rank))),
    ...warningsOf(result).map((cause) => whole(cause, 'Low')),
  ];
  const parts = new Map(topics.map((topic) => [topic, [topic]]));
  // An author works storey by storey. A vendor makes one change for all of them.
  const isAuthors = ({ cause }: Topic): number => Number(cause.actor === 'author');
  for (const topic of topics.toSorted((a, b) => isAuthors(b) - isAuthors(a))) {
    const split = byStorey(topic, locate);
    if (sumBy(parts.values(), ({ length }) => length) - 1 + split.length <= MAX_TOPICS)
      parts.set(topic, split);
  }
  return gather(topics, (topic) => parts.get(topic)!);
}
