import { STATUSES, type Status } from '../findings/finding.js';
import type { ModelObject } from './building.js';
import type { Matches } from './findings/filter.js';

/** What the findings that a filter leaves say of each object. */
export class Marks {
  /** Whether the filter picks out some things, and not just a storey. */
  readonly isNarrowed: boolean;
  /** The worst status of each boundary and element. A space has that of its boundaries too. */
  readonly statuses = new Map<ModelObject, Status>();
  /** The worst status of each space that is at fault as a whole. */
  readonly ofWholeSpaces = new Map<ModelObject | undefined, Status>();
  /** What the filter picks out. */
  readonly focus: Set<ModelObject>;

  /** The storeys that the filter leaves something on, whichever object is picked. Empty if it picks out nothing. */
  readonly storeys: Set<number>;

  constructor({ filter, entries, scope, found, storeys }: Matches) {
    const { words, group, status, object } = filter;
    this.isNarrowed = words.length > 0 || (group ?? status ?? object) !== undefined;
    this.storeys = storeys;
    // Warnings are on nearly everything, and would hide the failures.
    const failures = this.isNarrowed ? [] : entries.filter(({ data }) => data.finding.status === 'fail');
    for (const { objects, data } of failures.length > 0 ? failures : entries) {
      const isAboutBoundaries = objects.some(({ role }) => role === 'boundary');
      for (const one of objects) {
        if (scope && !scope.has(one)) continue;
        mark(this.statuses, one, data.finding.status);
        if (one.space && (!scope || scope.has(one.space)))
          mark(this.statuses, one.space, data.finding.status);
        if (one.role === 'space' && !isAboutBoundaries) mark(this.ofWholeSpaces, one, data.finding.status);
      }
    }
    const picked = object ? [object] : found;
    const spaces = [...picked, ...this.ofWholeSpaces.keys()].filter((one) => one?.role === 'space');
    this.focus = new Set([...this.statuses.keys(), ...picked, ...spaces.flatMap((one) => one!.members)]);
  }
}

function mark<K>(statuses: Map<K, Status>, key: K, status: Status): void {
  const before = statuses.get(key);
  if (!before || STATUSES.indexOf(status) < STATUSES.indexOf(before)) statuses.set(key, status);
}
