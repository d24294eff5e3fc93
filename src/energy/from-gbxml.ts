import { FlatFace } from '../geometry/polygons/flat-face.js';
import { scale, type Vec3 } from '../geometry/vector.js';
import { meaningOf, namesOneSpaceTwice } from '../model/gbxml-types.js';
import type { GbxmlModel, Space, Surface as GbxmlSurface, SurfaceOrOpening } from '../model/gbxml.js';
import { valueOf, type EntityRef } from '../model/unreadable.js';
import { addAperture, addSurface, type EnergyModel, type Zone, type ZoneFace } from './model.js';

const CONDITIONS = { air: 'outdoors', ground: 'ground', space: 'zone' } as const;

/** What the check of a space's shell has found out. */
export interface ShellFacts extends Pick<Zone, 'volume' | 'gapArea'> {
  /** By the `entity` of each surface of the shell, if the shell shows where its outside is. */
  outward: ReadonlyMap<EntityRef, Vec3 | undefined>;
}

export function polygonOf({ boundary }: SurfaceOrOpening): FlatFace | undefined {
  const face = valueOf(boundary.surface)?.faces[0];
  const polygon = face && face.outer.length > 2 ? new FlatFace(face) : undefined;
  return polygon && polygon.area > 0 ? polygon : undefined;
}

/** One side of a surface, and of its openings in their order. */
function addSide(
  surface: GbxmlSurface,
  zone: Zone,
  adjacent: Zone | undefined,
  known: Vec3 | undefined,
): (ZoneFace | undefined)[] {
  const [polygon, { behind, lie } = {}] = [polygonOf(surface), meaningOf(surface)];
  // A type that gbXML does not have says nothing of what lies behind. Nor does a column that closes a gap in a wall.
  const isColumnInShell = surface.type === 'EmbeddedColumn' && known !== undefined;
  if (!polygon || (!behind && meaningOf(surface) && !isColumnInShell)) return [];
  // Many exporters wind floors and roofs the wrong way, so the type says which way they face.
  const isReversed =
    lie === 'top'
      ? polygon.normal[2] < 0
      : lie === 'bottom'
        ? polygon.normal[2] > 0
        : zone.space !== surface.adjacent[0];
  const faceOf = (one: SurfaceOrOpening, own: FlatFace): ZoneFace => ({
    zone,
    entity: one.entity,
    element: one,
    polygon: own,
    outward: known ?? scale(polygon.normal, isReversed ? -1 : 1),
    isOriented: known !== undefined,
    behind: behind ? CONDITIONS[behind] : 'adiabatic',
    isVirtual: one.type === 'Air',
    adjacent: behind === 'space' ? adjacent : undefined,
  });
  const host = addSurface(faceOf(surface, polygon));
  return [
    host,
    ...surface.inserts.map((opening) => {
      const own = polygonOf(opening);
      return own && addAperture(faceOf(opening, own), [host]);
    }),
  ];
}

/**
 * gbXML has one surface for both sides of a wall. The energy model has one for each zone. `turnedBy` is the part of
 * CADModelAzimuth that the coordinates hold already.
 */
export function energyOfGbxml(
  { spaces, surfaces, location }: GbxmlModel,
  factsOf: (space: Space) => ShellFacts,
  turnedBy = 0,
): EnergyModel {
  const facts = new Map(spaces.map((space) => [space, factsOf(space)]));
  const zones = new Map(
    [...facts].map(([space, { volume, gapArea }]): [Space, Zone] => [
      space,
      { space, surfaces: [], apertures: [], volume, gapArea },
    ]),
  );
  for (const surface of surfaces) {
    const named = [...new Set(surface.adjacent)].filter((space) => space !== undefined);
    const sides = named.slice(0, meaningOf(surface)?.behind === 'space' ? 2 : 1);
    const known = sides.map((space) => facts.get(space)!.outward.get(surface.entity));
    // Where one space is open, the other shows which way both sides face.
    const outwardOf = (i: number): Vec3 | undefined => known[i] ?? (known[1 - i] && scale(known[1 - i]!, -1));
    const [first = [], second = []] = sides.map((space, i) =>
      addSide(
        surface,
        zones.get(space)!,
        zones.get(sides[1 - i] ?? (namesOneSpaceTwice(surface) ? space : undefined)!),
        outwardOf(i),
      ),
    );
    second.forEach((face, i) => face && (first[i]!.partner = Object.assign(face, { partner: first[i] })));
  }
  // CADModelAzimuth is that of the y axis, from true north.
  return { zones: [...zones.values()], north: turnedBy - (location?.modelAzimuth ?? 0) };
}
