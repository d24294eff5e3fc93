// Thermal transmittance by ISO 6946.
import { sumBy } from '../collections.js';
import type { Construction, Figure, ThermalLayer, ThermalMaterial } from '../model/thermal.js';
import { isExposed, typeOfFace, type ZoneFace } from './model.js';

/** Where a construction is, which decides its surface resistances. */
export type Position =
  | 'wall'
  | 'roof'
  | 'floor'
  | 'ground floor'
  | 'ground wall'
  | 'ground roof'
  | 'internal wall'
  | 'internal floor';

export function positionOfFace(face: ZoneFace): Position {
  const type = typeOfFace(face);
  if (!isExposed(face) || type === 'ceiling') return type === 'wall' ? 'internal wall' : 'internal floor';
  return face.behind === 'ground' ? `ground ${type}` : type;
}

export type HeatFlow = 'up' | 'horizontal' | 'down';

/** In m²K/W. */
const INSIDE: Record<HeatFlow, number> = { up: 0.1, horizontal: 0.13, down: 0.17 };
const OUTSIDE = 0.04;
/** The least that EnergyPlus takes for a Material:NoMass. */
export const LEAST_RESISTANCE = 0.001;

/** The resistance of an unventilated air layer, by its thickness in metres. */
const AIR_THICKNESSES = [0, 0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3];
const AIR_RESISTANCES: Record<HeatFlow, number[]> = {
  up: [0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
  horizontal: [0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
  down: [0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
};
const FILM = /surface.resistance|air.?film|^\s*Rs[ie]\s*$/i;
/** In metres. The test buildings give their surface resistances 0.1 mm. */
const THICKEST_FILM = 1.5e-4;
/** In metres: for one that its name marks as such. */
const THICKEST_NAMED_FILM = 0.005;

export const isPositive = (figure: Figure): figure is number => typeof figure === 'number' && figure > 0;
export const hasResistance = ({ resistance }: ThermalMaterial): boolean =>
  isPositive(resistance) && resistance >= LEAST_RESISTANCE;

/** Without those at either end that stand for a surface resistance. */
export function realLayers({
  layers,
  takesThickness,
}: Pick<Construction, 'layers' | 'takesThickness'>): ThermalLayer[] {
  if (takesThickness) return layers;
  const isFilm = ({ material, thickness }: ThermalLayer): boolean =>
    FILM.test(material?.name ?? '')
      ? !isPositive(thickness) || thickness <= THICKEST_NAMED_FILM
      : isPositive(thickness) && thickness <= THICKEST_FILM;
  return layers.filter((layer, i) => (i > 0 && i < layers.length - 1) || !isFilm(layer));
}

function airResistance(thickness: number, flow: HeatFlow): number {
  const [i, values] = [AIR_THICKNESSES.findIndex((one) => one >= thickness), AIR_RESISTANCES[flow]];
  if (i <= 0) return i < 0 ? values.at(-1)! : 0;
  const along = (thickness - AIR_THICKNESSES[i - 1]!) / (AIR_THICKNESSES[i]! - AIR_THICKNESSES[i - 1]!);
  return values[i - 1]! + along * (values[i]! - values[i - 1]!);
}

/** Whether a material's layer says enough for a simulation. */
export function hasData({ material, thickness }: ThermalLayer): boolean {
  return !material || hasResistance(material) || (isPositive(thickness) && isPositive(material.conductivity));
}

/** Air alone is no construction. */
export function hasAllData(layers: ThermalLayer[]): boolean {
  return layers.some(({ material }) => material) && realLayers({ layers }).every(hasData);
}

export function resistanceOf(layer: ThermalLayer, flow: HeatFlow): number {
  const { material, thickness, isVentilated } = layer;
  // Behind a ventilated gap the outer layers do not count, and a layer set does not say which those are.
  if (!material) return isVentilated || typeof thickness !== 'number' ? NaN : airResistance(thickness, flow);
  if (isPositive(thickness) && isPositive(material.conductivity)) return thickness / material.conductivity;
  return hasResistance(material) ? (material.resistance as number) : NaN;
}

/** The layers that follow each other. Each is one layer, or several that lie side by side. */
export function inSeries(layers: readonly ThermalLayer[]): ThermalLayer[][] {
  const series: ThermalLayer[][] = [];
  for (const layer of layers) {
    const last = series.at(-1);
    const isBeside =
      layer.beside &&
      last?.[0]!.beside?.place === layer.beside.place &&
      sumBy([...last, layer], shareOfLayer) < 1.01;
    if (isBeside) last.push(layer);
    else series.push([layer]);
  }
  return series;
}

export const shareOfLayer = ({ beside }: ThermalLayer): number => beside?.share ?? 1;

/** Materials side by side count by their conductances, which is the lower limit of ISO 6946. */
export function resistanceBeside(layers: readonly ThermalLayer[], flow: HeatFlow): number {
  return (
    sumBy(layers, shareOfLayer) / sumBy(layers, (layer) => shareOfLayer(layer) / resistanceOf(layer, flow))
  );
}

/** Between two storeys, heat is taken to flow up. */
export function heatFlowAt(position: Position): HeatFlow {
  return position.endsWith('wall')
    ? 'horizontal'
    : position.endsWith('roof') || position === 'internal floor'
      ? 'up'
      : 'down';
}

export function surfaceResistances(position: Position): number {
  const inside = INSIDE[heatFlowAt(position)];
  return inside + (position.startsWith('internal') ? inside : OUTSIDE);
}

/** The resistance that a U-value leaves between the two surfaces. */
export function resistanceWithin(uValue: number, position: Position): number {
  return Math.max(LEAST_RESISTANCE, 1 / uValue - surfaceResistances(position));
}

/** With and without the surface resistances. Nothing unless all layers have their data. */
export function uValuesOf(
  { layers }: Pick<Construction, 'layers'>,
  position: Position,
): { whole: number; bare: number } | undefined {
  const resistance = sumBy(inSeries(layers), (beside) => resistanceBeside(beside, heatFlowAt(position)));
  return resistance > 0 && hasAllData(layers)
    ? { whole: 1 / (resistance + surfaceResistances(position)), bare: 1 / resistance }
    : undefined;
}

/** The one that a simulation would use: from the layers, or else the stated one. */
export function effectiveUValue(construction: Construction, position: Position): number | undefined {
  return (
    uValuesOf(construction, position)?.whole ??
    (isPositive(construction.uValue) ? construction.uValue : undefined)
  );
}
