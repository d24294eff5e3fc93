import type { Bodies } from '../../boundaries/bodies.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { gather, maxBy } from '../../collections.js';
import { FlatFace, mergeCoplanar, widePartsOf } from '../../geometry/polygons/flat-face.js';
import { areaOf, areaVector } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, unionOf } from '../../geometry/search/box.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import { normalise, scale } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import {
  cornersOf,
  reversed,
  type ComparedModel,
  type ComparedZone,
  type Panel,
  type Tolerances,
} from './compared-model.js';
import { coverOf, ringsOf } from './cover.js';
import type { Difference } from './difference.js';
import { planOf } from './zone-pairs.js';

/** In metres: what stands out less from the rooms is their walls. A lower slab is a terrace or a step. */
const [WALL, HIGH] = [0.6, 1.5];
/** In metres: a narrower part casts no shadow that matters. */
const LEDGE = 0.25;

/** The plane faces on the broad side of a body. */
function broadFacesOf(solid: Solid): FlatFace[] {
  const largest = maxBy(solid.triangles, areaOf);
  const normal = largest && normalise(areaVector(largest));
  if (!normal) return [];
  const facing = solid.trianglesFacing(normal[2] < 0 ? scale(normal, -1) : normal, 0.9999, solid.box);
  return mergeCoplanar(
    facing.map((outer) => new FlatFace({ outer, holes: [] })),
    1e-3,
  );
}

/**
 * IFC seldom says what a shade is: it is a shading device, or a slab outside the rooms. The overhang of a slab that
 * bounds a room is optional.
 */
export function shadesAmong(
  elements: readonly Element[],
  bodies: Bodies,
  zones: readonly ComparedZone[],
  bounding: ReadonlySet<Element | undefined>,
  idOf?: (element: Element) => string | undefined,
): Panel[] {
  const rooms = zones.map((zone) => ({ zone, box: boxAround(cornersOf(zone)) }));
  if (rooms.length === 0) return [];
  const tree = new BoxTree(rooms, ({ box }) => box);
  const lowest = unionOf(rooms.map(({ box }) => box)).min[2];
  const outsideOf = (face: FlatFace): FlatFace[] => {
    if (face.normal[2] < 0.5 || face.box.min[2] < lowest + HIGH) return [];
    const plans = tree.near(face.box, THICKEST).map(({ zone }) => planOf(zone, face.frame));
    return widePartsOf(face.regionOf().minus(Region.union(plans).grow(WALL)), face.frame, LEDGE / 2);
  };
  const panels = gather(elements, (element) => {
    const isDevice = element.classes.has('IfcShadingDevice');
    if (!isDevice && element.kind !== 'slab') return [];
    return gather(bodies.known(element), (solid) =>
      gather(broadFacesOf(solid), (face) => {
        const { min, max } = extentIn(face.frame, [solid]);
        const outside = isDevice ? [face] : outsideOf(face);
        const parts = bounding.has(element) || outside.length === 0 ? outside : [face];
        return parts.map((polygon) => ({ element, polygon, within: [min[2], max[2]] as const }));
      }),
    );
  });
  return panels.map(({ element, polygon, within }, i) => ({
    id: idOf?.(element) ?? `shade-${i + 1}`,
    label: element.name || 'Shade',
    entity: element.entity,
    polygon,
    within,
    bow: 0,
    isOptional: bounding.has(element),
  }));
}

/** A shade has no outside. */
function bothSides(shades: readonly Panel[]): Panel[] {
  return gather(shades, (one) => [
    one,
    { ...one, polygon: reversed(one.polygon), within: [-one.within[1], -one.within[0]] as const },
  ]);
}

/** Only if both models have shades. gbXML may also have parapets and other things as shades, of which IFC says nothing. */
export function shadeDifferences(
  expected: ComparedModel,
  actual: ComparedModel,
  tolerances: Tolerances,
): Difference[] {
  if (expected.shades.length === 0 || actual.shades.length === 0) return [];
  const hasThickness = expected.hasThickness || actual.hasThickness;
  const uncovered = (own: ComparedModel, other: ComparedModel, side: 'expected' | 'actual'): Difference[] => {
    const tree = new BoxTree(bothSides(other.shades), ({ polygon }) => polygon.bounds);
    const isFree = hasThickness && !own.hasThickness;
    return gather(own.shades, (shade) => {
      const { rest, parts } = coverOf(shade, tree.near(shade.polygon.box, THICKEST), tolerances);
      const width = isFree ? THICKEST : Math.max(hasThickness ? LEDGE : 0, tolerances.length);
      if (!rest.isWiderThan(width) || (isFree && parts.every((part) => part.other.isOptional))) return [];
      const outlines = { expected: [], actual: [], [side]: ringsOf(rest, shade) };
      return [
        {
          kind: side === 'expected' ? 'shade-missing' : 'shade-extra',
          [side]: shade,
          outlines,
          area: rest.area(),
        },
      ];
    });
  };
  return [...uncovered(expected, actual, 'expected'), ...uncovered(actual, expected, 'actual')];
}
