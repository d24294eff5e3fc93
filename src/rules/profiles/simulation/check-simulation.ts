import { isRoom, type BoundedSpace } from '../../../boundaries/bounded-space.js';
import { effectiveUValue } from '../../../energy/u-value.js';
import type { CheckResult } from '../../../findings/result.js';
import { ifcThermalData } from '../../../ifc/building/thermal-data.js';
import type { Model } from '../../../model/building.js';
import type { GbxmlModel } from '../../../model/gbxml.js';
import { northOf } from '../../../model/north.js';
import { SIMULATION_RULES } from './rules.js';
import { SimulationContext, type SimulationInput } from './simulation-context.js';
import { positionOf, surfacesOfBoundaries, surfacesOfGbxml } from './surfaces.js';
import { constructionsTable, heatLossTable } from './tables.js';

export interface SimulationResult extends CheckResult {
  /** By the number of a boundary. Null if it needs one and has none. */
  uValues: Map<number, number | null>;
}

function checkSimulation(input: SimulationInput): SimulationResult {
  const context = new SimulationContext(input);
  for (const rule of SIMULATION_RULES) rule.check(context);
  const uValues = new Map<number, number | null>();
  for (const { subject, surfaces } of context.constructions)
    for (const surface of surfaces)
      uValues.set(surface.entity.id, effectiveUValue(subject, positionOf(surface)) ?? null);
  return { ...context.collector.result([constructionsTable(context), heatLossTable(context)]), uValues };
}

export function checkIfcSimulation(model: Model, boundedSpaces: readonly BoundedSpace[]): SimulationResult {
  return checkSimulation({
    surfaces: surfacesOfBoundaries(boundedSpaces),
    spaces: model.elements.filter(isRoom),
    data: ifcThermalData(model.graph),
    north: northOf(model),
  });
}

export async function checkGbxmlSimulation(model: GbxmlModel): Promise<SimulationResult> {
  const { location, root, spaces } = model;
  return checkSimulation({
    surfaces: surfacesOfGbxml(model),
    spaces,
    data: await model.thermal(),
    // CADModelAzimuth is that of the y axis, from true north.
    north: -(location?.modelAzimuth ?? 0),
    place: {
      entity: location?.entity ?? root,
      isLocated: location?.latitude !== undefined && location.longitude !== undefined,
    },
  });
}
