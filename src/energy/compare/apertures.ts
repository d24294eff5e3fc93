// Compares doors, windows and air boundaries, as they are seen from their room. How deep they lie is their host's matter.
import { append, gather, maxBy, sumBy } from '../../collections.js';
import { azimuthOf, frameFacing, isLevel, tiltOf } from '../../geometry/bearing.js';
import { transformVector, type Frame } from '../../geometry/frame.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxIn, centreOf } from '../../geometry/search/box.js';
import { advanced, distance, dot, dropZ, lift, subtract, type Vec2 } from '../../geometry/vector.js';
import type { ComparedAperture, Panel } from './compared-model.js';
import { areParallel } from './cover.js';
import { widthOf } from './curves.js';
import { outlinesOf, type ApertureDifference, type Kind } from './difference.js';
import type { Setting } from './surfaces.js';
import type { ZonePair } from './zone-pairs.js';

/** In metres. */
const DEEPEST = 1.5;
/** The share of the smaller of two that they must have in common. */
const OVERLAP = 0.25;
/** For a round outline, as shares of its width and of its area: what a polygon of sixteen corners loses. */
const [CHORD, CHORD_AREA] = [0.02, 0.03];
const MOST_STRAIGHT_CORNERS = 6;

/** Those of both models that stand for each other, however they are split. */
export interface ApertureGroup {
  expected: ComparedAperture[];
  actual: ComparedAperture[];
}

function viewOf({ polygon }: Panel): Frame {
  const { normal, frame } = polygon;
  return isLevel(normal) ? frame : frameFacing(frame.origin, azimuthOf(normal), tiltOf(normal));
}

/** Width and height. */
export function sizeOf(panels: readonly Panel[], view = viewOf(panels[0]!)): Vec2 {
  const { min, max } = boxIn(
    view,
    gather(panels, ({ polygon }) => polygon.outer),
  );
  return dropZ(subtract(max, min));
}

const areaOf = (panels: readonly Panel[]): number => sumBy(panels, ({ polygon }) => polygon.area);
const isRound = ({ polygon }: Panel): boolean =>
  polygon.outer.length > MOST_STRAIGHT_CORNERS && !polygon.isRectangle;

/** A door of glass may be written as a window. */
function isSameKind(a: ComparedAperture, b: ComparedAperture): boolean {
  const isGlass = (one: ComparedAperture): boolean => one.kind === 'window' || !!one.construction?.isGlazing;
  return a.kind === b.kind || (isGlass(a) && isGlass(b));
}

export class ApertureComparison {
  readonly groups: ApertureGroup[] = [];
  private readonly overlapping = new Map<ComparedAperture, ComparedAperture[]>();
  private readonly thickness: number;

  constructor(
    private readonly pair: ZonePair,
    private readonly setting: Setting,
    isNeeded: (aperture: ComparedAperture) => boolean,
  ) {
    this.thickness = setting.thicknessOf(pair);
    const [expected, actual] = [pair.expected, pair.actual].map((zones) =>
      gather(zones, ({ apertures }) => apertures).filter(isNeeded),
    ) as [ComparedAperture[], ComparedAperture[]];
    const tree = new BoxTree(actual, ({ polygon }) => polygon.bounds);
    for (const one of expected)
      for (const other of tree.near(one.polygon.box, DEEPEST)) this.link(one, other);
    const [isExpected, seen] = [new Set(expected), new Set<ComparedAperture>()];
    for (const first of [...expected, ...actual]) {
      if (seen.has(first)) continue;
      const members = new Set([first]);
      for (const member of members) for (const next of this.overlapping.get(member) ?? []) members.add(next);
      const group: ApertureGroup = { expected: [], actual: [] };
      for (const member of members) {
        seen.add(member);
        (isExpected.has(member) ? group.expected : group.actual).push(member);
      }
      this.groups.push(group);
    }
  }

  differences(): ApertureDifference[] {
    return gather(this.groups, (group) => {
      const kind = this.faultOf(group);
      if (!kind) return [];
      const { expected, actual } = group;
      const areas: [number, number] = [areaOf(expected), areaOf(actual)];
      const difference: ApertureDifference = {
        kind,
        pair: this.pair,
        expected: expected[0],
        actual: actual[0],
        outlines: outlinesOf(expected, actual),
        area: kind === 'opening-size' ? Math.abs(areas[0] - areas[1]) : Math.max(...areas),
        areas,
        group,
      };
      if (kind !== 'opening-moved') return [difference];
      const view = viewOf(expected[0]!);
      const [from, to] = [difference.outlines.expected, difference.outlines.actual].map((rings) =>
        centreOf(boxIn(view, rings.flat())),
      );
      return [{ ...difference, shift: transformVector(view, lift(dropZ(subtract(to!, from!)))) }];
    });
  }

