import { gather } from '../../collections.js';
import type { Triangle } from '../../geometry/polygons/polygon.js';
import { oriented } from '../../geometry/solids/orient.js';
import { facingInward } from '../../geometry/solids/skin.js';
import type { Entity } from '../file/entity.js';
import type { Coordinates } from './coordinates.js';
import { readFaceSurface } from './faces.js';

const SHELL = 'IfcConnectedFaceSet';

function readShell(shell: Entity, coordinates: Coordinates): Triangle[] {
  return gather(shell.entities('CfsFaces', 'IfcFace'), (face) => readFaceSurface(face, coordinates));
}

/** Exporters disagree on which way the shell of a void faces. */
export function readBrep(brep: Entity, coordinates: Coordinates): Triangle[] {
  const read = (shell: Entity): Triangle[] => oriented(readShell(shell, coordinates));
  const voids = gather(brep.entities('Voids', SHELL), (shell) => facingInward(read(shell)));
  return read(brep.entity('Outer', SHELL)).concat(voids);
}

export function readSurfaceModel(model: Entity, coordinates: Coordinates): Triangle[] {
  const shells = model.entities(model.has('FbsmFaces') ? 'FbsmFaces' : 'SbsmBoundary', SHELL);
  return oriented(gather(shells, (shell) => readShell(shell, coordinates)));
}
