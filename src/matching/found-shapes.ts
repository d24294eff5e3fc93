import { gather, remembered, sumBy } from '../collections.js';
import type { MeasuresEntry } from '../criteria/verdict-format.js';
import { distinctCorners, outermost } from '../geometry/compare/extremes.js';
import { compose, determinant, transformPoint, type Frame } from '../geometry/frame.js';
import type { Mesh } from '../geometry/solids/mesh.js';
import { Solid } from '../geometry/solids/solid.js';
import type { Vec3 } from '../geometry/vector.js';
import { isDoorOrWindow, type Element, type ElementKind } from '../model/building.js';
import { meshOf, solidsOf } from '../model/shape.js';
import { Unreadable, valueOf } from '../model/unreadable.js';
import { kindOf } from './roofs.js';

/** An item in its own coordinates. */
interface Summary {
  corners: Vec3[];
  /** The outermost corners, by the axes that it is placed along. Most placements differ only in their origin. */
  outermost: Map<string, Vec3[]>;
  area: number;
  volume: number;
}

const MAX_NESTING = 4;
/** A tree or a chair is one mesh that is placed many times. */
const summaries = new WeakMap<Mesh, Summary>();

/** Doors and windows are checked by their openings, and a test case has no criteria for other kinds. */
export function isShapedKind(kind: ElementKind): boolean {
  return ['wall', 'slab', 'column', 'opening', 'space'].includes(kind);
}

/** A door or window that names no opening is found by its body. */
export function isCheckedByShape(element: Element): boolean {
  const { whole, opening } = element;
  return (
    (isDoorOrWindow(element) && !opening) || isShapedKind(kindOf(whole && isLayer(element) ? whole : element))
  );
}

/** Where every element is compared: all but those that are checked by the opening that they fill. */
export function isComparedInShape({ opening }: Element): boolean {
  return !opening;
}

/** One layer of a wall or slab, which some exporters write as an element of its own. */
export function isLayer({ classes }: Element): boolean {
  return classes.has('IfcBuildingElementPart');
}

/** Itself, or else its layers. */
export function piecesOf(element: Element): Element[] {
  return element.body ? [element] : (element.parts?.filter(isLayer) ?? []);
}

export function shapeOf(element: Element, fromWorld: Frame): Solid[] | Unreadable {
  if (element.body) return solidsOf(element, fromWorld);
  const shapes = piecesOf(element).map((piece) => solidsOf(piece, fromWorld));
  return (
    shapes.find((shape) => shape instanceof Unreadable) ?? shapes.flatMap((shape) => valueOf(shape) ?? [])
  );
}

function summaryOf(mesh: Mesh): Summary {
  return remembered(summaries, mesh, () => {
    const solid = new Solid(mesh);
    return {
      corners: distinctCorners(mesh),
      outermost: new Map(),
      area: solid.area(),
      volume: solid.volume(),
    };
  });
}

/** An item that encloses something, and the frame that places it. */
export interface PlacedItem {
  mesh: Mesh;
  frame: Frame;
  /** Whether other items may have the same mesh. */
  isShared: boolean;
}

/** What `shapeOf` would place, without placing a single triangle. */
export function placedItemsOf(element: Element, fromWorld: Frame): PlacedItem[] | Unreadable {
  const placed: PlacedItem[] = [];
  for (const { body, placement } of piecesOf(element)) {
    if (body instanceof Unreadable) return body;
    if (placement instanceof Unreadable) return placement;
    for (const item of body?.items ?? []) {
      const mesh = meshOf(item);
      if (mesh instanceof Unreadable) return mesh;
      const frame = compose(compose(fromWorld, placement), item.mapping);
      if (mesh.size > 0) placed.push({ mesh, frame, isShared: mesh === item.mesh });
    }
  }
  return placed;
}

function ownOutermost({ mesh, frame, isShared }: PlacedItem): Vec3[] {
  if (!isShared) return outermost(distinctCorners(mesh), frame);
  const summary = summaryOf(mesh);
  return remembered(summary.outermost, [frame.x, frame.y, frame.z].join(), () =>
    outermost(summary.corners, frame),
  );
}

function outermostOf(items: readonly PlacedItem[]): Vec3[] {
  const corners = gather(items, (item) =>
    ownOutermost(item).map((point) => transformPoint(item.frame, point)),
  );
  return items.length > 1 ? outermost(corners) : corners;
}

export function measuresOf(items: readonly PlacedItem[]): Required<MeasuresEntry> {
  const factorOf = ({ frame }: PlacedItem): number => Math.abs(determinant(frame));
  return {
    outermost: outermostOf(items),
    area: sumBy(items, (item) => summaryOf(item.mesh).area * factorOf(item) ** (2 / 3)),
    volume: sumBy(items, (item) => summaryOf(item.mesh).volume * factorOf(item)),
  };
}

/** Its outermost corners. A whole with no body, such as a roof, is where its parts are. */
export function cornersOf(element: Element, fromWorld: Frame, depth = 0): Vec3[] {
  const corners = outermostOf(valueOf(placedItemsOf(element, fromWorld)) ?? []);
  if (corners.length > 0 || depth >= MAX_NESTING) return corners;
  return element.parts?.flatMap((part) => cornersOf(part, fromWorld, depth + 1)) ?? [];
}
