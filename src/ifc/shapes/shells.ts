import { gather } from '../../collections.js';
import type { Triangle } from '../../geometry/polygons/polygon.js';
import { coverFace, facingInward, facingOutward } from '../../geometry/solids/skin.js';
import type { Entity } from '../file/entity.js';
import type { Coordinates } from './coordinates.js';
import { readFace } from './faces.js';

const SHELL = 'IfcConnectedFaceSet';

function readShell(shell: Entity, coordinates: Coordinates): Triangle[] {
  return gather(shell.entities('CfsFaces', 'IfcFace'), (face) => coverFace(readFace(face, coordinates)));
}

/** A Brep with plane faces. Exporters disagree on which way the shell of a void faces. */
export function readBrep(brep: Entity, coordinates: Coordinates): Triangle[] {
  const outer = readShell(brep.entity('Outer', SHELL), coordinates);
  const voids = gather(brep.entities('Voids', SHELL), (shell) => facingInward(readShell(shell, coordinates)));
  return voids.length > 0 ? facingOutward(outer).concat(voids) : outer;
}

export function readSurfaceModel(model: Entity, coordinates: Coordinates): Triangle[] {
  const shells = model.entities(model.has('FbsmFaces') ? 'FbsmFaces' : 'SbsmBoundary', SHELL);
  return gather(shells, (shell) => readShell(shell, coordinates));
}
