import type { BuiltModel } from '../../convert/build-model.js';
import type { FittedGeometry } from '../../convert/energyplus/fit.js';
import type { SimulationModel } from '../../convert/simulation-model.js';
import { conversionTables } from '../../convert/tables.js';
import type { Zone } from '../../energy/model.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import { APERTURE_CHANGED } from './aperture-changed.js';
import { CONSTRUCTION_ASSUMED } from './construction-assumed.js';
import { CONSTRUCTION_CHANGED } from './construction-changed.js';
import { ENGINE_WILL_WARN } from './engine-will-warn.js';
import { SPACE_VALUES_ASSUMED } from './space-values-assumed.js';
import { SURFACE_MADE_ADIABATIC } from './surface-made-adiabatic.js';
import { ZONE_INCOMPLETE } from './zone-incomplete.js';

/** For every format. */
export const CONVERSION_RULES = [
  ZONE_INCOMPLETE,
  CONSTRUCTION_ASSUMED,
  CONSTRUCTION_CHANGED,
  SPACE_VALUES_ASSUMED,
];
export const ENERGYPLUS_RULES = [SURFACE_MADE_ADIABATIC, APERTURE_CHANGED, ENGINE_WILL_WARN];

export function checkConversion(built: BuiltModel, missing: readonly Zone[]): CheckResult {
  const collector = new FindingCollector();
  for (const rule of CONVERSION_RULES) rule.check({ ...built, missing, collector });
  return collector.result(conversionTables(built.simulation));
}

export function checkEnergyPlus(simulation: SimulationModel, geometry: FittedGeometry): CheckResult {
  const collector = new FindingCollector();
  for (const rule of ENERGYPLUS_RULES) rule.check(geometry, { simulation, collector });
  return collector.result();
}
