import { ellipseChords } from '../../../geometry/curves/chords.js';
import {
  circleLoop,
  polygonLoop,
  rectangleLoop,
  transformLoop,
  type Loop,
} from '../../../geometry/curves/loop.js';
import type { Entity } from '../../file/entity.js';
import { unsupported } from '../../file/faults.js';
import type { Coordinates } from '../coordinates.js';
import { Dimensions } from './dimensions.js';
import { STEEL_SECTIONS } from './steel-sections.js';

function roundedRectangle(of: Dimensions, radius: string, inset = 0): Loop {
  const [x, y] = [of.size('XDim') / 2, of.size('YDim') / 2];
  of.requireRoom(Math.min(x, y), inset);
  const rounding = of.radius(radius);
  if (x === y && rounding === x - inset) return circleLoop([0, 0], rounding);
  const corners = rectangleLoop([0, 0], 2 * (x - inset), 2 * (y - inset));
  return of.outline(corners.map(({ point }) => [...point, rounding]));
}

/** The outer loop, then the holes. */
const SHAPES: Readonly<Record<string, (of: Dimensions) => Loop[]>> = {
  IfcRectangleProfileDef: (of) => [rectangleLoop([0, 0], of.size('XDim'), of.size('YDim'))],
  IfcRoundedRectangleProfileDef: (of) => [roundedRectangle(of, 'RoundingRadius')],
  IfcRectangleHollowProfileDef(of) {
    const wall = of.size('WallThickness');
    // Across a corner, the wall is thinner by the outer rounding and thicker by the inner one.
    of.requireRoom(
      Math.SQRT2 * wall,
      (Math.SQRT2 - 1) * (of.radius('OuterFilletRadius') - of.radius('InnerFilletRadius')),
    );
    return [roundedRectangle(of, 'OuterFilletRadius'), roundedRectangle(of, 'InnerFilletRadius', wall)];
  },
  IfcCircleProfileDef: (of) => [circleLoop([0, 0], of.size('Radius'))],
  IfcCircleHollowProfileDef(of) {
    const [radius, wall] = [of.size('Radius'), of.size('WallThickness')];
    of.requireRoom(radius, wall);
    return [circleLoop([0, 0], radius), circleLoop([0, 0], radius - wall)];
  },
  IfcEllipseProfileDef(of) {
    const [x, y] = [of.size('SemiAxis1'), of.size('SemiAxis2')];
    return [x === y ? circleLoop([0, 0], x) : polygonLoop(ellipseChords(x, y).slice(0, -1))];
  },
  IfcTrapeziumProfileDef(of) {
    const [bottom, top, y, offset] = [
      of.size('BottomXDim'),
      of.size('TopXDim'),
      of.size('YDim') / 2,
      of.offset('TopXOffset'),
    ];
    // The origin is the centre of the bounding box, also where the top reaches past the bottom.
    const left = -(Math.min(0, offset) + Math.max(bottom, offset + top)) / 2;
    return [
      polygonLoop([
        [left, -y],
        [left + bottom, -y],
        [left + offset + top, y],
        [left + offset, y],
      ]),
    ];
  },
};

function steelSection(of: Dimensions): Loop {
  const { profile } = of;
  const section = STEEL_SECTIONS[profile.type];
  if (!section) throw unsupported(profile.ref);
  // Tools differ in where they measure the thickness of a sloped flange.
  const slope = profile.definition.names.find(
    (name) => name.endsWith('Slope') && profile.optionalNumber(name),
  );
  if (slope) throw unsupported(profile.ref, `has a ${slope}, which is not evaluated`);
  return of.outline(section(of));
}

/** The outer loop of an IfcParameterizedProfileDef, then its holes. */
export function parameterizedLoops(profile: Entity, coordinates: Coordinates): Loop[] {
  const dimensions = new Dimensions(profile, coordinates);
  const loops = SHAPES[profile.type]?.(dimensions) ?? [steelSection(dimensions)];
  const position = coordinates.optionalAxes(profile, 'Position');
  return loops.map((loop) => transformLoop(position, loop));
}
