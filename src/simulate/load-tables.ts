import { sumBy } from '../collections.js';
import type { SimulationZone } from '../convert/simulation-model.js';
import type { Table } from '../findings/result.js';
import { counted } from '../findings/wording.js';
import { rounded } from '../rounding.js';
import { MODES, type Hour, type Loads, type Mode } from './loads.js';

export interface BuildingLoads {
  building: Loads;
  /** Of the zones that are heated and cooled. */
  zones: Map<SimulationZone, Loads>;
}

type Row = Table['rows'][number];

const BUILDING = 'Building';
const NAMES: Table['columns'] = [
  { key: 'space', title: 'Space' },
  { key: 'globalId', title: 'GlobalId' },
];
/** The figures of a row, with their keys. */
const FIGURES = [
  { key: 'peakHeating', title: 'Peak heating', unit: 'W', mode: 'heating', of: 'peak' },
  { key: 'peakCooling', title: 'Peak cooling', unit: 'W', mode: 'cooling', of: 'peak' },
  { key: 'heatingDemand', title: 'Heating demand', unit: 'kWh', mode: 'heating', of: 'demand' },
  { key: 'coolingDemand', title: 'Cooling demand', unit: 'kWh', mode: 'cooling', of: 'demand' },
] as const;
// prettier-ignore
const MONTHS = [
  'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November',
  'December',
];

const globalIdOf = ({ zone }: SimulationZone): string | null => zone.space.entity.globalId ?? null;

function rowOf(space: string, globalId: string | null, floorArea: number, loads: Loads | undefined): Row {
  const row: Row = { space, globalId, floorArea: rounded(floorArea, 2) };
  for (const { key, mode, of } of FIGURES) {
    row[key] = loads ? rounded(loads[mode][of], 0) : null;
    row[`${key}PerArea`] = loads && floorArea > 0 ? rounded(loads[mode][of] / floorArea, 1) : null;
  }
  return row;
}

function peakNote(mode: Mode, { month, day, hour, dryBulb }: Hour): string {
  const outside = dryBulb === undefined ? '' : `, at ${rounded(dryBulb, 1)} °C outside`;
  return `The building's ${mode} peak is on ${day} ${MONTHS[month - 1]} from ${hour - 1}:00 to ${hour}:00${outside}.`;
}

/** The building first, and then its spaces by their demand. */
export function loadsTable(all: readonly SimulationZone[], { building, zones }: BuildingLoads): Table {
  const demandOf = (zone: SimulationZone): number =>
    sumBy(MODES, (mode) => zones.get(zone)?.[mode].demand ?? -1);
  const unheated = all.length - zones.size;
  return {
    id: 'loads',
    title: 'Heating and cooling loads',
    columns: [
      ...NAMES,
      { key: 'floorArea', title: 'Floor', unit: 'm²' },
      ...FIGURES.map(({ key, title, unit }) => ({ key, title, unit })),
      ...FIGURES.map(({ key, title, unit }) => ({ key: `${key}PerArea`, title, unit: `${unit}/m²` })),
    ],
    rows: [
      rowOf(
        BUILDING,
        null,
        sumBy(zones.keys(), ({ floorArea }) => floorArea),
        building,
      ),
      ...all
        .toSorted((a, b) => demandOf(b) - demandOf(a))
        .map((zone) => rowOf(zone.name, globalIdOf(zone), zone.floorArea, zones.get(zone))),
    ],
    notes: [
      "The loads are sensible heat. A peak is the highest mean of an hour, and the demand is that of a year. The building's peak is that of all spaces together.",
      ...MODES.flatMap((mode) => (building[mode].peakAt ? peakNote(mode, building[mode].peakAt) : [])),
      ...(unheated > 0
        ? [`Neither heated nor cooled, and not in the building's floor area: ${counted(unheated, 'space')}.`]
        : []),
    ],
  };
}

/** Below this many watts or kilowatt-hours, a difference in per cent means nothing. */
const LEAST_LOAD = 1;

function changeRow(space: string, globalId: string | null, right: Loads, exported: Loads | undefined): Row {
  const row: Row = { space, globalId };
  for (const { key, mode, of } of FIGURES)
    row[key] =
      exported && right[mode][of] >= LEAST_LOAD
        ? rounded(100 * (exported[mode][of] / right[mode][of] - 1), 1)
        : null;
  return row;
}

/** The building first, and then the spaces whose demand differs most. */
export function loadImpactTable(right: BuildingLoads, exported: BuildingLoads): Table {
  const byInstance = new Map([...exported.zones].map(([{ zone }, loads]) => [zone.space.entity.id, loads]));
  const spaces = [...right.zones].map(([zone, loads]) => {
    const other = byInstance.get(zone.zone.space.entity.id);
    const gap = sumBy(MODES, (mode) => Math.abs(loads[mode].demand - (other?.[mode].demand ?? 0)));
    return { gap, other, row: changeRow(zone.name, globalIdOf(zone), loads, other) };
  });
  const missing = spaces.filter(({ other }) => !other).length;
  const [was, is] = [exported, right].map(({ building }) =>
    MODES.map((mode) => rounded(building[mode].demand, 0)),
  );
  return {
    id: 'load-impact',
    title: 'Loads with the boundaries as exported, against the computed ones',
    columns: [...NAMES, ...FIGURES.map(({ key, title }) => ({ key, title, unit: '%' }))],
    rows: [
      changeRow(BUILDING, null, right.building, exported.building),
      ...spaces.sort((a, b) => b.gap - a.gap).map(({ row }) => row),
    ],
    notes: [
      `As exported, the building needs ${was![0]} kWh for heating and ${was![1]} kWh for cooling. With the computed boundaries it needs ${is![0]} and ${is![1]} kWh.`,
      ...(missing > 0
        ? [`Not in the simulation of the exported boundaries: ${counted(missing, 'space')}.`]
        : []),
    ],
  };
}
