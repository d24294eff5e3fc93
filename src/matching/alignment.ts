import { gather, maxBy, NONE, remembered } from '../collections.js';
import { criterionId, type CaseCriteria, type ExpectedStorey } from '../criteria/case-criteria.js';
import { expectedBox } from '../criteria/expected-shapes.js';
import { compose, IDENTITY, invert, scaling, transformPoint, type Frame } from '../geometry/frame.js';
import { boxAround, unionOf, type Box } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { distance, subtract, type Vec3 } from '../geometry/vector.js';
import type { Element, Storey } from '../model/building.js';
import { isSameUnit, METRES_PER } from '../model/length-units.js';
import { valueOf, type Unreadable } from '../model/unreadable.js';
import { bareStoreys, type CheckedModel } from './checked-model.js';
import { cornersOf, isShapedKind, shapeOf } from './found-shapes.js';
import { boxDifference, Matching, searchAmong } from './matching.js';
import { kindOf } from './roofs.js';

export const UNIT_CRITERION = 'project/unit';
export const POSITION_CRITERION = 'building/position';

/** An opening may reach any distance past its wall, so its box does not show where the building is. */
function isAnchor(kind: Element['kind']): boolean {
  return isShapedKind(kind) && kind !== 'opening';
}

function boxOfCorners(element: Element, frame: Frame): Box | undefined {
  const corners = cornersOf(element, frame);
  return corners.length > 0 ? boxAround(corners) : undefined;
}

/** One fault that moves many elements at once. */
interface Displacement {
  /** The criterion that reports it. */
  criterion: string;
  /** Brings the elements back to where they belong. */
  undo: Frame;
  /** All of them, if absent. */
  storey?: Storey;
}

/**
 * Finds the building's frame, and any single fault that has moved a storey or everything within it.
 * Undoing that fault lets each element still be paired with the right one.
 */
export class Alignment {
  /** From world coordinates to the building's. */
  fromWorld: Frame = IDENTITY;
  readonly storeys: ReadonlyMap<ExpectedStorey, Storey>;
  readonly displacements: Displacement[] = [];
  /** In the building's frame, as `boxes` are. */
  private readonly solids = new Map<Element, Solid[] | Unreadable>();
  private readonly boxes = new Map<Element, Box | undefined>();
  private readonly anchors: Element[];
  private readonly expected: { kind: Element['kind']; box: Box }[];

  constructor(
    private readonly model: CheckedModel,
    private readonly criteria: CaseCriteria,
  ) {
    this.anchors = model.elements.filter((element) => isAnchor(kindOf(element)));
    this.expected = gather(criteria.elements, (element) => {
      const box = isAnchor(element.kind) && !element.near && expectedBox(element);
      return box ? [{ kind: element.kind, box }] : NONE;
    });
    // An IfcBuilding may have another local origin like any product, with its contents placed to make up for it.
    const frames = [valueOf(model.buildings[0]?.placement), IDENTITY, criteria.buildingInWorld];
    let best = { frame: IDENTITY, inPlace: -1 };
    for (const frame of frames.flatMap((one) => (one ? invert(one) : []))) {
      if (best.inPlace >= this.expected.length) break;
      this.useFrame(frame);
      const inPlace = this.countInPlace(() => frame);
      if (inPlace > best.inPlace) best = { frame, inPlace };
    }
    this.useFrame(best.frame);
    this.storeys = this.pairStoreys();
    if (best.inPlace < this.expected.length) this.findDisplacements(best.inPlace);
  }

  displacementOf(element: Element): Displacement | undefined {
    return this.displacements.find(({ storey }) => !storey || storey === element.storey);
  }

  /** From world coordinates to where the element would be without a displacement. */
  restoringFrame(element: Element): Frame {
    return compose(this.displacementOf(element)?.undo ?? IDENTITY, this.fromWorld);
  }

  /** The box around an element's body, under a frame that leads from world coordinates. */
  boxOf(element: Element, frame: Frame): Box | undefined {
    if (frame !== this.fromWorld) return boxOfCorners(element, frame);
    if (!this.boxes.has(element)) {
      // An extrusion is placed for its shape's check anyway. A mesh may be large, and be placed many times.
      const solids = valueOf(element.body)?.items.every(({ mesh }) => !mesh)
        ? valueOf(this.solidsOf(element))
        : undefined;
      this.boxes.set(element, solids?.length === 1 ? solids[0]!.box : boxOfCorners(element, frame));
    }
    return this.boxes.get(element);
  }

