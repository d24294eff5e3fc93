import type { BodyEntry, CutEntry, ElementEntry } from '../criteria/verdict-format.js';
import { polygonLoop } from '../geometry/curves/loop.js';
import { compose, determinant, IDENTITY, invert, type Frame } from '../geometry/frame.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import type { Area } from '../geometry/solids/extrusion.js';
import type { HalfSpace } from '../geometry/solids/half-space.js';
import { asPrism } from '../geometry/solids/prism.js';
import type { Solid } from '../geometry/solids/solid.js';
import { distance, dropZ, length, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import { isCheckedByShape, measuresOf, shapeOf, type PlacedItem } from '../matching/found-shapes.js';
import type { Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import type { Derivation, Form } from './derivation.js';
import {
  directionEntry,
  holesEntry,
  lengthEntry,
  measuresEntry,
  outlineEntry,
  placedEntry,
  pointEntry,
  unlessEmpty,
} from './entries.js';

/** `frame` is the one that the entry's origin and axes state. */
interface StatedShape {
  frame: Frame;
  entry: Pick<ElementEntry, 'origin' | 'axes' | 'body' | 'polyhedron' | 'measures'>;
}

/** More would bury the file in numbers. */
const MAX_LISTED_TRIANGLES = 200;
const MAX_OPENING_TRIANGLES = 4000;
const MAX_PRISM_TRIANGLES = 4000;

export function isRigid(frame: Frame): boolean {
  return [length(frame.x), length(frame.y), length(frame.z), determinant(frame)].every(
    (one) => Math.abs(one - 1) < 1e-9,
  );
}

function cutEntry(toProfile: Frame, { plane, agreement, bound }: HalfSpace): CutEntry {
  const { origin, x, z } = compose(toProfile, plane);
  return {
    origin: pointEntry(origin),
    axes: { x: directionEntry(x), z: directionEntry(z) },
    agreement,
    bound: bound && {
      ...placedEntry(compose(toProfile, bound.position)),
      points: outlineEntry(bound.outline),
    },
  };
}

function swept(
  derivation: Derivation,
  form: Form,
  frame: Frame,
  area: Area,
  sweep: BodyEntry,
): StatedShape | undefined {
  const outer = derivation.tidied(area.outer, form);
  const holes = area.holes.map((loop) => derivation.tidied(loop, form));
  if (!outer || !(sweep.depth > 0)) return undefined;
  const { origin, axes } = placedEntry(frame);
  const body = {
    depth: sweep.depth,
    direction: sweep.direction,
    points: outlineEntry(outer),
    holes: holesEntry(holes),
    cuts: sweep.cuts,
  };
  return { frame, entry: { origin, axes, body } };
}

function asExtrusion(derivation: Derivation, form: Form, element: Element): StatedShape | undefined {
  const [item, ...others] = valueOf(element.body)?.items ?? [];
  const placement = valueOf(element.placement);
  if (!item?.extrusion?.profile.area || others.length > 0 || !placement) return undefined;
  const { position, direction, depth, cuts } = item.extrusion;
  const frame = [placement, item.mapping, position].reduce(compose, derivation.fromWorld);
  if (!isRigid(frame) || Math.abs(direction[2]) < 1e-4) return undefined;
  return swept(derivation, form, frame, item.extrusion.profile.area, {
    depth: lengthEntry(depth),
    direction: distance(direction, Z_AXIS) > 1e-9 ? directionEntry(direction) : undefined,
    cuts: unlessEmpty(cuts.map((cut) => cutEntry(invert(position), cut))),
  });
}

function fromMesh(derivation: Derivation, form: Form, solid: Solid): StatedShape | undefined {
  const prism = asPrism(solid);
  if (!prism) return undefined;
  const loopOf = (ring: Ring): Area['outer'] => polygonLoop(ring.map(dropZ));
  const area = { outer: loopOf(prism.base.outer), holes: prism.base.holes.map(loopOf) };
  return swept(derivation, form, prism.frame, area, { depth: lengthEntry(prism.depth) });
}

function asPolyhedron(solids: readonly Solid[], limit = MAX_LISTED_TRIANGLES): StatedShape | undefined {
  const triangles = solids.flatMap((solid) => solid.triangles);
  if (triangles.length > limit) return undefined;
  const numbers = new Map<string, number>();
  const corners: Vec3[] = [];
  const numberOf = (point: Vec3): number => {
    const corner = pointEntry(point);
    if (!numbers.has(corner.join())) numbers.set(corner.join(), corners.push(corner));
    return numbers.get(corner.join())!;
  };
  const numbered = triangles.map(([a, b, c]): Vec3 => [numberOf(a), numberOf(b), numberOf(c)]);
  return corners.length < 3
    ? undefined
    : { frame: IDENTITY, entry: { polyhedron: { corners, triangles: numbered } } };
}

/** The most exact form that is fit to read. */
export function stateShape(
  derivation: Derivation,
  element: Element,
  items: readonly PlacedItem[],
): StatedShape {
  const form = derivation.formOf(element);
  const isOneItem = items.length === 1 && form !== 'by measures';
  const meshed = (): StatedShape | undefined => {
    const [solid] =
      items[0]!.mesh.size <= MAX_PRISM_TRIANGLES ? valueOf(shapeOf(element, derivation.fromWorld))! : [];
    return (
      solid &&
      (fromMesh(derivation, form, solid) ?? (isCheckedByShape(element) ? asPolyhedron([solid]) : undefined))
    );
  };
  const exact = isOneItem ? (asExtrusion(derivation, form, element) ?? meshed()) : undefined;
  // Measures would not show the void that an opening cuts.
  const isVoid = element.kind === 'opening' && form !== 'by measures';
  const listed = (): StatedShape | undefined =>
    isVoid ? asPolyhedron(valueOf(derivation.solidsOf(element))!, MAX_OPENING_TRIANGLES) : undefined;
  return exact ?? listed() ?? { frame: IDENTITY, entry: { measures: measuresEntry(measuresOf(items)) } };
}
