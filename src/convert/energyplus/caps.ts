// Closes the cracks of a zone, and the holes that are left where a surface was too small for the engine.
import { append, around, sumBy } from '../../collections.js';
import type { Surface } from '../../energy/model.js';
import { frameAround, frameFromAxes } from '../../geometry/frame.js';
import { areaOf, areaVector, fanOf, type Ring } from '../../geometry/polygons/polygon.js';
import { triangleCorners } from '../../geometry/polygons/triangulate.js';
import {
  advanced,
  length,
  mean,
  normalise,
  subtract,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import type { Edge, OpenEdges } from './open-edges.js';
import { isMirrored, placeIn } from './planes.js';
import { cleaned, engineTypeOf, isSameCorner, type Sheet } from './sheet.js';

/** A hole with a larger share of the zone's surface is a missing surface, and stays open. */
const LARGEST_SHARE = 0.01;
/** The same in a zone that the model closes. There, a hole is a row of facets that were too narrow. */
const LARGEST_OWN_SHARE = 0.1;
/** In metres. Over the shortest edge, the second gives a triangle that is large enough. */
const HEIGHTS = [0.08, 0.18, 0.3];

interface Loop {
  /** The numbers of its corners, the way round that a surface in the hole has them. */
  numbers: number[];
  beside: Surface;
}

/** Each passes no corner twice. */
function loopsOf(edges: readonly Edge[]): Loop[] {
  const byCorner = new Map<number, Edge[]>();
  for (const edge of edges) for (const end of edge.ends) append(byCorner, end, edge);
  const left = new Set(edges);
  const loops: Loop[] = [];
  for (const first of left) {
    const path = [first.ends[isMirrored(first.side.frame) ? 0 : 1]];
    for (
      let edge: Edge | undefined = first;
      edge;
      edge = byCorner.get(path.at(-1)!)!.find((one) => left.has(one))
    ) {
      left.delete(edge);
      const next: number = edge.ends[edge.ends[0] === path.at(-1) ? 1 : 0];
      const seen = path.indexOf(next);
      if (seen >= 0) loops.push({ numbers: path.splice(seen), beside: edge.side.surface });
      path.push(next);
    }
  }
  return loops.filter(({ numbers }) => numbers.length > 2);
}

function sheetOf(triangle: Ring, surface: Surface): Sheet | undefined {
  const outward = normalise(areaVector(triangle));
  const frame =
    areaOf(triangle) > 0 && frameFromAxes(triangle[0]!, outward, subtract(triangle[1]!, triangle[0]!));
  const outline =
    frame &&
    cleaned(
      triangle.map((point) => placeIn(frame, point)),
      frame,
    );
  if (!outline) return undefined;
  const type = engineTypeOf(outward, 'adiabatic');
  return { sides: [{ surface, frame, type }], behind: 'adiabatic', outline, wanted: [], isCap: true };
}

/** Triangles between the hole's own corners, or else a low pyramid over it. */
function capOf(ring: Ring, corners: Vec3[], surface: Surface): Sheet[] {
  const vector = areaVector(ring);
  const normal = length(vector) > 1e-9 ? normalise(vector) : Z_AXIS;
  const frame = frameAround(ring[0]!, normal);
  const numbers = triangleCorners(
    ring.map((point) => placeIn(frame, point)),
    [],
  );
  const flat = Array.from({ length: numbers.length / 3 }, (_, i) =>
    numbers.slice(3 * i, 3 * i + 3).map((k) => ring[k]!),
  );
  const tips = HEIGHTS.flatMap((height) =>
    [normal, X_AXIS, Y_AXIS, Z_AXIS].map((way) => advanced(mean(ring), way, height)),
  ).filter((tip) => !corners.some((corner) => isSameCorner(corner, tip)));
  for (const tip of flat.length === ring.length - 2 ? [undefined, ...tips] : tips) {
    const triangles = tip ? ring.map((point, i) => [point, around(ring, i + 1), tip]) : flat;
    const sheets = triangles.flatMap((triangle) => sheetOf(triangle, surface) ?? []);
    if (sheets.length < triangles.length) continue;
    if (tip) corners.push(tip);
    return sheets;
  }
  return [];
}

/** Adiabatic triangles. None for a zone that lacks a surface. */
export function capsOf({ groups, corners }: OpenEdges): Sheet[] {
  const edges = groups.flatMap((group) =>
    group.length === 1 && group[0]!.ends[0] !== group[0]!.ends[1] ? group : [],
  );
  const holes = loopsOf(edges).map(({ numbers, beside }) => ({
    ring: numbers.map((number) => corners[number]!),
    beside,
  }));
  const { surfaces, gapArea } = groups[0]![0]!.side.surface.zone;
  const largest =
    (gapArea === 0 ? LARGEST_OWN_SHARE : LARGEST_SHARE) * sumBy(surfaces, ({ polygon }) => polygon.area);
  const areSmall = holes.every(
    ({ ring }) => areaOf(ring) < largest && sumBy(fanOf(ring), areaOf) < 10 * largest,
  );
  return areSmall ? holes.flatMap(({ ring, beside }) => capOf(ring, corners, beside)) : [];
}
