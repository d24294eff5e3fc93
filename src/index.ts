export {
  checkModel,
  compareModels,
  convertModel,
  deriveVerdict,
  generateBoundaries,
  runCase,
  runSuite,
  simulateModel,
} from './library/functions.js';
export type { CheckOptions, CheckProgress } from './commands/check-options.js';
export type { CompareOptions } from './commands/compare.js';
export type {
  Converted,
  ConvertFormat,
  ConvertOptions,
  ConvertProgress,
} from './commands/simulation/convert-options.js';
export type { Generated, GenerateOptions, GenerateProgress } from './commands/generate.js';
export type { RunOptions } from './commands/run.js';
export type {
  Simulated,
  SimulateProgress,
  SimulationOptions,
} from './commands/simulation/simulate-options.js';
export type { EngineOptions } from './library/engine/engine-options.js';
export type { BaselineOption, CallOptions, FileUrl, ModelInput } from './library/options.js';
export { passesGate } from './findings/baseline.js';
export { InputError } from './input-error.js';
export type { Finding, Status } from './findings/finding.js';
export type { Result, Table } from './findings/result.js';
export type { SuiteResult, SuiteRun } from './findings/suite-result.js';
export type { EntityRef } from './model/unreadable.js';
