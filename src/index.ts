export { checkModel, type CheckOptions, type CheckProgress } from './commands/check.js';
export { compareModels, deriveVerdict, type CompareOptions } from './commands/compare.js';
export { runCase, type RunOptions } from './commands/run.js';
export { runSuite } from './commands/suite.js';
export { InputError } from './input-error.js';
export type { Finding, Status } from './checks/finding.js';
export type { Result, Table } from './checks/result.js';
export type { SuiteResult, SuiteRun } from './checks/suite-result.js';
export type { EntityRef } from './model/problem.js';
