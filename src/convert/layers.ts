// Turns the layers of a model into layers that the engine takes, with the same resistance.
import { maxBy, sumBy } from '../collections.js';
import {
  isTooMassive,
  LEAST_SPECIFIC_HEAT,
  MAX_LAYERS,
  slicesOf,
  type Slice,
} from '../energy/engine-limits.js';
import { hasData, isPositive, LEAST_RESISTANCE, type HeatFlow } from '../energy/u-value.js';
import type { ThermalLayer } from '../model/thermal.js';
import { ASSUMED_MATERIALS, type AssumedMaterial } from './assumed.js';
import type { SimulationMaterial } from './simulation-model.js';

/** Its name is not yet unique. */
export type Layer = SimulationMaterial;

/** In metres, for an air gap whose width is not known. Its resistance hardly depends on it. */
const USUAL_GAP = 0.05;
/** In metres: how deep a daily change of temperature reaches, with room to spare. */
const ACTIVE_DEPTH = 0.25;
/** In m²K/W. Heat stored in a construction with less, such as a steel plate, makes the engine's solution unstable. */
const LEAST_MASSIVE = 0.01;
/** In metres: no thinner piece is cut from a layer. */
const THINNEST_PIECE = 1e-3;
const INSULATION = /insul|d[äa]e?mm|isol|aisla|eriste|wool|wolle|\b(eps|xps|pur|pir)\b|утепл|保温|断熱/iu;

export function assumedLayer(kind: AssumedMaterial): Layer {
  const [thickness, conductivity, density, specificHeat] = ASSUMED_MATERIALS[kind];
  const mass = density && specificHeat && { conductivity, density, specificHeat };
  return { name: `Assumed ${kind}`, thickness, resistance: thickness / conductivity, mass, isAir: !mass };
}

export function masslessLayer(name: string, resistance: number): Layer {
  return { name, resistance: Math.max(LEAST_RESISTANCE, resistance), isAir: false };
}

/** A layer with no data keeps its thickness, and gets the values of a generic material. */
export function withAssumedValues(layer: ThermalLayer): ThermalLayer[] {
  const { material, thickness } = layer;
  if (!material) return [{ thickness: isPositive(thickness) ? thickness : USUAL_GAP, isVentilated: false }];
  if (hasData(layer)) return [layer];
  if (!isPositive(thickness)) return [];
  const kind = INSULATION.test(material.name) ? 'insulation' : 'light concrete';
  const { name, mass } = assumedLayer(kind);
  return [{ ...layer, material: { entity: material.entity, name: `${name} for ${material.name}`, ...mass } }];
}

function layerOfSlice({ layer: { material }, resistance, capacity, thickness }: Slice): Layer {
  const specificHeat = Number(material?.specificHeat);
  const hasMass = capacity > 0 && thickness > 0 && specificHeat >= LEAST_SPECIFIC_HEAT;
  return {
    name: material ? material.name : 'Air gap',
    entity: material?.entity,
    resistance: hasMass ? resistance : Math.max(LEAST_RESISTANCE, resistance),
    thickness: thickness || undefined,
    mass: hasMass
      ? { conductivity: thickness / resistance, density: capacity / thickness / specificHeat, specificHeat }
      : undefined,
    isAir: !material,
  };
}

/** For layers that all have their data. */
export function layersOf(layers: readonly ThermalLayer[], flow: HeatFlow): Layer[] {
  return slicesOf(layers, flow).map(layerOfSlice);
}

export const resistanceOfLayers = (layers: readonly Layer[]): number =>
  sumBy(layers, ({ resistance }) => resistance);

const capacityOf = ({ mass, thickness = 0 }: Layer): number =>
  mass ? mass.density * mass.specificHeat * thickness : 0;

const asSlice = (layer: Layer): Omit<Slice, 'layer'> => ({
  resistance: layer.resistance,
  capacity: capacityOf(layer),
  thickness: layer.thickness ?? 0,
});

