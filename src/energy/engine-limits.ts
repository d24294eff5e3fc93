// What EnergyPlus takes, by its input schema of version 26.1 and by its source code.
import { maxBy, sumBy } from '../collections.js';
import type { ThermalLayer } from '../model/thermal.js';
import { inSeries, isPositive, resistanceBeside, shareOfLayer, type HeatFlow } from './u-value.js';

/** Construction. */
export const MAX_LAYERS = 10;
/** In metres. ConductionTransferFunctionCalc.cc stops at a thicker layer. */
export const THICKEST_LAYER = 3;
/** Material, in J/(kg K). */
export const LEAST_SPECIFIC_HEAT = 100;
/** FenestrationSurface:Detailed. */
export const MAX_APERTURE_CORNERS = 4;
/**
 * In metres. SurfaceGeometry.cc takes two corners for one if they are nearer along each axis, when it tests whether a zone
 * is closed. It also drops a corner that is within 10 mm of the last.
 */
export const SAME_CORNER = 0.0127;
/** In square metres. SurfaceGeometry.cc warns of a surface with less beside its doors and windows. */
export const LEAST_AREA = 0.001;
/** Site:Location, in metres. */
export const ELEVATIONS = [-300, 8900] as const;
/** In W/(m²K). The two air films of WindowMaterial:SimpleGlazingSystem leave no resistance for the glass at about 7. */
export const HIGHEST_WINDOW_U = 6.9;

/**
 * In seconds, for `timeConstantOf`. The conduction transfer functions need a time step under four hours. With the layers
 * that were tried, version 9.0.1 no longer finds one from about twice this on.
 */
export const LONGEST_TIME_CONSTANT = 3e6;

/** In J/(m²K). 0 for a layer with no mass. */
export function heatCapacityOf({ material, thickness }: ThermalLayer): number {
  const factors = [thickness, material?.density, material?.specificHeat];
  return isPositive(material?.conductivity) && factors.every(isPositive)
    ? factors.reduce((a, b) => a * b)
    : 0;
}

/** One layer as the engine takes it. Materials that lie side by side are one. */
export interface Slice {
  /** The widest of them. */
  layer: ThermalLayer;
  resistance: number;
  capacity: number;
  thickness: number;
}

export function slicesOf(layers: readonly ThermalLayer[], flow: HeatFlow): Slice[] {
  return inSeries(layers).map((beside) => {
    const layer = maxBy(beside, shareOfLayer)!;
    return {
      layer,
      resistance: resistanceBeside(beside, flow),
      capacity: sumBy(beside, (one) => heatCapacityOf(one) * shareOfLayer(one)) / sumBy(beside, shareOfLayer),
      thickness: isPositive(layer.thickness) ? layer.thickness : 0,
    };
  });
}

/** Heat that is stored in a layer leaves through both sides, so insulation on only one side does not slow it much. */
export function timeConstantOf(layers: readonly Omit<Slice, 'layer'>[]): number {
  const total = sumBy(layers, ({ resistance }) => resistance);
  let before = 0;
  return sumBy(layers, ({ resistance, capacity }) => {
    const after = total - before - resistance;
    const mean = (before * after + ((before + after) * resistance) / 2 + resistance ** 2 / 6) / total;
    before += resistance;
    return 6 * capacity * mean;
  });
}

/** Whether the engine cannot compute the conduction through these layers. */
export function isTooMassive(layers: readonly Omit<Slice, 'layer'>[]): boolean {
  return (
    layers.some(({ capacity, thickness }) => capacity > 0 && thickness > THICKEST_LAYER) ||
    timeConstantOf(layers) > LONGEST_TIME_CONSTANT
  );
}
