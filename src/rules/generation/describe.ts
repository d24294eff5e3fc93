import type { GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import { sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import type { RuleResult } from '../../findings/rule-result.js';

const MAX_DRAWN = 20;

/** One violation for all the boundaries of a space that break a rule. `say` gets their area in words. */
export function describeAll(
  boundaries: readonly GeneratedBoundary[],
  say: (area: string, largest: GeneratedBoundary) => string,
): RuleResult {
  const sorted = boundaries.toSorted((a, b) => b.polygon.area - a.polygon.area);
  if (!sorted[0]) return 'pass';
  const actual = sumBy(sorted, ({ polygon }) => polygon.area);
  const outlines = { actual: sorted.slice(0, MAX_DRAWN).map(({ polygon }) => polygon.outer) };
  return { message: say(squareMetres(actual), sorted[0]), expected: 0, actual, area: actual, outlines };
}
