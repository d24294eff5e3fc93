// What has not come through on the way to shared surfaces. The writer checks its own result.
import { append, sumBy } from '../../collections.js';
import { isExposed, type Aperture, type Zone, type ZoneFace } from '../../energy/model.js';
import { isClosed } from './closed.js';
import type { Owner } from './owners.js';
import type { Filled } from './surfaces.js';

export interface GbxmlFlaw {
  /**
   * `lost`: the zone is not in the file. `open`: its surfaces leave a gap. `opening`: a part of a door or window is not
   * in the file. `exposed`: inner surfaces of it have no space behind them, and gbXML has no type for that.
   */
  kind: 'lost' | 'open' | 'opening' | 'exposed';
  zone: Zone;
  /** The door or window, or the largest of the surfaces. */
  face?: ZoneFace;
  /** In square metres. */
  area?: number;
}

/** In square metres, and as a share of a door or window. Less is the effect of moving it to the mid-plane. */
const [LEAST_AREA, LEAST_SHARE] = [0.05, 0.1];
/** In square metres: the steps between walls of different thickness stay below it. */
const LEAST_EXPOSED = 1;

function lostOpenings(zones: readonly Zone[], surfaces: readonly Filled[]): GbxmlFlaw[] {
  const written = new Map<ZoneFace | undefined, number[]>();
  for (const { openings } of surfaces)
    for (const { aperture, polygon } of openings) append(written, aperture, polygon.area);
  const areaOf = (face: ZoneFace | undefined): number => (face ? sumBy(written.get(face) ?? [], Number) : 0);
  const seen = new Set<ZoneFace | undefined>();
  const isOwn = (face: Aperture): boolean =>
    isExposed(face) || (face.partner !== undefined && face.adjacent !== face.zone && !seen.has(face.partner));
  return zones.flatMap((zone) =>
    zone.apertures.filter(isOwn).flatMap((face): GbxmlFlaw[] => {
      seen.add(face);
      const area = face.polygon.area - areaOf(face) - areaOf(face.partner);
      return area > Math.max(LEAST_AREA, LEAST_SHARE * face.polygon.area)
        ? [{ kind: 'opening', zone, face, area }]
        : [];
    }),
  );
}

function flawsOfZone(zone: Zone, surfaces: readonly Filled[]): GbxmlFlaw[] {
  if (surfaces.length === 0) return [{ kind: 'lost', zone }];
  const flaws: GbxmlFlaw[] = isClosed(surfaces.map(({ polygon }) => polygon)) ? [] : [{ kind: 'open', zone }];
  const exposed = surfaces
    .filter(({ other, sources }) => !other && !isExposed(sources[0]!.surface))
    .sort((a, b) => b.polygon.area - a.polygon.area);
  const area = sumBy(exposed, ({ polygon }) => polygon.area);
  if (area > LEAST_EXPOSED)
    flaws.push({ kind: 'exposed', zone, face: exposed[0]!.sources[0]!.surface, area });
  return flaws;
}

export function flawsOf(
  zones: readonly Zone[],
  surfaces: readonly Filled[],
  around: ReadonlyMap<Owner, readonly Filled[]>,
): GbxmlFlaw[] {
  return [
    ...zones.flatMap((zone) => flawsOfZone(zone, around.get(zone) ?? [])),
    ...lostOpenings(zones, surfaces),
  ];
}
