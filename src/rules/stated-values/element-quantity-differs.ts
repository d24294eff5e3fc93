import { sumBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { areaVector } from '../../geometry/polygons/polygon.js';
import { AXES } from '../../geometry/search/box.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import { dot } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import { judgeQuantities, plainName, range, type Range, type Ranges } from './ranges.js';
import type { StatedContext, StatedRule } from './stated-rule.js';

/** Of a flat wall or slab, along its own axes. */
interface Size {
  length: number;
  /** The height of a wall. */
  breadth: number;
  thickness: number;
  volume: number;
  /** The most that its openings take of one face. The body may have them cut already, or not. */
  openings: number;
  /** Whether no roof has trimmed it. If one has, gross values may be those from before. */
  isWhole: boolean;
}

/** Exporters differ in what they count where elements join. */
const SLACK = 0.1;
/** In metres: how far a wall may be measured into each wall that it joins. */
const JOINT = 0.5;

const face = ({ volume, thickness }: Size): number => volume / thickness;
const leastFace = (size: Size, cut: number): number =>
  (1 - SLACK) * (face(size) - cut) - 2 * size.thickness * size.breadth;
const mostFace = (size: Size): number =>
  size.isWhole ? (1 + SLACK) * (size.length + 2 * JOINT) * size.breadth : Infinity;
const grossArea = (size: Size): Range => range(2, face(size), leastFace(size, size.openings), mostFace(size));
const netArea = (size: Size): Range =>
  range(2, face(size), leastFace(size, size.openings), (1 + SLACK) * (face(size) + 2 * JOINT * size.breadth));
const volumeOf = ({ least, most }: Range, { volume, thickness }: Size): Range =>
  range(3, volume, least * thickness, most * thickness);
const thickness = (size: Size): Range =>
  range(1, size.thickness, (1 - SLACK) * size.thickness, (1 + SLACK) * size.thickness);
const length = (size: Size): Range => range(1, size.length, size.length - 2 * JOINT, size.length + 2 * JOINT);
const height = ({ breadth, isWhole }: Size): Range | undefined =>
  isWhole ? range(1, breadth, breadth - JOINT, breadth + JOINT) : undefined;

type Table = Record<string, (size: Size) => Range | undefined>;
const OF_BOTH: Table = {
  grossvolume: (size) => volumeOf(grossArea(size), size),
  netvolume: (size) => volumeOf(netArea(size), size),
};
const OF_WALL: Ranges<Size> = new Map(
  Object.entries({
    ...OF_BOTH,
    length,
    height,
    width: thickness,
    nominallength: length,
    nominalheight: height,
    nominalwidth: thickness,
    grosssidearea: grossArea,
    netsidearea: netArea,
  }),
);
const OF_SLAB: Ranges<Size> = new Map(Object.entries({ ...OF_BOTH, grossarea: grossArea, netarea: netArea }));

/** Nothing unless it is one solid of even thickness that lies along its own axes. */
function measure(element: Element, { bodies }: StatedContext): Size | undefined {
  const [solid, ...others] = bodies.known(element);
  const frame = valueOf(element.placement);
  if (!solid || !frame || others.length > 0) return undefined;
  const across = element.kind === 'wall' ? 1 : 2;
  const sizesOf = (solids: readonly Solid[]): number[] => {
    const { min, max } = extentIn(frame, solids);
    return AXES.map((axis) => max[axis] - min[axis]);
  };
  const sizes = sizesOf([solid]);
  const [length, breadth, thickness] = [sizes[0]!, sizes[3 - across]!, sizes[across]!];
  const volume = solid.volume();
  const normal = across === 1 ? frame.y : frame.z;
  const shadow = sumBy(solid.mesh.triangles(), (triangle) => Math.abs(dot(areaVector(triangle), normal))) / 2;
  if (thickness > Math.min(length, breadth) || !(volume > (1 - SLACK) * shadow * thickness)) return undefined;
  const cutters = (element.openings ?? []).map((opening) => bodies.of(opening));
  if (cutters.some((solids) => solids instanceof Unreadable || solids.length === 0)) return undefined;
  const openings = sumBy(element.openings ?? [], (opening) => {
    const hole = sizesOf(bodies.known(opening));
    return hole[0]! * hole[3 - across]!;
  });
  const isClipped = valueOf(element.body)?.items.some(({ extrusion }) => extrusion?.cuts.length);
  return {
    length,
    breadth,
    thickness,
    volume,
    openings,
    isWhole: !isClipped && shadow + openings > 0.98 * length * breadth,
  };
}

function checkElement(element: Element, context: StatedContext): RuleResult {
  const ranges = element.kind === 'wall' ? OF_WALL : OF_SLAB;
  const quantities = context.model.quantitiesOf?.(element, (name) => ranges.has(plainName(name))) ?? [];
  const size = quantities.length > 0 ? measure(element, context) : undefined;
  return size && judgeQuantities(quantities, ranges, size);
}

export const ELEMENT_QUANTITY_DIFFERS: StatedRule = {
  id: 'element-quantity-differs',
  title: 'The stated sizes, areas and volumes of a flat wall or slab agree with its body',
  source: 'ISO 16739 (IFC), Qto_WallBaseQuantities and Qto_SlabBaseQuantities',
  severity: 'warn',
  why: 'Simple energy calculations take the area of the envelope from these values.',
  mend: "Compute the values from the exported body, and write them in the project's units of length, area and volume.",
  check(context) {
    const elements = context.model.elements.filter(
      ({ kind, body }) => body && (kind === 'wall' || kind === 'slab'),
    );
    context.onElements(this, elements, (element) => checkElement(element, context));
  },
};
