import { effectiveUValue, positionOfFace } from '../../../energy/u-value.js';
import type { CheckResult } from '../../../findings/result.js';
import { SIMULATION_RULES } from './rules.js';
import { SimulationContext, type SimulationInput } from './simulation-context.js';
import { constructionsTable, heatLossTable } from './tables.js';

export interface SimulationResult extends CheckResult {
  /** By the number of a boundary. Null if it needs one and has none. */
  uValues: Map<number, number | null>;
}

export function checkSimulation(input: SimulationInput): SimulationResult {
  const context = new SimulationContext(input);
  for (const rule of SIMULATION_RULES) rule.check(context);
  const uValues = new Map<number, number | null>();
  for (const { subject, surfaces } of context.assemblies)
    for (const surface of surfaces)
      uValues.set(surface.entity.id, effectiveUValue(subject, positionOfFace(surface)) ?? null);
  return { ...context.collector.result([constructionsTable(context), heatLossTable(context)]), uValues };
}