  private link(one: ComparedAperture, other: ComparedAperture): void {
    const { polygon } = one;
    if (!areParallel(one, other) || !polygon.mayOverlap(other.polygon.outer, 0)) return;
    // A door may stand in an air wall or a curtain wall of either model.
    if (one.isWholeSurface !== other.isWholeSurface && (one.kind === 'air') !== (other.kind === 'air'))
      return;
    const shared = polygon.regionOf().intersect(polygon.regionOf(other.polygon)).area();
    if (shared <= OVERLAP * Math.min(polygon.area, other.polygon.area)) return;
    append(this.overlapping, one, other);
    append(this.overlapping, other, one);
  }

  private faultOf({ expected, actual }: ApertureGroup): Kind | undefined {
    const all = [...expected, ...actual];
    const { length, area: share } = this.setting.tolerances;
    if (expected.length === 0 || actual.length === 0) {
      const [only] = all as [ComparedAperture];
      const isAirWall = only.isWholeSurface && only.kind === 'air';
      const isSliver = isAirWall && only.bow === 0 && widthOf(only) <= this.thickness + length;
      return isSliver ? undefined : actual.length === 0 ? 'opening-missing' : 'opening-extra';
    }
    const isKindOff = (one: ComparedAperture): boolean =>
      !this.overlapping.get(one)!.some((other) => isSameKind(one, other));
    if (all.some(isKindOff)) return 'opening-kind';
    const isLoose =
      this.thickness > 0 && [expected, actual].some((side) => side.some((one) => this.reachesOut(one)));
    const hasChords = all.some(isRound);
    const slack =
      length +
      (isLoose ? this.thickness : 0) +
      (hasChords ? CHORD * Math.max(...all.map(widthOf)) : 0) +
      (all.some(({ bow }) => bow > 0) ? Math.max(...all.map(({ bow }) => bow)) : 0);
    const allowed = hasChords ? CHORD_AREA : share;
    const isAreaOff =
      !isLoose && allowed !== undefined && Math.abs(areaOf(actual) / areaOf(expected) - 1) > allowed;
    if (!isAreaOff && !all.some((one) => this.restOf(one).isWiderThan(slack))) return undefined;
    const view = viewOf(expected[0]!);
    const [wanted, found] = [sizeOf(expected, view), sizeOf(actual, view)];
    const isSameSize =
      Math.abs(areaOf(actual) / areaOf(expected) - 1) <= (allowed ?? 0.02) &&
      wanted.every((size, i) => Math.abs(size - found[i]!) <= slack);
    return isSameSize ? 'opening-moved' : 'opening-size';
  }

  /** In IFC, a whole surface ends at the inner faces of the elements around it, and its counterpart further out. */
  private reachesOut({ isWholeSurface, zone }: ComparedAperture): boolean {
    return isWholeSurface && zone.surfaces.some(({ within }) => within[1] > 0);
  }

  private restOf(aperture: ComparedAperture): Region {
    const { polygon } = aperture;
    const others = this.overlapping.get(aperture)!.map((other) => polygon.regionOf(other.polygon));
    return polygon.regionOf().minus(Region.union(others));
  }
}

/** One that is missing here, and one like it that is extra there, are one that has moved. */
export function joinMoved(differences: readonly ApertureDifference[]): ApertureDifference[] {
  const extra = new Set(differences.filter(({ kind }) => kind === 'opening-extra'));
  const joined = differences
    .filter((one) => !extra.has(one))
    .map((one): ApertureDifference => {
      const { kind, expected, pair } = one;
      if (kind !== 'opening-missing') return one;
      const gapTo = ({ actual }: ApertureDifference): number =>
        distance(actual!.polygon.inner, expected!.polygon.inner);
      const other = maxBy(
        [...extra].filter(
          ({ actual, area }) => isSameKind(actual!, expected!) && Math.abs(area / one.area - 1) < 0.03,
        ),
        (candidate) => (candidate.pair === pair ? 1e3 : 0) - gapTo(candidate),
      );
      if (!other) return one;
      extra.delete(other);
      const { normal, inner } = expected!.polygon;
      const gap = subtract(other.actual!.polygon.inner, inner);
      const isInWall =
        other.pair === pair && areParallel(expected!, other.actual!) && Math.abs(dot(gap, normal)) < DEEPEST;
      const shift = isInWall ? advanced(gap, normal, -dot(gap, normal)) : gap;
      return {
        ...one,
        kind: 'opening-moved',
        actual: other.actual,
        outlines: outlinesOf([expected!], [other.actual!]),
        shift,
      };
    });
  return [...joined, ...extra];
}
