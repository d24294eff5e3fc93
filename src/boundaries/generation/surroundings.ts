import { groupBy, maxBy } from '../../collections.js';
import { frameAround, frameFromAxes } from '../../geometry/frame.js';
import { areaOf, areaVector } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxMesh } from '../../geometry/solids/extrusion.js';
import { extentIn, Solid } from '../../geometry/solids/solid.js';
import { cross, normalise, Z_AXIS } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { Unreadable } from '../../model/unreadable.js';
import { Bodies, canSeparateSpaces } from '../bodies.js';
import { byGlobalId, isDoorOrWindow } from '../bounded-space.js';
import type { Obstacle } from './generated-boundary.js';

/** In metres: a thicker box around a curtain wall's parts means that it is curved or turns a corner. */
const THICKEST_PANELLED = 0.6;

/** A curtain wall, or a roof of glass panels. */
function isPanelled({ classes, parts = [] }: Element): boolean {
  return classes.has('IfcCurtainWall') || parts.some((part) => part.classes.has('IfcPlate'));
}

/** Whether boundaries name its whole in its place. */
function isMerePart(element: Element): boolean {
  const { whole, classes } = element;
  return (
    whole !== undefined && (classes.has('IfcBuildingElementPart') || isPanelled(whole) || isMerePart(whole))
  );
}

function isConstruction(element: Element): boolean {
  const groupsOthers =
    !element.body && !isPanelled(element) && element.parts?.some((part) => !isMerePart(part));
  return canSeparateSpaces(element) && !isMerePart(element) && !groupsOthers;
}

/** The elements whose bodies are needed to generate boundaries. */
export function isNeededToGenerate(element: Element): boolean {
  const { kind } = element;
  return (
    kind === 'space' ||
    kind === 'opening' ||
    canSeparateSpaces(element) ||
    (isMerePart(element) && !isDoorOrWindow(element))
  );
}

/** Panels and mullions have gaps between them and lie at several depths, so the box around them stands for them. */
function asOneSheet(solids: Solid[]): Solid[] {
  const largest = maxBy(
    solids.flatMap(({ mesh }) => mesh.triangles()),
    areaOf,
  );
  if (!largest) return solids;
  const normal = normalise(areaVector(largest));
  const frame = frameFromAxes(largest[0], normal, cross(Z_AXIS, normal)) ?? frameAround(largest[0], normal);
  const box = extentIn(frame, solids);
  return box.max[2] - box.min[2] > THICKEST_PANELLED ? solids : [new Solid(boxMesh(frame, box))];
}

/** The solids of a model's spaces, construction and openings, indexed by place. */
export class Surroundings {
  readonly obstacles: BoxTree<Obstacle>;
  /** Each is the `element` of its obstacle, and has a host that is construction. */
  readonly openings: BoxTree<Obstacle>;
  /** The construction whose body cannot be evaluated. */
  readonly unreadable: [Element, Unreadable][] = [];
  private readonly fillings: ReadonlyMap<Element | undefined, Element[]>;

  constructor(
    elements: readonly Element[],
    spaces: ReadonlyMap<Element, readonly Solid[]>,
    private readonly bodies = new Bodies(elements),
  ) {
    const construction = elements.filter(isConstruction);
    const hosts = new Set(construction);
    const index = (
      some: readonly Element[],
      solidsOfOne: (element: Element) => readonly Solid[],
    ): BoxTree<Obstacle> =>
      new BoxTree(
        some
          .toSorted(byGlobalId)
          .flatMap((element, rank) => solidsOfOne(element).map((solid) => ({ element, solid, rank }))),
        ({ solid }) => solid.box,
      );
    this.obstacles = index(
      [...spaces.keys(), ...construction],
      (one) => spaces.get(one) ?? this.solidsOfConstruction(one),
    );
    this.openings = index(
      elements.filter((one) => one.kind === 'opening' && this.hostsOf(one).some((host) => hosts.has(host))),
      (opening) => this.bodies.known(opening),
    );
    this.fillings = groupBy(elements.filter(isDoorOrWindow).toSorted(byGlobalId), ({ opening }) => opening);
  }

  /** The elements that an opening may be cut from: its host, or the slabs of that roof. */
  hostsOf({ host }: Element): Element[] {
    return host ? [host, ...(host.parts ?? []), ...(host.whole && isMerePart(host) ? [host.whole] : [])] : [];
  }

  fillingOf(opening: Element): Element | undefined {
    return this.fillings.get(opening)?.[0];
  }

  solidsOf(element: Element): Solid[] {
    return this.bodies.known(element);
  }

  private solidsOfConstruction(element: Element): Solid[] {
    const solids = this.bodies.of(element);
    // The panels of a curtain wall show where it is, even if its mullions are not meshed.
    const panels =
      isPanelled(element) && solids instanceof Unreadable
        ? (element.parts ?? []).flatMap((part) => this.bodies.known(part))
        : [];
    if (panels.length > 0) return asOneSheet(panels);
    if (!(solids instanceof Unreadable)) return isPanelled(element) ? asOneSheet(solids) : solids;
    this.unreadable.push([element, solids]);
    return [];
  }
}
