import { gather, maxBy, remembered } from '../collections.js';
import { IDENTITY, type Frame } from '../geometry/frame.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { unionOf, type Box } from '../geometry/search/box.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import { distance, type Vec3 } from '../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../model/building.js';
import { solidsOf } from '../model/shape.js';
import { Unreadable, valueOf } from '../model/unreadable.js';

const FABRIC = [
  'IfcWall',
  'IfcSlab',
  'IfcRoof',
  'IfcColumn',
  'IfcBeam',
  'IfcCovering',
  'IfcCurtainWall',
  'IfcPlate',
  'IfcFooting',
  'IfcBuildingElementPart',
];

/** All elements of a class share one set. */
const fabricByClasses = new WeakMap<Element['classes'], boolean>();

/** Whether it can stand between two spaces. */
export function canSeparateSpaces({ classes }: Element): boolean {
  return remembered(fabricByClasses, classes, () => FABRIC.some((name) => classes.has(name)));
}

/** Whatever a boundary names as its element is a part of the construction, whatever its class. */
function isFabric(element: Element): boolean {
  return canSeparateSpaces(element) || (element.isBounding === true && element.kind === 'other');
}

/** The elements whose bodies the rules look at. */
export function isNeededInShape(element: Element): boolean {
  const { isBounding = false, openings } = element;
  // A profile may hold any opening against its host.
  if (openings) return true;
  if (isDoorOrWindow(element)) return isBounding && !valueOf(element.opening?.body);
  return isBounding || canSeparateSpaces(element) || element.kind === 'space' || element.kind === 'opening';
}

export function isCurved({ body }: Element): boolean {
  return (
    valueOf(body)?.items.some((item) => item.extrusion?.profile.area?.outer.some(({ arc }) => arc)) ?? false
  );
}

export function distanceTo(solids: readonly Solid[], point: Vec3): number {
  const distances = solids.map((solid) => distance(point, solid.nearestOnSurface(point)));
  return maxBy(distances, (one) => -one) ?? Infinity;
}

/** How far a box in a face's frame is from the face's plane. */
export function depthGap({ min, max }: Box): number {
  return Math.max(0, min[2], -max[2]);
}

/** The model's bodies in world coordinates, built and indexed when first asked for. */
export class Bodies {
  private readonly solids = new Map<Element, Solid[] | Unreadable>();
  private fabric?: BoxTree<Solid>;
  private openings?: BoxTree<Element>;
  private readonly surrounds = new Map<string, { frame: Frame; extent: Box }>();

  constructor(private readonly elements: readonly Element[]) {}

  /** Its own body, with no openings cut, or else those of its parts. Empty if it has none. */
  of(element: Element): Solid[] | Unreadable {
    let solids = this.solids.get(element);
    if (solids) return solids;
    solids = solidsOf(element, IDENTITY);
    this.solids.set(element, solids);
    if (solids instanceof Unreadable || solids.length > 0 || element.kind === 'space') return solids;
    const parts = (element.parts ?? []).filter((part) => !isDoorOrWindow(part)).map((part) => this.of(part));
    solids = parts.find((part) => part instanceof Unreadable) ?? parts.flatMap((part) => valueOf(part) ?? []);
    this.solids.set(element, solids);
    return solids;
  }

  /** Empty too if the body cannot be evaluated. */
  known(element: Element | undefined): Solid[] {
    return (element && valueOf(this.of(element))) ?? [];
  }

  fabricNear(box: Box, margin = 0): Solid[] {
    return this.fabricTree.near(box, margin);
  }

  meetsFabric(origin: Vec3, ray: Vec3): boolean {
    return this.fabricTree.someAhead(
      origin,
      ray,
      (solid) => solid.spansAlong(origin, ray, (span) => span[1] > 0).length > 0,
    );
  }

  private get fabricTree(): BoxTree<Solid> {
    return (this.fabric ??= new BoxTree(
      [...new Set(gather(this.elements.filter(isFabric), (element) => this.known(element)))],
      (solid) => solid.box,
    ));
  }

  openingsNear(box: Box, margin: number): Element[] {
    this.openings ??= new BoxTree(
      this.elements.filter((element) => element.kind === 'opening' && this.known(element).length > 0),
      (opening) => unionOf(this.known(opening).map((solid) => solid.box)),
    );
    return this.openings.near(box, margin);
  }

  /** The box around an element along a face's axes. Faces that are turned alike share it, as a facade's do. */
  surroundOf(element: Element, polygon: FlatFace): { frame: Frame; extent: Box } {
    const { frame } = polygon;
    const key = [element.entity.id, ...[...frame.x, ...frame.z].map((part) => Math.round(part * 1e6))].join();
    const surround = this.surrounds.get(key) ?? { frame, extent: extentIn(frame, this.known(element)) };
    this.surrounds.set(key, surround);
    return surround;
  }
}
