import { gather, maxBy, remembered } from '../../collections.js';
import type { Frame } from '../../geometry/frame.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, centreOf, type Box } from '../../geometry/search/box.js';
import { boxMesh } from '../../geometry/solids/extrusion.js';
import { extentIn, Solid } from '../../geometry/solids/solid.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { Unreadable } from '../../model/unreadable.js';
import { Bodies, canSeparateSpaces } from '../bodies.js';
import { byGlobalId } from '../bounded-space.js';
import {
  isConstruction,
  isMerePart,
  isPanelled,
  isWallLike,
  mayBeConstruction,
  sheetAround,
  solidsOfPanelled,
} from './construction.js';
import {
  boxOfAll,
  fillingsBesideEmptyOpenings,
  fitsInto,
  isLoose,
  openingAround,
  PLAY,
  shareFilledBy,
} from './fillings.js';
import type { Obstacle } from './generated-boundary.js';

/** The elements whose exact bodies are needed to generate boundaries. */
export function isNeededToGenerate(element: Element): boolean {
  const { kind, whole } = element;
  if (whole && isMerePart(element))
    return !isDoorOrWindow(element) && (isPanelled(whole) || isNeededToGenerate(whole));
  return kind === 'space' || kind === 'opening' || canSeparateSpaces(element);
}

/** The share of an opening that an element must span to fill it. */
const MOSTLY = 0.6;
/** In metres. */
const WIDEST_EAVES = 4;

type Shapes = Map<Element, readonly Solid[]>;

function indexOf(shapes: Shapes): BoxTree<Obstacle> {
  return new BoxTree(
    gather([...shapes.keys()].sort(byGlobalId), (element, rank) =>
      shapes.get(element)!.map((solid) => ({ element, solid, rank })),
    ),
    ({ solid }) => solid.box,
  );
}

/** The solids of a model's spaces, construction and openings, indexed by place. */
export class Surroundings {
  /** The spaces, the construction, and the doors and windows that are in no wall. */
  readonly obstacles: BoxTree<Obstacle>;
  /** Each has a host that is construction. A door or window with no opening stands for its own. */
  readonly openings: BoxTree<Obstacle>;
  /** The construction whose body cannot be evaluated. */
  readonly unreadable: [Element, Unreadable][] = [];
  /** The doors and windows that have neither an opening nor a body that shows where they are. */
  readonly unplaced: Element[] = [];
  private readonly shapes: Shapes = new Map();
  private readonly holes: Shapes = new Map();
  private readonly fillings = new Map<Element, Element>();
  private readonly foundHosts = new Map<Element, Element[]>();
  private readonly insets = new Set<Element>();
  private extents?: { frame: Frame; boxes: Map<Element, Box> };

  constructor(
    elements: readonly Element[],
    spaces: ReadonlyMap<Element, readonly Solid[]>,
    private readonly bodies = new Bodies(elements),
  ) {
    const { shapes, holes } = this;
    for (const element of elements.filter(isConstruction)) {
      const solids = isPanelled(element) ? solidsOfPanelled(element, bodies) : bodies.of(element);
      if (solids instanceof Unreadable) this.unreadable.push([element, solids]);
      shapes.set(element, solids instanceof Unreadable ? [] : solids);
    }
    this.addWallLike(elements.filter(mayBeConstruction), spaces);
    for (const one of elements)
      if (one.kind === 'opening' && this.hostsOf(one).some((host) => shapes.has(host)))
        holes.set(one, bodies.known(one));
    this.placeFillings(elements);
    this.obstacles = indexOf(new Map([...spaces, ...shapes]));
    this.openings = indexOf(holes);
  }

  /** The elements that an opening may be cut from: its host, or the slabs of that roof. */
  hostsOf(opening: Element): Element[] {
    const { host } = opening;
    if (!host) return this.foundHosts.get(opening) ?? [];
    return [host, ...(host.parts ?? []), ...(host.whole && isMerePart(host) ? [host.whole] : [])];
  }

  fillingOf(opening: Element): Element | undefined {
    return this.fillings.get(opening);
  }

  /** Whether it takes the place of the wall or slab in whose opening it stands, as a curtain wall does. */
  isInset(element: Element): boolean {
    return isPanelled(element) || this.insets.has(element);
  }

  solidsOf(element: Element): readonly Solid[] {
    return this.holes.get(element) ?? this.shapes.get(element) ?? this.bodies.known(element);
  }

