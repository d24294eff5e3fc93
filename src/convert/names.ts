/** EnergyPlus takes 100 characters. This leaves room for a number, and for what the engine adds itself. */
const LONGEST_BYTES = 80;

const encoder = new TextEncoder();
const room = new Uint8Array(LONGEST_BYTES);

/** Without what ends a field or starts a comment in an IDF, and what XML cannot hold. */
export function safeName(text: string, bytes = LONGEST_BYTES): string {
  const plain = text
    .replace(/[,;!\p{Cc}\p{Cs}\p{Cn}\s]+/gu, ' ')
    .replace(/^[\s*]+/, '')
    .trim();
  if (3 * plain.length <= bytes) return plain;
  return plain.slice(0, encoder.encodeInto(plain, room.subarray(0, bytes)).read).trim();
}

/** EnergyPlus ignores the letter case, and version 9.0.1 takes "Door 02" for "Door 2" too. */
const keyOf = (name: string): string => name.toUpperCase().replace(/(?<!\d)0+(?=\d)/g, '');

/** Gives out names that the engine can tell apart. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  /** `adapt` makes a name fit for one format. */
  constructor(private readonly adapt = (name: string): string => name) {}

  take(wanted: string | undefined, otherwise = 'Unnamed'): string {
    let name = this.adapt(safeName(wanted ?? '') || otherwise);
    // A name that has a number already gets another in its place.
    const base = this.taken.has(keyOf(name)) ? name.replace(/ \(\d+\)$/, '') : name;
    let count = this.counts.get(keyOf(base)) ?? 1;
    while (this.taken.has(keyOf(name))) name = `${base} (${++count})`;
    this.taken.add(keyOf(name));
    if (count > 1) this.counts.set(keyOf(base), count);
    return name;
  }

  /** For a part of something. A long name of the whole leaves room for that of the part. */
  takeJoined(whole: string, part: string): string {
    return this.take(`${safeName(whole, 0.7 * LONGEST_BYTES)} ${part}`);
  }
}
