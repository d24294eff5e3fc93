import type { Measurement } from './contest.js';

export const times = (one?: Measurement, base?: Measurement): string =>
  one && base ? `${(one.seconds / base.seconds).toFixed(one.seconds < 10 * base.seconds ? 2 : 0)}×` : '';

/** Such as `1.80 s (1.20×), 399 MB`. */
export function cell(one: Measurement | undefined, base?: Measurement): string {
  if (!one) return 'failed';
  const ratio = base && base !== one ? ` (${times(one, base)})` : '';
  const memory = one.megabytes ? `, ${one.megabytes.toFixed(0)} MB` : '';
  return `${one.seconds.toFixed(one.seconds < 10 ? 2 : 1)} s${ratio}${memory}`;
}

/** As Markdown. */
export function printTable(headings: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}
