// Turns the faces of the zones, which a wall keeps apart, into surfaces that close each zone and are shared.
import { append, gather, groupBy, maxBy, remembered } from '../../collections.js';
import type { Surface, Zone } from '../../energy/model.js';
import { frameAround, transformPoint } from '../../geometry/frame.js';
import { FlatFace, withoutHoles } from '../../geometry/polygons/flat-face.js';
import { heightAbove, type Plane } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { AXES, unionOf } from '../../geometry/search/box.js';
import { advanced, scale, vec3, type Vec3 } from '../../geometry/vector.js';
import { cellsBetween, type Blade, type Cell, type CellFace } from './cells.js';
import { isClosed } from './closed.js';
import { innerFacesOf, projected, type InnerFace } from './mid-planes.js';
import { ownersOf, type Owner } from './owners.js';
import { sourcesOf, type Sheet } from './sources.js';

export interface SharedSurface {
  /** Near the origin, with no hole. Its normal points out of `zone`. */
  polygon: FlatFace;
  zone: Owner;
  /** Nothing for a surface of the envelope. */
  other?: Owner;
  /** The surfaces of the model that it stands for. They are alike, and the first lends its data. */
  sources: InnerFace[];
}

/** In metres. A narrower piece is an effect of rounding, and the gap that it leaves is below any tolerance. */
const NARROWEST = 0.002;
/** In metres: a face as near as this to a side of its zone's box is that side. */
const BESIDE = 0.05;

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

/** Where a surface is missing, the box around the zone ends it. */
function boxBlades(faces: readonly InnerFace[]): Blade[] {
  const box = unionOf(faces.map(({ polygon }) => polygon.box));
  return AXES.flatMap((axis) =>
    [box.min, box.max].flatMap((end): Blade[] => {
      const isThere = ({ polygon }: InnerFace): boolean =>
        polygon.outer.every((corner) => Math.abs(corner[axis] - end[axis]) < BESIDE);
      if (faces.some(isThere)) return [];
      const cornerAt = (u: Vec3, v: Vec3): Vec3 => {
        const corner = vec3(...end);
        [corner[(axis + 1) % 3], corner[(axis + 2) % 3]] = [u[(axis + 1) % 3]!, v[(axis + 2) % 3]!];
        return corner;
      };
      const { min, max } = box;
      const ring = [cornerAt(min, min), cornerAt(max, min), cornerAt(max, max), cornerAt(min, max)];
      return [
        { plane: { normal: vec3(+(axis === 0), +(axis === 1), +(axis === 2)), offset: end[axis] }, ring },
      ];
    }),
  );
}

function bladesOf(faces: readonly InnerFace[]): Blade[] {
  const depthOf = ({ polygon, plane }: InnerFace): number => Math.abs(heightAbove(plane, polygon.inner));
  const margin = 1.5 * depthOf(maxBy(faces, depthOf)!) + 0.1;
  return [
    ...faces.map((face) => bladeOf(face, margin)),
    ...(isClosed(faces.map(({ polygon }) => polygon)) ? [] : boxBlades(faces)),
  ];
}

/** All that two owners share in one plane. Zones come first, in their order, and then voids. */
function sheetsOf(
  cells: readonly Cell[],
  owners: ReadonlyMap<Cell, Owner | undefined>,
  zones: readonly Zone[],
): Sheet[] {
  const ranks = new Map<Owner | undefined, number>(zones.map((zone, i) => [zone, i]));
  for (const owner of owners.values()) if (owner) remembered(ranks, owner, () => ranks.size);
  ranks.set(undefined, ranks.size);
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
    const frame = frameAround(
      advanced(ring[0]!, plane.normal, -heightAbove(plane, ring[0]!)),
      scale(plane.normal, isReversed ? -1 : 1),
    );
    const rings = faces.map((face) => face.ring);
    return wideParts(Region.ofRings(rings, frame), frame).map((polygon) => ({ polygon, zone: zone!, other }));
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
  const cells = cellsBetween(gather([...faces.values()], bladesOf));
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
