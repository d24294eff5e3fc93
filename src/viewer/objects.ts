import { Box3, BufferAttribute, BufferGeometry, EdgesGeometry, Vector3 } from 'three';
import type { SceneLayer } from '../model/evidence.js';
import type { PageData, PageObject } from '../report/html/page-data.js';

/** Faces that meet at a smaller angle, in degrees, are taken as one curved surface. */
const CREASE = 25;

/** The layers that are not boundaries. */
export const BODIES: readonly SceneLayer[] = ['element', 'filling', 'space', 'void'];

export interface ModelObject extends PageObject {
  index: number;
  corners: Float32Array;
  edges: Float32Array;
  box: Box3;
}

export function geometryOf(parts: readonly Float32Array[]): BufferGeometry {
  const joined = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) joined.set(part, (at += part.length) - part.length);
  return new BufferGeometry().setAttribute('position', new BufferAttribute(joined, 3));
}

export async function unpackObjects({ objects, corners: packed }: PageData): Promise<ModelObject[]> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const all = new Float32Array(await new Response(stream).arrayBuffer());
  let at = 0;
  return objects.map((object, index) => {
    const corners = all.subarray(at, (at += 9 * object.triangles));
    const edges = new EdgesGeometry(geometryOf([corners]), CREASE).getAttribute('position')
      .array as Float32Array;
    return { ...object, index, corners, edges, box: new Box3().setFromArray(corners) };
  });
}

/** The box around the boundaries, or else all objects, less those that have strayed so far that the rest would be a dot. */
export function boxOfBuilding(shown: readonly ModelObject[]): Box3 {
  const boundaries = shown.filter(({ layer }) => !BODIES.includes(layer));
  const objects = boundaries.length > 0 ? boundaries : shown;
  const reach = ({ box }: ModelObject): number => box.getCenter(new Vector3()).length();
  const typical = objects.map(reach).sort((a, b) => a - b)[objects.length >> 1] ?? 0;
  return objects
    .filter((object) => reach(object) <= 10 * typical + 50)
    .reduce((all, { box }) => all.union(box), new Box3());
}
