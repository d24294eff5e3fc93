import {
  newBoundedSpace,
  newFace,
  type BoundaryFace,
  type BoundedSpace,
} from '../../boundaries/bounded-space.js';
import { findOutward } from '../../boundaries/outward.js';
import { findOverlaps } from '../../boundaries/overlaps.js';
import { findShell } from '../../boundaries/shell.js';
import { maxBy, sumBy } from '../../collections.js';
import { blockedBy, type RuleResult, type Violation } from '../../findings/rule-result.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { edgesOf } from '../../geometry/polygons/polygon.js';
import { openEdges, type Edge } from '../../geometry/solids/open-edges.js';
import { distance, nearestOnSegment } from '../../geometry/vector.js';
import type { Boundary, Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { BOUNDARIES_OVERLAP, checkOverlap } from '../space-boundaries/boundaries-overlap.js';
import { describeLeak, SPACE_NOT_CLOSED } from '../space-boundaries/space-not-closed.js';
import { measureCracks } from './cracks.js';
import { CRACKS, SHELL_OPEN, SURFACES_DOUBLED } from './defects.js';
import type { GbxmlContext } from './gbxml-context.js';

/** Half the difference in thickness of two walls that are flush on one side, in metres. */
const WIDEST_SLIVER = 0.15;

export function boundedSpaceOf(
  space: Element,
  parts: readonly { boundary: Boundary; polygon: FlatFace }[],
): BoundedSpace {
  const boundedSpace = newBoundedSpace(
    space,
    parts.map(({ boundary }) => boundary),
  );
  boundedSpace.faces = parts.map(({ boundary, polygon }) => newFace(boundary, boundedSpace, polygon, false));
  return boundedSpace;
}

/** Whether an open edge lies in the plane of an interior wall, close to one of its upright ends. */
function isAtWallEnd(edge: Edge, { faces }: BoundedSpace, tolerance: number): boolean {
  return faces.some(({ boundary, polygon }) => {
    if (boundary.internalOrExternal !== 'INTERNAL' || valueOf(boundary.element)?.kind !== 'wall')
      return false;
    if (!polygon.holdsInPlane({ outer: edge, holes: [] }, tolerance)) return false;
    const ends = edgesOf(polygon.outer).filter(
      ([from, to]) => Math.abs(to[2] - from[2]) > 0.9 * distance(from, to),
    );
    return ends.some((end) =>
      edge.every((point) => distance(point, nearestOnSegment(point, ...end)) <= WIDEST_SLIVER),
    );
  });
}

/** The loops that open edges form say little of a crack's area: nothing, or twice the face that it runs round. */
function explained(
  gap: Violation,
  boundedSpace: BoundedSpace,
  { tolerance, measures }: GbxmlContext,
): Violation {
  const rings = boundedSpace.faces.map(({ polygon }) => polygon.outer);
  const open = openEdges(rings, tolerance);
  if (open.every((edge) => isAtWallEnd(edge, boundedSpace, tolerance))) {
    const remark =
      'These are slivers at the ends of an interior wall, which the guide leaves out where walls differ in thickness.';
    return { ...gap, status: 'warn', cause: 'sliver', message: `${gap.message} ${remark}` };
  }
  const length = sumBy(open, (edge) => distance(...edge));
  const longest = maxBy(open, (edge) => distance(...edge))!;
  const edges = `${measures.length(length)} of open edges. The longest runs from ${measures.point(longest[0])} to ${measures.point(longest[1])}.`;
  const crack = measureCracks(rings, open, tolerance);
  if (crack) {
    boundedSpace.gapArea = crack.area;
    const message = `Its boundaries leave cracks up to ${measures.gap(crack.width)} wide, along ${edges}`;
    return {
      ...gap,
      message,
      actual: crack.area,
      area: crack.area,
      deviation: crack.width,
      unit: 'm',
      defect: CRACKS,
    };
  }
  return boundedSpace.gapArea! < tolerance ** 2
    ? {
        ...gap,
        message: `Its boundaries do not meet along ${edges}`,
        expected: undefined,
        actual: undefined,
        area: undefined,
      }
    : gap;
}

/** Checks that a space closes, and finds its outside. Gives the id of the finding, if its inside is not known. */
export function close(
  boundedSpace: BoundedSpace,
  context: GbxmlContext,
  incompleteBy?: string,
): string | undefined {
  boundedSpace.isIncomplete = incompleteBy !== undefined;
  findShell(boundedSpace, [], context.tolerance);
  const { shell, leak } = boundedSpace;
  if (!shell && incompleteBy) {
    context.onElement(SPACE_NOT_CLOSED, boundedSpace.space, blockedBy(incompleteBy));
    return incompleteBy;
  }
  const gap = leak && explained(describeLeak(leak, context), boundedSpace, context);
  if (gap && boundedSpace.space.entity.type === 'ShellGeometry') gap.defect = SHELL_OPEN;
  const id = context.onElement(SPACE_NOT_CLOSED, boundedSpace.space, gap ?? 'pass');
  if (gap && gap.status !== 'warn') return id;
  boundedSpace.shell ??= boundedSpace.faces.map((face) => ({ polygon: face.polygon, face }));
  findOutward(boundedSpace, [], context.tolerance);
  return undefined;
}

function overlapOf(face: BoundaryFace, context: GbxmlContext): RuleResult {
  const result = checkOverlap(face, context);
  if (typeof result !== 'object') return result;
  const { other } = face.overlap!;
  const isDouble = face.polygon.hasOutlineOf(other.polygon, context.tolerance);
  return {
    ...result,
    defect: isDouble ? SURFACES_DOUBLED : undefined,
  };
}

/** Gives the id of the first finding. */
export function checkOverlaps(boundedSpace: BoundedSpace, context: GbxmlContext): string | undefined {
  findOverlaps(boundedSpace, context.tolerance);
  const [id] = context.onFaces(BOUNDARIES_OVERLAP, boundedSpace, (face) => overlapOf(face, context)).values();
  // A surface may have been reported already, with the space on its other side.
  boundedSpace.hasOverlaps = id !== undefined;
  return id;
}
