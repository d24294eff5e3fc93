// What lies behind exported boundaries, by the analysis that generates boundaries.
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { boxAround } from '../geometry/search/box.js';
import { add, advanced, interpolate, normalise, scale, vec3, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { Bodies } from './bodies.js';
import { isRoom, type BoundaryFace } from './bounded-space.js';
import type { Behind } from './generation/generated-boundary.js';
import type { Ground } from './generation/ground.js';
import { lookBehind, type Setting } from './generation/look-behind.js';
import { SightLine } from './generation/sight-line.js';
import { Surroundings } from './generation/surroundings.js';
import { probeBehind, turnedTo, type Probe } from './probe.js';

/** In metres: how far out from a wall's boundary, or up from a ceiling's, the sky is looked for first. */
const BEYOND_CONSTRUCTION = 0.7;

/** The middle of a face, and points towards its corners. */
function samplesOf(polygon: FlatFace): Vec3[] {
  const { inner, outer } = polygon;
  const step = Math.ceil(outer.length / 4);
  const others = outer.filter((_, i) => i % step === 0).map((corner) => interpolate(inner, corner, 0.6173));
  return [inner, ...others.filter((point) => polygon.covers(point))];
}

export class OutsideConditions {
  private built?: Setting;

  constructor(
    private readonly elements: readonly Element[],
    private readonly bodies: Bodies,
    readonly ground: Ground,
    private readonly tolerance: number,
    private readonly gross: ReadonlyMap<Element, unknown>,
  ) {}

  /** Whether all construction has a body that can be evaluated. If not, the open air may be a room behind it. */
  get isComplete(): boolean {
    return this.setting.surroundings.unreadable.length === 0;
  }

  /** What lies behind all of a face. Nothing if that differs from point to point, or from `only`. The ground counts as outside. */
  behind({ polygon, outward, boundedSpace: { space } }: BoundaryFace, only?: Behind): Behind | undefined {
    const { setting } = this;
    const face = { space, polygon: turnedTo(polygon, outward!) };
    let found = only;
    for (const point of samplesOf(polygon)) {
      const line = new SightLine(face, point, setting.surroundings, setting.tolerance);
      const { behind, isAcrossAir } = lookBehind(
        line,
        undefined,
        ({ isBounding = false }) => isBounding,
        setting,
      );
      // An exporter need not look through empty air.
      const kind = line.air > 0 ? 'nothing' : isAcrossAir ? 'void' : behind === 'ground' ? 'outside' : behind;
      if ((found ??= kind) !== kind) return undefined;
    }
    return found;
  }

  /** A quick test that spares most external faces the full one: a line from behind it, outward and up, meets nothing. */
  seesSky({ polygon, outward }: BoundaryFace): boolean {
    const start = advanced(polygon.inner, outward!, BEYOND_CONSTRUCTION);
    const direction = normalise(add(outward!, Z_AXIS));
    return !this.bodies.meetsFabric(start, direction);
  }

  /** The least and the greatest height of a face's corners over the ground outside it. */
  heightsOverGround({ polygon, outward }: BoundaryFace): {
    lowest: number;
    highest: number;
    isTerrain: boolean;
  } {
    const { ground } = this;
    const { min, max } = polygon.box;
    const level = ground.levelAt(polygon.inner);
    if (!ground.hasTerrain) return { lowest: min[2] - level, highest: max[2] - level, isTerrain: false };
    const beside = [...polygon.outer, polygon.inner].map((corner) =>
      add(corner, scale(vec3(outward![0], outward![1], 0), BEYOND_CONSTRUCTION)),
    );
    const terrain = beside.map((point) => ground.terrainAt(point));
    const { min: lowest, max: highest } = boxAround(
      beside.map(([, , z], i) => vec3(0, 0, z - (terrain[i] ?? level))),
    );
    return { lowest: lowest[2], highest: highest[2], isTerrain: !terrain.includes(undefined) };
  }

  probe(space: Element, polygon: FlatFace, outward: Vec3): Probe {
    return probeBehind(space, polygon, outward, this.setting);
  }

  private get setting(): Setting {
    const { elements, bodies, ground, tolerance, gross } = this;
    const rooms = (): Element[] => elements.filter((one) => isRoom(one) && !gross.has(one));
    return (this.built ??= {
      surroundings: new Surroundings(
        elements,
        new Map(rooms().map((one) => [one, bodies.known(one)])),
        bodies,
      ),
      ground,
      tolerance,
    });
  }
}
