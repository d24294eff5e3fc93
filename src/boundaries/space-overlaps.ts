import { gather, maxBy, sortNumbers, sumBy } from '../collections.js';
import { frameAround, IDENTITY } from '../geometry/frame.js';
import { widePartsOf, type FlatFace } from '../geometry/polygons/flat-face.js';
import { areaVector, type Ring } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { AXES, boxAround, unionOf, type Box } from '../geometry/search/box.js';
import { crossSection } from '../geometry/solids/section.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import { add, dot, normalise, subtract, vec3, Z_AXIS, type Vec3 } from '../geometry/vector.js';

/** The volume that two bodies share. */
export interface SharedVolume<T> {
  owners: [T, T];
  /** In cubic metres. */
  volume: number;
  /** The largest level section through it. */
  section: FlatFace[];
  /** In metres. */
  height: number;
  /** Around all of it. */
  box: Box;
}

/** Bodies with more levels are cut at even steps. */
const MAX_SLICES = 16;
const PARALLEL = 1 - 1e-14;
const ROUNDING = vec3(1e-5, 1e-5, -1e-5);

/** The rooms of a storey are as high as each other, so one is cut at the same height for each of its neighbours. */
type Sections = Map<Solid, { height: number; pieces: { ring: Ring; box: Box }[] }>;

/** Only what reaches into the box in plan. */
function sectionAt(solids: readonly Solid[], height: number, { min, max }: Box, sections: Sections): Ring[] {
  return gather(solids, (solid) => {
    if (sections.get(solid)?.height !== height) {
      const rings = crossSection(solid.triangles, { normal: Z_AXIS, offset: height });
      sections.set(solid, { height, pieces: rings.map((ring) => ({ ring, box: boxAround(ring) })) });
    }
    return sections
      .get(solid)!
      .pieces.filter(
        ({ box }) => box.max[0] > min[0] && box.min[0] < max[0] && box.max[1] > min[1] && box.min[1] < max[1],
      )
      .map(({ ring }) => ring);
  });
}

/** A quick test for a room in the corner of another: no piece of one reaches further than rounding into the other's. */
function mayOverlap(a: readonly Ring[], b: readonly Ring[]): boolean {
  const tree = new BoxTree(b, boxAround);
  return a.some((ring) => {
    const { min, max } = boxAround(ring);
    const inner = { min: add(min, ROUNDING), max: subtract(max, ROUNDING) };
    return tree.near(inner, 0).length > 0;
  });
}

/** The heights between which the bodies have no corner. */
function levelsOf(solids: readonly Solid[], bottom: number, top: number): number[] {
  const heights = new Set<number>();
  for (const {
    mesh: { points },
  } of solids)
    for (let at = 2; at < points.length; at += 3) {
      const z = Math.round(points[at]! * 1e4) / 1e4;
      if (z > bottom && z < top) heights.add(z);
    }
  const between = sortNumbers([...heights]);
  if (between.length < MAX_SLICES) return [bottom, ...between, top];
  return Array.from({ length: MAX_SLICES + 1 }, (_, i) => bottom + ((top - bottom) * i) / MAX_SLICES);
}

function sharedBy(
  a: readonly Solid[],
  b: readonly Solid[],
  { min, max }: Box,
  margin: number,
  sections: Sections,
): Omit<SharedVolume<never>, 'owners' | 'box'> | undefined {
  const levels = levelsOf([...a, ...b], min[2], max[2]);
  const slices = levels.slice(1).flatMap((top, i) => {
    const frame = { ...IDENTITY, origin: vec3(min[0], min[1], (levels[i]! + top) / 2) };
    const ofA = sectionAt(a, frame.origin[2], { min, max }, sections);
    const ofB = sectionAt(b, frame.origin[2], { min, max }, sections);
    if (!mayOverlap(ofA, ofB)) return [];
    const common = Region.ofRings(ofA, frame).intersect(Region.ofRings(ofB, frame));
    const section = common.area() > margin ** 2 ? widePartsOf(common.healed(), frame, margin) : [];
    return section.length > 0
      ? { section, area: sumBy(section, ({ area }) => area), height: top - levels[i]! }
      : [];
  });
  const height = sumBy(slices, (slice) => slice.height);
  if (height <= margin) return undefined;
  return {
    volume: sumBy(slices, (slice) => slice.area * slice.height),
    section: maxBy(slices, ({ area }) => area)!.section,
    height,
  };
}

/** The pairs of bodies that reach into each other by more than twice the tolerance, which each may be off. */
export function findSharedVolumes<T>(
  bodies: ReadonlyMap<T, readonly Solid[]>,
  tolerance: number,
): SharedVolume<T>[] {
  const margin = 2 * tolerance;
  const entries = [...bodies]
    .filter(([, solids]) => solids.length > 0)
    .map(([owner, solids]) => ({ owner, solids, box: unionOf(solids.map(({ box }) => box)) }));
  const tree = new BoxTree(entries, ({ box }) => box);
  const sections: Sections = new Map();
  const found: SharedVolume<T>[] = [];
  for (const one of entries) {
    for (const other of tree.near(one.box, 0)) {
      if (other === one) break;
      const limit = (end: 'min' | 'max', pick: (a: number, b: number) => number): Vec3 =>
        vec3(
          pick(one.box[end][0], other.box[end][0]),
          pick(one.box[end][1], other.box[end][1]),
          pick(one.box[end][2], other.box[end][2]),
        );
      const common = { min: limit('min', Math.max), max: limit('max', Math.min) };
      if (
        AXES.some((i) => common.max[i] - common.min[i] <= margin) ||
        areApart(one.solids, other.solids, margin)
      )
        continue;
      const shared = sharedBy(one.solids, other.solids, common, margin, sections);
      if (shared) found.push({ owners: [other.owner, one.owner], box: common, ...shared });
    }
  }
  return found;
}

/** A quick test for rooms that are turned in plan, whose boxes overlap: a face of one parts them. */
function areApart(a: readonly Solid[], b: readonly Solid[], margin: number): boolean {
  const { mesh } = a[0]!;
  const tried: Vec3[] = [];
  for (let i = 0; i < Math.min(mesh.size, 40); i++) {
    const normal = normalise(areaVector(mesh.triangle(i)));
    if (!(Math.abs(normal[2]) < 0.5) || tried.some((one) => Math.abs(dot(one, normal)) > PARALLEL)) continue;
    tried.push(normal);
    const frame = frameAround(mesh.triangle(i)[0], normal);
    const [p, q] = [extentIn(frame, a), extentIn(frame, b)];
    if (AXES.some((k) => Math.min(p.max[k], q.max[k]) - Math.max(p.min[k], q.min[k]) <= margin)) return true;
  }
  return false;
}
