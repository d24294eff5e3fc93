import { maxBy } from '../collections.js';
import type { Construction, ExpectedMaterial } from '../criteria/case-criteria.js';
import type { Layer } from '../model/building.js';
import { namesMaterial } from './text-match.js';

export type ExpectedLayers = NonNullable<Construction['layers']>;

/** How the layers of a set answer to the expected ones. */
export interface LayerMatch {
  /** For each expected layer. Nothing for a surface resistance that the set leaves out. */
  layers: (Layer | undefined)[];
  isReversed: boolean;
  /** Whether the surface resistances are others than expected. */
  differsInFilms: boolean;
  /** The number of materials and thicknesses that are wrong. */
  faults: number;
}

/** In metres. The report gives a surface resistance 0.1 mm, and 1 mm in some summaries. */
const FILM_THICKNESS = 0.0011;

/** A surface resistance: a layer that stands for the air at a face, and that many programs cannot model. */
export function isFilm(name = '', thickness = 0): boolean {
  return (
    thickness <= FILM_THICKNESS &&
    /(surface|air|side|[ei][nx]terior).*(resistance|film)|film.*resistance/i.test(name)
  );
}

/** The text that names a layer's material. A description serves only where the material has no more than a code. */
export function materialNameOf(
  { material, descriptions, thermal }: Layer,
  expected: ExpectedMaterial,
): string | undefined {
  if (namesMaterial(material, expected) || /\p{L}{3}/u.test(material ?? '')) return material;
  if (/\bair\b/i.test(expected.name) && !thermal().material) return expected.name;
  return descriptions.find((text) => namesMaterial(text, expected)) ?? material;
}

/** Leaves out a film at either end that only one of the two lists has. */
function alignEnds(expected: ExpectedLayers, found: readonly Layer[]): (Layer | undefined)[] {
  const [first, last] = [0, -1].map((end) => {
    const [wanted, layer] = [expected.at(end), found.at(end)];
    const isFound =
      layer && [layer.material, ...layer.descriptions].some((text) => isFilm(text, layer.thickness));
    return Number(Boolean(isFound)) - Number(isFilm(wanted?.material.name, wanted?.thickness));
  }) as [number, number];
  return [
    ...(first < 0 ? [undefined] : []),
    ...found.slice(first > 0 ? 1 : 0, last > 0 ? -1 : undefined),
    ...(last < 0 ? [undefined] : []),
  ];
}

/** The match with the fewest faults, or nothing if the number of layers is wrong. */
export function matchLayers(
  expected: ExpectedLayers,
  found: readonly Layer[],
  tolerance: number,
  mayBeReversed: boolean,
): LayerMatch | undefined {
  const faultsOf = (layer: Layer | undefined, i: number): number => {
    const { material, thickness } = expected[i]!;
    if (!layer) return 0;
    const isRightThickness = Math.abs((layer.thickness ?? NaN) - thickness) <= tolerance;
    return Number(!namesMaterial(materialNameOf(layer, material), material)) + Number(!isRightThickness);
  };
  const matches = (mayBeReversed ? [false, true] : [false]).flatMap((isReversed) => {
    const listed = isReversed ? found.toReversed() : [...found];
    return [listed, alignEnds(expected, listed)]
      .filter((layers) => layers.length === expected.length)
      .map((layers) => ({
        layers,
        isReversed,
        differsInFilms: layers.some((layer, i) => layer !== listed[i]) || layers.length !== listed.length,
        faults: layers.reduce((sum, layer, i) => sum + faultsOf(layer, i), 0),
      }));
  });
  return maxBy(matches, ({ faults }) => -faults);
}

/** Whether it makes no difference which side is which. */
export function isSymmetric(layers: ExpectedLayers, tolerance: number): boolean {
  const solid = layers.filter(({ material, thickness }) => !isFilm(material.name, thickness));
  return solid.every(({ material, thickness }, i) => {
    const mirror = solid.at(-1 - i)!;
    return material.name === mirror.material.name && Math.abs(thickness - mirror.thickness) <= tolerance;
  });
}
