import { setFlagsFromString } from 'node:v8';

/** They suit V8 to a run of a few seconds. Node 24 is as fast with none. */
const SETTINGS = [
  // The same few functions make the points that are kept and those that are not, so V8 guesses wrong where to put them.
  '--no-allocation-site-pretenuring',
  // With its usual thoroughness, the optimiser is still at work when a stage is over.
  '--max-inlined-bytecode-size-cumulative=300',
  // An inlined `map` makes another kind of array than the built-in one, and all code that takes it is compiled again.
  '--no-turbo-inline-array-builtins',
  // The young generation will need its full size anyway.
  '--semi-space-growth-factor=16',
];

/** For the command line alone, since the settings hold for a whole process. */
export function tuneEngine(): void {
  if (Number.parseInt(process.versions.node) < 24)
    for (const setting of SETTINGS) setFlagsFromString(setting);
}
