import { THICKEST } from '../../boundaries/crossing.js';
import { withGapsFilled } from '../../boundaries/shell.js';
import { edgesOf } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, gapBetween } from '../../geometry/search/box.js';
import { openEdges, partsAlone, type Edge } from '../../geometry/solids/open-edges.js';
import { distance } from '../../geometry/vector.js';
import { meaningOf } from '../../model/gbxml-types.js';
import type { CheckedSurface } from './checked-surface.js';
import { SPACE_MISNAMED, SPACE_UNNAMED } from './defects.js';
import type { Enclosure, Enclosures, ShapedSurface } from './enclosure.js';
import { GBXML_ADJACENCY } from './gbxml-adjacency.js';
import type { GbxmlContext } from './gbxml-context.js';
import type { Holes } from './holes.js';
import type { Shell } from './shells.js';

// A gap in a space is often the effect of another defect. These functions find that defect.

/** An exporter makes the shell and the surfaces from the same faces, so a gap in both is one defect. */
export function traceShellLeak(shell: Shell, enclosure: Enclosure, context: GbxmlContext): void {
  const [inner, outer] = [shell.boundedSpace.leak, enclosure.boundedSpace.leak];
  if (shell.boundedSpace.shell || enclosure.boundedSpace.shell) return;
  // Each has lost a malformed loop.
  if (shell.boundedSpace.isIncomplete && enclosure.boundedSpace.isIncomplete)
    return context.follows(shell.obstacle, enclosure.obstacle);
  if (!inner || !outer) return;
  const rims = new BoxTree(outer.open, boxAround);
  if (inner.open.some((edge) => rims.near(boxAround(edge), THICKEST / 2).length > 0))
    context.follows(shell.obstacle, enclosure.obstacle);
}

/** For a space whose only gaps are the holes that its surfaces leave for their openings. */
export function traceToHoles(
  { boundedSpace: { leak, shell }, faces, obstacle }: Enclosure,
  holesOf: (surface: ShapedSurface) => Holes | undefined,
  context: GbxmlContext,
): void {
  if (!leak || shell) return;
  const holes = [...faces.keys()].flatMap((surface) => holesOf(surface) ?? []);
  if (holes.length === 0) return;
  const rims = holes.flatMap(({ openings }) => openings.flatMap(({ polygon }) => edgesOf(polygon!.outer)));
  if (leak.open.every((edge) => partsAlone(edge, rims, context.tolerance).length === 0))
    context.follows(obstacle, holes[0]!.id);
}

/** The surfaces that would close an open space, if they named it. */
function unnamedPlugs(
  { space, boundedSpace: { leak, shell }, faces }: Enclosure,
  oneSided: BoxTree<ShapedSurface>,
  tolerance: number,
): ShapedSurface[] {
  if (!leak || shell || leak.open.length === 0) return [];
  const rims = boxAround(leak.open.flat());
  const isWithin = ({ polygon }: ShapedSurface): boolean =>
    polygon!.outer.every((corner) => gapBetween(rims, { min: corner, max: corner }) <= tolerance);
  const candidates = oneSided
    .near(rims, tolerance)
    .filter((one) => !one.adjacent.includes(space) && isWithin(one));
  if (candidates.length === 0) return [];
  const filled = withGapsFilled([...faces.keys()], candidates, tolerance);
  const isClosed =
    openEdges(
      filled.map(({ polygon }) => polygon!.outer),
      tolerance,
    ).length === 0;
  return isClosed ? filled.slice(faces.size) : [];
}

/**
 * A space is open because a surface names only the space on its other side. If that surface has failed already, the
 * gap is the effect. Otherwise its type is exterior, and it fails here.
 */
export function traceToPlugs(
  enclosures: Enclosures,
  checked: readonly CheckedSurface[],
  context: GbxmlContext,
): void {
  const failures = new Map(checked.map(({ surface, adjacency }) => [surface, adjacency]));
  const oneSided = new BoxTree(
    [...failures.keys()].filter(
      (one) => one.polygon && meaningOf(one)?.behind && one.adjacent[0] && new Set(one.adjacent).size === 1,
    ),
    ({ polygon }) => polygon!.box,
  );
  for (const enclosure of [...enclosures.values()].filter(({ obstacle }) => !context.isEffect(obstacle)))
    for (const plug of unnamedPlugs(enclosure, oneSided, context.tolerance)) {
      const message = `This ${plug.type} has ${context.label(enclosure.space.entity)} behind it, but names only ${context.label(plug.adjacent[0]!.entity)}.`;
      const id =
        failures.get(plug) ??
        context.onSurface(GBXML_ADJACENCY, plug, {
          cause: 'unnamed',
          message,
          defect: SPACE_UNNAMED,
          related: [enclosure.space.entity],
        });
      context.follows(enclosure.obstacle, id);
    }
}

/** A space is open because interior surfaces name it that are no part of it. Something else lies behind them. */
export function traceToStrays(
  { space, boundedSpace: { leak, shell }, faces, obstacle }: Enclosure,
  context: GbxmlContext,
): void {
  if (!leak || shell || context.isEffect(obstacle)) return;
  const { tolerance } = context;
  const isLoose = (edge: Edge): boolean =>
    distance(...edge) > 2 * tolerance && partsAlone(edge, leak.open, tolerance).length === 0;
  const strays = [...faces.keys()].filter(
    (one) =>
      new Set(one.adjacent).size === 2 &&
      meaningOf(one)?.behind === 'space' &&
      edgesOf(one.polygon!.outer).some(isLoose),
  );
  const rest = [...faces.keys()].filter((one) => !strays.includes(one)).map(({ polygon }) => polygon!.outer);
  if (strays.length === 0 || rest.length === 0 || openEdges(rest, tolerance).length > 0) return;
  for (const stray of strays) {
    const id = context.onSurface(GBXML_ADJACENCY, stray, {
      cause: 'stray',
      message: `This ${stray.type} names ${context.label(space.entity)}, but that space is closed without it. Another space or the open air lies behind it.`,
      defect: SPACE_MISNAMED,
      related: [space.entity],
    });
    context.follows(obstacle, id);
  }
}
