// Finds what casts a shadow and encloses no zone: canopies, balconies, eaves, parapets and fins.
import { byGlobalId } from '../boundaries/bounded-space.js';
import { gather, maxBy } from '../collections.js';
import type { Solids } from '../energy/assemblies.js';
import type { EnergyModel, Surface } from '../energy/model.js';
import { toLocal, transformPoint } from '../geometry/frame.js';
import { bulgeAt, convexParts } from '../geometry/polygons/convex-parts.js';
import { FlatFace, mergeCoplanar, widePartsOf, withoutHoles } from '../geometry/polygons/flat-face.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { centreOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  advanced,
  dot,
  dropZ,
  lift,
  scale,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { GbxmlModel } from '../model/gbxml.js';
import type { ThermalData } from '../model/thermal.js';
import { valueOf } from '../model/unreadable.js';
import { rounded } from '../rounding.js';
import { Names } from './names.js';
import type { Shade } from './simulation-model.js';

/** In metres: what is nearer to a zone's surface is a part of its wall, floor or roof. */
const FABRIC_DEPTH = 0.7;
/** In metres. */
const NARROWEST = 0.1;
/** In square metres. */
const SMALLEST = 0.25;
/** In metres: a corner that stands out less is a part of a curve. */
const FINEST = 0.005;
/** In metres above the ground: what is lower is paving. */
const PAVING = 0.3;
/** A face with less than this share of the largest is the edge of a plate, or a detail. */
const MINOR = 0.2;
const MAX_TRIANGLES = 2000;
const DIRECTIONS = [Z_AXIS, X_AXIS, Y_AXIS, scale(X_AXIS, -1), scale(Y_AXIS, -1)];

interface ShadeFace {
  element: Element;
  polygon: FlatFace;
}

export const isShadingDevice = ({ classes }: Element): boolean => classes.has('IfcShadingDevice');

const canShade = (element: Element): boolean =>
  isShadingDevice(element) || ['IfcSlab', 'IfcRoof', 'IfcWall'].some((name) => element.classes.has(name));

/** A finely drawn curve would give a sliver of a shade for each of its chords. */
function coarser(outline: readonly Vec2[]): readonly Vec2[] {
  const ring = [...outline];
  // Every other corner goes in a round, so that a curve stays even.
  for (let before = Infinity; ring.length < before;) {
    before = ring.length;
    for (let i = 0; i < ring.length && ring.length > 4; i++)
      if (Math.abs(bulgeAt(ring, i)) < FINEST) ring.splice(i, 1);
  }
  return ring;
}

function asShades(faces: readonly ShadeFace[]): Shade[] {
  const names = new Names();
  return gather(faces, ({ element: { name, entity }, polygon }) =>
    gather(withoutHoles(polygon), ({ outer, frame }) =>
      convexParts(coarser(outer.map((point) => dropZ(toLocal(frame, point)))), 1e-6).map((part) => ({
        name: names.take(name, 'Shade'),
        entity,
        outline: part.map((point) => transformPoint(frame, lift(point))),
      })),
    ),
  );
}

export function shadesOfGbxml({ surfaces }: GbxmlModel): Shade[] {
  return asShades(
    gather(
      surfaces.filter(({ type }) => type === 'Shade'),
      (element) => {
        const face = valueOf(element.boundary.surface)?.faces[0];
        const polygon = face && face.outer.length > 2 ? new FlatFace(face) : undefined;
        return polygon && polygon.area > 0 ? [{ element, polygon }] : [];
      },
    ),
  );
}

/** One side of a plate: the lower one, if it lies. */
function sheetsOf(solid: Solid): FlatFace[] {
  const triangles = solid.mesh.triangles().map((outer) => new FlatFace({ outer, holes: [] }));
  const faces = mergeCoplanar(
    triangles.filter(({ area }) => area > 1e-9),
    1e-3,
  );
  const largest = maxBy(faces, ({ area, inner }) => area * (1 - 1e-3 * (inner[2] - solid.box.min[2])));
  return faces.filter(
    ({ area, normal }) => area > MINOR * largest!.area && dot(normal, largest!.normal) > 0.3,
  );
}

class Outdoors {
  private readonly surfaces: BoxTree<Surface>;

  constructor({ zones }: EnergyModel) {
    this.surfaces = new BoxTree(
      gather(zones, ({ surfaces }) => surfaces),
      ({ polygon }) => polygon.bounds,
    );
  }

