import type { Triangle } from '../../geometry/polygons/polygon.js';
import type { SceneObject } from '../../model/evidence.js';

export function trianglesOf({ triangles }: SceneObject): readonly Triangle[] {
  return triangles;
}
