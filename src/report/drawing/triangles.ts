import { gather } from '../../collections.js';
import type { Triangle } from '../../geometry/polygons/polygon.js';
import type { Shape } from '../../model/evidence.js';
import { trianglesOfFace } from '../../model/shape.js';

export function hasShape({ faces, meshes }: Shape): boolean {
  return faces.length + meshes.length > 0;
}

/** With no openings cut. */
export function trianglesOf({ faces, meshes }: Shape): Triangle[] {
  return gather(faces, trianglesOfFace).concat(gather(meshes, (mesh) => mesh.triangles()));
}