  /** The box around an element in a frame. The last is kept, since a wall is asked for once for each window. */
  extentOf(element: Element, frame: Frame): Box {
    if (this.extents?.frame !== frame) this.extents = { frame, boxes: new Map() };
    return remembered(this.extents.boxes, element, () => extentIn(frame, this.solidsOf(element)));
  }

  /** What stands within a room is furniture, whatever its shape. What reaches far past the walls is the site. */
  private addWallLike(doubtful: readonly Element[], spaces: ReadonlyMap<Element, readonly Solid[]>): void {
    const rooms = new BoxTree([...spaces.values()].flat(), ({ box }) => box);
    const isInRoom = ({ box }: Solid): boolean => {
      const centre = centreOf(box);
      return rooms
        .near(boxAround([centre]), 0)
        .some((room) => room.contains(centre) && !room.touches(centre, PLAY));
    };
    const known = [...this.shapes].flatMap(([{ kind }, solids]) => (kind === 'wall' ? solids : []));
    const walls =
      known.length > 0 && doubtful.length > 0
        ? boxOfAll([...known, ...[...spaces.values()].flat()])
        : undefined;
    const isSite = ({ box: { min, max } }: Solid): boolean =>
      walls !== undefined &&
      [0, 1].every((i) => Math.max(walls.min[i]! - min[i]!, max[i]! - walls.max[i]!) > WIDEST_EAVES);
    for (const element of doubtful) {
      const solids = this.bodies
        .known(element)
        .filter((solid) => !isSite(solid) && isWallLike(solid) && !isInRoom(solid));
      if (solids.length > 0) this.shapes.set(element, solids);
    }
  }

  /** The one of the candidates that stands in an opening. */
  private standingIn(opening: Element, candidates: BoxTree<Element>): Element | undefined {
    const solids = this.solidsOf(opening);
    const host = gather(this.hostsOf(opening), (one) => this.shapes.get(one) ?? []);
    const shares = (solids.length > 0 ? candidates.near(boxOfAll(solids), PLAY) : []).map((one) => ({
      one,
      share: shareFilledBy(this.bodies.known(one), solids, host),
    }));
    const best = maxBy(shares, ({ share }) => share);
    return best && best.share >= MOSTLY ? best.one : undefined;
  }

  private placeFillings(elements: readonly Element[]): void {
    const { bodies, fillings, holes, shapes } = this;
    const all = elements.filter((one) => isDoorOrWindow(one) && !isDoorOrWindow(one.whole)).sort(byGlobalId);
    // Some exporters write a door or window as a proxy.
    const others = elements.filter((one) => one.opening && !isDoorOrWindow(one) && !isPanelled(one));
    for (const one of [...all, ...others.sort(byGlobalId)])
      if (one.opening && !fillings.has(one.opening)) fillings.set(one.opening, one);
    const placed = new Set(all.filter((one) => !isLoose(one) && bodies.known(one.opening).length > 0));
    const beside = fillingsBesideEmptyOpenings(elements, bodies);
    const treeOf = (some: readonly Element[]): BoxTree<Element> =>
      new BoxTree(
        some.filter((one) => bodies.known(one).length > 0),
        (one) => boxOfAll(bodies.known(one)),
      );
    const candidates = treeOf(all.filter((one) => (!placed.has(one) || beside.has(one)) && !isMerePart(one)));
    const proxies = treeOf(elements.filter(mayBeConstruction));
    for (const opening of holes.keys()) {
      if (fillings.has(opening)) continue;
      const filling = this.standingIn(opening, candidates);
      const proxy = filling ? undefined : this.standingIn(opening, proxies);
      const sheet = proxy && sheetAround(bodies.known(proxy));
      if (filling) {
        fillings.set(opening, filling);
        placed.add(filling);
      }
      if (!sheet || !fitsInto(sheet, this.solidsOf(opening))) continue;
      shapes.set(proxy, [new Solid(boxMesh(sheet.frame, sheet.box))]);
      this.insets.add(proxy);
    }
    const loose = all.filter((one) => !placed.has(one));
    const construction = loose.length > 0 ? indexOf(shapes) : undefined;
    for (const filling of loose) {
      const body = bodies.known(filling);
      const opening = body.length > 0 && openingAround(body, construction!.near(boxOfAll(body), PLAY));
      if (!opening) this.unplaced.push(filling);
      else if (opening.hosts.length === 0) shapes.set(filling, opening.solids);
      else {
        holes.set(filling, opening.solids);
        fillings.set(filling, filling);
        this.foundHosts.set(filling, opening.hosts);
      }
    }
  }
}
