// Matches the zones of two models by place.
import { append, gather, maxBy } from '../../collections.js';
import { IDENTITY, toLocal, type Frame } from '../../geometry/frame.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, type Box } from '../../geometry/search/box.js';
import { add, ORIGIN, subtract, type Vec3 } from '../../geometry/vector.js';
import { cornersOf, type ComparedZone } from './compared-model.js';

/** One room in both models. A list has several zones if the other model has merged them, and none if it lacks them. */
export interface ZonePair {
  expected: ComparedZone[];
  actual: ComparedZone[];
}

/** A zone's plan and height. That is enough to match it, and needs no closed shell. */
interface Prism {
  zone: ComparedZone;
  box: Box;
  plan: Region;
  volume: number;
}

/** Shares of a zone's volume: to be matched at all, and to be a part of a larger zone. */
const [LEAST_SHARE, PART_SHARE] = [0.3, 0.6];

/** Gives a volume to a space that has only a floor, or only a wall. */
const MARGIN: Vec3 = [0.01, 0.01, 0.01];

export function planOf({ surfaces }: ComparedZone, frame: Frame): Region {
  const level = surfaces.filter(({ polygon }) => Math.abs(polygon.normal[2]) > 0.05);
  return Region.union(level.map(({ polygon }) => Region.ofFace(polygon, frame)));
}

function prismOf(zone: ComparedZone, frame: Frame): Prism {
  const { min, max } = boxAround(cornersOf(zone));
  const box = { min: subtract(min, MARGIN), max: add(max, MARGIN) };
  let plan = planOf(zone, frame);
  if (plan.isEmpty) {
    const [[x0, y0], [x1, y1]] = [toLocal(frame, box.min), toLocal(frame, box.max)];
    plan = Region.of([
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ]);
  }
  return { zone, box, plan, volume: plan.area() * (box.max[2] - box.min[2]) };
}

function sharedVolume(a: Prism, b: Prism): number {
  const height = Math.min(a.box.max[2], b.box.max[2]) - Math.max(a.box.min[2], b.box.min[2]);
  return height > 0 ? height * a.plan.intersect(b.plan).area() : 0;
}

export function pairZones(expected: readonly ComparedZone[], actual: readonly ComparedZone[]): ZonePair[] {
  const origin = expected[0]?.surfaces[0]!.polygon.outer[0] ?? ORIGIN;
  const [wanted, found] = [expected, actual].map((zones) =>
    zones.map((zone) => prismOf(zone, { ...IDENTITY, origin })),
  ) as [Prism[], Prism[]];
  const tree = new BoxTree(found, ({ box }) => box);
  const links = gather(wanted, (a) =>
    tree.near(a.box, 0).map((b) => {
      const shared = sharedVolume(a, b);
      return { a, b, shared, likeness: shared / (a.volume + b.volume - shared) };
    }),
  )
    .filter(({ a, b, shared }) => shared > LEAST_SHARE * Math.min(a.volume, b.volume))
    .sort((x, y) => y.likeness - x.likeness);

  const pairs = new Map<ComparedZone, ZonePair>();
  const partners = new Map<Prism, Prism>();
  const overlapping = new Map<Prism, { other: Prism; shared: number }[]>();
  for (const { a, b, shared } of links) {
    append(overlapping, a, { other: b, shared });
    append(overlapping, b, { other: a, shared });
    if (partners.has(a) || partners.has(b)) continue;
    const pair = { expected: [a.zone], actual: [b.zone] };
    pairs.set(a.zone, pair).set(b.zone, pair);
    partners.set(a, b).set(b, a);
  }
  for (const [side, prisms] of [
    ['expected', wanted],
    ['actual', found],
  ] as const)
    for (const prism of prisms.filter((one) => !partners.has(one))) {
      const { other, shared = 0 } = maxBy(overlapping.get(prism) ?? [], (one) => one.shared) ?? {};
      // The prism of an atrium holds a room that stands in it, in both models.
      const isPart =
        shared > PART_SHARE * prism.volume &&
        sharedVolume(prism, partners.get(other!)!) < PART_SHARE * prism.volume;
      if (!isPart) continue;
      pairs.get(other!.zone)![side].push(prism.zone);
      pairs.set(prism.zone, pairs.get(other!.zone)!);
    }
  const all = [
    ...expected.map((zone) => pairs.get(zone) ?? { expected: [zone], actual: [] }),
    ...actual.filter((zone) => !pairs.has(zone)).map((zone) => ({ expected: [], actual: [zone] })),
  ];
  return [...new Set(all)];
}

export function isMatched({ expected, actual }: ZonePair): boolean {
  return expected.length > 0 && actual.length > 0;
}

export function pairsByZone(pairs: readonly ZonePair[]): Map<ComparedZone | undefined, ZonePair> {
  return new Map(
    gather(pairs, (pair) => [...pair.expected, ...pair.actual].map((zone) => [zone, pair] as const)),
  );
}
