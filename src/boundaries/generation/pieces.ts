// Finds what lies behind each cell of a face, and joins the cells that have the same behind them.
import { gather, groupBy, maxBy } from '../../collections.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { THICKEST } from '../crossing.js';
import { buriedPartOf } from './buried-part.js';
import { divide, isWide, shadowsOn } from './cells.js';
import type { GeneratedBoundary, SpaceFace } from './generated-boundary.js';
import { lookBehind, type Setting } from './look-behind.js';
import { FURTHEST, SightLine } from './sight-line.js';

/** A part of a face with one sight line that stands for all of it. */
interface Cell {
  region: Region;
  line: SightLine;
  part: FlatFace;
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

function cellsIn(
  face: SpaceFace,
  regions: readonly Region[],
  isBuriedAt: (region: Region) => boolean | undefined,
  { surroundings, tolerance }: Setting,
): Cell[] {
  const { polygon } = face;
  return gather(regions, (region) => {
    const parts = region.faces(polygon.frame).map((part) => new FlatFace(part));
    return parts.map((part) => {
      const own = parts.length === 1 ? region : polygon.regionOf(part);
      const line = new SightLine(face, wellInside(part, tolerance), surroundings, tolerance);
      return { region: own, part, line, isBuried: isBuriedAt(own) };
    });
  });
}

export function cellsOf(face: SpaceFace, setting: Setting): Cell[] {
  const { polygon } = face;
  const shadows = shadowsOn(polygon, setting.surroundings.obstacles);
  const buried = buriedPartOf(face, setting);
  return cellsIn(
    face,
    divide(polygon.regionOf(), buried ? [...shadows, buried] : shadows, setting.tolerance),
    (region) => buried && region.intersect(buried).area() > region.area() / 2,
    setting,
  );
}

/** The cell was cut by what lies within `reach`. If its line sees further, so is it cut again. */
function labelled(
  cell: Cell,
  reach: number,
  bounding: ReadonlySet<Element>,
  setting: Setting,
): { region: Region; label: Label }[] {
  const { region, part, line, isBuried } = cell;
  const { first, face } = line;
  const found = lookBehind(line, isBuried, (element) => bounding.has(element), setting);
  if (found.reach > reach && reach < FURTHEST) {
    const further = found.reach + THICKEST;
    const shadows = shadowsOn(face.polygon, setting.surroundings.obstacles, further, part);
    const regions = divide(region, shadows, setting.tolerance);
    if (regions.length > 1)
      return gather(
        cellsIn(face, regions, () => isBuried, setting),
        (one) => labelled(one, further, bounding, setting),
      );
  }
  const { behind, adjacent, voidAt, passages, depth } = found;
  const gap = first ? line.widestGap(first, part.outer) : adjacent ? depth! : 0;
  return [{ region, label: { behind, adjacent, voidAt, passages, depth, element: first?.element, gap } }];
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
  const [isKept, tree] = [new Set(wide), new BoxTree(wide, ({ region }) => region.box())];
  for (const sliver of parts.filter((part) => !isKept.has(part))) {
    const around = sliver.region.grow(tolerance / 4);
    const near = tree.near(around.box(), THICKEST);
    const neighbour = maxBy(near, ({ region }) => region.intersect(around).area()) ?? wide[0]!;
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
  const all = gather(cells, (cell) => labelled(cell, THICKEST, bounding, setting));
  const groups = [
    ...groupBy(
      all,
      ({ label }) => `${label.behind} ${label.element?.entity.id} ${label.adjacent?.entity.id}`,
    ).values(),
  ];
  const labelFor = (group: typeof all): Label => {
    const { label } = maxBy(group, ({ region }) => region.area())!;
    return { ...label, gap: maxBy(group, ({ label }) => label.gap)!.label.gap };
  };
  const facesOfRegion = (region: Region): FlatFace[] =>
    region.faces(polygon.frame).map((face) => new FlatFace(face));
  const partsOf = (group: typeof all): typeof all => {
    const label = labelFor(group);
    return facesOfRegion(Region.union(group.map(({ region }) => region)).healed()).map((part) => ({
      label,
      region: polygon.regionOf(part),
    }));
  };
  const pieces =
    groups.length === 1
      ? [{ space, polygon, ...labelFor(groups[0]!) }]
      : withoutSlivers(
          groups.flatMap((group) => partsOf(group)),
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
