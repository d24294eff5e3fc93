// What the terminal and the page show while a command runs.
import type { CheckProgress } from './check-options.js';
import type { ConvertProgress } from './simulation/convert-options.js';
import type { GenerateProgress } from './generate.js';

export const CHECK_STAGES: Record<CheckProgress['stage'], string> = {
  reading: 'Reading the model',
  requirements: 'Checking the requirements',
  boundaries: 'Checking the space boundaries',
  impact: 'Computing the right boundaries, for the impact',
};

export const GENERATE_STAGES: Record<GenerateProgress['stage'], string> = {
  reading: 'Reading the model',
  boundaries: 'Computing the space boundaries',
  writing: 'Writing the copy',
};

export const CONVERT_STAGES: Record<ConvertProgress['stage'], string> = {
  reading: 'Reading the model',
  boundaries: 'Finding the surfaces of the zones',
  constructions: 'Finding the constructions and shades',
  writing: 'Writing the energy model',
};
