import { sumBy } from '../../collections.js';
import type { Table } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';
import type { Patch } from '../../rules/generation/impact-patches.js';
import type { Envelope, SpaceImpact } from './spaces.js';

/** A face that slopes less than 60 degrees is a roof or a floor. */
const LEVEL = 0.5 + 1e-6;
/** In m² or m³. A smaller difference comes from rounding. */
const NOISE = 0.005;
/** If no part of a space differs, a smaller share comes from other facets on a curved face. */
const FACETING = 0.005;

interface Quantity {
  key: string;
  title: string;
  unit: string;
  measure: (envelope: Envelope) => number;
}

function area(key: string, title: string, counts: (patch: Patch) => boolean): Quantity {
  return {
    key,
    title,
    unit: 'm²',
    measure: ({ patches }) => sumBy(patches.filter(counts), ({ polygon }) => polygon.area),
  };
}

const QUANTITIES: Quantity[] = [
  area(
    'externalWall',
    'External wall',
    ({ kind, outward }) => kind === 'external' && Math.abs(outward[2]) <= LEVEL,
  ),
  area('roof', 'Roof', ({ kind, outward }) => kind === 'external' && outward[2] > LEVEL),
  area('exposedFloor', 'Exposed floor', ({ kind, outward }) => kind === 'external' && outward[2] < -LEVEL),
  area('ground', 'Ground', ({ kind }) => kind === 'ground'),
  area('glazing', 'Glazing', ({ kind }) => kind === 'glazing'),
  area('internal', 'Internal', ({ kind }) => kind === 'internal'),
  area('adiabatic', 'Adiabatic 2b', ({ kind }) => kind === 'adiabatic'),
  { key: 'volume', title: 'Volume', unit: 'm³', measure: ({ volume }) => volume },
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
      ...spaces.map((one) => {
        const { name, longName, entity } = one.space;
        const space = [...new Set([name, longName])].filter(Boolean).join(' ') || `#${entity.id}`;
        return { space, globalId: entity.globalId ?? null, ...figuresOf([one]) };
      }),
    ],
  };
}
