export const MAX_MODEL_BYTES = 2 ** 31 - 1;

/** A model that is in memory. `path` is what the reports call it. */
export interface ModelFile {
  path: string;
  content: Uint8Array;
}

/** A path, or a model that came from elsewhere. */
export type ModelSource = string | ModelFile;
