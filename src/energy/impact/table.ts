import { sumBy } from '../../collections.js';
import type { Table } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';
import {
  facesOfZone,
  isGlazed,
  nameOfSpace,
  typeOfFace,
  type SurfaceType,
  type Zone,
  type ZoneFace,
} from '../model.js';
import { treatmentOf, type Treatment } from './difference.js';
import type { SpaceImpact } from './spaces.js';

/** In m² or m³. A smaller difference comes from rounding. */
const NOISE = 0.005;
/** If no part of a space differs, a smaller share comes from other facets on a curved face. */
const FACETING = 0.005;

interface Quantity {
  key: string;
  title: string;
  unit: string;
  measure: (zone: Zone) => number;
}

function area(key: string, title: string, facesOf: (zone: Zone) => readonly ZoneFace[]): Quantity {
  return { key, title, unit: 'm²', measure: (zone) => sumBy(facesOf(zone), ({ polygon }) => polygon.area) };
}

const facing =
  (treatment: Treatment, type?: SurfaceType) =>
  ({ surfaces }: Zone): ZoneFace[] =>
    surfaces.filter(
      (surface) => treatmentOf(surface) === treatment && (!type || typeOfFace(surface) === type),
    );

const QUANTITIES: Quantity[] = [
  area('externalWall', 'External wall', facing('outdoors', 'wall')),
  area('roof', 'Roof', facing('outdoors', 'roof')),
  area('exposedFloor', 'Exposed floor', facing('outdoors', 'floor')),
  area('ground', 'Ground', facing('ground')),
  area('glazing', 'Glazing', (zone) => facesOfZone(zone).filter(isGlazed)),
  area('internal', 'Internal', facing('zone')),
  area('adiabatic', 'Adiabatic 2b', facing('adiabatic')),
  area('void', 'To a void', facing('void')),
  area('noElement', 'No element', facing('open')),
  { key: 'volume', title: 'Volume', unit: 'm³', measure: ({ volume = 0 }) => volume },
];

function differenceIn({ exported, computed, differences }: SpaceImpact, { measure }: Quantity): number {
  const right = measure(computed!);
  const difference = measure(exported!) - right;
  const noise = differences.length > 0 ? NOISE : Math.max(NOISE, FACETING * right);
  return Math.abs(difference) < noise ? 0 : difference;
}

function figuresOf(spaces: readonly SpaceImpact[]): Table['rows'][number] {
  const has = (set: 'exported' | 'computed'): boolean => spaces.length > 0 && spaces.every((one) => one[set]);
  const total = (isKnown: boolean, amount: (one: SpaceImpact) => number): number | null =>
    isKnown ? rounded(sumBy(spaces, amount), 3) : null;
  const figures: Table['rows'][number] = {};
  for (const quantity of QUANTITIES) {
    const { key, measure } = quantity;
    figures[`${key}Exported`] = total(has('exported'), ({ exported }) => measure(exported!));
    figures[`${key}Computed`] = total(has('computed'), ({ computed }) => measure(computed!));
    figures[`${key}Difference`] = total(has('exported') && has('computed'), (one) =>
      differenceIn(one, quantity),
    );
  }
  return figures;
}

/** The building comes first. It sums only the spaces that could be bounded, so that its two sides can be compared. */
export function impactTable(spaces: readonly SpaceImpact[]): Table {
  const bounded = spaces.filter(({ computed }) => computed);
  return {
    id: 'impact',
    title: 'Impact on the energy model',
    columns: [
      { key: 'space', title: 'Space' },
      { key: 'globalId', title: 'GlobalId' },
      ...QUANTITIES.flatMap(({ key, title, unit }) =>
        ['Exported', 'Computed', 'Difference'].map((set) => ({
          key: key + set,
          title: `${title}, ${set.toLowerCase()}`,
          unit,
        })),
      ),
    ],
    rows: [
      { space: 'Building', globalId: null, ...figuresOf(bounded.length > 0 ? bounded : spaces) },
      ...spaces.map((one) => ({
        space: nameOfSpace(one.space),
        globalId: one.space.entity.globalId ?? null,
        ...figuresOf([one]),
      })),
    ],
  };
}
