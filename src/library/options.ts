// These types stand on their own, so that a user needs neither Node's types nor those of the DOM.
import type { Result } from '../findings/result.js';
import type { SuiteResult } from '../findings/suite-result.js';

/** A `URL` whose protocol is `file:`. */
export interface FileUrl {
  readonly href: string;
  readonly protocol: string;
}

/** A path, a file URL, or the bytes of a model. */
export type ModelInput = string | FileUrl | Uint8Array | ArrayBuffer;

/** What every function takes. */
export interface CallOptions {
  /** An `AbortSignal`. It stops the work, and the function rejects with its reason. */
  signal?: { readonly aborted: boolean; throwIfAborted(): void };
  /**
   * The path of a settings file, which then applies as on the command line, or false for none. By default, only the
   * data that `bpea-test.yaml` supplies is taken, from the current folder or above it.
   */
  config?: string | FileUrl | false;
  /** What the result calls a model that is given as bytes. */
  name?: string;
}

/** What the functions take that give a verdict. */
export interface BaselineOption {
  /** An earlier result, or the path of its JSON file. The result then has `baseline`. */
  baseline?: string | FileUrl | Result | SuiteResult;
}
