import type { Status } from '../findings/finding.js';
import type { SceneObject } from '../model/evidence.js';
import type { PageLoad, PageModel } from '../report/html/page-data.js';
import { rounded } from '../rounding.js';
import { Bands, U_VALUE_BANDS } from './bands.js';
import type { Building, ModelObject } from './building.js';
import type { Marks } from './marks.js';

/** The colour of what a colouring says nothing about. */
export const PLAIN = 'plain';

/** A way to colour the plan and the 3D view. Colours go by their names in theme.css. */
export interface Colouring {
  id: string;
  title: string;
  unit?: string;
  /** The label of each colour. */
  legend: Record<string, string>;
  /** `spaces` gives a space and its boundaries one colour. `faults` leaves most objects plain. */
  kind: 'spaces' | 'faces' | 'faults';
  /** The overlays that it shows. */
  set?: SceneObject['set'];
  colourOf(object: ModelObject, marks: Marks): string | undefined;
  /** The figure behind the colour. */
  valueText?(object: ModelObject): string | undefined;
}

const FAULTS = {
  fail: 'Failure',
  'fail-space': 'Space with a failure',
  warn: 'Warning, or not checked',
  'warn-space': 'Space with a warning',
  other: 'Other finding',
  [PLAIN]: 'Not marked',
};

const BY_FAULT: Colouring = {
  id: 'fault',
  title: 'Fault',
  legend: FAULTS,
  kind: 'faults',
  colourOf(object, { statuses, ofWholeSpaces, isNarrowed }) {
    const colourOf = (status: Status | undefined, suffix = ''): string | undefined => {
      if (status === 'fail') return `fail${suffix}`;
      if (status === 'warn' || status === 'unchecked') return `warn${suffix}`;
      return status && isNarrowed ? 'other' : undefined;
    };
    const colours = [
      colourOf(statuses.get(object), object.role === 'space' ? '-space' : ''),
      colourOf(ofWholeSpaces.get(object.space), '-space'),
    ];
    return Object.keys(FAULTS).find((one) => colours.includes(one));
  },
};

const SIDES = {
  external: 'External',
  ground: 'Ground',
  internal: 'Internal',
  '2b': 'Adiabatic (2b)',
  virtual: 'Virtual',
  opening: 'Door or window',
};

const BY_SIDE: Colouring = {
  id: 'side',
  title: 'Side',
  legend: SIDES,
  kind: 'faces',
  colourOf: ({ role, layer }) => (role === 'boundary' ? layer : undefined),
};

const BY_U_VALUE: Colouring = {
  id: 'u-value',
  title: 'U-value',
  unit: 'W/(m²K)',
  legend: { ...U_VALUE_BANDS.legend, 'no-data': 'No data', [PLAIN]: 'Not needed' },
  kind: 'faces',
  colourOf: ({ uValue }) =>
    uValue === undefined ? undefined : uValue === null ? 'no-data' : U_VALUE_BANDS.colourOf(uValue),
  valueText: ({ uValue }) =>
    uValue === undefined
      ? undefined
      : uValue === null
        ? 'no data for a U-value'
        : `U = ${uValue.toFixed(3)} W/(m²K)`,
};

const OF_OVERLAYS = (
  [
    { id: 'computed', title: 'Side, as computed', kind: 'faces', legend: SIDES },
    {
      id: 'difference',
      title: 'Difference from computed',
      kind: 'faults',
      legend: {
        changed: 'Other type or side',
        missing: 'Only computed',
        surplus: 'Only exported',
        [PLAIN]: 'No difference',
      },
    },
    {
      id: 'repair',
      title: 'Repair',
      kind: 'faults',
      legend: { added: 'Added space', reshaped: 'Changed space', [PLAIN]: 'Not changed' },
    },
  ] as const
).map((one): Colouring => ({ ...one, set: one.id, colourOf: ({ set, layer }) => set && layer }));

function byLoad({ title, unit, values }: PageLoad, index: number): Colouring {
  const loads = new Map<string | undefined, number>(values);
  const bands = Bands.around([...loads.values()]);
  const loadOf = ({ space }: ModelObject): number | undefined => loads.get(space?.entity.globalId);
  return {
    id: `load-${index}`,
    title,
    unit,
    legend: { ...bands.legend, [PLAIN]: 'No load' },
    kind: 'spaces',
    colourOf(object) {
      const load = loadOf(object);
      return load === undefined ? undefined : bands.colourOf(load);
    },
    valueText(object) {
      const load = loadOf(object);
      return load === undefined ? undefined : `${rounded(load, Math.abs(load) < 100 ? 1 : 0)} ${unit}`;
    },
  };
}

/** Those that the model has data for. The first is the one to start with. */
export function colouringsOf(building: Building, { loads, groups, command }: PageModel): Colouring[] {
  const { objects, hasBoundaries } = building;
  const sets = new Set(objects.map(({ set }) => set));
  // That there is no difference is worth showing too.
  if (sets.has('computed')) sets.add('difference');
  const overlays = OF_OVERLAYS.filter(({ set }) => sets.has(set));
  const hasFailed = groups.some(({ status }) => status === 'fail');
  const repair = overlays.filter(({ set }) => set === 'repair' && command === 'generate' && !hasFailed);
  const answers = [...loads.map(byLoad), ...repair];
  const usual = !hasBoundaries ? [BY_FAULT] : hasFailed ? [BY_FAULT, BY_SIDE] : [BY_SIDE, BY_FAULT];
  const uValues = objects.some(({ uValue }) => uValue !== undefined) ? [BY_U_VALUE] : [];
  return [...new Set([...answers, ...usual, ...uValues, ...overlays])];
}
