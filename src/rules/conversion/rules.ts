import type { FittedGeometry } from '../../convert/energyplus/fit.js';
import type { SimulationModel } from '../../convert/simulation-model.js';
import { conversionTables } from '../../convert/tables.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import { APERTURE_CHANGED } from './aperture-changed.js';
import { CONSTRUCTION_ASSUMED } from './construction-assumed.js';
import { CONSTRUCTION_CHANGED } from './construction-changed.js';
import { CONSTRUCTION_IMPLAUSIBLE } from './construction-implausible.js';
import type { ConversionContext } from './conversion-context.js';
import { ENGINE_WILL_WARN } from './engine-will-warn.js';
import { SPACE_VALUES_ASSUMED } from './space-values-assumed.js';
import { SURFACE_DOUBLED } from './surface-doubled.js';
import { SURFACE_MADE_ADIABATIC } from './surface-made-adiabatic.js';
import { ZONE_INCOMPLETE } from './zone-incomplete.js';

/** For every format. */
export const CONVERSION_RULES = [
  ZONE_INCOMPLETE,
  SURFACE_DOUBLED,
  CONSTRUCTION_ASSUMED,
  CONSTRUCTION_CHANGED,
  CONSTRUCTION_IMPLAUSIBLE,
  SPACE_VALUES_ASSUMED,
];
export const ENERGYPLUS_RULES = [SURFACE_MADE_ADIABATIC, APERTURE_CHANGED, ENGINE_WILL_WARN];

export function checkConversion(given: Omit<ConversionContext, 'collector'>): CheckResult {
  const collector = new FindingCollector();
  for (const rule of CONVERSION_RULES) rule.check({ ...given, collector });
  return collector.result(conversionTables(given.simulation));
}

export function checkEnergyPlus(simulation: SimulationModel, geometry: FittedGeometry): CheckResult {
  const collector = new FindingCollector();
  for (const rule of ENERGYPLUS_RULES) rule.check(geometry, { simulation, collector });
  return collector.result();
}
