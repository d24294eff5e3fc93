// One cause gives one failure: whatever only follows from another finding is blocked by that one.
import { groupBy, sumBy } from '../collections.js';
import type { Finding } from './finding.js';
import type { Measures } from './measures.js';
import { listed } from './wording.js';

/** A finding, and the ids of those that it depends on. */
export interface Traced {
  finding: Finding;
  /** Failures with the same cause are one fault. Empty for a finding that stands alone. */
  cause: string;
  /** If one of these does not hold, this one cannot be checked. */
  needs?: readonly (string | undefined)[];
  /** If one of these does not hold and neither does this one, it is the same fault. */
  explainedBy?: readonly (string | undefined)[];
  /** For a suspected cause: the failures that it explains. If it explains none, it is dropped. */
  explains?: (finding: Finding) => boolean;
  /** As checked, even where a note counts as a pass. */
  isNote?: boolean;
}

function block(finding: Finding, by: string): void {
  Object.assign(finding, { status: 'blocked', blockedBy: by });
}

/** Whether it was checked and failed, and is listed under another failure. */
export function followsFromAnother({ status, message }: Finding): boolean {
  return status === 'blocked' && message.startsWith('Follows from ');
}

class RootCauses {
  private readonly entries: ReadonlyMap<string, Traced>;
  private readonly settled = new Set<Traced>();

  constructor(
    entries: readonly Traced[],
    private readonly measures: Measures,
  ) {
    this.entries = new Map(entries.map((entry) => [entry.finding.id, entry]));
  }

  trace(): Set<Finding> {
    for (const entry of this.entries.values()) this.settle(entry);
    const unfounded = new Set<Finding>();
    for (const { finding, explains } of this.entries.values())
      if (explains && !this.blame(finding, explains)) unfounded.add(finding);
    const all = [...this.entries.values()].filter(({ finding }) => !unfounded.has(finding));
    const faults = all.filter(({ finding, cause }) => cause && finding.status !== 'blocked');
    for (const alike of groupBy(faults, ({ finding, cause }) => `${finding.status} ${cause}`).values())
      this.merge(alike.map(({ finding }) => finding));
    for (const { finding } of all) if (finding.blockedBy) this.nameRootCause(finding);
    return unfounded;
  }

  /** Whether the suspect explains any failure. One that the settings have lowered stands in for none. */
  private blame(suspect: Finding, explains: (finding: Finding) => boolean): boolean {
    const symptoms = [...this.entries.values()].filter(
      (entry) => entry.finding.status === 'fail' && !entry.explains && explains(entry.finding),
    );
    if (suspect.status === 'fail') for (const { finding } of symptoms) block(finding, suspect.id);
    return symptoms.length > 0;
  }

  private firstWith(ids: Traced['needs'] = [], isBroken: (finding: Finding) => boolean): string | undefined {
    return ids.find((id) => {
      const entry = this.entries.get(id ?? '');
      return entry && isBroken(this.settle(entry));
    });
  }

  /** A criterion cannot apply to something that the export may do without, such as the depth of a mesh. */
  private waiveIfAllowed(entry: Traced): void {
    const { finding } = entry;
    const obstacle = this.entries.get(finding.blockedBy ?? '');
    if (!obstacle || this.settle(obstacle).status === 'blocked' || !obstacle.isNote) return;
    entry.isNote = true;
    finding.status = obstacle.finding.status;
    finding.message = `Does not apply: see ${obstacle.finding.id}.`;
    delete finding.blockedBy;
  }

  private settle(entry: Traced): Finding {
    const { finding, needs, explainedBy } = entry;
    if (this.settled.has(entry)) return finding;
    this.settled.add(entry);
    if (finding.status === 'blocked') {
      this.waiveIfAllowed(entry);
      return finding;
    }
    const lacking = this.firstWith(needs, ({ status }) => ['fail', 'blocked', 'unchecked'].includes(status));
    if (lacking) {
      block(finding, lacking);
      finding.message = '';
      for (const key of ['expected', 'actual', 'deviation', 'unit'] as const) delete finding[key];
    } else if (finding.status === 'fail' || finding.status === 'note') {
      const explanation = this.firstWith(
        explainedBy,
        (other) =>
          other.status === 'fail' || (other.status === 'blocked' && this.rootOf(other).status !== 'warn'),
      );
      if (explanation) block(finding, explanation);
    }
    return finding;
  }

  private merge(alike: readonly Finding[]): void {
    const [first, ...rest] = alike;
    if (!first || rest.length === 0) return;
    const subjects = [...new Set(rest.map(({ subject }) => subject))].filter(
      (subject) => subject !== first.subject,
    );
    const gaps = rest
      .flatMap(({ deviation, unit }) => (unit === 'm' && deviation ? deviation : []))
      .sort((a, b) => a - b);
    const range = [
      ...new Set([gaps[0], gaps.at(-1)].flatMap((gap) => (gap ? this.measures.gap(gap) : []))),
    ].join(' to ');
    first.count = sumBy(alike, ({ count = 1 }) => count);
    const more = first.count === 2 ? 'is 1' : `are ${first.count - 1}`;
    first.message += ` There ${more} more of this kind${range && `, ${range} off`}${subjects.length > 0 ? `: ${listed(subjects)}` : ''}.`;
    const others = new Map(rest.flatMap(({ entity }) => (entity ? [[entity.id, entity]] : [])));
    if (first.entity) others.delete(first.entity.id);
    first.related = [...(first.related ?? []), ...others.values()];
    for (const finding of rest) block(finding, first.id);
  }

  private rootOf(finding: Finding): Finding {
    const seen = new Set<string>();
    let root = finding;
    while (root.blockedBy && !seen.has(root.id)) {
      seen.add(root.id);
      root = this.entries.get(root.blockedBy)?.finding ?? root;
    }
    return root;
  }

  private nameRootCause(finding: Finding): void {
    const { id } = this.rootOf(finding);
    finding.blockedBy = id;
    finding.message = finding.message
      ? `Follows from ${id}. ${finding.message}`
      : `Not checked because of ${id}.`;
  }
}

/**
 * Blocks each failure that follows from another by its root cause. Gives the suspected causes that explain nothing.
 * A finding that passes and needs no other may be left out of `entries`.
 */
export function traceRootCauses(entries: readonly Traced[], measures: Measures): Set<Finding> {
  const isSound = entries.every(
    ({ finding: { status }, cause }) => status === 'pass' || (status === 'warn' && !cause),
  );
  return isSound ? new Set() : new RootCauses(entries, measures).trace();
}
