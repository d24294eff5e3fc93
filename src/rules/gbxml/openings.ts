import { maxBy, sumBy } from '../../collections.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import { quoted } from '../../findings/wording.js';
import { tiltOf } from '../../geometry/bearing.js';
import { widePartsOf, type FlatFace } from '../../geometry/polygons/flat-face.js';
import { dot } from '../../geometry/vector.js';
import { OPENING_TYPES } from '../../model/gbxml-types.js';
import type { SurfaceOrOpening } from '../../model/gbxml.js';
import { OPENING_OUTSIDE_HOST } from '../space-boundaries/opening-outside-host.js';
import { boundedSpaceOf, checkOverlaps } from './closing.js';
import type { ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { checkOpeningInsertion, GBXML_INSERTION_POINT } from './gbxml-insertion-point.js';
import { GBXML_NORMAL_REVERSED, type Facing } from './gbxml-normal-reversed.js';
import { checkOpeningAngles, GBXML_OPENING_ANGLES } from './gbxml-opening-angles.js';
import { checkShape } from './gbxml-polyloop-missing.js';
import { checkSize } from './gbxml-size.js';
import { checkOpeningTilt, GBXML_TYPE_TILT } from './gbxml-type-tilt.js';
import { GBXML_TYPE_UNKNOWN } from './gbxml-type-unknown.js';
import { checkHoles, type Holes } from './holes.js';
import type { Shape } from './loops.js';
import { byId } from './order.js';
import { viewOf } from './rectangles.js';

export type ShapedOpening = SurfaceOrOpening & Shape;

function placed(polygon: FlatFace, host: FlatFace, context: GbxmlContext): RuleResult {
  const { tolerance, measures } = context;
  const outlines = { expected: [host.outer] };
  const deviation = maxBy(
    polygon.outer.map((corner) => Math.abs(host.heightOf(corner))),
    (height) => height,
  )!;
  if (deviation > tolerance)
    return {
      cause: 'plane',
      message: `It is not in the plane of its surface: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
      outlines,
    };
  if (host.surrounds(polygon.outer, tolerance)) return 'pass';
  const outside = widePartsOf(host.regionOf(polygon).minus(host.regionOf()), host.frame, tolerance);
  if (outside.length === 0) return 'pass';
  const actual = sumBy(outside, ({ area }) => area);
  const message = `${context.amount(actual, 2)} of its ${context.amount(polygon.area, 2)} lie outside its surface.`;
  return { message, expected: 0, actual, area: actual, outlines };
}

function checkInSurface(
  opening: ShapedOpening,
  polygon: FlatFace,
  surface: ShapedSurface,
  facing: Facing,
  holes: Holes | undefined,
  context: GbxmlContext,
): void {
  const host = surface.polygon!;
  const view = viewOf(host, surface.rectangle?.azimuth);
  const normal = facing.outward ?? host.normal;
  checkSize(opening, view, context);
  context.onSurface(GBXML_TYPE_TILT, opening, checkOpeningTilt(opening, tiltOf(normal)));
  context.onSurface(GBXML_OPENING_ANGLES, opening, checkOpeningAngles(opening, surface, host));
  const outside = context.onSurface(OPENING_OUTSIDE_HOST, opening, placed(polygon, host, context));
  if (holes?.openings.includes(opening)) context.follows(outside, holes.id);
  if (outside || opening.standIn || facing.reversed) return;
  const message = 'Its normal is opposite to that of its surface.';
  context.onSurface(
    GBXML_NORMAL_REVERSED,
    opening,
    dot(polygon.normal, normal) > 0 ? 'pass' : { status: 'warn', message },
  );
  context.onSurface(
    GBXML_INSERTION_POINT,
    opening,
    checkOpeningInsertion(opening, polygon, surface, view, context),
  );
}

export function checkOpenings(
  surface: ShapedSurface,
  facing: Facing,
  context: GbxmlContext,
): { openings: ShapedOpening[]; holes?: Holes } {
  const openings = byId(surface.inserts).map((opening) => ({ ...opening, ...checkShape(opening, context) }));
  const holes = checkHoles(surface, openings, context);
  for (const opening of openings) {
    const { type, polygon } = opening;
    const message =
      type === undefined
        ? 'It has no openingType.'
        : `Its openingType is ${quoted(type)}, which the schema does not have.`;
    context.onSurface(GBXML_TYPE_UNKNOWN, opening, OPENING_TYPES.has(type ?? '') ? 'pass' : { message });
    if (polygon && surface.polygon) checkInSurface(opening, polygon, surface, facing, holes, context);
    else if (polygon) context.onSurface(OPENING_OUTSIDE_HOST, opening, blockedBy(surface.flaw!));
  }
  checkOverlaps(
    boundedSpaceOf(
      surface,
      openings.flatMap(({ boundary, polygon }) => (polygon ? { boundary, polygon } : [])),
    ),
    context,
  );
  return { openings, holes };
}
