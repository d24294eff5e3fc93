import { groupBy, maxBy } from '../collections.js';
import { boxAround, centreOf } from '../geometry/box.js';
import { distance, type Vec3 } from '../geometry/vector.js';
import type { Finding } from './finding.js';
import type { Result } from './result.js';

/** How far, in metres, a fault may have moved and still be the same one. */
const SAME_PLACE = 0.01;

export interface BaselineComparison {
  /** The earlier result's file. */
  file: string;
  /** The ids of the failures that it does not have. */
  new: string[];
  /** The ids of those that it has too. */
  known: string[];
  /** Its failures that are gone. One that can no longer be checked is not among them. */
  mended: Pick<Finding, 'id' | 'rule' | 'subject' | 'message'>[];
}

export interface ComparedResult extends Result {
  baseline?: BaselineComparison;
}

/** Whether a finding keeps a result from passing. Only `check` can pass with something unchecked. */
export function isFailure({ status }: Finding, { command }: Pick<Result, 'command'>): boolean {
  return status === 'fail' || (status === 'unchecked' && command !== 'check');
}

/** With a baseline, only new failures count. */
export function passesGate({ verdict, baseline }: ComparedResult): boolean {
  return verdict === 'pass' || (baseline?.new.length === 0 && baseline.known.length > 0);
}

function positionOf({ position, outlines }: Finding): Vec3 | undefined {
  const points = (outlines?.actual?.length ? outlines.actual : (outlines?.expected ?? [])).flat();
  return points.length > 0 ? centreOf(boxAround(points)) : position;
}

/** A finding's words, less all that a re-export renumbers. */
function wordingOf({ subject, message }: Finding): string {
  return `${subject} ${message}`.replace(/#\d+|\blines? \d+|(?<![\w$])[0-3][\w$]{21}(?![\w$])/g, '');
}

/** Takes from `earlier` one finding of the same key for each of `current`, and gives those that found none. */
function unmatched(
  current: Finding[],
  earlier: Set<Finding>,
  keyOf: (finding: Finding) => string | undefined,
  byPlace: boolean,
): Finding[] {
  const candidates = groupBy(earlier, keyOf);
  const positions = new Map(byPlace ? [...current, ...earlier].map((one) => [one, positionOf(one)]) : []);
  return current.filter((finding) => {
    const key = keyOf(finding);
    const gapTo = (other: Finding): number => {
      const [a, b] = [positions.get(finding), positions.get(other)];
      return a && b ? distance(a, b) : 0;
    };
    const free = key === undefined ? [] : (candidates.get(key) ?? []).filter((one) => earlier.has(one));
    const match = maxBy(free, (one) => -gapTo(one));
    return !(match && gapTo(match) <= SAME_PLACE && earlier.delete(match));
  });
}

/** Pairs failures by id. Where ids hold GlobalIds, which may change, it falls back on rule, type and position. */
export function compareWithBaseline(
  result: Result,
  earlier: Result | undefined,
  file: string,
): ComparedResult {
  const failures = result.findings.filter((finding) => isFailure(finding, result));
  const gone = new Set(earlier?.findings.filter((finding) => isFailure(finding, result)));
  const kindOf = ({ rule, status, entity }: Finding): string => `${rule} ${status} ${entity?.type}`;
  let fresh = unmatched(failures, gone, ({ id, status }) => `${status} ${id}`, false);
  if (result.command !== 'run') {
    fresh = unmatched(fresh, gone, (one) => `${kindOf(one)} ${wordingOf(one)}`, true);
    fresh = unmatched(fresh, gone, (one) => positionOf(one) && kindOf(one), true);
  }
  const freshIds = new Set(fresh.map(({ id }) => id));
  const open = new Set(
    result.findings
      .filter(({ status }) => ['fail', 'blocked', 'unchecked'].includes(status))
      .map(({ id }) => id),
  );
  const mended = [...gone]
    .filter(({ id, rule }) => !open.has(id) && !result.ignored?.includes(rule))
    .map(({ id, rule, subject, message }) => ({ id, rule, subject, message }));
  const known = failures.map(({ id }) => id).filter((id) => !freshIds.has(id));
  return { ...result, baseline: { file, new: [...freshIds], known, mended } };
}
