/** EnergyPlus takes 100 characters, and we add a number or a word such as "Ideal Loads". */
const LONGEST_BYTES = 70;

/** Without what ends a field or starts a comment in an IDF, and what XML cannot hold. */
export function safeName(text: string): string {
  const plain = text
    .replace(/[,;!\p{Cc}\p{Cs}\p{Cn}\s]+/gu, ' ')
    .replace(/^[\s*]+/, '')
    .trim();
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(LONGEST_BYTES));
  return plain.slice(0, read).trim();
}

/** Gives out names that differ from each other, whatever the letter case. */
export class Names {
  private readonly uses = new Map<string, number>();

  take(wanted: string | undefined, otherwise = 'Unnamed'): string {
    const base = safeName(wanted ?? '') || otherwise;
    let [name, count] = [base, this.uses.get(base.toUpperCase()) ?? 1];
    while (this.uses.has(name.toUpperCase())) name = `${base} (${++count})`;
    this.uses.set(name.toUpperCase(), 1).set(base.toUpperCase(), count);
    return name;
  }
}
