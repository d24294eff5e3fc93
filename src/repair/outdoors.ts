// Tells outdoor air from the air that a building encloses, though real elements leave gaps.
import { remembered } from '../collections.js';
import type { Cell, Partition } from './cells.js';
import { isInGap } from './narrow.js';

/** Air is enclosed if its holes to the outside are less than this share of the elements around it. */
const LEAK = 0.02;
/** A hole counts with this share of its area if it is only a gap between two elements. */
const GAP = 0.25;
/** In square metres. */
const NOTHING = 1e-9;

interface Node {
  cell: Cell;
  /** What has still to flow from it to the outside. */
  excess: number;
  pipes: Pipe[];
  /** Steps to the outside through pipes that are not full, or -1. */
  steps: number;
}

interface Pipe {
  to: Node;
  room: number;
  back: Pipe;
}

function connect(from: Node, to: Node, area: number): void {
  const forward = { to, room: area } as Pipe;
  forward.back = { to: from, room: area, back: forward };
  from.pipes.push(forward);
  to.pipes.push(forward.back);
}

/** The nodes from which more can flow to the outside, nearest first. */
function reaching(outside: Node, before: readonly Node[]): Node[] {
  for (const node of before) node.steps = -1;
  outside.steps = 0;
  const found = [outside];
  for (const { pipes, steps } of found)
    for (const { to, back } of pipes)
      if (to.steps < 0 && back.room > NOTHING) {
        to.steps = steps + 1;
        found.push(to);
      }
  return found;
}

/**
 * Marks the outdoor cells by a minimum cut. Each face of an element sends a little into the air before it, and each
 * face of a space as much as its area. Air is outdoors if all that it gets can flow away through the portals.
 */
export function markOutdoors(partition: Partition): void {
  const nodeFor = (cell: Cell): Node => ({ cell, excess: 0, pipes: [], steps: -1 });
  const outside = nodeFor(partition.beyond);
  // It grows as it is walked, so air with no way out costs nothing.
  const nodes = new Map([[outside.cell, outside]]);
  for (const node of nodes.values())
    for (const portal of node.cell.portals) {
      const cell = node.cell.across(portal);
      if (cell.zone) node.excess += portal.area;
      else if (cell.isSolid || cell.fill === 'cavity') node.excess += portal.area * LEAK;
      else {
        const other = remembered(nodes, cell, () => nodeFor(cell));
        if (portal.below === node.cell)
          connect(node, other, portal.area * (isInGap(portal, partition) ? GAP : 1));
      }
    }
  const hasExcess = (node: Node): boolean => node !== outside && node.excess > NOTHING;
  let open = reaching(outside, []);
  for (; open.some(hasExcess); open = reaching(outside, open))
    for (let i = open.length - 1; i > 0; i--) {
      const node = open[i]!;
      for (const pipe of node.excess > NOTHING ? node.pipes : []) {
        if (pipe.to.steps !== node.steps - 1) continue;
        const flow = Math.min(node.excess, pipe.room);
        node.excess -= flow;
        pipe.room -= flow;
        pipe.back.room += flow;
        pipe.to.excess += flow;
      }
    }
  for (const { cell } of open) cell.fill = 'outdoors';
}
