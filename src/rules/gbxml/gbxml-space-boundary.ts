import { THICKEST } from '../../boundaries/crossing.js';
import { maxBy } from '../../collections.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { furthestOfRing } from '../../geometry/compare/strays.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { dot } from '../../geometry/vector.js';
import type { Space, SpaceBoundary } from '../../model/gbxml.js';
import type { FacedSurface } from './checked-surface.js';
import type { Enclosure, ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { GBXML_NORMAL_REVERSED } from './gbxml-normal-reversed.js';
import { checkBoundaryCount, GBXML_SPACE_BOUNDARY_COUNT } from './gbxml-space-boundary-count.js';
import { checkOnlyLoop } from './loops.js';
import { guide } from './sources.js';

export const GBXML_SPACE_BOUNDARY: Rule = {
  id: 'gbxml-space-boundary',
  title: 'A SpaceBoundary refers to a surface of its space, and has the loop of that surface',
  source: guide('Special issues re: Surface Elements'),
  severity: 'fail',
  defect: 'SpaceBoundaries differ from their surfaces',
  why: 'Some tools read the SpaceBoundaries and others the Surfaces. Where the two differ, they simulate different buildings.',
  mend: "Write each SpaceBoundary from its Surface: the Surface's id as surfaceIdRef, and a copy of its PolyLoop.",
};

function matched(polygon: FlatFace, surface: ShapedSurface, context: GbxmlContext): RuleResult {
  const other = surface.polygon;
  if (!other || surface.standIn) return blockedBy((surface.flaw ?? surface.standIn)!);
  const gaps = [
    furthestOfRing(polygon.outer, other.outer)!.gap,
    furthestOfRing(other.outer, polygon.outer)!.gap,
  ];
  const deviation = maxBy(gaps, (gap) => gap)!;
  if (deviation <= context.tolerance) return 'pass';
  // The guide lets the two differ by the thickness of a floor.
  return {
    status: deviation <= THICKEST / 2 ? 'warn' : undefined,
    cause: 'loop',
    area: other.area,
    message: `Its loop is not that of ${context.label(surface.entity)}: ${context.measures.offBy(deviation)}.`,
    deviation,
    unit: 'm',
    related: [surface.entity],
    outlines: { expected: [other.outer], actual: [polygon.outer] },
  };
}

function checkOne(
  { entity, surfaceId, loops }: SpaceBoundary,
  space: Space,
  surfaces: ReadonlyMap<string | undefined, FacedSurface[]>,
  context: GbxmlContext,
): void {
  const rule = (result: RuleResult): string | undefined => context.on(GBXML_SPACE_BOUNDARY, entity, result);
  if (loops.length === 0) return void rule({ cause: 'no-loop', message: 'It has no PolyLoop.' });
  const { polygon, flaw } = checkOnlyLoop(loops, entity, context);
  if (surfaceId === undefined)
    return void rule({ status: 'warn', cause: 'no-surface', message: 'It has no surfaceIdRef.' });
  // A reference to no surface or to two, and a surface that has lost its space, are faults of the document.
  const [named, twin] = surfaces.get(surfaceId) ?? [];
  if (!named || twin) return;
  const { surface, facing } = named;
  // Its loop is a copy of the surface's.
  context.follows(flaw, surface.flaw);
  if (!surface.adjacent.includes(space)) {
    const message = `It refers to ${context.label(surface.entity)}, which does not name this space in an AdjacentSpaceId.`;
    return void (
      surface.adjacent.includes(undefined) || rule({ cause: 'space', message, related: [surface.entity] })
    );
  }
  // Between two spaces, exporters wind the loop as the Surface's or away from its own space.
  if (
    !polygon ||
    rule(matched(polygon, surface, context)) ||
    !facing.outward ||
    facing.reversed ||
    surface.adjacent.length > 1
  )
    return;
  const message = 'Its normal points into the space.';
  context.on(
    GBXML_NORMAL_REVERSED,
    entity,
    dot(polygon.normal, facing.outward) > 0
      ? 'pass'
      : { status: 'warn', message, outlines: { actual: [polygon.outer] } },
  );
}

/** `surfaces` are by id. */
export function checkSpaceBoundaries(
  enclosure: Enclosure,
  surfaces: ReadonlyMap<string | undefined, FacedSurface[]>,
  context: GbxmlContext,
): void {
  const { space } = enclosure;
  for (const boundary of space.spaceBoundaries) checkOne(boundary, space, surfaces, context);
  if (space.spaceBoundaries.length > 0)
    context.onElement(GBXML_SPACE_BOUNDARY_COUNT, space, checkBoundaryCount(enclosure, context));
}
