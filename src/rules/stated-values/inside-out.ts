// With no reference model, only the names of the layers or the other walls tell which layer belongs outside.
import { gather, groupBy, NONE } from '../../collections.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { add, scale } from '../../geometry/vector.js';
import type { LayerPlacement } from '../../matching/layer-placement.js';
import type { Element, Layer } from '../../model/building.js';
import { layerSetOf, totalOf } from './layered.js';
import type { StatedContext } from './stated-rule.js';

interface InsideOut {
  /** The layer that faces the room. */
  layer: Layer;
  isByName: boolean;
}

const OUTER = /\b(outside|exterior|external|outer|au(ß|ss)en)/i;
const INNER = /\b(inside|interior|internal|inner|innen)/i;
/** In metres: how far beyond a face to look for a room. */
const STEP = 0.15;

/** Positive if the names say that the first layer is the outer one, negative for the last, and else zero. */
function namedOrder(layers: readonly Layer[]): number {
  const outwardness = ({ material = '' }: Layer): number =>
    Number(OUTER.test(material)) - Number(INNER.test(material));
  const [first, last] = [outwardness(layers[0]!), outwardness(layers.at(-1)!)];
  // One name alone proves little: an exterior render may be used indoors too.
  return first * last < 0 ? first : 0;
}

function isSymmetric(layers: readonly Layer[]): boolean {
  return layers.every(
    ({ material, thickness }, i) =>
      material === layers.at(-1 - i)!.material && thickness === layers.at(-1 - i)!.thickness,
  );
}

function isExternal({ properties }: Element): boolean {
  return [...properties('IsExternal').values()].some((set) => set.get('IsExternal') === true);
}

export function findInsideOut(
  placements: ReadonlyMap<Element, LayerPlacement>,
  { model, bodies }: StatedContext,
): Map<Element, InsideOut> {
  let rooms: BoxTree<Solid> | undefined;
  /** Positive if only the last layer faces a room, negative if only the first does. */
  const laidOrder = (element: Element): number => {
    rooms ??= new BoxTree(
      gather(model.elements, (one) =>
        one.kind === 'space' && one.side !== 'EXTERNAL' ? bodies.known(one) : NONE,
      ),
      ({ box }) => box,
    );
    const { at, direction } = placements.get(element)!;
    const reach = totalOf(layerSetOf(element)) / 2 + STEP;
    const isRoom = (distance: number): boolean => {
      const point = add(at, scale(direction, distance));
      return rooms!.near({ min: point, max: point }, 0).some((room) => room.contains(point));
    };
    return Number(isRoom(reach)) - Number(isRoom(-reach));
  };
  const found = new Map<Element, InsideOut>();
  for (const [layers = [], elements] of groupBy(placements.keys(), (element) => layerSetOf(element).layers)) {
    if (isSymmetric(layers)) continue;
    const named = namedOrder(layers);
    const byOrder = groupBy(named ? elements : elements.filter(({ kind }) => kind === 'wall'), laidOrder);
    const laid = (order: number): Element[] => byOrder.get(order) ?? [];
    if (!named && (laid(1).length === 0 || laid(-1).length === 0)) continue;
    // The side with no space may be a room that is not modelled.
    const external = (order: number): Element[] => laid(order).filter(isExternal);
    const right = named || [1, -1].find((order) => external(order).length > 2 * external(-order).length);
    if (right)
      for (const element of external(-right))
        found.set(element, { layer: layers.at(right > 0 ? 0 : -1)!, isByName: named !== 0 });
  }
  return found;
}
