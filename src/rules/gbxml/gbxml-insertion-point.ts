import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { toLocal, type Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { distance, distance2, dropZ, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { SurfaceOrOpening } from '../../model/gbxml.js';
import type { ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import type { Facing } from './gbxml-normal-reversed.js';
import { lowerLeftCorners, viewOf } from './rectangles.js';
import { guide } from './sources.js';

export const GBXML_INSERTION_POINT: Rule = {
  id: 'gbxml-insertion-point',
  title: 'An insertion point is the lower left corner, seen from outside',
  source: guide("A High-level overview of the Surface Element's Insertion Point Convention"),
  severity: 'warn',
  why: 'Importers that use RectangularGeometry place the surface and its openings from this point. A wrong position gives wrong shading.',
  mend: "Write the lower left corner, seen from outside. For an opening, write x (to the right) and y (up) from its surface's insertion point, with no z.",
};

export function checkInsertionPoint(
  surface: ShapedSurface,
  { reversed }: Facing,
  modelAzimuth: number,
  context: GbxmlContext,
): void {
  const { polygon, rectangle, standIn } = surface;
  if (!polygon || !rectangle?.insertion || standIn || reversed) return;
  const [x, y, z] = rectangle.insertion;
  if (x === undefined || y === undefined || z === undefined) {
    context.onSurface(GBXML_INSERTION_POINT, surface, {
      cause: 'coordinates',
      message: 'Its insertion point has fewer than three coordinates.',
    });
    return;
  }
  const actual: Vec3 = [x, y, z];
  // The guide turns the observer of a level surface towards true north or south.
  const { azimuth: stated = 0 } = rectangle;
  const views = [...new Set([stated, stated + modelAzimuth, 0, -modelAzimuth])].map((azimuth) =>
    viewOf(polygon, azimuth),
  );
  const corners = views.flatMap((view) => lowerLeftCorners(polygon, view, context.tolerance));
  const expected = corners[0]!;
  const { measures } = context;
  const message = `Its insertion point is ${measures.point(actual)}, but its lower left corner is ${measures.point(expected)}.`;
  const isRight = corners.some((corner) => distance(corner, actual) <= context.tolerance);
  context.onSurface(
    GBXML_INSERTION_POINT,
    surface,
    isRight ? 'pass' : { message, expected, actual, deviation: distance(expected, actual), unit: 'm' },
  );
}

export function checkOpeningInsertion(
  { rectangle }: SurfaceOrOpening,
  polygon: FlatFace,
  surface: ShapedSurface,
  view: Frame,
  context: GbxmlContext,
): RuleResult {
  if (!rectangle?.insertion) return undefined;
  const { tolerance, measures } = context;
  const [x = NaN, y = NaN, z = 0] = rectangle.insertion;
  if (rectangle.isAbsolute) {
    const corners = lowerLeftCorners(polygon, view, tolerance);
    if (corners.some((corner) => distance(corner, [x, y, z]) <= tolerance)) return 'pass';
    return {
      message: `Its coordinates are absolute and its insertion point is ${measures.point(rectangle.insertion)}, but its lower left corner is ${measures.point(corners[0]!)}.`,
      expected: corners[0],
      actual: rectangle.insertion,
    };
  }
  const [left = NaN, front = NaN, level = NaN] = surface.rectangle?.insertion ?? [];
  const origins = [...lowerLeftCorners(surface.polygon!, view, tolerance), [left, front, level] as const];
  const offsets = origins.flatMap((origin) =>
    lowerLeftCorners(polygon, view, tolerance).map((corner): Vec2 =>
      dropZ(toLocal({ ...view, origin }, corner)),
    ),
  );
  if (Math.abs(z) <= tolerance && offsets.some((offset) => distance2(offset, [x, y]) <= tolerance))
    return 'pass';
  const [expected, actual] = [offsets[0]!, rectangle.insertion];
  return {
    message: `Its insertion point is ${measures.point(actual)}, but it lies at ${measures.point(expected)} from the lower left corner of its surface.`,
    expected,
    actual,
  };
}
