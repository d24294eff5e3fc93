import { compose, frameFromAxes, IDENTITY, type Frame } from '../../geometry/frame.js';
import { cross, dot, length, ORIGIN, scale, Y_AXIS, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import { MAX_LENGTH, type Units } from '../file/units.js';
import { readDirection, vectorAt } from './directions.js';
import { placementOfGrid, readGridPlacement } from './grid-placement.js';

/** What an exporter's cosine of a right angle may come to. */
const ROUNDING = 1e-6;
const PLACEMENTS = ['IfcAxis2Placement3D', 'IfcAxis2Placement2D'];

export function optionalDirection(owner: Entity, attribute: string): Vec3 | undefined {
  const direction = owner.optionalEntity(attribute, 'IfcDirection');
  return direction && readDirection(direction);
}

/** The unit axes of a transformation operator, by the schema's function IfcBaseAxis. */
function baseAxes(operator: Entity): Frame {
  const is3D = operator.has('Axis3');
  const axis2 = optionalDirection(operator, 'Axis2');
  const axis1 = optionalDirection(operator, 'Axis1') ?? (axis2 && !is3D ? cross(axis2, Z_AXIS) : undefined);
  const axes = frameFromAxes(ORIGIN, optionalDirection(operator, 'Axis3'), axis1);
  if (!axes) throw operator.fault('zero-axis', 'has its Axis1 along its Axis3, which leaves no x axis.');
  // In 3D an unset Axis2 is (0, 1, 0), which may mirror. Where that picks no side, the axes stay right-handed.
  const towardsY = axis2 ?? (is3D ? Y_AXIS : axes.y);
  return dot(towardsY, axes.y) < -ROUNDING ? { ...axes, y: scale(axes.y, -1) } : axes;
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
    return this.scaled(point, 'Coordinates', point.token('Coordinates'));
  }

  pointList(list: Entity): Vec3[] {
    const { tape } = list.file.step;
    const start = list.listToken('CoordList');
    const points: Vec3[] = [];
    for (let item = start + 1; item < tape.payloads[start]!; item = tape.after(item))
      points.push(this.scaled(list, 'CoordList', item));
    return points;
  }

  /** The IfcAxis2Placement in an attribute. */
  axes(owner: Entity, attribute: string): Frame {
    return this.frame(owner.entity(attribute, PLACEMENTS));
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
    return owner.isSet(attribute) ? this.axes(owner, attribute) : IDENTITY;
  }

  /** An object placement in world coordinates. */
  placement(placement: Entity | undefined, trail: Trail = []): Frame {
    if (!placement) return IDENTITY;
    let frame = this.placements.get(placement.index);
    if (!frame) {
      const parent = placement.isA('IfcGridPlacement')
        ? placementOfGrid(placement)
        : placement.optionalEntity('PlacementRelTo', 'IfcObjectPlacement');
      const known = trail.length === 0 && parent ? this.placements.get(parent.index) : undefined;
      frame = compose(
        known ?? this.placement(parent, enter(trail, placement)),
        this.relativePlacement(placement),
      );
      this.placements.set(placement.index, frame);
    }
    return frame;
  }

  /** An object placement within its parent placement, or within its grid. */
  relativePlacement(placement: Entity): Frame {
    if (placement.isA('IfcLocalPlacement')) return this.axes(placement, 'RelativePlacement');
    if (placement.isA('IfcGridPlacement')) return readGridPlacement(placement, this);
    throw unsupported(placement.ref);
  }

  /** An IfcCartesianTransformationOperator, which may scale and mirror. */
  operator(operator: Entity): Frame {
    const origin = this.point(operator.entity('LocalOrigin', 'IfcCartesianPoint'));
    const axes = baseAxes(operator);
    const factor = (attribute: string): number => {
      const value = operator.optionalNumber(attribute) ?? operator.optionalNumber('Scale') ?? 1;
      if (value <= 0 || value > MAX_LENGTH) throw operator.misses(attribute, 'a positive scale');
      return value;
    };
    return {
      origin,
      x: scale(axes.x, factor('Scale')),
      y: scale(axes.y, factor('Scale2')),
      z: scale(axes.z, factor('Scale3')),
    };
  }

  private scaled(owner: Entity, attribute: string, token: number): Vec3 {
    const point = scale(vectorAt(owner, attribute, token), this.units.metres);
    this.checkSize(owner, length(point));
    return point;
  }

  private checkSize(owner: Entity, metres: number): void {
    if (metres > MAX_LENGTH)
      throw unsupported(owner.ref, `has a length above the limit of ${MAX_LENGTH.toExponential()} m`);
  }
}
