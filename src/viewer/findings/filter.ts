import { gather } from '../../collections.js';
import { STATUSES } from '../../findings/finding.js';
import type { Building, ModelObject } from '../building.js';
import { searchTextOf, type Entry } from './entry.js';

/** All that is set must hold. */
export interface Filter {
  words: readonly string[];
  /** The index of a cause, or of another group of findings. */
  group?: number;
  /** Or `new`, for the failures that a baseline does not have. */
  status?: string;
  storey?: number;
  /** A space, or whatever was clicked in the picture. */
  object?: ModelObject;
}

/** What a filter leaves. */
export interface Matches {
  filter: Filter;
  entries: Entry[];
  /** How many findings each group would have, if it were the chosen one. */
  counts: Map<number, number>;
  /** The objects that belong to the filter's object. */
  scope?: ReadonlySet<ModelObject>;
  /** The objects that the words name, whether they have findings or not. */
  found: ModelObject[];
  /** The storeys with a match for the cause, the status and the words. Empty if none of those is set. */
  storeys: Set<number>;
}

/** A space with its boundaries and their elements; an element with its boundaries; a boundary with both of its own. */
function scopeOf(object: ModelObject): Set<ModelObject> {
  const { space, element, members } = object;
  const around = [object, space, element, ...members, ...members.map((one) => one.element)];
  return new Set(around.filter((one) => one !== undefined));
}

/** Case is ignored, except in a GlobalId: those of one exporter often differ in nothing else. #12 is not #123. */
export function patternOf(word: string): RegExp {
  const text = word.replace(/[^\w]/g, '\\$&');
  return new RegExp(/^#\d+$/.test(word) ? `${text}\\b` : text, /^[0-3][\w$]{21}$/.test(word) ? '' : 'i');
}

/** Within each status, the object's own findings come before those of the walls and slabs around it. */
function ownFirst(entries: readonly Entry[], object: ModelObject): Entry[] {
  const rankOf = ({ data, objects }: Entry): number =>
    2 * STATUSES.indexOf(data.finding.status) +
    Number(!objects.some((one) => one === object || one.space === object));
  return entries.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export function applyFilter(filter: Filter, all: readonly Entry[], building: Building): Matches {
  const { words, group, status, storey, object } = filter;
  const patterns = words.map(patternOf);
  const scope = object && scopeOf(object);
  const ofAnyObject = all.filter(
    (entry) =>
      (!status || entry.data.finding.status === status || entry.data.age === status) &&
      // A wall may be clicked in the plan of another storey than its own.
      (storey === undefined || object !== undefined || entry.storeys.includes(storey)) &&
      patterns.every((pattern) => pattern.test(entry.text)),
  );
  const ofAnyGroup = ofAnyObject.filter(
    ({ objects, mentions }) => !scope || objects.some((one) => scope.has(one)) || mentions.includes(object),
  );
  const isInGroup = ({ data }: Entry): boolean => group === undefined || data.group === group;
  const entries = ofAnyGroup.filter(isInGroup);
  const counts = new Map<number, number>();
  for (const { data } of ofAnyGroup) counts.set(data.group, (counts.get(data.group) ?? 0) + 1);
  const isNamed = (one: ModelObject): boolean =>
    one.entity.globalId !== undefined && patterns.every((pattern) => pattern.test(searchTextOf(one)));
  const isByKind = group !== undefined || status !== undefined;
  const found = words.length > 0 && !isByKind ? building.objects.filter(isNamed) : [];
  const storeys =
    isByKind || words.length > 0 ? gather(ofAnyObject.filter(isInGroup), (one) => one.storeys) : [];
  return {
    filter,
    entries: object ? ownFirst(entries, object) : entries,
    counts,
    scope,
    found,
    storeys: new Set([...storeys, ...found.map((one) => one.storey)]),
  };
}
