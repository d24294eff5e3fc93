import type { Result } from '../../findings/result.js';

/** `generate` only warns of most faults in the solids, but the author needs to hear of just those. */
export function hasWarningTopics({ command, counts }: Result): boolean {
  return command === 'generate' && counts.warn > 0;
}

export function hasTopics(result: Result): boolean {
  return result.counts.fail > 0 || hasWarningTopics(result);
}
