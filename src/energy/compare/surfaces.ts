// Compares the surfaces of one room. Planes must agree. Edges have more room, since a surface reaches to those that
// it meets, wherever they lie in their elements.
import { gather, groupBy, maxBy, sumBy } from '../../collections.js';
import { bearingOf } from '../../geometry/bearing.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, gapBetween, gapToPoint } from '../../geometry/search/box.js';
import { scale } from '../../geometry/vector.js';
import { cornersOf, type ComparedFace, type ComparedZone, type Tolerances } from './compared-model.js';
import { allowedHeights, areParallel, coverOf, isThick, ringsOf, unionOfParts, type Cover } from './cover.js';
import { widthOf } from './curves.js';
import { outlinesOf, type SurfaceDifference } from './difference.js';
import type { ZonePair } from './zone-pairs.js';

/** In metres: the implementation guide leaves out a surface up to this wide. */
const SLIVER = 0.15;
/** In square metres. */
const LEAST_AREA = 0.05;

/** What the comparison of one room needs to know of the others. */
export interface Setting {
  tolerances: Tolerances;
  pairOf: ReadonlyMap<ComparedZone | undefined, ZonePair>;
  /** In metres: the thickest construction around a room, in either model. */
  thicknessOf(this: void, pair: ZonePair | undefined): number;
}

type FaceCover = Cover<ComparedFace>;

/** The surfaces of a room in one model, each with what covers it in the other. */
interface Side {
  covers: FaceCover[];
  isClosed: boolean;
  isThick: boolean;
  zones: readonly ComparedZone[];
}

/** Only at such a corner is a surface within the element shorter than the inner face. */
function turnsOutward({ polygon, zone }: ComparedFace): boolean {
  return zone.surfaces.some(
    ({ polygon: { box, outer } }) =>
      gapBetween(box, polygon.box) <= SLIVER && outer.some((corner) => polygon.heightOf(corner) > 0.01),
  );
}

export class SurfaceComparison {
  readonly expected: Side;
  private readonly actual: Side;
  /** In metres: how far an edge may be from its counterpart. */
  private readonly reach: number;

  constructor(
    private readonly pair: ZonePair,
    private readonly setting: Setting,
  ) {
    this.reach = setting.thicknessOf(pair) + setting.tolerances.length;
    this.expected = this.sideOf(pair.expected, pair.actual);
    this.actual = this.sideOf(pair.actual, pair.expected);
  }

  differences(): SurfaceDifference[] {
    const misplaced = this.misplaced();
    const wrongSides = gather(this.expected.covers, (cover) => this.wrongSides(cover));
    return [...misplaced, ...wrongSides, ...this.doubled(), ...this.wrongAreas()];
  }

  /** A wall between two rooms that the other model has merged is not asked for again. */
  isNeeded(face: ComparedFace): boolean {
    return !face.isOptional && this.setting.pairOf.get(face.adjacent) !== this.pair;
  }

  private sideOf(zones: readonly ComparedZone[], others: readonly ComparedZone[]): Side {
    const faces = gather(zones, ({ surfaces }) => surfaces);
    const tree = new BoxTree(
      gather(others, ({ surfaces }) => surfaces),
      ({ polygon }) => polygon.bounds,
    );
    const covers = faces
      .filter((face) => this.isNeeded(face))
      .map((face) =>
        coverOf(face, tree.near(face.polygon.box, this.reach + 2 * SLIVER), this.setting.tolerances),
      );
    return { covers, zones, isClosed: zones.every(({ isClosed }) => isClosed), isThick: faces.some(isThick) };
  }

