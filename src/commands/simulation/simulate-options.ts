import type { Result } from '../../findings/result.js';
import type { ConversionOptions, ConvertProgress } from './convert-options.js';

export interface SimulateProgress {
  /** `engine` is the simulation of the year. */
  stage: ConvertProgress['stage'] | 'engine';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
  /** Set in the second run of `impact`, with the boundaries as exported. */
  isExported?: boolean;
}

export interface SimulationOptions extends Omit<ConversionOptions, 'onProgress'> {
  /** Also simulates the boundaries as exported, and gives the difference in the table `load-impact`. */
  impact?: boolean;
  /** Asks for `ifc`. */
  copy?: boolean;
  onProgress?: (progress: SimulateProgress) => void;
}

export interface Simulated {
  /** Its verdict is `fail` if the engine reports a severe error, or a part of the building is missing or open. */
  result: Result;
  /** On request, and if there are loads: a copy of the model with them, as STEP text. */
  ifc?: Uint8Array;
}
