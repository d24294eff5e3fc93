import { maxBy } from '../../collections.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { unionOf, type Box } from '../../geometry/box.js';
import { IDENTITY } from '../../geometry/frame.js';
import type { Solid } from '../../geometry/solid.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { Problem, valueOf } from '../../model/problem.js';
import { solidsOf } from '../../model/shape.js';
import { isDoorOrWindow } from './room.js';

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

/** Whether it can stand between two spaces. */
function isFabric({ classes }: Element): boolean {
  return FABRIC.some((name) => classes.has(name));
}

/** The elements whose bodies the rules look at. */
export function isNeededInShape(element: Element): boolean {
  const { isBounding = false, openings } = element;
  if (isDoorOrWindow(element)) return isBounding && !valueOf(element.opening?.body);
  return (
    isBounding ||
    openings !== undefined ||
    isFabric(element) ||
    element.kind === 'space' ||
    element.kind === 'opening'
  );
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

/** The model's bodies in world coordinates, built and indexed when first asked for. */
export class Bodies {
  private readonly solids = new Map<Element, Solid[] | Problem>();
  private fabric?: BoxTree<Element>;
  private openings?: BoxTree<Element>;

  constructor(private readonly elements: readonly Element[]) {}

  /** Its own body, with no openings cut, or else those of its parts. Empty if it has none. */
  of(element: Element): Solid[] | Problem {
    let solids = this.solids.get(element);
    if (solids) return solids;
    solids = solidsOf(element, IDENTITY);
    this.solids.set(element, solids);
    if (solids instanceof Problem || solids.length > 0 || element.kind === 'space') return solids;
    const parts = (element.parts ?? []).filter((part) => !isDoorOrWindow(part)).map((part) => this.of(part));
    solids = parts.find((part) => part instanceof Problem) ?? parts.flatMap((part) => valueOf(part) ?? []);
    this.solids.set(element, solids);
    return solids;
  }

  /** Empty too if the body cannot be evaluated. */
  known(element: Element | undefined): Solid[] {
    return (element && valueOf(this.of(element))) ?? [];
  }

  fabricNear(box: Box): Element[] {
    return (this.fabric ??= this.index(isFabric)).near(box, 0);
  }

  openingsNear(box: Box, margin: number): Element[] {
    return (this.openings ??= this.index(({ kind }) => kind === 'opening')).near(box, margin);
  }

  private index(picks: (element: Element) => boolean): BoxTree<Element> {
    const solid = this.elements.filter((element) => picks(element) && this.known(element).length > 0);
    return new BoxTree(solid, (element) => unionOf(this.known(element).map(({ box }) => box)));
  }
}
