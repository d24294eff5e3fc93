import { gather } from '../../collections.js';
import { frameFromAxes, transformPoint, type Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxIn, gapToPoint, type Box } from '../../geometry/search/box.js';
import { Solid } from '../../geometry/solids/solid.js';
import { cross, scale, subtract, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Guess } from './ground-level.js';

/** In metres: how thick a wall is taken to be, and how far outside it the terrain is measured too. */
const [USUAL_WALL, BESIDE_WALL] = [0.3, 0.4];
/** In metres: how often the terrain is measured along a wall, so that a step in it is found. */
const SAMPLE_SPACING = 0.1;
const MAX_SAMPLES = 1000;
/** In metres: deeper than any basement. */
const FAR_DOWN = 1000;

/** In metres: a greater rise just outside a wall is the side of the pit that the building stands in. */
const PIT = 0.5;

export const isSteep = (normal: Vec3): boolean => Math.abs(normal[2]) <= 0.7;

/** The frame of a steep face in which y goes up. */
export function viewOf({ frame }: FlatFace, outward: Vec3): Frame {
  return frameFromAxes(frame.origin, outward, cross(Z_AXIS, outward))!;
}

const flat = ([x, y]: Vec3): Vec3 => [x, y, 0];
const inPlan = ({ min, max }: Box): Box => ({ min: flat(min), max: flat(max) });

/** The surface of the ground: a terrain where there is one, and else a level. */
export class Ground {
  readonly hasTerrain: boolean;
  /** Whether neither the model nor the user gives the level. */
  readonly isGuessed: boolean;
  /** Set if a level need not be that of the ground floor. */
  readonly isDoubtful: boolean;
  private readonly terrain: Solid;
  private readonly buildings: BoxTree<Guess>;
  private readonly lowest: number;

  constructor(
    /** The world's z, in metres. Of several buildings, that at the largest. */
    readonly level: number,
    terrain: readonly Solid[],
    guesses: readonly Guess[] = [],
  ) {
    this.hasTerrain = terrain.length > 0;
    this.isGuessed = guesses.length > 0;
    this.lowest = guesses.reduce((least, guess) => Math.min(least, guess.level), level);
    this.isDoubtful = guesses.some(({ isDoubtful }) => isDoubtful);
    this.terrain = new Solid(gather(terrain, ({ mesh }) => mesh.triangles()));
    this.buildings = new BoxTree(
      guesses.filter(({ box }) => box),
      ({ box }) => inPlan(box!),
    );
  }

  /** That of the nearest building in plan. Of two over each other it is the nearer, and then the lower. */
  levelAt(point: Vec3): number {
    const at = flat(point);
    const distanceTo = ({ box, level }: Guess): number =>
      gapToPoint(inPlan(box!), at) + gapToPoint(box!, point) / 1e3 + (level - this.lowest) / 1e6;
    return this.buildings.nearest(at, distanceTo)?.level ?? this.level;
  }

  /** Nothing where the terrain ends, or has a hole. */
  terrainAt(point: Vec3): number | undefined {
    const highest = this.hasTerrain ? this.terrain.hitsOf(point, Z_AXIS).at(-1) : undefined;
    return highest === undefined ? undefined : point[2] + highest;
  }

  heightAt(point: Vec3): number {
    return this.terrainAt(point) ?? this.levelAt(point);
  }

  /** The part of an upright or steep face's plane that is below the ground outside it. Nothing for a level face. */
  below(polygon: FlatFace, normal = polygon.normal, thickness = USUAL_WALL): Region | undefined {
    if (!isSteep(normal)) return undefined;
    const view = viewOf(polygon, normal);
    const level = this.levelAt(polygon.inner);
    const { min, max } = boxIn(view, polygon.outer);
    const steps = this.hasTerrain ? Math.min(MAX_SAMPLES, Math.ceil((max[0] - min[0]) / SAMPLE_SPACING)) : 1;
    const top = Array.from({ length: steps + 1 }, (_, i) => {
      const x = min[0] + ((max[0] - min[0]) * i) / steps;
      const [at, beside] = [1e-4, BESIDE_WALL].map((off) =>
        this.terrainAt(transformPoint(view, [x, 0, thickness + off])),
      );
      const height = at === undefined || (beside ?? at) > at + PIT ? (beside ?? level) : at;
      return transformPoint(view, [x, (height - view.origin[2]) / view.y[2], 0]);
    });
    const feet = [top.at(-1)!, top[0]!].map((point) => subtract(point, scale(view.y, FAR_DOWN)));
    return polygon.regionOf({ outer: [...top, ...feet], holes: [] }).healed();
  }
}