  /** In the building's frame. */
  solidsOf(element: Element): Solid[] | Unreadable {
    return remembered(this.solids, element, () => shapeOf(element, this.fromWorld));
  }

  private useFrame(frame: Frame): void {
    if (frame === this.fromWorld) return;
    this.fromWorld = frame;
    this.solids.clear();
    this.boxes.clear();
  }

  private findDisplacements(inPlace: number): void {
    let before = inPlace;
    for (const candidate of [...this.wrongUnit(), ...this.movedStoreys(), ...this.movedBuilding()]) {
      if (before === this.expected.length) break;
      this.displacements.push(candidate);
      const after = this.countInPlace((element) => this.restoringFrame(element));
      // One element in the wrong place is that element's fault.
      if (after - before < 2) this.displacements.pop();
      else before = after;
    }
  }

  private countInPlace(frameOf: (element: Element) => Frame): number {
    const slack = 4 * this.criteria.tolerance;
    const found = this.anchors.map((item) => ({ item, box: this.boxOf(item, frameOf(item)) }));
    const near = searchAmong(found, slack, slack);
    return this.expected.filter(({ kind, box }) =>
      near(box).some((actual) => kindOf(actual.item) === kind && boxDifference(box, actual.box) <= slack),
    ).length;
  }

  private pairStoreys(): Map<ExpectedStorey, Storey> {
    const bare = bareStoreys(this.model);
    const { tolerance, storeys } = this.criteria;
    const originOf = ({ placement }: Storey): Vec3 =>
      transformPoint(this.fromWorld, (valueOf(placement) ?? IDENTITY).origin);
    const matching = new Matching(
      storeys.map((item) => ({ item, box: boxAround([item.origin]) })),
      this.model.storeys.map((item) => ({ item, box: boxAround([originOf(item)]) })),
    );
    const costOf = (expected: ExpectedStorey, actual: Storey): number => {
      const placed = originOf(actual)[2];
      const apart =
        Math.abs(placed - expected.origin[2]) + Math.abs((actual.elevation ?? placed) - expected.elevation);
      const doubts = (actual.name === expected.name ? 0 : 0.5) + (bare.has(actual) ? 0.25 : 0);
      return Math.floor(apart / tolerance) + doubts;
    };
    // Of several buildings, only their place tells the storeys apart.
    matching.pair(tolerance, (expected, actual) => (costOf(expected.item, actual.item) === 0 ? 0 : Infinity));
    matching.pair(Infinity, (expected, actual) => costOf(expected.item, actual.item));
    return matching.actualOf;
  }

  /** The numbers are right for one unit, and the file declares another. */
  private wrongUnit(): Displacement[] {
    const extents = this.extents();
    if (!extents) return [];
    const [wanted, found] = extents.map(({ min, max }) => distance(min, max)) as [number, number];
    const declared = valueOf(this.model.lengthUnit)?.metres ?? 1;
    const units = Object.values(METRES_PER);
    const ratios = units.flatMap((meant) => units.map((other) => meant / other));
    const bySize = maxBy(ratios, (ratio) => -Math.abs(Math.log((ratio * found) / wanted))) ?? 1;
    return [METRES_PER[this.criteria.unit] / declared, bySize]
      .filter((factor) => !isSameUnit(factor, 1))
      .map((factor) => ({ criterion: UNIT_CRITERION, undo: scaling(factor) }));
  }

  private extents(): [expected: Box, actual: Box] | undefined {
    const expected = this.expected.map(({ box }) => box);
    const actual = this.anchors.flatMap((element) => this.boxOf(element, this.fromWorld) ?? []);
    return expected.length > 0 && actual.length > 0 ? [unionOf(expected), unionOf(actual)] : undefined;
  }

  private movedStoreys(): Displacement[] {
    return [...this.storeys].flatMap(([expected, storey]) => {
      const placed = compose(this.fromWorld, valueOf(storey.placement) ?? IDENTITY);
      const undo = compose({ ...IDENTITY, origin: expected.origin }, invert(placed));
      const isInPlace = (['origin', 'x', 'y'] as const).every(
        (part) => distance(undo[part], IDENTITY[part]) < 1e-5,
      );
      return isInPlace ? [] : { criterion: criterionId(expected, 'origin'), undo, storey };
    });
  }

  private movedBuilding(): Displacement[] {
    const extents = this.extents();
    if (!extents) return [];
    const origin = subtract(extents[0].min, extents[1].min);
    return [{ criterion: POSITION_CRITERION, undo: { ...IDENTITY, origin } }];
  }
}