  /** Those of which more is uncovered than the places of the other surfaces explain. */
  private uncovered(side: Side, other: Side): FaceCover[] {
    const { reach } = this;
    const room = boxAround(gather(other.zones, cornersOf));
    const bow = [...side.covers, ...other.covers].reduce((most, { face }) => Math.max(most, face.bow), 0);
    const isBare = ({ face, parts, rest }: FaceCover): boolean => {
      if (rest.isEmpty) return false;

      if (parts.length === 0 || rest.area() > 0.99 * face.polygon.area) {
        const isNear =
          gapToPoint(room, face.polygon.inner) <= (side.isClosed && other.isThick ? 4 : 1) * reach + bow;
        const isBridged = isNear && (other.isClosed || other.isThick);
        return rest.isWiderThan(isBridged ? reach : Math.min(reach, SLIVER));
      }
      // At a sharp corner, planes that are moved a little meet far away.
      if (side.isClosed && other.isClosed && other.isThick) return false;
      if (other.isClosed || other.isThick) return rest.isWiderThan(2 * (reach + bow));
      if (!isThick(face) || turnsOutward(face)) return rest.isWiderThan(reach + 2 * bow);
      // A missing facet may lie across two of the other model.
      return rest.isWiderThan(Math.min(reach, face.bow > 0 ? SLIVER / 2 : SLIVER));
    };
    // Each facet of a curve is narrow, so they count together.
    const facets = side.covers.filter(
      ({ face, rest }) => face.bow > 0 && rest.area() > face.polygon.area / 2,
    );
    const isCurveBare = sumBy(facets, ({ face }) => widthOf(face)) > 4 * reach;
    return side.covers.filter((cover) => (isCurveBare && facets.includes(cover)) || isBare(cover));
  }

  private misplaced(): SurfaceDifference[] {
    const { pair } = this;
    const extra = this.uncovered(this.actual, this.expected);
    const missing = this.uncovered(this.expected, this.actual);
    const used = new Set<FaceCover>();
    const ofExpected = missing.map(({ face, rest }): SurfaceDifference => {
      const { polygon } = face;
      const farthest = ({ polygon: { outer } }: ComparedFace): number =>
        maxBy(
          outer.map((corner) => polygon.heightOf(corner)),
          Math.abs,
        )!;
      const overlapWith = (other: ComparedFace): number =>
        areParallel(face, other) ? rest.intersect(polygon.regionOf(other.polygon)).area() : 0;
      // A surface that has turned may still be in its place at one end.
      const strays = this.actual.covers.filter((cover) => {
        const [low, high] = allowedHeights(face, cover.face, this.setting.tolerances.length);
        const height = farthest(cover.face);
        const isOff = extra.includes(cover) || ((height < low || height > high) && !cover.rest.isEmpty);
        return isOff && overlapWith(cover.face) > 0.05 * Math.min(rest.area(), cover.face.polygon.area);
      });
      const stray = maxBy(strays, (one) => overlapWith(one.face) / (1 + Math.abs(farthest(one.face))));
      for (const one of strays) used.add(one);
      return {
        kind: stray ? 'surface-displaced' : 'surface-missing',
        pair,
        expected: face,
        actual: stray?.face,
        outlines: {
          expected: stray ? [polygon.outer] : ringsOf(rest, face),
          actual: strays.map((one) => one.face.polygon.outer),
        },
        area: rest.area(),
        shift: stray && scale(polygon.normal, farthest(stray.face)),
      };
    });
    const ofActual = extra
      .filter((cover) => !used.has(cover))
      .map(({ face, rest }): SurfaceDifference => ({
        kind: 'surface-extra',
        pair,
        actual: face,
        outlines: { expected: [], actual: ringsOf(rest, face) },
        area: rest.area(),
      }));
    return [...ofExpected, ...ofActual];
  }

  private agree(face: ComparedFace, other: ComparedFace): boolean {
    const { pairOf } = this.setting;
    return (
      !this.isNeeded(face) ||
      !this.isNeeded(other) ||
      (face.behind === other.behind && pairOf.get(face.adjacent) === pairOf.get(other.adjacent))
    );
  }

