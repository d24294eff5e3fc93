import { gather, maxBy, remembered } from '../../collections.js';
import type { Frame } from '../../geometry/frame.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, centreOf, type Box } from '../../geometry/search/box.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import type { Element } from '../../model/building.js';
import { Unreadable } from '../../model/unreadable.js';
import { Bodies, canSeparateSpaces } from '../bodies.js';
import { byGlobalId, isDoorOrWindow } from '../bounded-space.js';
import {
  isConstruction,
  isMerePart,
  isPanelled,
  isWallLike,
  mayBeConstruction,
  solidsOfPanelled,
} from './construction.js';
import {
  boxOfAll,
  fillingsBesideEmptyOpenings,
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

  solidsOf(element: Element): readonly Solid[] {
    return this.holes.get(element) ?? this.shapes.get(element) ?? this.bodies.known(element);
  }

  /** The box around an element in a frame. The last is kept, since a wall is asked for once for each window. */
  extentOf(element: Element, frame: Frame): Box {
    if (this.extents?.frame !== frame) this.extents = { frame, boxes: new Map() };
    return remembered(this.extents.boxes, element, () => extentIn(frame, this.solidsOf(element)));
  }

  /** What stands within a room is furniture, whatever its shape. */
  private addWallLike(doubtful: readonly Element[], spaces: ReadonlyMap<Element, readonly Solid[]>): void {
    const rooms = new BoxTree([...spaces.values()].flat(), ({ box }) => box);
    const isInRoom = ({ box }: Solid): boolean => {
      const centre = centreOf(box);
      return rooms
        .near(boxAround([centre]), 0)
        .some((room) => room.contains(centre) && !room.touches(centre, PLAY));
    };
    for (const element of doubtful) {
      const solids = this.bodies.known(element).filter((solid) => isWallLike(solid) && !isInRoom(solid));
      if (solids.length > 0) this.shapes.set(element, solids);
    }
  }

  private placeFillings(elements: readonly Element[]): void {
    const { bodies, fillings, holes, shapes } = this;
    const all = elements.filter((one) => isDoorOrWindow(one) && !isDoorOrWindow(one.whole)).sort(byGlobalId);
    for (const one of all) if (one.opening && !fillings.has(one.opening)) fillings.set(one.opening, one);
    const placed = new Set(all.filter((one) => !isLoose(one) && bodies.known(one.opening).length > 0));
    const beside = fillingsBesideEmptyOpenings(elements, bodies);
    const candidates = new BoxTree(
      all.filter((one) => (!placed.has(one) || beside.has(one)) && bodies.known(one).length > 0),
      (one) => boxOfAll(bodies.known(one)),
    );
    for (const [opening, solids] of holes) {
      if (fillings.has(opening) || solids.length === 0) continue;
      const shares = candidates
        .near(boxOfAll(solids), PLAY)
        .filter(({ whole }) => !whole || !isPanelled(whole))
        .map((one) => ({ one, share: shareFilledBy(bodies.known(one), solids) }));
      const best = maxBy(shares, ({ share }) => share);
      if (!best || best.share < 0.6) continue;
      fillings.set(opening, best.one);
      placed.add(best.one);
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
