import { gather, groupBy, sumBy } from '../collections.js';
import type { Table } from '../findings/result.js';
import { rounded } from '../findings/wording.js';
import { bearingOf, BEARINGS } from '../geometry/bearing.js';
import { facesOfZone, isAperture, nameOfSpace, type EnergyModel, type ZoneFace } from './model.js';

/** By the key of its column. */
const KINDS = {
  external: 'External',
  ground: 'Ground',
  internal: 'Internal',
  void: 'To a void',
  type2b: 'Type 2b',
  virtual: 'Virtual',
  noElement: 'No element',
  doorsAndWindows: 'Doors and windows',
};
function kindOf(face: ZoneFace): keyof typeof KINDS | undefined {
  const { behind, element, adjacent } = face;
  if (isAperture(face)) return face.isVirtual ? undefined : 'doorsAndWindows';
  if (behind === 'zone') return !adjacent ? 'void' : element ? 'internal' : 'virtual';
  return behind === 'adiabatic'
    ? 'type2b'
    : !element
      ? 'noElement'
      : behind === 'ground'
        ? behind
        : 'external';
}

function areasBy(
  boundaries: readonly ZoneFace[],
  titles: object,
  keyOf: (one: ZoneFace) => string | undefined,
): Record<string, number> {
  const groups = groupBy(boundaries, keyOf);
  return Object.fromEntries(
    Object.keys(titles).map((key) => [
      key,
      rounded(
        sumBy(groups.get(key) ?? [], ({ polygon }) => polygon.area),
        3,
      ),
    ]),
  );
}

function columnsOf(titles: Record<string, string>): Table['columns'] {
  return Object.entries(titles).map(([key, title]) => ({ key, title, unit: 'm²' }));
}

/** A wall's area includes that of its doors and windows. Both sides of an internal element count. */
export function areaTables({ zones, north }: EnergyModel): Table[] {
  const byKind = groupBy(gather(zones, facesOfZone), kindOf);
  return [
    {
      id: 'spaces',
      title: 'Spaces',
      columns: [
        { key: 'space', title: 'Space' },
        { key: 'globalId', title: 'GlobalId' },
        { key: 'boundaries', title: 'Boundaries', brief: true },
        ...columnsOf(KINDS),
      ],
      rows: zones.map((zone) => ({
        space: nameOfSpace(zone.space),
        globalId: zone.space.entity.globalId ?? null,
        boundaries: facesOfZone(zone).length,
        ...areasBy(facesOfZone(zone), KINDS, kindOf),
      })),
    },
    {
      id: 'areas',
      title: 'Areas by type and orientation',
      columns: [{ key: 'type', title: 'Type' }, ...columnsOf({ ...BEARINGS, total: 'Total' })],
      rows: Object.entries(KINDS).map(([key, type]) => {
        const ofKind = byKind.get(key as keyof typeof KINDS) ?? [];
        return {
          type,
          ...areasBy(ofKind, BEARINGS, (one) => bearingOf(one.outward, north)),
          ...areasBy(ofKind, { total: '' }, () => 'total'),
        };
      }),
    },
  ];
}
