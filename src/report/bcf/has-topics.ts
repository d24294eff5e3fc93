import type { Result } from '../../findings/result.js';

/** These commands only warn of most faults in the model, but the author needs to hear of just those. */
export function hasWarningTopics({ command, counts }: Result): boolean {
  return ['generate', 'convert'].includes(command) && counts.warn > 0;
}

export function hasTopics(result: Result): boolean {
  return result.counts.fail > 0 || hasWarningTopics(result);
}
