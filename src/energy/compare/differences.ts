// All that differs between two models that lie on each other.
import { gather, maxBy, remembered, sumBy } from '../../collections.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { distance } from '../../geometry/vector.js';
import { ApertureComparison, joinMoved } from './apertures.js';
import type { ComparedFace, ComparedModel, Tolerances } from './compared-model.js';
import { coverOf, type Cover } from './cover.js';
import {
  outlinesOf,
  type ApertureDifference,
  type Difference,
  type Kind,
  type SurfaceDifference,
} from './difference.js';
import { traceEffects } from './effects.js';
import { shadeDifferences } from './shades.js';
import { SurfaceComparison, type Setting } from './surfaces.js';
import { isMatched, pairsByZone, pairZones, type ZonePair } from './zone-pairs.js';

export interface Differences {
  /** The export, in the coordinates of the expected model. */
  actual: ComparedModel;
  pairs: ZonePair[];
  /** Causes first. */
  differences: Difference[];
  /** For each expected surface and aperture that was asked for, the one that stands for most of it. */
  counterparts: Map<ComparedFace, ComparedFace | undefined>;
  /** The share of the expected walls that the export has in their place. */
  likeness: number;
}

function differenceOfSpaces(pair: ZonePair): Difference[] {
  const { expected, actual } = pair;
  const kinds: [Kind, boolean][] = [
    ['space-missing', actual.length === 0],
    ['space-extra', expected.length === 0],
    ['spaces-merged', expected.length > 1],
    ['space-split', actual.length > 1],
  ];
  const [kind] = kinds.find(([, holds]) => holds) ?? [];
  if (!kind) return [];
  const [wanted, found] = [expected, actual].map((zones) => gather(zones, ({ surfaces }) => surfaces));
  const floors = (wanted!.length > 0 ? wanted! : found!).filter(({ polygon }) => polygon.normal[2] < -0.5);
  return [
    { kind, pair, outlines: outlinesOf(wanted!, found!), area: sumBy(floors, ({ polygon }) => polygon.area) },
  ];
}

/** A surface that one room lacks and another has too many names the wrong space. */
function joinMisassigned(differences: SurfaceDifference[], tolerances: Tolerances): SurfaceDifference[] {
  const extra = differences.filter(({ kind }) => kind === 'surface-extra');
  const tree = new BoxTree(extra, ({ actual }) => actual!.polygon.bounds);
  for (const one of differences.filter(({ kind }) => kind === 'surface-missing')) {
    const { expected } = one as Required<SurfaceDifference>;
    const near = tree.near(expected.polygon.box, 1).map(({ actual }) => actual!);
    const part = maxBy(coverOf(expected, near, tolerances).parts, ({ region }) => region.area());
    if (!part || part.region.area() < one.area / 2) continue;
    Object.assign(one, {
      kind: 'surface-of-other-space',
      actual: part.other,
      outlines: outlinesOf([expected], [part.other]),
    });
  }
  return differences;
}

/** So does one that a room has too many, if its other side is in its place. */
function blameOtherSide(
  difference: SurfaceDifference,
  covers: ReadonlyMap<ZonePair | undefined, Cover<ComparedFace>[]>,
  { pairOf }: Setting,
): SurfaceDifference {
  const { kind, actual, area } = difference;
  const pair = pairOf.get(actual?.adjacent);
  if (kind !== 'surface-extra' || !pair) return difference;
  const parts = gather(covers.get(pair) ?? [], ({ face, parts: all }) =>
    all.filter(({ other }) => other.entity === actual!.entity).map((part) => ({ face, ...part })),
  );
  const { face, other } = maxBy(parts, ({ region }) => region.area()) ?? {};
  if (!face?.adjacent || pairOf.get(face.adjacent) === difference.pair) return difference;
  return {
    kind: 'surface-neighbour',
    pair,
    expected: face,
    actual: other,
    area,
    outlines: outlinesOf([face], [other!]),
  };
}

function likenessOf({ zones }: ComparedModel, covers: readonly Cover<ComparedFace>[]): number {
  const isWall = (face: ComparedFace): boolean => !face.isOptional && Math.abs(face.polygon.normal[2]) < 0.5;
  const whole = sumBy(
    gather(zones, ({ surfaces }) => surfaces.filter(isWall)),
    ({ polygon }) => polygon.area,
  );
  const covered = sumBy(covers, ({ face, rest }) => (isWall(face) ? face.polygon.area - rest.area() : 0));
  return whole > 0 ? covered / whole : 1;
}

export function differencesBetween(
  expected: ComparedModel,
  actual: ComparedModel,
  tolerances: Tolerances,
): Differences {
  const pairs = pairZones(expected.zones, actual.zones);
  const thicknesses = new Map<ZonePair | undefined, number>([[undefined, 0]]);
  const setting: Setting = {
    tolerances,
    pairOf: pairsByZone(pairs),
    thicknessOf: (pair) =>
      remembered(thicknesses, pair, () => {
        const faces = gather([...pair!.expected, ...pair!.actual], ({ surfaces }) => surfaces);
        return faces.reduce(
          (most, { within, isOptional }) => (isOptional ? most : Math.max(most, within[1], -within[0])),
          0,
        );
      }),
  };
  const counterparts: Differences['counterparts'] = new Map();
  const [ofSurfaces, ofApertures]: [SurfaceDifference[], ApertureDifference[]] = [[], []];
  const covers = new Map<ZonePair | undefined, Cover<ComparedFace>[]>();
  for (const pair of pairs.filter(isMatched)) {
    const surfaces = new SurfaceComparison(pair, setting);
    const apertures = new ApertureComparison(pair, setting, (one) => surfaces.isNeeded(one));
    ofSurfaces.push(...surfaces.differences());
    ofApertures.push(...apertures.differences());
    for (const { face, parts } of surfaces.expected.covers)
      counterparts.set(face, maxBy(parts, ({ region }) => region.area())?.other);
    for (const group of apertures.groups)
      for (const one of group.expected)
        counterparts.set(
          one,
          maxBy(group.actual, ({ polygon }) => -distance(one.polygon.inner, polygon.inner)),
        );
    covers.set(pair, surfaces.expected.covers);
  }
  const differences = [
    ...gather(pairs, differenceOfSpaces),
    ...joinMisassigned(ofSurfaces, tolerances).map((one) => blameOtherSide(one, covers, setting)),
    ...joinMoved(ofApertures),
    ...shadeDifferences(expected, actual, tolerances),
  ];
  return {
    actual,
    pairs,
    differences: traceEffects(differences, setting.pairOf),
    counterparts,
    likeness: likenessOf(expected, [...covers.values()].flat()),
  };
}
