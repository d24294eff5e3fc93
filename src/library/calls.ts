// What each function of the library does, in whichever thread. Each loads only the code that it needs.
import type { CheckOptions } from '../commands/check-options.js';
import type { CompareOptions } from '../commands/compare.js';
import type { Converted, ConvertOptions } from '../commands/simulation/convert-options.js';
import type { Generated, GenerateOptions } from '../commands/generate.js';
import type { RunOptions } from '../commands/run.js';
import type { Simulated, SimulationOptions } from '../commands/simulation/simulate-options.js';
import type { Result } from '../findings/result.js';
import type { SuiteResult } from '../findings/suite-result.js';
import type { ModelSource } from '../model-file.js';
import type { EngineOptions } from './engine/engine-options.js';
import { leftoversVia, type LeftoverMessage } from './leftovers.js';
import { againstBaseline, suiteAgainstBaseline, type BaselineSource } from './read-baseline.js';

type Compared<Options> = Options & { baseline?: BaselineSource };

export const CALLS = {
  async check(options: Compared<CheckOptions>, model: ModelSource): Promise<Result> {
    const { executeCheck } = await import('../commands/check.js');
    return againstBaseline(await executeCheck(model, options), options.baseline);
  },
  async run(options: Compared<RunOptions>, testCase: string, model: ModelSource): Promise<Result> {
    const { executeRun } = await import('../commands/run.js');
    return againstBaseline(await executeRun(testCase, model, options), options.baseline);
  },
  async suite(options: Compared<RunOptions>, folder: string): Promise<SuiteResult> {
    const { executeSuite } = await import('../commands/suite.js');
    return suiteAgainstBaseline(await executeSuite(folder, options), options.baseline);
  },
  async compare(
    options: Compared<CompareOptions>,
    reference: ModelSource,
    model: ModelSource,
  ): Promise<Result> {
    const { executeCompare } = await import('../commands/compare.js');
    return againstBaseline(await executeCompare(reference, model, options), options.baseline);
  },
  async derive(options: CompareOptions, reference: ModelSource): Promise<string> {
    const { deriveVerdictFile } = await import('../commands/compare.js');
    const { formatVerdict } = await import('../criteria/verdict-yaml.js');
    return [...formatVerdict(await deriveVerdictFile(reference, options))].join('');
  },
  async convert(options: ConvertOptions, model: ModelSource): Promise<Converted> {
    const { executeConvert } = await import('../commands/simulation/convert.js');
    const { result, text, template } = await executeConvert(model, options);
    return { result, text, template };
  },
  async generate(options: GenerateOptions, model: ModelSource): Promise<Generated> {
    const { executeGenerate } = await import('../commands/generate.js');
    const { result, ifc } = await executeGenerate(model, options);
    return { result, ifc };
  },
  async simulate(
    options: SimulationOptions & EngineOptions<string>,
    model: ModelSource,
    weather: string,
  ): Promise<Simulated> {
    const { executeSimulate } = await import('../commands/simulation/simulate.js');
    const { openEngine } = await import('./engine/run-engine.js');
    // A thread that is stopped cannot end the engine, so the caller's thread must know of it.
    const send = options.onProgress as unknown as (message: LeftoverMessage) => Promise<void> | void;
    const engine = await openEngine(options, process.env, leftoversVia(send));
    const { result, ifc } = await executeSimulate(model, weather, engine, options);
    return { result, ...(ifc && { ifc }) };
  },
};

export type CallName = keyof typeof CALLS;

/** Plain data, which can be posted to a thread. */
export interface Call {
  name: CallName;
  options: object;
  sources: ModelSource[];
}

export function serveCall(
  { name, options, sources }: Call,
  onProgress: (progress: unknown) => unknown,
): Promise<unknown> {
  const calls = CALLS as Record<CallName, (options: object, ...sources: ModelSource[]) => Promise<unknown>>;
  return calls[name]({ ...options, onProgress }, ...sources);
}
