import { gather } from '../../collections.js';
import { frameFromAxes, transformPoint } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Region } from '../../geometry/polygons/region.js';
import { boxIn } from '../../geometry/search/box.js';
import { Solid } from '../../geometry/solids/solid.js';
import { cross, scale, subtract, Z_AXIS, type Vec3 } from '../../geometry/vector.js';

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
  private readonly terrain: Solid;

  constructor(
    /** The world's z, in metres. */
    readonly level: number,
    terrain: readonly Solid[],
    /** Set if the level is that of a storey far from elevation 0, which need not be the ground floor. */
    readonly isDoubtful = false,
  ) {
    this.hasTerrain = terrain.length > 0;
    this.terrain = new Solid(gather(terrain, ({ mesh }) => mesh.triangles()));
  }

  /** Nothing where the terrain ends, or has a hole. */
  terrainAt(point: Vec3): number | undefined {
    const highest = this.hasTerrain ? this.terrain.hitsOf(point, Z_AXIS).at(-1) : undefined;
    return highest === undefined ? undefined : point[2] + highest;
  }

  heightAt(point: Vec3): number {
    return this.terrainAt(point) ?? this.level;
  }

  /** The part of an upright or steep face's plane that is below the ground outside it. Nothing for a level face. */
  below(polygon: FlatFace, normal = polygon.normal): Region | undefined {
    const { frame, outer } = polygon;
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