  isNearZone(point: Vec3): boolean {
    return this.surfaces.near({ min: point, max: point }, FABRIC_DEPTH).some(({ polygon }) => {
      const { min, max } = polygon.extent;
      const local = toLocal(polygon.frame, point);
      return local.every((part, i) => part > min[i]! - FABRIC_DEPTH && part < max[i]! + FABRIC_DEPTH);
    });
  }

  /** Whether a zone stands above the point and on all four sides. */
  isIndoors(point: Vec3): boolean {
    return DIRECTIONS.every((way) =>
      this.surfaces.someAhead(point, way, ({ polygon }) => {
        const reach = -polygon.heightOf(point) / dot(polygon.normal, way);
        return reach > 0 && reach < Infinity && polygon.covers(advanced(point, way, reach));
      }),
    );
  }

  /** The parts of a face that reach well beyond the zones behind it. */
  beyondZones(face: FlatFace): FlatFace[] {
    const behind = this.surfaces
      .near(face.box, 2 * FABRIC_DEPTH)
      .filter(
        ({ polygon }) =>
          Math.abs(dot(polygon.normal, face.normal)) > 0.7 &&
          Math.abs(face.heightOf(polygon.inner)) < 2 * FABRIC_DEPTH,
      );
    if (behind.length === 0) return [face];
    const covered = Region.union(behind.map(({ polygon }) => face.regionOf(polygon)));
    const whole = face.regionOf();
    const far = whole.minus(covered.grow(FABRIC_DEPTH));
    if (!far.isWiderThan(NARROWEST / 10)) return [];
    // The walls between rooms must not become shades on the roof.
    const closed = covered.grow(FABRIC_DEPTH).grow(-FABRIC_DEPTH);
    return widePartsOf(whole.intersect(far.grow(FABRIC_DEPTH)).minus(closed).healed(), face.frame, NARROWEST);
  }
}

/**
 * The layers of a wall, and the steps of a stair, are often elements of their own. The engine's work doubles with each
 * shadow that falls on another, so what lies close behind a larger face is left out. The slats of a shading device stay.
 */
function withoutLayers(faces: readonly ShadeFace[]): ShadeFace[] {
  const sorted = faces.toSorted((a, b) => rounded(b.polygon.area - a.polygon.area, 6));
  const ranks = new Map(sorted.map((face, i) => [face, i]));
  const tree = new BoxTree(sorted, ({ polygon }) => polygon.bounds);
  return gather(sorted, (face, rank) => {
    const { element, polygon } = face;
    if (isShadingDevice(element)) return [face];
    const larger = tree
      .near(polygon.box, FABRIC_DEPTH)
      .filter(
        (other) =>
          ranks.get(other)! < rank &&
          polygon.holdsInPlane(other.polygon, FABRIC_DEPTH) &&
          Math.abs(dot(polygon.normal, other.polygon.normal)) > 0.99,
      );
    const rest = polygon
      .regionOf()
      .minus(Region.union(larger.map((other) => polygon.regionOf(other.polygon))));
    return widePartsOf(rest.withoutSpurs(NARROWEST), polygon.frame, NARROWEST)
      .filter(({ area }) => area > SMALLEST)
      .map((part) => ({ element, polygon: part }));
  });
}

/** `ground` is its z. Glass casts no shadow. */
export function shadesOfElements(
  { elements, bodies }: Solids,
  energy: EnergyModel,
  data: ThermalData,
  ground: number,
): Shade[] {
  const outdoors = new Outdoors(energy);
  const facesOf = (element: Element, solid: Solid): FlatFace[] => {
    if (isShadingDevice(element)) return sheetsOf(solid);
    const corners = solid.corners();
    const standsOut = (point: Vec3): boolean =>
      point[2] > ground + PAVING && !outdoors.isNearZone(point) && !outdoors.isIndoors(point);
    const distinct = new Map(corners.map((point) => [point[0] + 1e3 * point[1] + 1e6 * point[2], point]));
    if (![...distinct.values(), centreOf(solid.box)].some(standsOut)) return [];
    if (corners.length > 3 * MAX_TRIANGLES || data.constructionOf(element).isGlazing) return [];
    return gather(sheetsOf(solid), (face) => outdoors.beyondZones(face)).filter(
      ({ box, inner }) => box.max[2] > ground + PAVING && !outdoors.isIndoors(inner),
    );
  };
  // The parts of a roof are slabs, which come by themselves.
  const candidates = elements.filter((one) => canShade(one) && (one.body ?? !one.parts?.some(canShade)));
  return asShades(
    withoutLayers(
      gather(candidates.sort(byGlobalId), (element) =>
        gather(bodies.known(element), (solid) => facesOf(element, solid)).map((polygon) => ({
          element,
          polygon,
        })),
      ),
    ),
  );
}
