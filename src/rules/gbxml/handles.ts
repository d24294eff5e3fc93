import { append, groupBy } from '../../collections.js';
import { rounded } from '../../findings/wording.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround, centreOf } from '../../geometry/search/box.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { GbxmlModel, Space, SurfaceOrOpening } from '../../model/gbxml.js';
import { valueOf, type EntityRef } from '../../model/unreadable.js';

/** How findings speak of an element. */
export interface Handle {
  label: string;
  /** Part of a finding's id. */
  key: string;
  position?: Vec3;
  /** For a part of a space, which a report draws in its stead. */
  space?: EntityRef;
}

const centre = (points: Ring = []): Vec3 | undefined =>
  points.length > 0 ? centreOf(boxAround(points)) : undefined;
const cornersOf = ({ boundary }: SurfaceOrOpening): Ring => valueOf(boundary.surface)?.faces[0]?.outer ?? [];
/** To the centimetre. The nudge keeps a centre at a round figure from flipping between two. */
const placeKey = (position: Vec3 | undefined): string =>
  position ? `@${position.map((value) => rounded(value + 1e-4, 2)).join()}` : '';

/**
 * Exporters draw ids from a counter, and often the names of surfaces too. So a finding's id knows a surface or an
 * opening by where it is, and a space by its name, with its place if it shares the name.
 */
export function handlesOf({
  root,
  spaces,
  storeys,
  buildings,
  surfaces,
}: GbxmlModel): Map<EntityRef, Handle> {
  const handles = new Map<EntityRef, Handle>([[root, { label: 'File', key: 'file' }]]);
  for (const { entity, name } of [...storeys, ...buildings])
    handles.set(entity, {
      label: `${entity.type} ${name}`,
      key: name === entity.globalId ? entity.type : `${entity.type}:${name}`,
    });

  const rings = new Map<Space | undefined, Ring[]>();
  for (const surface of surfaces) {
    for (const space of surface.adjacent) append(rings, space, cornersOf(surface));
    for (const surfaceOrOpening of [surface, ...surface.inserts]) {
      const { entity, name } = surfaceOrOpening;
      const position = centre(cornersOf(surfaceOrOpening));
      handles.set(entity, {
        label: `${entity.type} ${name}`,
        key: entity.type + (placeKey(position) || `:${name}`),
        position,
      });
    }
  }

  const namesakes = groupBy(spaces, ({ name }) => name);
  for (const space of spaces) {
    const { entity, name, shell, spaceBoundaries } = space;
    const position = centre(rings.get(space)?.flat());
    const isNamed = name !== entity.globalId && namesakes.get(name)!.length === 1;
    const [label, key] = [`Space ${name}`, `Space${(!isNamed && placeKey(position)) || `:${name}`}`];
    handles.set(entity, { label, key, position });
    if (shell)
      handles.set(shell.entity, {
        label: `ShellGeometry of ${label}`,
        key: `${key}/shell`,
        position,
        space: entity,
      });
    for (const boundary of spaceBoundaries) {
      const place = centre(valueOf(boundary.loops[0]?.corners));
      handles.set(boundary.entity, {
        label: `SpaceBoundary of ${label}`,
        key: `${key}/boundary${placeKey(place)}`,
        position: place,
        space: entity,
      });
    }
  }
  return handles;
}
