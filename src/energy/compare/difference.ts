import type { Ring } from '../../geometry/polygons/polygon.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ComparedAperture, ComparedFace, Panel } from './compared-model.js';
import type { ZonePair } from './zone-pairs.js';

/** A cause comes before what it may lead to. */
export const KINDS = [
  'spaces-merged',
  'space-split',
  'space-missing',
  'space-extra',
  'surface-displaced',
  'surface-neighbour',
  'surface-side',
  'surface-of-other-space',
  'surface-doubled',
  'surface-missing',
  'surface-extra',
  'surface-area',
  'opening-kind',
  'opening-size',
  'opening-moved',
  'opening-missing',
  'opening-extra',
  'shade-missing',
  'shade-extra',
] as const;

export type Kind = (typeof KINDS)[number];

/** Something in which the export differs. All is in the coordinates of the expected model. */
export interface Difference<T extends Panel = Panel> {
  kind: Kind;
  /** Nothing for a shade. */
  pair?: ZonePair;
  expected?: T;
  actual?: T;
  outlines: { expected: readonly Ring[]; actual: readonly Ring[] };
  /** In square metres. */
  area: number;
  /** How far a surface or an opening is from its place. */
  shift?: Vec3;
  /** The expected area and the actual one. */
  areas?: [number, number];
  /** For apertures: all that stand for each other. */
  group?: { expected: T[]; actual: T[] };
  /** The difference that this one is an effect of. */
  follows?: Difference;
}

export type SurfaceDifference = Difference<ComparedFace>;
export type ApertureDifference = Difference<ComparedAperture>;

export function outlinesOf(expected: readonly Panel[], actual: readonly Panel[]): Difference['outlines'] {
  const rings = (panels: readonly Panel[]): Ring[] => panels.map(({ polygon }) => polygon.outer);
  return { expected: rings(expected), actual: rings(actual) };
}
