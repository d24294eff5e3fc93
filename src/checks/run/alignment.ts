import { maxBy } from '../../collections.js';
import { boxAround, unionOf, type Box } from '../../geometry/box.js';
import { compose, IDENTITY, invert, scaling, transformPoint, type Frame } from '../../geometry/frame.js';
import { subtract, type Vec3 } from '../../geometry/vector.js';
import type { Element, Storey } from '../../model/building.js';
import { METRES_PER } from '../../model/length-units.js';
import { valueOf } from '../../model/problem.js';
import { solidsOf } from '../../model/shape.js';
import type { ExpectedStorey, Verdict } from '../../suite/verdict.js';
import { expectedSolid } from './expected-shapes.js';
import { criterionId } from './ledger.js';
import { boxDifference, indexByBox, Pairing } from './pairing.js';
import type { JudgedModel } from './judged-model.js';

export const UNIT_CRITERION = 'project/unit';
export const POSITION_CRITERION = 'building/position';

/** One fault that moves many elements at once. */
export interface Displacement {
  /** The criterion that reports it. */
  criterion: string;
  /** Brings the elements back to where they belong. */
  undo: Frame;
  /** All of them, if absent. */
  storey?: Storey;
}

/** Doors and windows are judged by their openings, and other kinds have no criteria. */
export function isJudgedByShape({ kind }: Element): boolean {
  return ['wall', 'slab', 'column', 'opening', 'space'].includes(kind);
}

/**
 * Finds the building's frame, and any single fault that has moved a storey or everything within it.
 * Undoing that fault lets each element still be paired with the right one.
 */
export class Alignment {
  /** From world coordinates to the building's. */
  readonly fromWorld: Frame;
  readonly storeys: ReadonlyMap<ExpectedStorey, Storey>;
  readonly displacements: Displacement[] = [];
  private readonly corners = new Map<Element, Vec3[]>();

  constructor(
    private readonly model: JudgedModel,
    private readonly verdict: Verdict,
  ) {
    for (const element of model.elements.filter(isJudgedByShape)) {
      const corners = valueOf(solidsOf(element, IDENTITY))?.flatMap((solid) => solid.triangles.flat());
      if (corners?.length) this.corners.set(element, corners);
    }
    // An IfcBuilding may have another local origin like any product, with its contents placed to make up for it.
    const frames = [invert(valueOf(model.buildings[0]?.placement) ?? IDENTITY), IDENTITY];
    this.fromWorld = maxBy(frames, (frame) => this.countInPlace(() => frame))!;
    this.storeys = this.pairStoreys();
    for (const candidate of [...this.wrongUnit(), ...this.movedStoreys(), ...this.movedBuilding()]) {
      const before = this.countInPlace((element) => this.restoringFrame(element));
      if (before === verdict.elements.filter(({ body }) => body).length) break;
      this.displacements.push(candidate);
      const gain = this.countInPlace((element) => this.restoringFrame(element)) - before;
      // One element in the wrong place is that element's fault.
      if (gain < 2) this.displacements.pop();
    }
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
    const corners = this.corners.get(element);
    return corners && boxAround(corners.map((point) => transformPoint(frame, point)));
  }

  private countInPlace(frameOf: (element: Element) => Frame): number {
    const index = indexByBox(
      [...this.corners.keys()].map((item) => ({ item, box: this.boxOf(item, frameOf(item)) })),
    );
    const slack = 4 * this.verdict.tolerance;
    return this.verdict.elements.filter((expected) => {
      const box = expectedSolid(expected)?.box;
      return (
        box &&
        index
          .near(box, slack)
          .some((actual) => actual.item.kind === expected.kind && boxDifference(box, actual.box) <= slack)
      );
    }).length;
  }

  private pairStoreys(): Map<ExpectedStorey, Storey> {
    const pairing = new Pairing(
      this.verdict.storeys.map((item) => ({ item })),
      this.model.storeys.map((item) => ({ item })),
    );
    pairing.pair(Infinity, ({ item: expected }, { item: actual }) => {
      const placed = transformPoint(this.fromWorld, (valueOf(actual.placement) ?? IDENTITY).origin)[2];
      return (
        Math.abs(placed - expected.origin[2]) + Math.abs((actual.elevation ?? placed) - expected.elevation)
      );
    });
    return pairing.actualOf;
  }

  /** The numbers are right for the expected unit, and the file declares another. */
  private wrongUnit(): Displacement[] {
    const factor = METRES_PER[this.verdict.unit] / (valueOf(this.model.lengthUnit)?.metres ?? 1);
    return factor === 1 ? [] : [{ criterion: UNIT_CRITERION, undo: scaling(factor) }];
  }

  private movedStoreys(): Displacement[] {
    return [...this.storeys].map(([expected, storey]) => {
      const placed = compose(this.fromWorld, valueOf(storey.placement) ?? IDENTITY);
      const undo = compose({ ...IDENTITY, origin: expected.origin }, invert(placed));
      return { criterion: criterionId(expected, 'origin'), undo, storey };
    });
  }

  private movedBuilding(): Displacement[] {
    const expected = this.verdict.elements.flatMap((element) => expectedSolid(element)?.box ?? []);
    const actual = [...this.corners.keys()].flatMap((element) => this.boxOf(element, this.fromWorld) ?? []);
    if (expected.length === 0 || actual.length === 0) return [];
    const origin = subtract(unionOf(expected).min, unionOf(actual).min);
    return [{ criterion: POSITION_CRITERION, undo: { ...IDENTITY, origin } }];
  }
}
