import { IDENTITY } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import { Mesh } from '../geometry/solids/mesh.js';
import type { Element } from '../model/building.js';
import type { GbxmlModel } from '../model/gbxml.js';
import { trianglesOfFace } from '../model/shape.js';
import { valueOf } from '../model/unreadable.js';

function giveBody(element: Element, faces: readonly Face[]): void {
  const { entity } = element;
  const mesh = Mesh.of(faces.flatMap(trianglesOfFace));
  element.body = { entity, isMapped: false, items: [{ entity, mapping: IDENTITY, mesh }] };
}

/** For drawing: a space is its ShellGeometry, or else the surfaces around it. A shade is a body, not a boundary. */
export function addBodies({ spaces, surfaces }: Pick<GbxmlModel, 'spaces' | 'surfaces'>): void {
  const around = new Map<Element | undefined, Face[]>(spaces.map((space) => [space, []]));
  for (const surface of surfaces) {
    const faces = valueOf(surface.boundary.surface)?.faces ?? [];
    if (surface.type === 'Shade') giveBody(surface, faces);
    else for (const space of new Set(surface.adjacent)) around.get(space)?.push(...faces);
  }
  for (const space of spaces) {
    const shell = space.shell?.loops.map(({ corners }) => ({ outer: valueOf(corners) ?? [], holes: [] }));
    giveBody(space, shell ?? around.get(space)!);
  }
}
