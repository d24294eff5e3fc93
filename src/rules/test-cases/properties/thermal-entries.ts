import type { ThermalEntry } from '../../../criteria/verdict-format.js';
import type { Layer, Material } from '../../../model/building.js';

/** The thermal values of a layer or a single material, in the form that a verdict has them. */
export function thermalEntryOf(source: Layer | Material): ThermalEntry {
  const [layer, ...others] = 'thermal' in source ? [source.thermal()] : (source.shares?.() ?? []);
  const entry: ThermalEntry = layer?.isVentilated ? { ventilated: true } : {};
  for (const key of others.length > 0
    ? []
    : (['conductivity', 'density', 'specificHeat', 'resistance'] as const)) {
    const value = layer?.material?.[key];
    if (typeof value === 'number' && Number.isFinite(value)) entry[key] = Number(value.toPrecision(7));
  }
  return entry;
}

export function hasThermalValues(material: Material): boolean {
  return (material.layers ?? [material]).some((one) => Object.keys(thermalEntryOf(one)).length > 0);
}
