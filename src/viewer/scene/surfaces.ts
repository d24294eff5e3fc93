import { BufferAttribute, BufferGeometry, EdgesGeometry } from 'three';
import { gather, remembered, sumBy } from '../../collections.js';
import { edgesOf, type Triangle } from '../../geometry/polygons/polygon.js';
import { pierce } from '../../geometry/solids/pierce.js';
import { Solid } from '../../geometry/solids/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import { trianglesOf } from '../../report/drawing/triangles.js';
import type { ModelObject } from '../building.js';

/** Faces that meet at a smaller angle, in degrees, are taken as one curved surface. */
const CREASE = 25;
const MAX_PIERCED_TRIANGLES = 3000;

/** An object as WebGL takes it: three points for each triangle, and two for each edge. */
interface Surface {
  corners: Float32Array;
  edges: Float32Array;
}

const surfaces = new WeakMap<ModelObject, Surface>();

export function joined(parts: readonly Float32Array[]): Float32Array {
  const all = new Float32Array(sumBy(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) all.set(part, (at += part.length) - part.length);
  return all;
}

export function geometryOf(parts: readonly Float32Array[]): BufferGeometry {
  return new BufferGeometry().setAttribute('position', new BufferAttribute(joined(parts), 3));
}

function coordinatesOf(shapes: readonly (readonly Vec3[])[]): Float32Array {
  return new Float32Array(gather(shapes, (points) => gather(points, (point) => point)));
}

function withOpeningsCut(object: ModelObject): Triangle[] {
  const { meshes, members } = object;
  const voids = gather(members, (one) => (one.layer === 'void' ? one.meshes : []));
  if (voids.length === 0 || sumBy([...meshes, ...voids], ({ size }) => size) > MAX_PIERCED_TRIANGLES)
    return trianglesOf(object);
  const openings = voids.map((mesh) => new Solid(mesh));
  return gather(meshes, (mesh) => pierce(new Solid(mesh), openings));
}

export function surfaceOf(object: ModelObject): Surface {
  return remembered(surfaces, object, () => {
    const corners = coordinatesOf(withOpeningsCut(object));
    const rings = gather(object.faces, ({ outer, holes }) => [outer, ...holes]);
    const edges =
      rings.length > 0
        ? coordinatesOf(gather(rings, edgesOf))
        : (new EdgesGeometry(geometryOf([corners]), CREASE).getAttribute('position').array as Float32Array);
    return { corners, edges };
  });
}
