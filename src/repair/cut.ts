// Takes from each space what lies in a slab, a roof or a wall, beyond a slab or roof, or in another space.
import { append, maxBy } from '../collections.js';
import { boxAround } from '../geometry/search/box.js';
import { scale, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import { DOWN, type Cell, type Partition, type Zone } from './cells.js';
import { give, partsOf, volumeOf } from './groups.js';

/** A space stays on the lowest side of a slab that has this share of the largest side's volume. */
const SUBSTANTIAL = 0.4;
/** In metres: the longest way through an element that stands in a space. */
const THICKEST_INSIDE = 1.5;

const isCutting = ({ fill }: Cell): boolean => fill === 'slab' || fill === 'wall';

function mainPart(cells: readonly Cell[]): Cell[] {
  const parts = partsOf(cells.filter(({ fill }) => fill !== 'slab')).map((part) => ({
    part,
    volume: volumeOf(part.filter((cell) => !isCutting(cell))),
  }));
  if (parts.length < 2) return parts[0]?.part ?? [];
  const largest = maxBy(parts, ({ volume }) => volume)!.volume;
  return maxBy(
    parts.filter(({ volume }) => volume >= SUBSTANTIAL * largest),
    ({ part }) => -boxAround(part.map(({ centre }) => centre)).min[2],
  )!.part;
}

/** Whether the space lies on both sides of a cell, as it does around a landing or a screen. */
function standsIn(
  cell: Cell,
  drawn: ReadonlySet<Cell>,
  air: ReadonlySet<Cell>,
  partition: Partition,
): boolean {
  const endsInAir = (way: Vec3): boolean => {
    const stop = partition.follow(
      cell.centre,
      way,
      THICKEST_INSIDE,
      (one) => !drawn.has(one) || !isCutting(one),
    );
    return stop !== undefined && air.has(stop.cell);
  };
  return [...new Set(cell.portals.map(({ plane }) => plane))].some(
    ({ normal }) => endsInAir(normal) && endsInAir(scale(normal, -1)),
  );
}

function keptOf(cells: readonly Cell[], partition: Partition): Set<Cell> {
  const cutting = cells.filter(isCutting);
  // An element that fills most of a space is a mass, and no wall or slab.
  if (cutting.length === 0 || volumeOf(cutting) > volumeOf(cells) / 2) return new Set(cells);
  const drawn = new Set(cells);
  const air = new Set(partsOf(cells).flatMap((body) => mainPart(body).filter((cell) => !isCutting(cell))));
  const kept = [...air, ...cutting.filter((cell) => standsIn(cell, drawn, air, partition))];
  return new Set(withoutScraps(kept));
}

/** Without what is left of a space on the far side of a wall. */
function withoutScraps(cells: readonly Cell[]): Cell[] {
  const parts = partsOf(cells);
  const least = volumeOf(cells) / (10 * parts.length);
  return parts.filter((part) => volumeOf(part) >= least).flat();
}

/** Gives each zone its cells, out of those that it was drawn with. */
export function cutSpaces(drawn: ReadonlyMap<Zone, readonly Cell[]>, partition: Partition): void {
  const claims = new Map<Cell, { zone: Zone; kept: Set<Cell>; volume: number }[]>();
  for (const [zone, cells] of drawn) {
    const claim = { zone, kept: keptOf(cells, partition), volume: volumeOf(cells) };
    for (const cell of claim.kept) append(claims, cell, claim);
  }
  const shared = new Set<Zone>();
  for (const [cell, rivals] of claims) {
    // The space that has more height here owns the storey, and of two alike the smaller one lies in the other.
    const heightOf = (kept: ReadonlySet<Cell>, way: Vec3): number =>
      partition.follow(cell.centre, way, partition.size, (one) => !kept.has(one) || one.fill === 'opening')
        ?.distance ?? 0;
    const isHigher = ({ kept }: (typeof rivals)[number]): number =>
      Math.round(heightOf(kept, Z_AXIS) + heightOf(kept, DOWN));
    if (rivals.length > 1) {
      rivals.sort((a, b) => isHigher(b) - isHigher(a) || a.volume - b.volume);
      for (const { zone } of rivals) shared.add(zone);
    }
    give(rivals[0]!.zone, [cell]);
  }
  for (const zone of shared) {
    const cells = zone.cells.splice(0);
    for (const cell of cells) cell.zone = undefined;
    give(zone, withoutScraps(cells));
  }
}