  private wrongSides({ face, parts }: FaceCover): SurfaceDifference[] {
    const wrong = parts.filter(({ other }) => !this.agree(face, other));
    if (wrong.length === 0) return [];
    const { pairOf, thicknessOf, tolerances } = this.setting;
    const region = unionOfParts(wrong).minus(unionOfParts(parts.filter((part) => !wrong.includes(part))));
    const actual = maxBy(wrong, (part) => part.region.area())!.other;
    // Where one neighbour ends and the next begins depends on the wall between the two.
    const around = [face, ...wrong.map(({ other }) => other)].map(({ adjacent }) => pairOf.get(adjacent));
    const slack = Math.max(this.reach, ...around.map((pair) => thicknessOf(pair) + tolerances.length));
    const isAllWrong =
      wrong.length === parts.length &&
      this.actual.covers
        .find((cover) => cover.face === actual)!
        .parts.every(({ other }) => !this.agree(other, actual));
    if (!region.isWiderThan(isAllWrong ? (face.bow > 0 ? 0 : Math.min(slack, SLIVER)) : slack)) return [];
    return [
      {
        kind: face.behind === actual.behind ? 'surface-neighbour' : 'surface-side',
        pair: this.pair,
        expected: face,
        actual,
        outlines: { expected: ringsOf(region, face), actual: wrong.map(({ other }) => other.polygon.outer) },
        area: region.area(),
      },
    ];
  }

  /** Both faces of a wall are within its thickness, but heat must pass through it only once. */
  private doubled(): SurfaceDifference[] {
    const isExpected = this.expected.isThick;
    return gather((isExpected ? this.expected : this.actual).covers, ({ face, parts, rest }) => {
      const needed = parts.filter(({ other }) => this.isNeeded(other));
      const area = sumBy(needed, ({ region }) => region.area()) - (face.polygon.area - rest.area());
      if (!isThick(face) || face.bow > 0 || area < face.polygon.area / 2 || widthOf(face) < 2 * this.reach)
        return [];
      const others = needed.map(({ other }) => other);
      const [expected, actual] = isExpected ? [[face], others] : [others, [face]];
      const outlines = outlinesOf(expected, actual);
      return [
        {
          kind: 'surface-doubled' as const,
          pair: this.pair,
          expected: expected[0],
          actual: actual.at(-1),
          outlines,
          area,
        },
      ];
    });
  }

  /** The area towards each neighbour, orientation and side. */
  private wrongAreas(): SurfaceDifference[] {
    const { tolerances, pairOf } = this.setting;
    const share = tolerances.area;
    if (share === undefined) return [];
    const groups = groupBy(
      this.expected.covers.map(({ face }) => face),
      (face) =>
        [
          face.behind,
          pairOf.get(face.adjacent)?.expected[0]?.id,
          face.bow > 0 || bearingOf(face.polygon.normal, 0),
        ].join(),
    );
    const groupOf = new Map(
      gather([...groups.values()], (group) => group.map((face) => [face, group] as const)),
    );
    // A surface counts where the one that it stands for does, even if it is turned a little.
    const found = groupBy(this.actual.covers, ({ face, parts }) => {
      const agreeing = parts.filter(({ other }) => groupOf.has(other) && this.agree(other, face));
      return groupOf.get(maxBy(agreeing, ({ region }) => region.area())?.other as ComparedFace);
    });
    const areaOf = (faces: readonly ComparedFace[]): number => sumBy(faces, ({ polygon }) => polygon.area);
    return gather([...groups.values()], (group): SurfaceDifference[] => {
      const faces = (found.get(group) ?? []).map(({ face }) => face);
      const areas: [number, number] = [areaOf(group), areaOf(faces)];
      const area = Math.abs(areas[0] - areas[1]);
      const isSliver = group.every((face) => widthOf(face) <= tolerances.length);
      if (isSliver || area <= Math.max(LEAST_AREA, share * areas[0])) return [];
      const outlines = outlinesOf(group, faces);
      return [
        {
          kind: 'surface-area',
          pair: this.pair,
          expected: group[0],
          actual: faces[0],
          outlines,
          area,
          areas,
        },
      ];
    });
  }
}
