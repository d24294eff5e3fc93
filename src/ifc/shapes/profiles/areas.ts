import { NONE } from '../../../collections.js';
import { flatten, polygonLoop, transformLoop, type Loop } from '../../../geometry/curves/loop.js';
import { IDENTITY, type Frame } from '../../../geometry/frame.js';
import { stripAlong } from '../../../geometry/polygons/strip.js';
import type { Area } from '../../../geometry/solids/extrusion.js';
import { distance2, length } from '../../../geometry/vector.js';
import type { Entity } from '../../file/entity.js';
import { unsupported } from '../../file/faults.js';
import { enter, type Trail } from '../../file/trail.js';
import type { Coordinates } from '../coordinates.js';
import { readCorners, readLoop } from '../curves.js';
import { parameterizedLoops } from './parameterized.js';

const MIRROR: Frame = { ...IDENTITY, x: [-1, 0, 0] };
/** Composite profiles that nest can multiply without bound. */
const MAX_AREAS = 1000;
/** In metres. Ends nearer than this close a curve. */
const CLOSED = 1e-5;
/** In metres: how far chords may be from an arc once it is stretched. */
const SAGITTA = 1e-4;

function derivedAreas(profile: Entity, coordinates: Coordinates, trail: Trail): Area[] {
  const frame = profile.isA('IfcMirroredProfileDef')
    ? MIRROR
    : coordinates.operator(profile.entity('Operator', 'IfcCartesianTransformationOperator'));
  const [x, y] = [length(frame.x), length(frame.y)];
  const keepsCircles = Math.abs(x - y) <= 1e-9 * x;
  const move = (loop: Loop): Loop =>
    transformLoop(frame, keepsCircles ? loop : polygonLoop(flatten(loop, SAGITTA / Math.max(x, y))));
  return readAreas(profile.entity('ParentProfile', 'IfcProfileDef'), coordinates, trail).map(
    ({ outer, holes }) => ({ outer: move(outer), holes: holes.map(move) }),
  );
}

function compositeAreas(profile: Entity, coordinates: Coordinates, trail: Trail): Area[] {
  const areas: Area[] = [];
  for (const part of profile.entities('Profiles', 'IfcProfileDef')) {
    areas.push(...readAreas(part, coordinates, trail));
    if (areas.length > MAX_AREAS) throw unsupported(profile.ref, `has more than ${MAX_AREAS} parts`);
  }
  if (areas.length === 0) throw profile.misses('Profiles', 'two profiles or more');
  return areas;
}

function centreLineLoop(profile: Entity, coordinates: Coordinates): Loop {
  const path = readCorners(profile.entity('Curve', 'IfcCurve'), coordinates);
  const isOpen = path.length > 1 && distance2(path[0]!.point, path.at(-1)!.point) > CLOSED;
  const loop = isOpen && stripAlong(path, coordinates.positiveLength(profile, 'Thickness'));
  if (!loop) throw unsupported(profile.ref, 'has a centre line that is closed, or bends too sharply');
  return loop;
}

/** What a profile covers. Only a composite profile has more than one area. */
export function readAreas(profile: Entity, coordinates: Coordinates, trail: Trail = NONE): Area[] {
  if (profile.isA('IfcArbitraryClosedProfileDef')) {
    const holes = profile.entities('InnerCurves', 'IfcCurve').map((curve) => readLoop(curve, coordinates));
    return [{ outer: readLoop(profile.entity('OuterCurve', 'IfcCurve'), coordinates), holes }];
  }
  if (profile.isA('IfcParameterizedProfileDef')) {
    const loops = parameterizedLoops(profile, coordinates);
    return [{ outer: loops[0]!, holes: loops.slice(1) }];
  }
  if (profile.isA('IfcDerivedProfileDef')) return derivedAreas(profile, coordinates, enter(trail, profile));
  if (profile.isA('IfcCompositeProfileDef'))
    return compositeAreas(profile, coordinates, enter(trail, profile));
  if (profile.isA('IfcCenterLineProfileDef'))
    return [{ outer: centreLineLoop(profile, coordinates), holes: NONE }];
  throw unsupported(profile.ref);
}