/** The massive layers that lie within `depth` of the start. The last may be cut. */
function skinOf(layers: readonly Layer[], depth: number): Layer[] {
  const skin: Layer[] = [];
  for (const layer of layers) {
    const thickness = layer.mass ? layer.thickness! : 0;
    if (thickness >= depth)
      return [...skin, { ...layer, thickness: depth, resistance: (layer.resistance * depth) / thickness }];
    skin.push(layer);
    depth -= thickness;
    if (depth < THINNEST_PIECE) break;
  }
  return skin;
}

/** Keeps the mass near both faces, and puts one layer with no mass between them. */
function withLightCore(layers: readonly Layer[], name: string): Layer[] {
  const massive = sumBy(layers, ({ mass, thickness }) => (mass ? thickness! : 0));
  const total = resistanceOfLayers(layers);
  for (let depth = Math.min(ACTIVE_DEPTH, massive / 3); depth > THINNEST_PIECE; depth /= 2) {
    const [outer, inner] = [skinOf(layers, depth), skinOf(layers.toReversed(), depth).reverse()];
    const core = masslessLayer(`${name} core`, total - resistanceOfLayers([...outer, ...inner]));
    const lighter = [...outer, core, ...inner];
    if (!isTooMassive(lighter.map(asSlice))) return lighter;
  }
  return [masslessLayer(`${name} core`, total)];
}

function joined(a: Layer, b: Layer): Layer {
  const [thickness, resistance] = [(a.thickness ?? 0) + (b.thickness ?? 0), a.resistance + b.resistance];
  const heavier = capacityOf(a) >= capacityOf(b) ? a : b;
  const specificHeat = heavier.mass?.specificHeat;
  return {
    name: `${a.name} + ${b.name}`,
    entity: heavier.entity,
    thickness: thickness || undefined,
    resistance,
    mass: specificHeat
      ? {
          conductivity: thickness / resistance,
          density: (capacityOf(a) + capacityOf(b)) / thickness / specificHeat,
          specificHeat,
        }
      : undefined,
    isAir: false,
  };
}

/** Joins the neighbours that differ least from one even layer. */
function withFewerLayers(layers: readonly Layer[]): Layer[] {
  const fewer = [...layers];
  while (fewer.length > MAX_LAYERS) {
    const i = maxBy(fewer.slice(1).keys(), (k) => {
      const [a, b] = [fewer[k]!, fewer[k + 1]!];
      return -Math.abs(capacityOf(a) * b.resistance - capacityOf(b) * a.resistance);
    })!;
    fewer.splice(i, 2, joined(fewer[i]!, fewer[i + 1]!));
  }
  return fewer;
}

/** A first layer with no mass and hardly any resistance can keep the engine's solution from converging. */
function withSolidFace(layers: readonly Layer[]): readonly Layer[] {
  const [face, next, ...rest] = layers;
  const isIdle = face && !face.mass && face.resistance <= LEAST_RESISTANCE;
  return isIdle && next?.mass ? [joined(next, { ...face, thickness: undefined }), ...rest] : layers;
}

/** `changes` say in words what a user should know of. */
export function fitLayers(given: readonly Layer[], name: string): { layers: Layer[]; changes: string[] } {
  const changes: string[] = [];
  const resistance = resistanceOfLayers(given);
  let layers =
    resistance < LEAST_MASSIVE
      ? [masslessLayer(name, resistance)]
      : withSolidFace(withSolidFace(given.toReversed()).toReversed());
  if (isTooMassive(layers.map(asSlice))) {
    changes.push(
      'It is too thick or too massive for the engine, so its core has no mass. Its U-value is the same.',
    );
    layers = withLightCore(layers, name);
  }
  if (layers.length > MAX_LAYERS)
    changes.push(`It has more than ${MAX_LAYERS} layers, so some are joined. Its U-value is the same.`);
  const few = withFewerLayers(layers);
  return {
    layers: few.map((layer, i) =>
      layer.isAir && (i === 0 || i === few.length - 1)
        ? masslessLayer('Air at a face', layer.resistance)
        : layer,
    ),
    changes,
  };
}
