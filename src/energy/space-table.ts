import { sumBy } from '../collections.js';
import type { Table } from '../findings/result.js';
import { rounded } from '../findings/wording.js';
import { facesOfZone, isGlazed, type EnergyModel, type ZoneFace } from './model.js';

const COLUMNS: Table['columns'] = [
  { key: 'space', title: 'Space' },
  { key: 'globalId', title: 'GlobalId' },
  { key: 'floorArea', title: 'Floor', unit: 'm²' },
  { key: 'volume', title: 'Volume', unit: 'm³' },
  { key: 'externalArea', title: 'External', unit: 'm²' },
  { key: 'groundArea', title: 'Ground', unit: 'm²' },
  { key: 'glazedArea', title: 'Glazed', unit: 'm²' },
  { key: 'gapArea', title: 'Gaps', unit: 'm²' },
];

/** The figures that a simulation would take from each zone. */
export function spaceTable({ zones }: EnergyModel): Table {
  const figure = (value: number | undefined): number | null =>
    value === undefined ? null : rounded(value, 3);
  const rows = zones.map((zone) => {
    const { space, surfaces, apertures } = zone;
    const total = (some: readonly ZoneFace[], share: (face: ZoneFace) => number = () => 1): number | null =>
      figure(
        surfaces.length + apertures.length > 0
          ? sumBy(some, (face) => share(face) * face.polygon.area)
          : undefined,
      );
    const floors = surfaces.filter(({ isOriented, outward }) => isOriented && outward[2] < -0.7);
    return {
      space: [...new Set([space.name, space.longName])].filter(Boolean).join(' '),
      globalId: space.entity.globalId ?? null,
      floorArea: total(floors, ({ outward }) => -outward[2]),
      volume: figure(zone.volume),
      externalArea: total(surfaces.filter(({ behind }) => behind === 'outdoors')),
      groundArea: total(surfaces.filter(({ behind }) => behind === 'ground')),
      glazedArea: total(facesOfZone(zone).filter(isGlazed)),
      gapArea: figure(zone.gapArea),
    };
  });
  return { id: 'spaces', title: 'Spaces', columns: COLUMNS, rows };
}
