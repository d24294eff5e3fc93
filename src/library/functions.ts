import { availableParallelism } from 'node:os';
import { sumBy } from '../collections.js';
import type { CheckOptions } from '../commands/check-options.js';
import type { CompareOptions } from '../commands/compare.js';
import type { Converted, ConvertOptions } from '../commands/simulation/convert-options.js';
import type { Generated, GenerateOptions } from '../commands/generate.js';
import type { RunOptions } from '../commands/run.js';
import type { SettingsKey } from '../commands/settings.js';
import type {
  Simulated,
  SimulateProgress,
  SimulationOptions,
} from '../commands/simulation/simulate-options.js';
import { modelsOfSuite } from '../commands/suite-files.js';
import type { Result } from '../findings/result.js';
import type { SuiteResult } from '../findings/suite-result.js';
import type { ModelSource } from '../model-file.js';
import { checkedOptions, pathOf, sourceOf } from './arguments.js';
import { serveCall, type CallName, type CALLS } from './calls.js';
import type { EngineOptions } from './engine/engine-options.js';
import { withSettings } from './find-settings.js';
import { clearAway, leftovers, type Leftover, type LeftoverMessage } from './leftovers.js';
import type { BaselineOption, CallOptions, FileUrl, ModelInput } from './options.js';
import { LARGE_MODEL_BYTES, modelBytes, Pool } from './pool.js';

const pool = new Pool(availableParallelism());

const SETTINGS_KEYS: Partial<Record<CallName, SettingsKey[]>> = {
  check: ['profiles', 'tolerance', 'rules'],
  run: ['rules'],
  suite: ['rules'],
  compare: ['rules'],
};

type Outcome<Name extends CallName> = Awaited<ReturnType<(typeof CALLS)[Name]>>;

/** Runs a call in a thread if its models are large, or if it may have to be stopped. */
async function dispatch<Name extends CallName>(
  name: Name,
  given: (CallOptions & { onProgress?: (progress: never) => void }) | undefined,
  sourcesFor: (modelName?: string) => ModelSource[],
): Promise<Outcome<Name>> {
  const { signal, name: modelName, onProgress, config, ...own } = checkedOptions(given);
  const options = await withSettings(
    own,
    config as string | false | undefined,
    (config && SETTINGS_KEYS[name]) || [],
  );
  const sources = sourcesFor(modelName);
  signal?.throwIfAborted();
  const models = name === 'suite' ? modelsOfSuite(sources[0] as string) : sources;
  const call = { name, options, sources };
  const onMessage = (progress: unknown): void => onProgress?.(progress as never);
  if (signal || sumBy(models, modelBytes) >= LARGE_MODEL_BYTES)
    return pool.run<Outcome<Name>, unknown>('call', call, {
      onMessage,
      signal: signal as AbortSignal | undefined,
    });
  return (await serveCall(call, onMessage)) as Outcome<Name>;
}

/** Validates any IFC or gbXML model, with no test case. */
export function checkModel(
  model: ModelInput,
  options?: CheckOptions & BaselineOption & CallOptions,
): Promise<Result> {
  return dispatch('check', options, (name) => [sourceOf(model, 'The model', name)]);
}

/** Checks an export against a test case: a case's name, a verdict set's name or the path of a verdict file. */
export function runCase(
  testCase: string | FileUrl,
  model: ModelInput,
  options?: RunOptions & BaselineOption & CallOptions,
): Promise<Result> {
  return dispatch('run', options, (name) => [
    pathOf(testCase, 'The test case'),
    sourceOf(model, 'The model', name),
  ]);
}

/** Checks each model of a folder whose name holds a case's. One unreadable file does not stop the others. */
export function runSuite(
  folder: string | FileUrl,
  options?: RunOptions & BaselineOption & CallOptions,
): Promise<SuiteResult> {
  return dispatch('suite', options, () => [pathOf(folder, 'The folder')]);
}

/** Checks an export against a trusted model. */
export function compareModels(
  reference: ModelInput,
  model: ModelInput,
  options?: CompareOptions & BaselineOption & CallOptions,
): Promise<Result> {
  return dispatch('compare', options, (name) => [
    sourceOf(reference, 'The reference', '<reference>'),
    sourceOf(model, 'The model', name),
  ]);
}

/** The text of a verdict file that a trusted model meets. */
export function deriveVerdict(
  reference: ModelInput,
  options?: Pick<CompareOptions, 'tolerance'> & CallOptions,
): Promise<string> {
  return dispatch('derive', options, (name) => [sourceOf(reference, 'The reference', name)]);
}

/** Computes the second-level space boundaries of an IFC model from its solids, and gives a copy that has them. */
export function generateBoundaries(
  model: ModelInput,
  options?: GenerateOptions & CallOptions,
): Promise<Generated> {
  return dispatch('generate', options, (name) => [sourceOf(model, 'The model', name)]);
}

/** Writes an IFC or gbXML model as an input for EnergyPlus, or as gbXML. */
export function convertModel(model: ModelInput, options?: ConvertOptions & CallOptions): Promise<Converted> {
  return dispatch('convert', options, (name) => [sourceOf(model, 'The model', name)]);
}

/** Runs a model for a year in the caller's own EnergyPlus. `weather` is the path of an .epw file. */
export async function simulateModel(
  model: ModelInput,
  weather: string | FileUrl,
  options?: SimulationOptions & EngineOptions & CallOptions,
): Promise<Simulated> {
  const given = checkedOptions(options);
  const own = new Set<Leftover>();
  const onProgress = (message: SimulateProgress | LeftoverMessage): void => {
    if ('keep' in message) {
      own.add(message.keep);
      void leftovers.add(message.keep);
    } else if ('forget' in message) {
      own.delete(message.forget);
      leftovers.forget(message.forget);
    } else given.onProgress?.(message);
  };
  try {
    return await dispatch('simulate', { ...given, onProgress }, (name) => [
      sourceOf(model, 'The model', name),
      pathOf(weather, 'The weather file'),
    ]);
  } finally {
    clearAway(own);
    for (const leftover of own) leftovers.forget(leftover);
  }
}
