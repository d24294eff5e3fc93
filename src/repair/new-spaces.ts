// Makes elements of the model out of the bodies that a repair has found.
import { gather, maxBy, NONE } from '../collections.js';
import { IDENTITY, invert, type Frame } from '../geometry/frame.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { centreOf, gapToPoint, unionOf, type Box } from '../geometry/search/box.js';
import { coverFace } from '../geometry/solids/skin.js';
import { Solid } from '../geometry/solids/solid.js';
import { Bodies } from '../boundaries/bodies.js';
import type { Body } from '../model/body.js';
import type { Element, Model, Storey } from '../model/building.js';
import {
  ADDED_MARK,
  addedKindOf,
  addedTypeOf,
  type AddedKind,
  type NewSpace,
  type Shell,
} from '../model/new-space.js';
import { valueOf, type EntityRef } from '../model/unreadable.js';
import { quantitiesOf } from './quantities.js';

/** In metres: a floor may lie so far below the level of its storey. */
const SUNKEN = 0.5;

export function solidOf({ faces, voids }: Shell): Solid {
  return new Solid(gather([faces, ...voids].flat(), coverFace));
}

function bodyOf(entity: EntityRef, solids: readonly Solid[], placement: Frame): Body {
  const mapping = invert(placement);
  return {
    entity,
    identifier: 'Body',
    isMapped: false,
    items: solids.map(({ mesh }) => ({ entity, mapping, mesh })),
  };
}

export function reshaped(before: Element, old: readonly Solid[], shells: Shell[]): NewSpace {
  const solids = shells.map(solidOf);
  const body = bodyOf(valueOf(before.body)!.entity, solids, valueOf(before.placement)!);
  return { space: { ...before, body }, before, shells, quantity: quantitiesOf(solids, old) };
}

/** Finds the storey that a box stands on, in the building of the nearest wall or slab. */
function storeyFinder({ storeys, elements }: Model): (box: Box) => Storey | undefined {
  const placed = ({ placement }: Storey): number => valueOf(placement)?.origin[2] ?? 0;
  // Some exporters place all storeys at zero, and give their heights in Elevation only.
  const isPlaced = storeys.some((storey) => placed(storey) !== placed(storeys[0]!));
  const levelOf = (storey: Storey): number => (isPlaced ? placed(storey) : (storey.elevation ?? 0));
  const hasOneBuilding = storeys.every(({ building }) => building?.id === storeys[0]!.building?.id);
  const bodies = new Bodies(elements);
  const fabric = new BoxTree(
    elements
      .filter(({ kind, storey }) => !hasOneBuilding && storey && (kind === 'wall' || kind === 'slab'))
      .flatMap((element) => bodies.known(element).map(({ box }) => ({ box, storey: element.storey! }))),
    ({ box }) => box,
  );
  return (box) => {
    const middle = centreOf(box);
    const building = fabric.nearest(middle, (one) => gapToPoint(one.box, middle))?.storey.building;
    const own = storeys.filter((storey) => !building || storey.building?.id === building.id);
    const under = own.filter((storey) => levelOf(storey) <= Math.min(box.min[2] + SUNKEN, middle[2]));
    return maxBy(under, levelOf) ?? maxBy(own, (storey) => -levelOf(storey));
  };
}

/** Numbered by kind, from the lowest up, after any that an earlier repair has added. */
export function addedSpaces(
  model: Model,
  found: readonly { shells: Shell[]; kind: AddedKind }[],
): NewSpace[] {
  if (found.length === 0) return [];
  const storeyUnder = storeyFinder(model);
  const earlier = model.elements.map(addedKindOf);
  const counts = new Map<AddedKind, number>();
  const decimetres = ({ min }: Box, axis: number): number => Math.round(min[axis]! * 10);
  return found
    .map(({ shells, kind }) => {
      const solids = shells.map(solidOf);
      return { shells, kind, solids, box: unionOf(solids.map(({ box }) => box)) };
    })
    .sort((a, b) => [2, 1, 0].reduce((order, i) => order || decimetres(a.box, i) - decimetres(b.box, i), 0))
    .map(({ shells, kind, solids, box }, place) => {
      counts.set(kind, (counts.get(kind) ?? earlier.filter((one) => one === kind).length) + 1);
      const name = `${addedTypeOf(kind)} ${counts.get(kind)}`;
      const { entity, classes } = model.newSpace!(place, name);
      const storey = storeyUnder(box);
      const placement = { ...IDENTITY, origin: box.min };
      const space: Element = {
        entity,
        classes,
        kind: 'space',
        name,
        description: ADDED_MARK,
        objectType: addedTypeOf(kind),
        side: 'INTERNAL',
        storey,
        placement,
        body: bodyOf(entity, solids, placement),
        classifications: NONE,
        properties: () => new Map(),
      };
      return { space, shells, quantity: quantitiesOf(solids) };
    });
}
