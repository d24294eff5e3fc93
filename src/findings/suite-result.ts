import type { PassOrFail, Result } from './result.js';

/** One file of a suite, with its result or else the reason why it could not be checked. */
export interface SuiteRun {
  case: string;
  file: string;
  result?: Result;
  error?: string;
}

export interface SuiteResult {
  formatVersion: 1;
  command: 'suite';
  mode: Result['mode'];
  verdict: PassOrFail;
  runs: SuiteRun[];
  casesWithoutFile: string[];
  filesWithoutCase: string[];
  /** With a baseline: its models that are gone. */
  vanished?: string[];
}

/** One of several files of `check`. */
export interface CheckRun extends Omit<SuiteRun, 'case'> {
  /** Its path from the folder that holds all that was named, with forward slashes. */
  name: string;
}

/** What `check` gives for several files or a folder. */
export interface CheckRuns extends Pick<SuiteResult, 'formatVersion' | 'mode' | 'verdict' | 'vanished'> {
  command: 'check';
  runs: CheckRun[];
}
