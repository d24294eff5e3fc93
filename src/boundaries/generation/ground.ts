import { maxBy } from '../../collections.js';
import { frameFromAxes, transformPoint } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { nearestOnTriangle, type Triangle } from '../../geometry/polygons/polygon.js';
import type { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, boxIn } from '../../geometry/search/box.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { cross, distance, scale, subtract, Z_AXIS, type Vec3 } from '../../geometry/vector.js';

/** In metres: how far outside a wall's inner face the terrain is measured. */
const BESIDE_WALL = 0.7;
/** In metres: how often the terrain is measured along a wall, so that a step in it is found. */
const SAMPLE_SPACING = 0.1;
const MAX_SAMPLES = 1000;
/** In metres: deeper than any basement. */
const FAR_DOWN = 1000;

/** The surface of the ground: a terrain where there is one, and else a level. */
export class Ground {
  readonly hasTerrain: boolean;
  private readonly terrain: BoxTree<Triangle>;

  constructor(
    /** The world's z, in metres. */
    readonly level: number,
    terrain: readonly Solid[],
    /** Set if the level is that of a storey far from elevation 0, which need not be the ground floor. */
    readonly isDoubtful = false,
  ) {
    this.hasTerrain = terrain.length > 0;
    this.terrain = new BoxTree(
      terrain.flatMap(({ triangles }) => triangles),
      boxAround,
    );
  }

  /** Nothing where the terrain ends, or has a hole. */
  terrainAt(point: Vec3): number | undefined {
    const heights = this.terrain.along(point, Z_AXIS).flatMap((triangle) => {
      const polygon = new FlatFace({ outer: triangle, holes: [] });
      const z = point[2] - polygon.heightOf(point) / polygon.normal[2];
      const isOn =
        Math.abs(polygon.normal[2]) > 0.01 &&
        distance(nearestOnTriangle([point[0], point[1], z], triangle), [point[0], point[1], z]) < 1e-4;
      return isOn ? z : [];
    });
    return maxBy(heights, (z) => z);
  }

  heightAt(point: Vec3): number {
    return this.terrainAt(point) ?? this.level;
  }

  /** The part of an upright or steep face's plane that is below the ground outside it. Nothing for a level face. */
  below(polygon: FlatFace): Region | undefined {
    const { normal, frame, outer } = polygon;
    if (Math.abs(normal[2]) > 0.7) return undefined;
    const view = frameFromAxes(frame.origin, normal, cross(Z_AXIS, normal))!;
    const { min, max } = boxIn(view, outer);
    const steps = this.hasTerrain ? Math.min(MAX_SAMPLES, Math.ceil((max[0] - min[0]) / SAMPLE_SPACING)) : 1;
    const top = Array.from({ length: steps + 1 }, (_, i) => {
      const x = min[0] + ((max[0] - min[0]) * i) / steps;
      const height = this.heightAt(transformPoint(view, [x, 0, BESIDE_WALL]));
      return transformPoint(view, [x, (height - view.origin[2]) / view.y[2], 0]);
    });
    const feet = [top.at(-1)!, top[0]!].map((point) => subtract(point, scale(view.y, FAR_DOWN)));
    return polygon.regionOf({ outer: [...top, ...feet], holes: [] }).healed();
  }
}
