import type { ConvertFormat } from '../commands/simulation/convert-options.js';

/** What the page converts a model to. */
export const FORMATS: Record<ConvertFormat, { label: string; about: string; ending: string }> = {
  epjson: { label: 'epJSON', about: 'An input file for EnergyPlus, in JSON', ending: 'epJSON' },
  idf: { label: 'IDF', about: 'An input file for EnergyPlus, as text', ending: 'idf' },
  gbxml: { label: 'gbXML', about: 'For other simulation tools', ending: 'gbxml.xml' },
};
