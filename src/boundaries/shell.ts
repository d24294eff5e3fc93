import { gather, maxBy, sumBy } from '../collections.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { edgesOf, perimeterOf } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround } from '../geometry/search/box.js';
import { openEdges, partsAlone, type Edge } from '../geometry/solids/open-edges.js';
import type { Solid } from '../geometry/solids/solid.js';
import { distance, dot, subtract } from '../geometry/vector.js';
import type { BoundedSpace } from './bounded-space.js';
import { gapsOf } from './gaps.js';

type Shell = NonNullable<BoundedSpace['shell']>;

/** The hosts, with those parts of doors, windows and openings that stand in a hole. */
function assemble({ faces }: BoundedSpace, tolerance: number): { shell: Shell; open: Edge[] } {
  const shell = faces
    .filter(({ isSubsurface }) => !isSubsurface)
    .map((face) => ({ polygon: face.polygon, face }));
  let loose = gather(faces, (face) => face.uncovered.map((polygon) => ({ polygon, face })));
  for (;;) {
    const open = openEdges(
      gather(shell, ({ polygon }) => polygon.rings),
      tolerance,
    );
    if (open.length === 0) return { shell, open };
    const rims = new BoxTree(open, boxAround);
    const lengthOf = (edges: readonly Edge[]): number => sumBy(edges, (edge) => distance(...edge));
    const meetsGap = (edge: Edge): boolean =>
      distance(...edge) > 4 * tolerance &&
      lengthOf(partsAlone(edge, rims.near(boxAround(edge), tolerance), tolerance)) < distance(...edge) / 2;
    const plugs = new Set(loose.filter(({ polygon }) => edgesOf(polygon.outer).some(meetsGap)));
    if (plugs.size === 0) return { shell, open };
    for (const plug of plugs) shell.push(plug);
    loose = loose.filter((part) => !plugs.has(part));
  }
}

/** By the divergence theorem. Nothing unless the shell is closed and simple. */
export function enclosedVolume({ shell, hasOverlaps }: BoundedSpace): number | undefined {
  if (!shell || hasOverlaps || shell.some(({ face }) => !face.outward)) return undefined;
  const anchor = shell[0]!.polygon.frame.origin;
  return (
    sumBy(
      shell,
      ({ polygon, face }) => polygon.area * dot(subtract(polygon.frame.origin, anchor), face.outward!),
    ) / 3
  );
}

/** A corner piece of a gap has half of its edges on the rim. */
const MIN_RIM_SHARE = 0.45;

/** Finds the shell, or else its gaps. `body`, if the boundaries lie on it, gives the gaps their exact shape. */
export function findShell(boundedSpace: BoundedSpace, body: readonly Solid[], tolerance: number): void {
  const { shell, open } = assemble(boundedSpace, tolerance);
  if (open.length === 0 && shell.length > 0) {
    boundedSpace.shell = shell;
    boundedSpace.gapArea = 0;
  } else if (!boundedSpace.isIncomplete) {
    const gaps = gapsOf(
      open,
      shell.map(({ polygon }) => polygon),
      body,
      tolerance,
    );
    boundedSpace.leak = { open, gaps };
    boundedSpace.gapArea = sumBy(gaps, ({ area }) => area);
  }
}

/** The surfaces that must bound a space, and those of the `optional` ones that fill a gap which they leave. */
export function withGapsFilled<T extends { polygon?: FlatFace }>(
  required: readonly T[],
  optional: readonly T[],
  tolerance: number,
): T[] {
  const [shell, loose] = [[...required], new Set(optional)];
  while (loose.size > 0) {
    const open = openEdges(
      shell.map(({ polygon }) => polygon!.outer),
      tolerance,
    );
    const rimShare = ({ polygon }: T): number => {
      const alone = edgesOf(polygon!.outer).flatMap((edge) => partsAlone(edge, open, tolerance));
      return 1 - sumBy(alone, (edge) => distance(...edge)) / perimeterOf(polygon!.outer);
    };
    const plug = maxBy(loose, rimShare)!;
    if (open.length === 0 || rimShare(plug) < MIN_RIM_SHARE) break;
    shell.push(plug);
    loose.delete(plug);
  }
  return shell;
}
