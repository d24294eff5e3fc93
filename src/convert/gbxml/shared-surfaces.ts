// Turns the faces of the zones, which a wall keeps apart, into surfaces that close each zone and are shared.
import { append, gather, groupBy, remembered } from '../../collections.js';
import type { Surface, Zone } from '../../energy/model.js';
import { frameAround, transformPoint } from '../../geometry/frame.js';
import { FlatFace, withoutHoles } from '../../geometry/polygons/flat-face.js';
import { heightAbove, type Plane } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { advanced, scale, vec3, type Vec3 } from '../../geometry/vector.js';
import { cellsBetween, type Blade, type Cell, type CellFace } from './cells.js';
import { innerFacesOf, projected, type InnerFace } from './mid-planes.js';
import { isZone, ownersOf, type Owner } from './owners.js';
import { sourcesOf, type Sheet } from './sources.js';

export interface SharedSurface {
  /** Near the origin, with no hole. Its normal points out of `zone`. */
  polygon: FlatFace;
  zone: Zone;
  /** Nothing for a surface of the envelope. */
  other?: Owner;
  /** The surfaces of the model that it stands for. They are alike, and the first lends its data. */
  sources: InnerFace[];
}

/** In metres. A narrower piece is an effect of rounding, and the gap that it leaves is below any tolerance. */
export const NARROWEST = 0.002;

/** A rectangle in the mid-plane that reaches far enough past the face to meet those of its neighbours. */
function bladeOf({ polygon, plane }: InnerFace, margin: number): Blade {
  const { min, max } = polygon.extent;
  const [left, right, low, high] = [min[0] - margin, max[0] + margin, min[1] - margin, max[1] + margin];
  const corners = [vec3(left, low, 0), vec3(right, low, 0), vec3(right, high, 0), vec3(left, high, 0)];
  return {
    plane,
    ring: corners.map((corner) => projected(transformPoint(polygon.frame, corner), plane, polygon.normal)),
  };
}

function bladesOf(faces: readonly InnerFace[]): Blade[] {
  const deepest = new Map<Zone, number>();
  for (const { surface, polygon, plane } of faces) {
    const depth = Math.abs(heightAbove(plane, polygon.inner));
    deepest.set(surface.zone, Math.max(deepest.get(surface.zone) ?? 0, depth));
  }
  return faces.map((face) => bladeOf(face, 1.5 * deepest.get(face.surface.zone)! + 0.1));
}

/** All that two owners share in one plane. The first is a zone, and the earlier one if both are. */
function sheetsOf(cells: readonly Cell[], owners: ReadonlyMap<Cell, Owner>, zones: readonly Zone[]): Sheet[] {
  const ranks = new Map<Owner | undefined, number>(zones.map((zone, i) => [zone, i]));
  for (const owner of [...owners.values(), undefined]) remembered(ranks, owner, () => ranks.size);
  const planes = new Map<Plane, number>();
  const groups = new Map<string, CellFace[]>();
  for (const cell of cells)
    for (const face of cell.faces) {
      const [below, above] = [owners.get(face.below), owners.get(face.above)];
      if (face.below !== cell || below === above) continue;
      const plane = remembered(planes, face.plane, () => planes.size);
      append(groups, `${plane} ${ranks.get(below)} ${ranks.get(above)}`, face);
    }
  const sheets = gather([...groups.values()], (faces): Sheet[] => {
    const { plane, ring, below, above } = faces[0]!;
    const sides = [owners.get(below), owners.get(above)];
    const isReversed = ranks.get(sides[0])! > ranks.get(sides[1])!;
    const [zone, other] = isReversed ? sides.reverse() : sides;
    if (!isZone(zone)) return [];
    const frame = frameAround(
      advanced(ring[0]!, plane.normal, -heightAbove(plane, ring[0]!)),
      scale(plane.normal, isReversed ? -1 : 1),
    );
    const rings = faces.map((face) => face.ring);
    return wideParts(Region.ofRings(rings, frame), frame).map((polygon) => ({ polygon, zone, other }));
  });
  return sheets.sort((a, b) => ranks.get(a.zone)! - ranks.get(b.zone)!);
}

export function wideParts(region: Region, frame: FlatFace['frame']): FlatFace[] {
  return region
    .healed()
    .withoutSpurs(NARROWEST)
    .faces(frame)
    .map((face) => new FlatFace(face))
    .filter((part) => part.regionOf().meanWidth() > NARROWEST);
}

/** `kindOf` gives the same for surfaces that may become one. */
export function sharedSurfaces(
  zones: readonly Zone[],
  origin: Vec3,
  kindOf: (surface: Surface) => string,
): { surfaces: SharedSurface[]; faces: Map<Zone, InnerFace[]> } {
  const all = innerFacesOf(zones, origin);
  const faces = groupBy(all, ({ surface }) => surface.zone);
  if (all.length === 0) return { surfaces: [], faces };
  const cells = cellsBetween(bladesOf(all));
  const tree = new BoxTree(all, ({ polygon }) => polygon.bounds);
  const surfaces = gather(sheetsOf(cells, ownersOf(cells, all), zones), (sheet) =>
    gather(sourcesOf(sheet, tree, kindOf), ({ region, sources }) =>
      gather(region ? wideParts(region, sheet.polygon.frame) : [sheet.polygon], withoutHoles).map(
        (polygon) => ({ polygon, zone: sheet.zone, other: sheet.other, sources }),
      ),
    ),
  );
  return { surfaces, faces };
}
