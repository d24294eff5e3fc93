import { isOverlay } from '../../boundaries/bounded-space.js';
import { enclosedVolume } from '../../boundaries/shell.js';
import type { SharedVolume } from '../../boundaries/space-overlaps.js';
import { maxBy, sumBy } from '../../collections.js';
import { amountOf } from '../../findings/areas.js';
import type { Violation } from '../../findings/rule-result.js';
import { listed, rounded } from '../../findings/wording.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { labelOf, numberedLabelOf } from './labels.js';
import { IDM } from './sources.js';

export const SPACES_OVERLAP: BoundaryRule = {
  id: 'spaces-overlap',
  title: 'No two spaces share volume',
  source: IDM,
  severity: 'fail',
  defect: 'Spaces overlap',
  why: 'The shared volume is heated and cooled twice, and its floor area and loads count twice.',
  mend: 'Export each room once, and end it at the faces of its walls and slabs. Cut a room around any room inside it. If a space is made up of others, say so with IfcRelAggregates.',
  actor: 'author',
  checkModel: checkOverlaps,
};

/** The finding belongs to the smaller space, or to the one whose id sorts last. */
export function describeOverlap<T extends Element>(
  { owners, volume, section, height }: SharedVolume<T>,
  volumeOf: (space: T) => number,
  wording: {
    label: (space: T) => string;
    volume: (cubicMetres: number) => string;
    point: (point: Vec3) => string;
  },
): [T, Violation] {
  const keyOf = ({ entity }: T): string => entity.globalId ?? String(entity.id);
  const [space, other] = owners.toSorted(
    (a, b) => rounded(volumeOf(a) - volumeOf(b), 3) || (keyOf(a) > keyOf(b) ? -1 : 1),
  ) as [T, T];
  const isInside = (one: T): boolean => volume >= 0.98 * volumeOf(one);
  const how = isInside(other) ? 'is in the same place as' : isInside(space) ? 'lies inside' : 'overlaps';
  const [x, y, z] = maxBy(section, ({ area }) => area)!.inner;
  return [
    space,
    {
      cause: keyOf(other),
      message: `It ${how} ${wording.label(other)}. The two spaces overlap by ${wording.volume(volume)}, around ${wording.point([x, y, z])}.`,
      expected: 0,
      actual: volume,
      area: volume / height,
      related: [other.entity],
      outlines: { actual: section.map(({ outer }) => outer) },
    },
  ];
}

function checkOverlaps(context: BoundaryContext): void {
  const { indoors, bodies, measures } = context;
  const { gross } = context.analysis;
  for (const [space, others] of gross)
    context.onElement(SPACES_OVERLAP, space, {
      status: 'warn',
      cause: 'gross',
      message: `It is a gross volume that overlaps ${listed(others.map(labelOf))}. It needs no boundaries, and must be left out of a simulation.`,
      related: others.map(({ entity }) => entity),
    });
  const rooms = indoors.filter(({ space }) => !isOverlay(space) && !gross.has(space));
  const overlaps = context.analysis.overlaps.toSorted((a, b) => b.volume - a.volume);
  const bounded = new Map(rooms.map((one) => [one.space, one]));
  const volumeOf = (space: Element): number =>
    bodies.known(space).length > 0
      ? sumBy(bodies.known(space), (solid) => solid.volume())
      : (enclosedVolume(bounded.get(space)!) ?? Infinity);
  for (const overlap of overlaps) {
    const [space, violation] = describeOverlap(overlap, volumeOf, {
      label: numberedLabelOf,
      volume: (volume) => `${amountOf(volume)} m³`,
      point: (point) => measures.point(point),
    });
    const id = context.onElement(SPACES_OVERLAP, space, violation)!;
    context.overlaps.push({ id, box: overlap.box });
  }
  context.countPasses(SPACES_OVERLAP, rooms.length - new Set(overlaps.flatMap(({ owners }) => owners)).size);
}
