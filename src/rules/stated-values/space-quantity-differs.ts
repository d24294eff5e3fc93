import type { RuleResult } from '../../findings/rule-result.js';
import { unionOf } from '../../geometry/search/box.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { measureSpace, type SpaceSize } from '../../geometry/solids/space-size.js';
import type { Element, Model } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { judgeQuantities, plainName, range, type Range, type Ranges } from './ranges.js';
import type { StatedContext, StatedRule } from './stated-rule.js';

interface Size extends SpaceSize {
  /** The stated height of a suspended ceiling, or else that of the body. */
  clearHeight: number;
  /** A stairwell may count a floor in each storey that it passes. */
  floors: number;
}

/** A net value may leave out plaster and columns that the body includes. */
const LESS = 0.95;
/** It may add door recesses. */
const MORE = 1.03;
/** In metres: a gross value may include walls and slabs of this thickness. */
const FABRIC = 0.5;

const grossPlan = ({ outline, perimeter }: Size): number =>
  outline + FABRIC * perimeter.outer + 4 * FABRIC ** 2;
const netArea = ({ plan, usable, floors }: Size): Range =>
  range(2, plan, LESS * usable, MORE * plan * floors);
const grossArea = (size: Size): Range =>
  range(2, size.outline, LESS * size.usable, grossPlan(size) * size.floors);
const netVolume = ({ volume, plan, clearHeight }: Size): Range =>
  range(3, volume, LESS * Math.min(volume, plan * clearHeight), MORE * volume);
const grossVolume = (size: Size): Range =>
  range(3, size.volume, LESS * size.volume, grossPlan(size) * (size.height + 2 * FABRIC));
/** A space that is trimmed to a roof often states the height that it had before. */
const height = (size: Size): Range =>
  range(
    1,
    size.height,
    LESS * Math.min(size.clearHeight, size.volume / size.plan),
    size.isPrism ? size.height + FABRIC : Infinity,
  );
const clearHeight = (size: Size): Range | undefined =>
  size.isPrism ? range(1, size.height, 0, MORE * size.height) : undefined;
const grossPerimeter = ({ perimeter: { outer, all } }: Size): Range =>
  range(1, outer, LESS * outer, all + 8 * FABRIC);
/** Doors and air walls are left out of it. */
const netPerimeter = ({ perimeter: { all } }: Size): Range => range(1, all, 0, all + 8 * FABRIC);
/** Air walls are left out of it, and doors and windows may be. */
const wallArea = (size: Size): Range | undefined =>
  size.isPrism ? range(2, size.walls, 0, grossPerimeter(size).most * (size.height + FABRIC)) : undefined;
const ceilingArea = (size: Size, share: number): Range =>
  range(2, size.ceiling, share * size.usable, Math.max(MORE * size.ceiling, grossPlan(size) * size.floors));
const either = (net: Range, gross: Range): Range => ({ ...net, most: gross.most });

const RANGES: Ranges<Size> = new Map(
  Object.entries<(size: Size) => Range | undefined>({
    netfloorarea: netArea,
    netarea: netArea,
    grossfloorarea: grossArea,
    grossarea: grossArea,
    area: grossArea,
    floorarea: grossArea,
    netvolume: netVolume,
    grossvolume: grossVolume,
    volume: (size) => either(netVolume(size), grossVolume(size)),
    height,
    nominalheight: height,
    averageheight: height,
    clearheight: clearHeight,
    finishceilingheight: clearHeight,
    grossperimeter: grossPerimeter,
    perimeter: grossPerimeter,
    netperimeter: netPerimeter,
    grosswallarea: wallArea,
    netwallarea: wallArea,
    grossceilingarea: (size) => ceilingArea(size, LESS),
    netceilingarea: (size) => ceilingArea(size, 0),
  }),
);

/** In metres: the least height of a storey. */
const LOWEST = 2;

function floorsIn(solids: readonly Solid[], { storeys }: Model): number {
  const { min, max } = unionOf(solids.map(({ box }) => box));
  if (max[2] - min[2] < 2 * LOWEST) return 1;
  const levels = storeys.flatMap(({ placement }) => valueOf(placement)?.origin[2] ?? []);
  return 1 + new Set(levels.filter((level) => level >= min[2] + LOWEST && level <= max[2] - LOWEST)).size;
}

function checkSpace(space: Element, { model, bodies }: StatedContext): RuleResult {
  const solids = bodies.known(space);
  if (solids.length === 0 || /box/i.test(valueOf(space.body)?.identifier ?? '')) return undefined;
  const quantities = model.quantitiesOf?.(space, (name) => RANGES.has(plainName(name))) ?? [];
  if (quantities.length === 0) return undefined;
  const size = measureSpace(solids);
  if (!(size.plan > 0 && size.volume > 0)) return undefined;
  const ceilings = quantities.filter(
    ({ name, value }) => RANGES.get(plainName(name)) === clearHeight && value > 0,
  );
  return judgeQuantities(quantities, RANGES, {
    ...size,
    floors: floorsIn(solids, model),
    clearHeight: Math.min(size.height, ...ceilings.map(({ value }) => value)),
  });
}

export const SPACE_QUANTITY_DIFFERS: StatedRule = {
  id: 'space-quantity-differs',
  title: "A space's stated areas, volumes, perimeters and heights agree with its body",
  source: 'ISO 16739 (IFC), Qto_SpaceBaseQuantities',
  severity: 'warn',
  why: 'Importers take the floor area and the volume from these values. Loads and air changes are multiplied by them.',
  mend: "Compute the values from the exported body, and write them in the project's units of length, area and volume.",
  check(context) {
    const spaces = context.model.elements.filter(({ kind }) => kind === 'space');
    context.onElements(this, spaces, (space) => checkSpace(space, context));
  },
};
