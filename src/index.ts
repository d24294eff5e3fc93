export { runCase, type RunOptions } from './commands/run.js';
export { InputError } from './input-error.js';
export type { Finding, Status } from './checks/finding.js';
export type { Result } from './checks/result.js';
