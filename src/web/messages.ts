// What the page and its worker say to each other.
import type { ConvertFormat } from '../commands/simulation/convert-options.js';

/** The user's files besides the model. */
export interface OwnFiles {
  settings?: File;
  /** IDS files and profiles. */
  requirements: File[];
}

/** What to do with a model. Without `profiles`, a check takes those of the settings. */
export type Task =
  | { command: 'check'; profiles?: (string | File)[]; impact: boolean }
  | { command: 'run'; testCase: string; strict: boolean }
  | { command: 'generate'; repair: boolean }
  | { command: 'convert'; format: ConvertFormat };

export type ModelJob = Task & OwnFiles & { model: File };

/** `inspect` reads the user's own files, so that the page takes only those that it can use. */
export type Job = ModelJob | ({ command: 'inspect' } & OwnFiles);

export interface Inspection {
  /** Those that the settings name. */
  profiles?: string[];
}

export interface Progress {
  stage: string;
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
}

export interface Reports {
  verdict: 'pass' | 'fail';
  /** Such as "1 failed, 300 passed". */
  counts: string;
  /** The title of its first cause. */
  cause?: string;
  /** Whether it has solids, and no boundaries from `generate`. */
  canGenerate: boolean;
  html: string;
  json: Blob;
  /** Only if it has a topic. Its snapshots take time, so it comes after the rest. */
  bcf?: Promise<Blob>;
  /** The model that the command has written. */
  made?: Blob;
  /** From `convert`: a settings file with all that the model lacks. */
  template?: Blob;
}

export interface Refusal {
  cause: string;
  advice: string;
}

export type Answer<J extends Job> = J extends ModelJob ? Reports : Inspection;

export type Outcome = { kind: 'done'; answer: Answer<Job> } | { kind: 'refused'; refusal: Refusal };

/** A promise cannot be sent. With `hasBcf`, the message `bcf` follows. */
export type WorkerMessage =
  | (Outcome & { hasBcf?: boolean })
  | { kind: 'bcf'; bcf: Blob }
  | { kind: 'ready' }
  | { kind: 'progress'; progress: Progress };
