/** Adds `value` to the list that `map` holds under `key`. */
export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The first item with the highest score. */
export function maxBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = -Infinity;
  for (const item of items) {
    const itemScore = score(item);
    if (best !== undefined && !(itemScore > bestScore)) continue;
    best = item;
    bestScore = itemScore;
  }
  return best;
}

export function sumBy<T>(items: Iterable<T>, amount: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += amount(item);
  return sum;
}

/** The item at `index` of a closed ring, so that -1 is the last and `length` the first. */
export function around<T>(ring: readonly T[], index: number): T {
  return ring[((index % ring.length) + ring.length) % ring.length]!;
}

/** `flatMap` for hot paths, where V8's own is ten times slower. */
export function gather<T, U>(items: readonly T[], partsOf: (item: T, index: number) => readonly U[]): U[] {
  const all: U[] = [];
  for (let i = 0; i < items.length; i++) {
    const parts = partsOf(items[i]!, i);
    for (let k = 0; k < parts.length; k++) all.push(parts[k]!);
  }
  return all;
}

/** Ascending, in place. Most lists are short, and for those the start of `sort` costs more than the sorting. */
export function sortNumbers(numbers: number[]): number[] {
  if (numbers.length > 32) return numbers.sort((a, b) => a - b);
  for (let i = 1; i < numbers.length; i++) {
    const number = numbers[i]!;
    let to = i;
    for (; to > 0 && numbers[to - 1]! > number; to--) numbers[to] = numbers[to - 1]!;
    numbers[to] = number;
  }
  return numbers;
}

/** What `map` holds under `key`. The first time, `make` gives it. */
export function remembered<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Gives the function that gives what `make` does, and calls it only the first time. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** One empty list for all who have nothing to hold. */
export const NONE: readonly never[] = [];

/** The same text as a property name, which V8 compares by its address in the many look-ups to come. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}

/** Room for so many numbers, fractions among them. A list that grows, or meets its first fraction, is copied. */
export function numbersFor(count: number): number[] {
  const numbers = new Array<number>(count);
  if (count > 0) numbers[0] = 0.5;
  return numbers;
}

/** By code unit, so that the order is the same in every locale. */
export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
