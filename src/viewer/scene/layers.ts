import {
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  type BufferGeometry,
  type Raycaster,
} from 'three';
import { groupBy } from '../../collections.js';
import type { ModelObject } from '../building.js';
import { geometryOf, surfaceOf } from './surfaces.js';
import { themeColour } from './theme.js';

/** How an object is drawn. */
export interface Look {
  object: ModelObject;
  colour: string;
  /** Set if it must let what is behind it show. */
  isGlass: boolean;
}

/** The objects of one look, drawn at once: thousands of single meshes would be slow. */
interface Batch {
  objects: ModelObject[];
  isGlass: boolean;
  mesh: Mesh<BufferGeometry, MeshLambertMaterial>;
  lines: LineSegments<BufferGeometry, LineBasicMaterial>;
}

/** Boundaries lie in the faces of bodies, an opening's boundary in its host's, and an overlay in a boundary. */
function depthOf({ role, layer }: ModelObject): number {
  return (role === 'overlay' ? 2 : role === 'boundary' ? 4 : 5) - Number(layer === 'opening');
}

function batchOf(looks: readonly Look[], isScale: boolean): Batch {
  const { object, colour, isGlass } = looks[0]!;
  const objects = looks.map((look) => look.object);
  const surfaces = objects.map(surfaceOf);
  const mesh = new Mesh(
    geometryOf(surfaces.map(({ corners }) => corners)),
    new MeshLambertMaterial({
      // A scale runs from light to dark, so a surface in shade would seem to have a higher value.
      [isScale ? 'emissive' : 'color']: themeColour(colour),
      [isScale ? 'color' : 'emissive']: 'black',
      side: DoubleSide,
      forceSinglePass: true,
      flatShading: true,
      polygonOffset: true,
      polygonOffsetFactor: depthOf(object) / 2,
      polygonOffsetUnits: depthOf(object),
    }),
  );
  const lines = new LineSegments(
    geometryOf(surfaces.map(({ edges }) => edges)),
    new LineBasicMaterial({ color: themeColour('edge'), transparent: true, depthWrite: false }),
  );
  return { objects, isGlass, mesh, lines };
}

/** The whole model. */
export class Layers extends Group {
  private batches: Batch[] = [];

  /** `isScale` draws the colours with no shading. */
  show(looks: readonly Look[], isScale: boolean): void {
    for (const { mesh, lines } of this.batches)
      for (const resource of [mesh.geometry, mesh.material, lines.geometry, lines.material])
        resource.dispose();
    const alike = groupBy(looks, ({ object, colour, isGlass }) => `${colour} ${isGlass} ${depthOf(object)}`);
    this.batches = [...alike.values()].map((some) => batchOf(some, isScale));
    this.clear();
    for (const { mesh, lines } of this.batches) this.add(mesh, lines);
  }

  /** With `isFaded`, all is glass, so that it does not hide a selection. */
  fade(isFaded: boolean): void {
    const count = this.batches.reduce((sum, { objects }) => sum + objects.length, 0);
    // Many faint surfaces behind each other add up to a wall.
    const clarity = Math.min(1, (300 / count) ** 0.25);
    for (const { mesh, lines, isGlass: isAlways } of this.batches) {
      const isGlass = isAlways || isFaded;
      mesh.material.setValues({
        transparent: isGlass,
        depthWrite: !isGlass,
        opacity: isGlass ? 0.08 * clarity : 1,
      });
      mesh.material.needsUpdate = true;
      lines.material.opacity = (isGlass ? 0.2 : 0.55) * clarity;
    }
  }

  /** What a ray meets: the solid objects before those of glass, and each the nearest first. */
  objectsAlong(ray: Raycaster): ModelObject[] {
    const hits = this.batches.flatMap(({ mesh, objects, isGlass }) =>
      ray.intersectObject(mesh).map(({ distance, faceIndex }) => {
        let passed = 0;
        const object = objects.find((one) => (passed += surfaceOf(one).corners.length / 9) > faceIndex!)!;
        return { object, isGlass, distance: distance + 1e-3 * depthOf(object) };
      }),
    );
    hits.sort((a, b) => Number(a.isGlass) - Number(b.isGlass) || a.distance - b.distance);
    return [...new Set(hits.map(({ object }) => object))];
  }
}
