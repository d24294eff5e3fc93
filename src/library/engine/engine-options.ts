import type { FileUrl } from '../options.js';

export interface EngineOptions<Path = string | FileUrl> {
  /** The program of EnergyPlus, or its folder. By default it is looked for on the path and in its install folders. */
  energyplus?: Path;
  /** A folder for the engine's input and output files. */
  keep?: Path;
}
