import { compose, frameFromAxes, IDENTITY, type Frame } from '../geometry/frame.js';
import { dot, length, normalise, scale, type Vec3 } from '../geometry/vector.js';
import { isFiniteNumber, type Entity } from './entity.js';
import { unsupported } from './faults.js';
import { enter, type Trail } from './trail.js';
import type { Units } from './units.js';
import type { StepValue } from '../step/values.js';

/** Beyond this many metres a double no longer holds a tenth of a millimetre reliably. */
const MAX_LENGTH = 1e10;

function toVector(entity: Entity, attribute: string, value: StepValue): Vec3 {
  if (!Array.isArray(value) || value.length < 2 || value.length > 3 || !value.every(isFiniteNumber)) {
    throw entity.misses(attribute, 'two or three numbers');
  }
  return [value[0]!, value[1]!, value[2] ?? 0];
}

export function readDirection(direction: Entity): Vec3 {
  const ratios = toVector(direction, 'DirectionRatios', direction.value('DirectionRatios'));
  if (!Number.isFinite(length(ratios))) throw direction.misses('DirectionRatios', 'numbers of ordinary size');
  if (length(ratios) === 0) throw direction.fault('zero-axis', 'has no length, so it gives no direction.');
  return normalise(ratios);
}

export function optionalDirection(owner: Entity, attribute: string): Vec3 | undefined {
  const direction = owner.optionalEntity(attribute, 'IfcDirection');
  return direction && readDirection(direction);
}

/** Reads lengths, points and placements, in metres. */
export class Coordinates {
  private readonly placements = new Map<number, Frame>();

  constructor(readonly units: Units) {}

  optionalLength(owner: Entity, attribute: string): number | undefined {
    const value = owner.optionalNumber(attribute);
    return value === undefined ? undefined : value * this.units.metres;
  }

  positiveLength(owner: Entity, attribute: string): number {
    const value = owner.number(attribute) * this.units.metres;
    if (value <= 0)
      throw owner.badValue(
        attribute,
        `has ${owner.number(attribute)} as ${attribute}, expected a positive length.`,
      );
    this.checkSize(owner, value);
    return value;
  }

  point(point: Entity): Vec3 {
    return this.scaled(point, 'Coordinates', point.value('Coordinates'));
  }

  pointList(list: Entity): Vec3[] {
    return list.list('CoordList').map((item) => this.scaled(list, 'CoordList', item));
  }

  /** The IfcAxis2Placement in an attribute. */
  axes(owner: Entity, attribute: string): Frame {
    return this.frame(owner.entity(attribute, 'IfcAxis2Placement3D', 'IfcAxis2Placement2D'));
  }

  frame(placement: Entity): Frame {
    const origin = this.point(placement.entity('Location', 'IfcCartesianPoint'));
    const frame = frameFromAxes(
      origin,
      optionalDirection(placement, 'Axis'),
      optionalDirection(placement, 'RefDirection'),
    );
    if (!frame)
      throw placement.fault('zero-axis', 'has its RefDirection along its Axis, which leaves no x axis.');
    return frame;
  }

  optionalAxes(owner: Entity, attribute: string): Frame {
    return owner.value(attribute) === null ? IDENTITY : this.axes(owner, attribute);
  }

  /** An object placement in world coordinates. */
  placement(placement: Entity | undefined, trail: Trail = []): Frame {
    if (!placement) return IDENTITY;
    let frame = this.placements.get(placement.index);
    if (!frame) {
      if (!placement.isA('IfcLocalPlacement')) throw unsupported(placement.ref);
      const parent = placement.optionalEntity('PlacementRelTo', 'IfcObjectPlacement');
      frame = compose(
        this.placement(parent, enter(trail, placement)),
        this.axes(placement, 'RelativePlacement'),
      );
      this.placements.set(placement.index, frame);
    }
    return frame;
  }

  /** An IfcCartesianTransformationOperator, which may scale and mirror. */
  operator(operator: Entity): Frame {
    const origin = this.point(operator.entity('LocalOrigin', 'IfcCartesianPoint'));
    const axes = frameFromAxes(
      origin,
      optionalDirection(operator, 'Axis3'),
      optionalDirection(operator, 'Axis1'),
    );
    if (!axes) throw operator.fault('zero-axis', 'has its Axis1 along its Axis3, which leaves no x axis.');
    const towardsY = optionalDirection(operator, 'Axis2');
    const handedness = towardsY && dot(towardsY, axes.y) < 0 ? -1 : 1;
    const factor = (attribute: string): number => {
      const value = operator.optionalNumber(attribute) ?? operator.optionalNumber('Scale') ?? 1;
      if (value <= 0 || value > MAX_LENGTH) throw operator.misses(attribute, 'a positive scale');
      return value;
    };
    return {
      origin,
      x: scale(axes.x, factor('Scale')),
      y: scale(axes.y, handedness * factor('Scale2')),
      z: scale(axes.z, factor('Scale3')),
    };
  }

  private scaled(owner: Entity, attribute: string, value: StepValue): Vec3 {
    const point = scale(toVector(owner, attribute, value), this.units.metres);
    this.checkSize(owner, length(point));
    return point;
  }

  private checkSize(owner: Entity, metres: number): void {
    if (metres > MAX_LENGTH)
      throw unsupported(owner.ref, `has a length above the limit of ${MAX_LENGTH.toExponential()} m`);
  }
}
