import { groupBy } from '../collections.js';
import type { Model } from '../model/building.js';
import type { Finding } from './finding.js';
import { countOf, growthInSize } from './growth.js';
import type { Result } from './result.js';
import { followsFromAnother } from './root-cause.js';
import { pairFailures } from './same-failure.js';
import type { CheckRuns, SuiteResult } from './suite-result.js';

export interface BaselineComparison {
  /** The earlier result's file. */
  file: string;
  /** The ids of the failures that it does not have, or that have grown since. */
  new: string[];
  /** The ids of those that it has too, and that are no worse. */
  known: string[];
  /** Of the new ones, those that it has in a smaller number or size. */
  grown?: { id: string; change: string }[];
  /** Its failures that are gone. One that can no longer be checked is not among them. */
  mended: Pick<Finding, 'id' | 'rule' | 'subject' | 'message'>[];
  /** Its other models, if their files are gone. */
  vanished?: string[];
}

/** The rules whose one failure stands for many others. */
const CAUSES = ['export-setting', 'other-case'];

/** Whether a finding keeps a result from passing. In `check`, a failure of its own says that something is unchecked. */
export function isFailure({ status }: Finding, { command }: Pick<Result, 'command'>): boolean {
  return status === 'fail' || (status === 'unchecked' && (command === 'run' || command === 'compare'));
}

/** Whether the command would give exit status 0. With a baseline, only what has got worse counts. */
export function passesGate(outcome: Result | SuiteResult | CheckRuns): boolean {
  if ('runs' in outcome)
    return !outcome.vanished?.length && outcome.runs.every(({ result }) => result && passesGate(result));
  const { verdict, baseline } = outcome;
  if (baseline?.vanished?.length) return false;
  return verdict === 'pass' || (baseline?.new.length === 0 && baseline.known.length > 0);
}

/** Many objects that break a rule alike are one finding, which names them as `related`. */
function membersOf({ rule, related = [] }: Finding): string[] {
  const isGroup = related.length > 1 && related.every(({ type }) => type === related[0]!.type);
  return isGroup ? related.flatMap(({ globalId }) => (globalId ? `${rule} ${globalId}` : [])) : [];
}

function ownKeyOf({ rule, entity }: Finding): string {
  return `${rule} ${entity?.globalId}`;
}

/** Nothing if a failure is new, and else how it has grown, which is empty if it has not. */
type Judge = (failure: Finding) => string | undefined;

function judgeOfPairs(
  pairs: ReadonlyMap<Finding, Finding>,
  gone: readonly Finding[],
  tolerance: number,
): Judge {
  // A group that has shrunk may have fallen apart into its members.
  const formerMembers = new Set(gone.flatMap(membersOf));
  return (failure) => {
    const match = pairs.get(failure);
    if (!match) return formerMembers.has(ownKeyOf(failure)) ? '' : undefined;
    const counts = [
      [countOf(match), countOf(failure)],
      [match.related?.length ?? 0, membersOf(failure).length],
    ].find(([before, now]) => now! > before!);
    return counts
      ? `from ${counts[0]} to ${counts[1]} in number`
      : (growthInSize(failure, match, tolerance) ?? '');
  };
}

/** A criterion has the same id in every export. A failure stands for those of its kind that are listed under it. */
function judgeOfCriteria(result: Result, earlier: readonly Finding[], byPairs: Judge): Judge {
  const failed = new Map(
    earlier.filter((one) => isFailure(one, result) || followsFromAnother(one)).map((one) => [one.id, one]),
  );
  const followers = groupBy(result.findings.filter(followsFromAnother), ({ blockedBy }) => blockedBy);
  return (failure) => {
    const others = followers.get(failure.id) ?? [];
    // A baseline may list the effects of a cause, and not the cause itself.
    if (CAUSES.includes(failure.rule))
      return [failure, ...others].some(({ id }) => failed.has(id)) ? '' : undefined;
    // The ids of faults of the file itself hold GlobalIds.
    if (failure.id.startsWith('file/')) return byPairs(failure);
    const members = [failure, ...others.filter(({ rule }) => rule === failure.rule)];
    const known = members.filter(({ id, rule }) => failed.get(id)?.rule === rule);
    if (
      known.length === 0 ||
      (failure.status === 'unchecked') !== (failed.get(known[0]!.id)!.status === 'unchecked')
    )
      return undefined;
    if (known.length < members.length) return `from ${known.length} to ${members.length} in number`;
    const growths = known.map((one) => {
      const before = failed.get(one.id)!;
      const hasMore = one === failure && members.length === 1 && countOf(one) > countOf(before);
      return hasMore
        ? `from ${countOf(before)} to ${countOf(one)} in number`
        : growthInSize(one, before, result.tolerance);
    });
    return growths.find(Boolean) ?? '';
  };
}

/** Sorts the failures into new, known and mended. With no earlier result, all are new. */
export function compareWithBaseline(
  result: Result,
  model: Model,
  earlier: Result | undefined,
  file: string,
): Result {
  const failuresOf = (findings: Finding[] = []): Finding[] =>
    findings.filter((one) => isFailure(one, result));
  const [failures, before] = [failuresOf(result.findings), failuresOf(earlier?.findings)];
  const objects = [...model.elements, ...model.boundaries, ...model.storeys];
  const pairs = pairFailures(
    failures,
    before,
    new Set(objects.flatMap(({ entity }) => entity.globalId ?? [])),
    ({ id, entity }) => !result.case || Boolean(entity?.globalId && id.includes(entity.globalId)),
  );
  const paired = new Set(pairs.values());
  const gone = before.filter((one) => !paired.has(one));
  const byPairs = judgeOfPairs(pairs, gone, result.tolerance);
  const judge = result.case ? judgeOfCriteria(result, earlier?.findings ?? [], byPairs) : byPairs;
  const changes = failures.map((failure) => ({ id: failure.id, change: judge(failure) }));

  const isOpen = ({ status }: Finding): boolean => status === 'blocked' || status === 'unchecked';
  const open = new Set([
    ...result.findings
      .filter(isOpen)
      .flatMap((one) => [one.id, ...(one.entity?.globalId ? [ownKeyOf(one)] : [])]),
    ...failures.map(({ id }) => id),
  ]);
  const failing = new Set(failures.map(ownKeyOf));
  const isOff = (rule: string): boolean | undefined =>
    result.ignored?.includes(rule) ||
    result.settings?.rules.some((one) => one.rule === rule && one.level === 'off');
  const mended = gone
    .filter((one) => !open.has(one.id) && !(!result.case && open.has(ownKeyOf(one))))
    .filter((one) => !isOff(one.rule) && !membersOf(one).some((member) => failing.has(member)))
    .map(({ id, rule, subject, message }) => ({ id, rule, subject, message }));
  const ids = (known: boolean): string[] =>
    changes.filter(({ change }) => (change === '') === known).map(({ id }) => id);
  const grown = changes.flatMap(({ id, change }) => (change ? { id, change } : []));
  return {
    ...result,
    baseline: { file, new: ids(false), known: ids(true), ...(grown.length > 0 && { grown }), mended },
  };
}
