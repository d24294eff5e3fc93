// A file's own surfaces may be doubled, or face the wrong way. A simulation would count their heat twice, or misplace it.
import type { Surface, Zone, ZoneFace } from '../energy/model.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { advanced, dot, scale, type Vec3 } from '../geometry/vector.js';

/** How often a ray from the middle of a surface passes through the others. */
function crossings(from: Surface, way: Vec3, surfaces: readonly Surface[]): number {
  const { inner } = from.polygon;
  // A skew ray does not run along the edges of a rectangular room.
  const ray = advanced(way, [0.013, 0.007, 0.011], 1);
  return surfaces.filter(({ polygon }) => {
    const reach = -polygon.heightOf(inner) / dot(polygon.normal, ray);
    return reach > 1e-3 && reach < Infinity && polygon.covers(advanced(inner, ray, reach));
  }).length;
}

function turnOutward({ surfaces }: Zone): void {
  for (const surface of surfaces.filter(({ isOriented }) => !isOriented)) {
    const inward = scale(surface.outward, -1);
    if (
      crossings(surface, surface.outward, surfaces) % 2 === 0 ||
      crossings(surface, inward, surfaces) % 2 === 1
    )
      continue;
    for (const face of [surface, ...surface.apertures]) face.outward = inward;
  }
}

/** Changes the zones, and gives the surfaces that it has taken out. Of two, the one with more openings stays. */
export function mendZones(zones: readonly Zone[], tolerance: number): Surface[] {
  const doubles = new Set<ZoneFace | undefined>();
  const dropped: Surface[] = [];
  for (const { surfaces } of zones)
    new BoxTree(surfaces, ({ polygon }) => polygon.bounds).eachPair(0, (a, b) => {
      if (doubles.has(a) || doubles.has(b) || a.behind !== b.behind || a.adjacent !== b.adjacent)
        return false;
      if (!a.polygon.holdsInPlane(b.polygon, tolerance) || !a.polygon.hasOutlineOf(b.polygon, tolerance))
        return false;
      // The two faces of a partition that stands free in a zone look alike too.
      if (a.isOriented && b.isOriented && dot(a.outward, b.outward) < 0) return false;
      const [kept, double] = a.apertures.length > b.apertures.length ? [a, b] : [b, a];
      doubles.add(double);
      // A partner that is also the other's stays.
      if (double.partner?.partner === double && kept.partner && kept.partner !== double.partner)
        doubles.add(double.partner);
      dropped.push(double);
      return false;
    });
  for (const zone of zones) {
    zone.surfaces = zone.surfaces.filter((one) => !doubles.has(one));
    zone.apertures = zone.apertures.filter(
      ({ hosts }) => hosts.length === 0 || !hosts.every((host) => doubles.has(host)),
    );
    for (const face of zone.surfaces) if (doubles.has(face.partner)) face.partner = undefined;
    turnOutward(zone);
  }
  return dropped;
}
