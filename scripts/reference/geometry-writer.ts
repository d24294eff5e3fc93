import { around } from '../../src/collections.js';
import type { ExpectedBody } from '../../src/criteria/case-criteria.js';
import { angleOf, type Loop } from '../../src/geometry/curves/loop.js';
import type { Frame } from '../../src/geometry/frame.js';
import type { HalfSpace } from '../../src/geometry/solids/half-space.js';
import { distance2, interpolate, lift, type Vec2 } from '../../src/geometry/vector.js';
import { Enumeration, Typed, type Reference } from '../../src/step/values.js';
import type { StepWriter } from '../../src/step/write.js';

export function flag(value: boolean): Enumeration {
  return new Enumeration(value ? 'T' : 'F');
}

function tidy(value: number): number {
  return Number(value.toFixed(9)) + 0;
}

/** Writes geometry that is given in metres, in the file's unit. Angles are in radians. */
export class GeometryWriter {
  constructor(
    private readonly step: StepWriter,
    private readonly metres: number,
  ) {}

  length(metres: number): number {
    return tidy(metres / this.metres);
  }

  point(point: readonly number[]): Reference {
    return this.step.add(
      'IfcCartesianPoint',
      point.map((value) => this.length(value)),
    );
  }

  direction(direction: readonly number[]): Reference {
    return this.step.add('IfcDirection', direction.map(tidy));
  }

  axes({ origin, x, z }: Frame): Reference {
    return this.step.add('IfcAxis2Placement3D', this.point(origin), this.direction(z), this.direction(x));
  }

  polyline(points: readonly Vec2[]): Reference {
    return this.step.add(
      'IfcPolyline',
      points.map((point) => this.point(point)),
    );
  }

  /** One edge of a loop, straight or curved. */
  edge(loop: Loop, index: number): Reference {
    const { point, arc } = around(loop, index);
    const end = around(loop, index + 1).point;
    if (!arc) return this.polyline([point, end]);
    const circle = this.step.add(
      'IfcCircle',
      this.axes2(arc.centre),
      this.length(distance2(point, arc.centre)),
    );
    const trim = (at: Vec2): [Reference, Typed] => [
      this.point(at),
      new Typed('IFCPARAMETERVALUE', tidy((angleOf(at, arc.centre) + 2 * Math.PI) % (2 * Math.PI))),
    ];
    return this.step.add(
      'IfcTrimmedCurve',
      circle,
      trim(point),
      trim(end),
      flag(arc.sweep > 0),
      new Enumeration('PARAMETER'),
    );
  }

  closedCurve(loop: Loop): Reference {
    if (loop.some(({ arc }) => arc)) {
      const segments = loop.map((_, i) =>
        this.step.add(
          'IfcCompositeCurveSegment',
          new Enumeration('CONTINUOUS'),
          flag(true),
          this.edge(loop, i),
        ),
      );
      return this.step.add('IfcCompositeCurve', segments, flag(false));
    }
    const points = loop.map(({ point }) => this.point(point));
    return this.step.add('IfcPolyline', [...points, points[0]!]);
  }

  solid(body: ExpectedBody): Reference {
    // IFC wants an extrusion to go up its Position's z, so one that goes down is written from a turned Position.
    const sign = Math.sign(body.direction[2]);
    const turn = ([x, y]: Vec2): Vec2 => [sign * x, y];
    const outer = body.area.outer.map(({ point, arc }) => ({
      point: turn(point),
      arc: arc && { centre: turn(arc.centre), sweep: sign * arc.sweep },
    }));
    const { x, z } = body.position;
    const position: Frame = {
      ...body.position,
      x: [sign * x[0], sign * x[1], sign * x[2]],
      z: [sign * z[0], sign * z[1], sign * z[2]],
    };
    const direction = this.direction([sign * body.direction[0], body.direction[1], sign * body.direction[2]]);
    const extrusion = this.step.add(
      'IfcExtrudedAreaSolid',
      this.profile(body, outer),
      this.axes(position),
      direction,
      this.length(body.depth),
    );
    return body.cuts.reduce(
      (solid, cut) =>
        this.step.add('IfcBooleanClippingResult', new Enumeration('DIFFERENCE'), solid, this.halfSpace(cut)),
      extrusion,
    );
  }

  boundedPlane(frame: Frame, outline: Loop): Reference {
    return this.step.add(
      'IfcCurveBoundedPlane',
      this.step.add('IfcPlane', this.axes(frame)),
      this.closedCurve(outline),
      [],
    );
  }

  private axes2(origin: readonly number[]): Reference {
    return this.step.add('IfcAxis2Placement2D', this.point(origin.slice(0, 2)), this.direction([1, 0]));
  }

  private profile({ form, profileType }: ExpectedBody, outer: Loop): Reference {
    const type = new Enumeration(profileType);
    const [first, second, third] = [around(outer, 0), around(outer, 1).point, around(outer, 2).point];
    if (form === 'circle' && first.arc) {
      return this.step.add(
        'IfcCircleProfileDef',
        type,
        null,
        this.axes2(first.arc.centre),
        this.length(distance2(first.point, first.arc.centre)),
      );
    }
    if (form !== 'rectangle')
      return this.step.add('IfcArbitraryClosedProfileDef', type, null, this.closedCurve(outer));
    const centre = this.axes2(interpolate(lift(first.point), lift(third), 0.5));
    return this.step.add(
      'IfcRectangleProfileDef',
      type,
      null,
      centre,
      this.length(distance2(first.point, second)),
      this.length(distance2(second, third)),
    );
  }

  private halfSpace({ plane, agreement, bound }: HalfSpace): Reference {
    const surface = this.step.add('IfcPlane', this.axes(plane));
    if (!bound) return this.step.add('IfcHalfSpaceSolid', surface, flag(agreement));
    return this.step.add(
      'IfcPolygonalBoundedHalfSpace',
      surface,
      flag(agreement),
      this.axes(bound.position),
      this.closedCurve(bound.outline),
    );
  }
}
