import { gather, groupBy, sumBy } from '../../../collections.js';
import { isExposed, type ZoneFace } from '../../../energy/model.js';
import { effectiveUValue, positionOfFace, uValuesOf, type Position } from '../../../energy/u-value.js';
import type { Table } from '../../../findings/result.js';
import { rounded } from '../../../findings/wording.js';
import { bearingOf, BEARINGS } from '../../../geometry/bearing.js';
import type { Figure } from '../../../model/thermal.js';
import { areaOfSurface, U_UNIT, type SimulationContext } from './simulation-context.js';

const POSITIONS: Position[] = [
  'wall',
  'roof',
  'floor',
  'ground wall',
  'ground roof',
  'ground floor',
  'internal wall',
  'internal floor',
];

const figure = (value: Figure, decimals: number): number | null =>
  typeof value === 'number' ? rounded(value, decimals) : null;
const totalArea = (surfaces: readonly ZoneFace[]): number => rounded(sumBy(surfaces, areaOfSurface), 3);

/** A construction has a row for each position, since the surface resistances differ. */
export function constructionsTable({ assemblies }: SimulationContext): Table {
  const all = assemblies.flatMap(({ subject, surfaces }) => {
    const byPosition = groupBy(surfaces, positionOfFace);
    return POSITIONS.filter((position) => byPosition.has(position)).map((position) => ({
      surfaces: byPosition.get(position)!,
      name: subject.name,
      position: subject.isGlazing ? `glazing in ${position}` : position,
      statedUValue: figure(subject.uValue, 4),
      uValue: figure(uValuesOf(subject, position)?.whole, 4),
    }));
  });
  // The two sides of a wall are one row.
  const rows = [...groupBy(all, (row) => JSON.stringify({ ...row, surfaces: 0 })).values()].map((alike) => {
    const { name, position, statedUValue, uValue } = alike[0]!;
    return {
      name,
      position,
      area: totalArea(gather(alike, ({ surfaces }) => surfaces)),
      statedUValue,
      uValue,
    };
  });
  const isOnGround = rows.some(({ position }) => position.includes('ground'));
  return {
    id: 'constructions',
    title: 'Constructions',
    columns: [
      { key: 'name', title: 'Construction' },
      { key: 'position', title: 'Position', brief: true },
      { key: 'area', title: 'Area', unit: 'm²' },
      { key: 'statedUValue', title: 'Stated U', unit: U_UNIT },
      { key: 'uValue', title: 'Computed U', unit: U_UNIT },
    ],
    rows,
    notes: isOnGround ? ["Against the ground, the U-value is the construction's own, without the soil."] : [],
  };
}

export function heatLossTable({
  assemblies,
  input: {
    energy: { north },
  },
}: SimulationContext): Table {
  const envelope = assemblies.flatMap(({ subject, surfaces }) =>
    surfaces
      .filter(({ behind }) => isExposed({ behind }))
      .map((surface) => ({ surface, uValue: effectiveUValue(subject, positionOfFace(surface)) })),
  );
  const groups = groupBy(envelope, ({ surface }): string =>
    surface.behind === 'ground' ? 'ground' : bearingOf(surface.outward, north),
  );
  groups.set('total', envelope);
  const rows = Object.entries({ ...BEARINGS, ground: 'Ground', total: 'Total' }).flatMap(
    ([key, orientation]) => {
      const some = groups.get(key) ?? [];
      const known = some.filter(({ uValue }) => uValue !== undefined);
      if (some.length === 0) return [];
      return {
        orientation,
        area: totalArea(some.map(({ surface }) => surface)),
        areaWithoutData: totalArea(
          some.filter(({ uValue }) => uValue === undefined).map(({ surface }) => surface),
        ),
        heatLoss:
          known.length > 0
            ? rounded(
                sumBy(known, ({ surface, uValue }) => uValue! * areaOfSurface(surface)),
                3,
              )
            : null,
      };
    },
  );
  return {
    id: 'heat-loss',
    title: 'Heat loss of the envelope',
    columns: [
      { key: 'orientation', title: 'Envelope' },
      { key: 'area', title: 'Area', unit: 'm²' },
      { key: 'areaWithoutData', title: 'No data', unit: 'm²' },
      { key: 'heatLoss', title: 'U × area', unit: 'W/K' },
    ],
    rows,
    notes: [
      `U is the computed value, or else the stated one.${envelope.some(({ uValue }) => uValue === undefined) ? ' The area with no data is left out of U × area.' : ''}`,
    ],
  };
}
