import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';

/** The V8 of Node 20. Later ones have another optimiser, and are left as they are. */
const MEASURED_V8 = '11.';

/**
 * Two settings that suit a run of a few seconds on a large model. Only the program may make them, never the library,
 * since they hold for the whole process.
 */
export function tuneEngineForLargeModel(): void {
  if (!process.versions.v8.startsWith(MEASURED_V8)) return;
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof V8;
  // The same few functions make the points that are kept and those that are not, so V8 guesses wrong where to put them.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // With the usual budget, the optimiser is still at work when a stage is over.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=500');
}
