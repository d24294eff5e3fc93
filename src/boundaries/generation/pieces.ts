// Finds what lies behind each cell of a face, and joins the cells that have the same behind them.
import { groupBy, maxBy } from '../../collections.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { divide, isWide, shadowsOn } from './cells.js';
import type { GeneratedBoundary, SpaceFace } from './generated-boundary.js';
import { lookBehind, type Setting } from './look-behind.js';
import { SightLine } from './sight-line.js';

/** A part of a face with one sight line that stands for all of it. */
interface Cell {
  region: Region;
  line: SightLine;
  outline: Ring;
  isBuried?: boolean;
}

type Label = Omit<GeneratedBoundary, 'space' | 'polygon'>;

/** Rounding leaves hair-thin spikes on a cell, and a point between them may lie outside it. */
function wellInside(part: FlatFace, tolerance: number): Vec3 {
  if (part.outer.length <= 4 && part.holes.length === 0) return part.inner;
  const cores = part
    .regionOf()
    .grow(-tolerance / 4)
    .faces(part.frame);
  return (
    maxBy(
      cores.map((core) => new FlatFace(core)),
      ({ area }) => area,
    ) ?? part
  ).inner;
}

export function cellsOf(face: SpaceFace, { surroundings, ground, tolerance }: Setting): Cell[] {
  const { polygon } = face;
  const whole = polygon.regionOf();
  const shadows = shadowsOn(polygon, surroundings.obstacles);
  const buried = ground.below(polygon);
  return divide(whole, buried ? [...shadows, buried] : shadows, tolerance).flatMap((region) => {
    const parts =
      region === whole ? [polygon] : region.faces(polygon.frame).map((part) => new FlatFace(part));
    return parts.map((part) => {
      const own = parts.length === 1 ? region : polygon.regionOf(part);
      const isBuried = buried && own.intersect(buried).area() > part.area / 2;
      return {
        region: own,
        outline: part.outer,
        line: new SightLine(face, wellInside(part, tolerance), surroundings, tolerance),
        isBuried,
      };
    });
  });
}

function labelOf({ line, outline, isBuried }: Cell, bounding: ReadonlySet<Element>, setting: Setting): Label {
  const { first, space } = line;
  const found = lookBehind(line, isBuried, (element) => bounding.has(element), setting);
  const gap = first ? line.widestGap(first, outline) : found.adjacent ? Math.max(0, space!.from) : 0;
  return { ...found, element: first?.element, gap };
}

/** Gives each part that is narrower than the tolerance to the neighbour that it has the longest edge with. */
function withoutSlivers(parts: { label: Label; region: Region }[], tolerance: number): typeof parts {
  const wide = parts.filter(({ region }) => isWide(region, tolerance));
  if (wide.length === 0)
    return [
      {
        ...maxBy(parts, ({ region }) => region.area())!,
        region: Region.union(parts.map(({ region }) => region)).healed(),
      },
    ];
  for (const sliver of parts.filter((part) => !wide.includes(part))) {
    const around = sliver.region.grow(tolerance / 4);
    const neighbour = maxBy(wide, ({ region }) => region.intersect(around).area())!;
    neighbour.region = Region.union([neighbour.region, sliver.region]).healed();
  }
  return wide;
}

/** The boundaries of a face. They may still have holes. */
export function piecesOfFace(
  { space, polygon }: SpaceFace,
  cells: readonly Cell[],
  bounding: ReadonlySet<Element>,
  setting: Setting,
): GeneratedBoundary[] {
  const labelled = cells.map((cell) => ({ region: cell.region, label: labelOf(cell, bounding, setting) }));
  const groups = [
    ...groupBy(
      labelled,
      ({ label }) => `${label.behind} ${label.element?.entity.id} ${label.adjacent?.entity.id}`,
    ).values(),
  ];
  const labelFor = (group: typeof labelled): Label => {
    const { label } = maxBy(group, ({ region }) => region.area())!;
    return { ...label, gap: maxBy(group, ({ label }) => label.gap)!.label.gap };
  };
  const facesOfRegion = (region: Region): FlatFace[] =>
    region.faces(polygon.frame).map((face) => new FlatFace(face));
  const pieces =
    groups.length === 1
      ? [{ space, polygon, ...labelFor(groups[0]!) }]
      : withoutSlivers(
          groups.flatMap((group) =>
            facesOfRegion(Region.union(group.map(({ region }) => region)).healed()).map((part) => ({
              label: labelFor(group),
              region: polygon.regionOf(part),
            })),
          ),
          setting.tolerance,
        ).flatMap(({ label, region }) =>
          facesOfRegion(region.withoutSpurs(setting.tolerance / 2)).map((part) => ({
            space,
            polygon: part,
            ...label,
          })),
        );
  // Where two items of one body meet, the space has no surface.
  return pieces.filter(
    (one) =>
      one.polygon.area > setting.tolerance ** 2 / 4 &&
      (one.element ?? (one.adjacent !== space || one.gap > setting.tolerance)),
  );
}
