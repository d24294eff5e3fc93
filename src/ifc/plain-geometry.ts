import { numbersFor } from '../collections.js';
import { frameFromAxes, IDENTITY, type Frame } from '../geometry/frame.js';
import { length, normalise, ORIGIN, shared, vec3, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import type { StepFile } from '../step/step-file.js';
import { Kind } from '../step/tape.js';

const RECENT_AXES = 256;
/** In the place of an instance's index. */
const [ODD, UNSET, NO_AXIS] = [-1, -2, -3];

/**
 * Reads points, placements and polylines that are written as nearly all are. They are most of a file.
 * It knows no errors. For anything else it gives nothing, and leaves that to an `Entity`, which is several times slower.
 * Its methods take the index of an instance.
 */
export class PlainGeometry {
  /** 2 or 3 for a point that has so many numbers, and else 0. */
  private readonly dimensions: Uint8Array;
  /** Many placements name the same two directions. */
  private readonly recentAxes = new Array<{ axis: number; reference: number; axes?: Frame } | undefined>(
    RECENT_AXES,
  ).fill(undefined);
  private readonly codes: Record<'direction' | 'placement2D' | 'placement3D' | 'polyline', number>;

  constructor(private readonly step: StepFile) {
    const { instances, text } = step;
    this.codes = {
      direction: text.words.find('IFCDIRECTION'),
      placement2D: text.words.find('IFCAXIS2PLACEMENT2D'),
      placement3D: text.words.find('IFCAXIS2PLACEMENT3D'),
      polyline: text.words.find('IFCPOLYLINE'),
    };
    this.dimensions = new Uint8Array(instances.size);
    const points = instances.ofType('IFCCARTESIANPOINT');
    for (let i = 0; i < points.length; i++) this.dimensions[points[i]!] = this.countReals(points[i]!);
  }

  /** Whether it is a direction, a placement or a polyline that breaks no WHERE rule. */
  isValid(index: number): boolean {
    const { codes } = this;
    const code = this.step.instances.typeCode(index);
    if (code === codes.polyline) return this.pointsOf(index) >= 0;
    if (code === codes.direction) return this.direction(index) !== undefined;
    return this.frame(index, 1) !== undefined;
  }

  /** Whether it is a point with two or three real numbers, as every schema allows. */
  isPoint(index: number): boolean {
    return this.dimensions[index] !== 0;
  }

  /** With its coordinates multiplied by `factor`. */
  point(index: number, factor: number): Vec3 | undefined {
    const dimension = this.dimensions[index]!;
    return dimension === 0 ? undefined : this.vector(index, dimension, factor);
  }

  /** An IfcAxis2Placement, with its origin multiplied by `factor`. */
  frame(index: number, factor: number): Frame | undefined {
    const { instances, tape } = this.step;
    const code = instances.typeCode(index);
    const dimension = code === this.codes.placement3D ? 3 : code === this.codes.placement2D ? 2 : 0;
    if (dimension === 0) return undefined;
    const list = instances.token(index);
    // It has a point, and one direction fewer than it has dimensions.
    if (tape.payloads[list] !== list + 1 + dimension) return undefined;
    const location = this.target(list + 1);
    if (location < 0 || this.dimensions[location] !== dimension) return undefined;
    const axes = this.axes(dimension === 3 ? this.target(list + 2) : NO_AXIS, this.target(list + dimension));
    const origin = axes && this.vector(location, dimension, factor);
    return origin && { origin, x: axes.x, y: axes.y, z: axes.z };
  }

  /** x and y of each point of a polyline in 2D, multiplied by `factor`. */
  polyline(index: number, factor: number): number[] | undefined {
    const { instances, tape, decoder } = this.step;
    const list = instances.typeCode(index) === this.codes.polyline ? this.pointsOf(index) : -1;
    if (list < 0 || this.dimensions[tape.payloads[list + 1]!] !== 2) return undefined;
    const numbers = numbersFor(2 * (tape.payloads[list]! - list - 1));
    for (let at = 0; at < numbers.length; at += 2) {
      const first = instances.token(tape.payloads[list + 1 + at / 2]!) + 2;
      numbers[at] = decoder.number(first) * factor;
      numbers[at + 1] = decoder.number(first + 1) * factor;
    }
    return numbers;
  }

  private target(token: number): number {
    const { kinds, payloads } = this.step.tape;
    return kinds[token] === Kind.Reference ? payloads[token]! : kinds[token] === Kind.Unset ? UNSET : ODD;
  }

  /** The list of a polyline's points, if they are two or more and of one dimension. Else -1. */
  private pointsOf(polyline: number): number {
    const { kinds, payloads } = this.step.tape;
    const list = this.step.instances.token(polyline) + 1;
    const end = payloads[list - 1]!;
    if (end - list < 3 || kinds[list] !== Kind.List || payloads[list] !== end) return -1;
    const dimension = kinds[list + 1] === Kind.Reference ? this.dimensions[payloads[list + 1]!] : 0;
    for (let token = list + 2; token < end; token++)
      if (kinds[token] !== Kind.Reference || this.dimensions[payloads[token]!] !== dimension) return -1;
    return dimension === 0 ? -1 : list;
  }

  /** 2 or 3 if its only attribute is a list of so many real numbers, and else 0. */
  private countReals(index: number): number {
    const { kinds, payloads } = this.step.tape;
    const list = this.step.instances.token(index) + 1;
    const end = payloads[list - 1]!;
    const count = end - list - 1;
    if (count < 2 || count > 3 || kinds[list] !== Kind.List || payloads[list] !== end) return 0;
    return kinds[list + 1] === Kind.Real && kinds[list + 2] === Kind.Real && kinds[end - 1] === Kind.Real
      ? count
      : 0;
  }

  private vector(index: number, dimension: number, factor: number): Vec3 | undefined {
    const { instances, decoder } = this.step;
    const first = instances.token(index) + 2;
    const x = decoder.number(first) * factor;
    const y = decoder.number(first + 1) * factor;
    const z = dimension === 3 ? decoder.number(first + 2) * factor : 0;
    return Number.isFinite(x + y + z) ? vec3(x, y, z) : undefined;
  }

  /** A unit vector. */
  private direction(index: number, dimension?: number): Vec3 | undefined {
    const count =
      index >= 0 && this.step.instances.typeCode(index) === this.codes.direction ? this.countReals(index) : 0;
    const ratios = count > 0 && count === (dimension ?? count) ? this.vector(index, count, 1) : undefined;
    const size = ratios ? length(ratios) : 0;
    return size > 0 && size < Infinity ? shared(size === 1 ? ratios! : normalise(ratios!)) : undefined;
  }

  private axes(axis: number, reference: number): Frame | undefined {
    if (reference === UNSET && (axis === UNSET || axis === NO_AXIS)) return IDENTITY;
    const slot = (axis * 31 + reference) & (RECENT_AXES - 1);
    const recent = this.recentAxes[slot];
    if (recent?.axis === axis && recent.reference === reference) return recent.axes;
    const z = axis === NO_AXIS ? Z_AXIS : this.direction(axis, 3);
    const towardsX = this.direction(reference, axis === NO_AXIS ? 2 : 3);
    const axes = z && towardsX && frameFromAxes(ORIGIN, z, towardsX);
    this.recentAxes[slot] = { axis, reference, axes };
    return axes;
  }
}
