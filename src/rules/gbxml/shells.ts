import type { BoundedSpace } from '../../boundaries/bounded-space.js';
import { findOverlaps } from '../../boundaries/overlaps.js';
import { sumBy } from '../../collections.js';
import { blockedBy } from '../../findings/rule-result.js';
import { areaOf } from '../../geometry/polygons/polygon.js';
import { dot } from '../../geometry/vector.js';
import type { Space } from '../../model/gbxml.js';
import { BOUNDARIES_OVERLAP } from '../space-boundaries/boundaries-overlap.js';
import { SPACE_NOT_CLOSED } from '../space-boundaries/space-not-closed.js';
import { boundedSpaceOf, close } from './closing.js';
import type { GbxmlContext } from './gbxml-context.js';
import { GBXML_NORMAL_REVERSED } from './gbxml-normal-reversed.js';
import { checkLoop } from './loops.js';
import { loopKey, sortedBy } from './order.js';

/** A ShellGeometry as a space of its own. */
export interface Shell {
  boundedSpace: BoundedSpace;
  /** The id of the finding that says why it does not close. */
  obstacle?: string;
}

function checkWinding({ space, faces }: BoundedSpace, context: GbxmlContext): void {
  const inward = faces.filter(({ polygon, outward }) => dot(polygon.normal, outward!) < 0);
  context.countPasses(GBXML_NORMAL_REVERSED, faces.length - inward.length);
  if (inward.length === 0) return;
  // A closed shell shows where its outside is, so a reader can turn these loops.
  context.onElement(GBXML_NORMAL_REVERSED, space, {
    status: 'warn',
    message: `${inward.length} of its ${faces.length} loops have a normal that points into the space.`,
    related: inward.map(({ boundary }) => boundary.entity),
    outlines: { actual: inward.map(({ polygon }) => polygon.outer) },
  });
}

/** Only warns, since the closed shells of a space may adjoin. Its inside is then not known. */
function checkShellOverlap(boundedSpace: BoundedSpace, context: GbxmlContext): string | undefined {
  findOverlaps(boundedSpace, context.tolerance);
  const overlaps = boundedSpace.faces.flatMap(
    ({ overlap }) => overlap?.parts.map(({ outer }) => outer) ?? [],
  );
  if (overlaps.length === 0) return context.onElement(BOUNDARIES_OVERLAP, boundedSpace.space, 'pass');
  const message = `Its loops overlap each other, over ${context.amount(sumBy(overlaps, areaOf), 2)}.`;
  return context.onElement(BOUNDARIES_OVERLAP, boundedSpace.space, {
    status: 'warn',
    message,
    outlines: { actual: overlaps },
  });
}

export function checkShell(space: Space, context: GbxmlContext): Shell | undefined {
  if (!space.shell) return undefined;
  const { entity, loops } = space.shell;
  const shapes = sortedBy(loops, loopKey).map((loop) => ({
    boundary: { entity: loop.entity },
    ...checkLoop(loop, entity, context),
  }));
  const boundedSpace = boundedSpaceOf(
    { ...space, entity },
    shapes.flatMap(({ boundary, polygon }) => (polygon ? { boundary, polygon } : [])),
  );
  const incompleteBy = shapes.find(({ flaw, isEmpty }) => flaw && !isEmpty)?.flaw;
  if (boundedSpace.faces.length === 0)
    return {
      boundedSpace,
      obstacle:
        incompleteBy ?? context.on(SPACE_NOT_CLOSED, entity, { message: 'It has no PolyLoop with an area.' }),
    };
  const overlap = checkShellOverlap(boundedSpace, context);
  const obstacle = close(boundedSpace, context, incompleteBy) ?? overlap;
  if (obstacle) context.on(GBXML_NORMAL_REVERSED, entity, blockedBy(obstacle));
  else checkWinding(boundedSpace, context);
  return { boundedSpace, obstacle };
}
