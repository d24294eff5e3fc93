import type { Result } from '../../findings/result.js';

export type ConvertFormat = 'epjson' | 'idf' | 'gbxml';

export interface ConvertProgress {
  stage: 'reading' | 'boundaries' | 'constructions' | 'writing';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
}

/** How a model becomes an energy model. */
export interface ConversionOptions {
  /** For IFC: `computed` from the solids, which is the default, or as `exported`. */
  boundaries?: 'computed' | 'exported';
  /** In metres: a narrower strip joins its neighbour. 0.01 by default. */
  tolerance?: number;
  /** The z of the ground in the model's world coordinates, in metres. A terrain in the model comes first. */
  ground?: number;
  onProgress?: (progress: ConvertProgress) => void;
}

export interface ConvertOptions extends ConversionOptions {
  /** `epjson` by default. */
  format?: ConvertFormat;
}

export interface Converted {
  /** Its verdict is `fail` if a part of the building is missing or open. */
  result: Result;
  /** The file, in the format that was asked for. */
  text: string;
  /** A settings file with a place for each value that the model lacks. */
  template: string;
}
