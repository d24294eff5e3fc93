// Whose a point is. A zone has its space, and what lies between its faces and their mid-planes.
import { THICKEST } from '../../boundaries/crossing.js';
import { groupBy, maxBy, sumBy } from '../../collections.js';
import { isExposed, type Zone } from '../../energy/model.js';
import { nearestOnFace, windingNumber } from '../../geometry/solids/winding.js';
import { heightAbove, type Plane } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { unionOf, type Box } from '../../geometry/search/box.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import type { InnerFace } from './mid-planes.js';

/** In metres: how far a zone may grow, diagonally across the corner of two of the thickest walls. */
const REACH = 0.75 * THICKEST;
/** In metres: two faces share a point that is so near to both. */
const TOUCHING = 0.002;

interface Sight {
  face: InnerFace;
  /** The point of the face that is nearest. */
  foot: Vec3;
  gap: number;
}

interface Claim {
  zone?: Zone;
  /** Unset if a neighbour could have the cell just as well. */
  isFirm: boolean;
}

export class Claims {
  private readonly faces: BoxTree<InnerFace>;
  private readonly rooms: BoxTree<{ zone: Zone; faces: InnerFace[]; box: Box }>;

  constructor(faces: readonly InnerFace[]) {
    this.faces = new BoxTree(faces, ({ polygon }) => polygon.bounds);
    const rooms = [...groupBy(faces, ({ surface }) => surface.zone)].map(([zone, own]) => ({
      zone,
      faces: own,
      box: unionOf(own.map(({ polygon }) => polygon.box)),
    }));
    // Of two spaces that overlap, the smaller one keeps its shape.
    rooms.sort((a, b) => distance(a.box.min, a.box.max) - distance(b.box.min, b.box.max));
    this.rooms = new BoxTree(rooms, ({ box }) => box);
  }

  /** The face of a zone that lies nearest in front of a point of one of its mid-planes. */
  faceAt(point: Vec3, zone: Zone, plane: Plane): InnerFace | undefined {
    return maxBy(
      this.faces
        .near({ min: point, max: point }, REACH)
        .filter((face) => face.plane === plane && face.surface.zone === zone),
      ({ polygon }) => -distance(point, nearestOnFace(point, polygon)),
    );
  }

  at(point: Vec3): Claim {
    const spot = { min: point, max: point };
    const room = this.rooms
      .near(spot, 0)
      .find(({ faces }) => sumBy(faces, ({ polygon }) => windingNumber(polygon, point)) > 0.5);
    if (room) return { zone: room.zone, isFirm: true };
    const sights = this.faces
      .near(spot, REACH)
      .map((face) => {
        const foot = nearestOnFace(point, face.polygon);
        return { face, foot, gap: distance(point, foot) };
      })
      .filter(({ gap }) => gap <= REACH)
      .sort((a, b) => a.gap - b.gap);
    return claimFrom(point, sights);
  }
}

/** The faces of the same zone that meet at the foot. None if one of them leads nearer to the point. */
function facesAtFoot({ face, foot, gap }: Sight, sights: readonly Sight[]): InnerFace[] {
  const meeting = sights.filter(
    (other) =>
      other.face.surface.zone === face.surface.zone &&
      other.gap <= gap + TOUCHING &&
      distance(foot, nearestOnFace(foot, other.face.polygon)) <= TOUCHING,
  );
  return meeting.some((other) => other.gap < gap - TOUCHING) ? [] : meeting.map((other) => other.face);
}

/** For a point in no space. `sights` are the faces around it, the nearest first. */
function claimFrom(point: Vec3, sights: readonly Sight[]): Claim {
  const claims = new Set<Zone>();
  let [nearest, isOutside]: [Zone | undefined, boolean] = [undefined, false];
  for (const sight of sights) {
    if (sight.face.polygon.heightOf(point) <= 0) continue;
    const faces = facesAtFoot(sight, sights);
    if (faces.length === 0) continue;
    const passed = faces.filter(({ plane, sense }) => sense * heightAbove(plane, point) > 0);
    const isEnd = faces.every(({ surface }) => surface.behind === 'adiabatic');
    const { zone } = sight.face.surface;
    if (passed.length === 0 && !isEnd) claims.add(zone);
    if (passed.length === 0 || passed.every(({ surface }) => surface.adjacent)) nearest ??= zone;
    isOutside ||= passed.some(
      ({ surface }) => isExposed(surface) || (surface.behind === 'zone' && !surface.adjacent),
    );
  }
  if (claims.size > 0) return { zone: [...claims][0], isFirm: claims.size === 1 };
  return isOutside ? { isFirm: true } : { zone: nearest, isFirm: !nearest };
}
