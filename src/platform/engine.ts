// Suits V8 to a run of a few seconds. These settings hold for a whole process, so they are never made in a user's.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type * as V8 from 'node:v8';
import { heapFor, heapLimit } from './heap.js';

/** Up to this, V8's own settings are as quick. */
const SMALL_MODEL_BYTES = 2 ** 20;
/** From this on, fewer threads gain more time than a second process costs. */
const LARGE_MODEL_BYTES = 4 * 2 ** 20;
/** Node starts so many threads for V8's optimiser and garbage collector, whatever the machine has. */
const NODE_THREADS = 4;
/** From this on, a run is long, and its full garbage collections take some hundredths of its time. */
const VERY_LARGE_MODEL_BYTES = 32 * 2 ** 20;
/** Puts off the first of them. They free little, since what a check keeps at all it keeps to its end. */
const INITIAL_HEAP = '--initial-old-space-size=512';
/** New objects then reuse memory that is still in the processor's cache. It slows the generation of boundaries. */
const SMALL_YOUNG_HEAP = '--max-semi-space-size=2';

const COMMON_SETTINGS = [
  // The same few functions make the points that are kept and those that are not, so V8 guesses wrong where to put them.
  '--no-allocation-site-pretenuring',
  // With its usual thoroughness, the optimiser is still at work when a stage is over.
  '--max-inlined-bytecode-size-cumulative=300',
];

/** By the major version of V8. One that has not been measured is left as it is. */
const SETTINGS: Partial<Record<number, string[]>> = {
  // Node 20
  11: [
    ...COMMON_SETTINGS,
    // The young generation will need its full size anyway.
    '--semi-space-growth-factor=16',
    '--no-turbo-loop-peeling',
    // An inlined `map` makes another kind of array than the built-in one, and all code that takes it is compiled again.
    '--no-turbo-inline-array-builtins',
  ],
  // Node 26
  14: [
    ...COMMON_SETTINGS,
    '--max-maglev-inlined-bytecode-size-cumulative=300',
    // Of its two optimisers, the quick one otherwise waits for the thorough one.
    '--invocation-count-for-turbofan=20000',
  ],
};

/** Besides those, for a very large model: code is optimised sooner. That would slow a shorter run. */
const VERY_LARGE_SETTINGS: typeof SETTINGS = {
  11: ['--ticks-before-optimization=1', '--bytecode-size-allowance-per-tick=1100'],
};

function applySettings(settings: readonly string[]): void {
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof V8;
  for (const setting of settings) setFlagsFromString(setting);
}

/** Makes the settings that a running process can still take. */
export function tuneEngineFor(modelBytes: number): void {
  const version = Number.parseInt(process.versions.v8);
  const settings = SETTINGS[version];
  if (modelBytes <= SMALL_MODEL_BYTES || !settings) return;
  applySettings(settings);
  if (modelBytes >= VERY_LARGE_MODEL_BYTES) applySettings(VERY_LARGE_SETTINGS[version] ?? []);
}

/** V8 refuses a code cache that was made under other settings. The heap keeps the sizes that it has started with. */
export function resetHeapSettings(): void {
  const given = [INITIAL_HEAP, SMALL_YOUNG_HEAP].filter((option) => process.execArgv.includes(option));
  if (given.length > 0) applySettings(given.map((option) => option.replace(/\d+$/, '0')));
}

/** For a second process. It uses no network, and reading certificates would double the time that Node needs to start. */
export function childEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
}

/** Whether this process was started with such an option. */
export function hasNodeOption(pattern: RegExp): boolean {
  return pattern.test([...process.execArgv, process.env.NODE_OPTIONS].join());
}

/** Node's options for a process whose heap can hold models of this size. None if the default will do. */
export function heapOptionsFor(modelBytes: number): string[] {
  const heap = hasNodeOption(/max.old.space.size/) ? undefined : heapFor(modelBytes);
  return heap ? [`--max-old-space-size=${heapLimit(heap)}`] : [];
}

/**
 * Node's options for a quicker run. They leave it one core: on two, it otherwise waits a fifth of its time for one.
 * `onlyChecks` is for `check` without `--impact`.
 */
export function speedOptionsFor(
  modelBytes: number,
  onlyChecks: boolean,
  cores = availableParallelism(),
): string[] {
  if (modelBytes < LARGE_MODEL_BYTES || cores < 2 || cores > NODE_THREADS || hasNodeOption(/v8.pool.size/))
    return [];
  return [
    `--v8-pool-size=${cores - 1}`,
    ...(modelBytes < VERY_LARGE_MODEL_BYTES ? [] : [INITIAL_HEAP]),
    ...(onlyChecks && !hasNodeOption(/semi.space.size/) ? [SMALL_YOUNG_HEAP] : []),
  ];
}
