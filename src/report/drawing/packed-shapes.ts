// Shapes as one list of integers: counts, and each coordinate as the step from the point before, which compresses well.
import { toLocal, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { Mesh } from '../../geometry/solids/mesh.js';
import { vec3, type Vec3 } from '../../geometry/vector.js';
import type { Shape } from '../../model/evidence.js';

const STEPS_PER_METRE = 10_000;
/** Leaves room for the step between any two points. What has strayed farther is drawn at this limit. */
const MAX_STEPS = 2 ** 30 - 1;

/** Coordinates become those in `frame`, since WebGL and SVG have only single precision. */
export function packShapes(shapes: readonly Shape[], frame: Frame): Int32Array {
  let packed = new Int32Array(2 ** 16);
  let length = 0;
  const last = new Int32Array(3);
  const put = (integer: number): void => {
    if (length === packed.length) {
      const full = packed;
      (packed = new Int32Array(2 * length)).set(full);
    }
    packed[length++] = integer;
  };
  const putPoint = (point: Vec3): void => {
    const local = toLocal(frame, point);
    for (let axis = 0; axis < 3; axis++) {
      const before = last[axis]!;
      last[axis] = Math.max(-MAX_STEPS, Math.min(Math.round(local[axis]! * STEPS_PER_METRE), MAX_STEPS));
      put(last[axis]! - before);
    }
  };
  const putRing = (ring: Ring): void => {
    put(ring.length);
    ring.forEach(putPoint);
  };
  for (const { faces, meshes } of shapes) {
    put(faces.length);
    for (const { outer, holes } of faces) {
      putRing(outer);
      put(holes.length);
      holes.forEach(putRing);
    }
    put(meshes.length);
    for (const { points, corners } of meshes) {
      put(points.length);
      for (let i = 0; i < points.length; i += 3) putPoint(vec3(points[i]!, points[i + 1]!, points[i + 2]!));
      put(corners.length);
      corners.forEach(put);
    }
  }
  return packed.subarray(0, length);
}

export function unpackShapes(packed: Int32Array): Shape[] {
  let at = 0;
  const last = new Int32Array(3);
  const take = (): number => packed[at++]!;
  const takeList = <T>(takeItem: (index: number) => T): T[] => {
    const items: T[] = [];
    for (let i = 0, count = take(); i < count; i++) items.push(takeItem(i));
    return items;
  };
  const takeCoordinate = (axis: number): number => (last[axis]! += take()) / STEPS_PER_METRE;
  const takeRing = (): Ring => takeList(() => vec3(takeCoordinate(0), takeCoordinate(1), takeCoordinate(2)));
  const shapes: Shape[] = [];
  while (at < packed.length)
    shapes.push({
      faces: takeList(() => ({ outer: takeRing(), holes: takeList(takeRing) })),
      meshes: takeList(
        () =>
          new Mesh(
            takeList((i) => takeCoordinate(i % 3)),
            takeList(take),
          ),
      ),
    });
  return shapes;
}
