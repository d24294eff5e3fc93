// A settings file with a place for each value that a model lacks.
import { groupBy, sumBy } from '../collections.js';
import { nameOfSpace } from '../energy/model.js';
import { hasAllData, hasData, isPositive, realLayers } from '../energy/u-value.js';
import { squareMetres } from '../findings/areas.js';
import type { Construction } from '../model/thermal.js';
import type { BuiltModel } from './build-model.js';
import type { SimulationZone, SpaceValue } from './simulation-model.js';
import { areaOfFaces, isAssumed, isImplausible } from './uses.js';

const HEADING = '# Written by bpea-test: what the model lacks for a simulation, the largest area first.';
const ADVICE = [
  '# Fill in what you know, and save the file as bpea-test.yaml. A value that stays empty is not used.',
  '# An opaque construction needs either its U-value, or the values of its materials.',
];
const UNITS: Record<string, string> = {
  conductivity: 'W/(m K)',
  density: 'kg/m³',
  specificHeat: 'J/(kg K)',
  uValue: 'W/(m²K)',
  solarHeatGain: 'from 0 to 1',
  latitude: 'degrees north',
  longitude: 'degrees east',
  elevation: 'm',
  heated: 'true or false',
  areaPerPerson: 'm²',
  lighting: 'W/m²',
  equipment: 'W/m²',
  infiltration: 'air changes per hour',
  heating: '°C',
  cooling: '°C',
};

interface Entry {
  name: string;
  area: number;
  keys: string[];
}

const openValues = (keys: readonly string[], indent: string): string[] =>
  keys.map((key) => `${indent}${key}: # ${UNITS[key]}`);

/** Entries of one name become one. A JSON string is a YAML string too. */
function section(title: string, entries: readonly Entry[]): string[] {
  const lines = [
    ...groupBy(
      entries.filter(({ name }) => name.trim()),
      ({ name }) => name.trim(),
    ),
  ]
    .map(([name, all]) => ({
      name,
      area: sumBy(all, ({ area }) => area),
      keys: new Set(all.flatMap(({ keys }) => keys)),
    }))
    .sort((a, b) => b.area - a.area)
    .flatMap(({ name, area, keys }) => [
      `  ${JSON.stringify(name).replace(/[\u007f-\u009f\u2028\u2029\ufeff]/g, '*')}: # ${squareMetres(area)}`,
      ...openValues([...keys], '    '),
    ]);
  return lines.length > 0 ? ['', `${title}:`, ...lines] : [];
}

function lackingKeys({ isGlazing, uValue, solarHeatGain, layers }: Construction): string[] {
  const lacksU = !isPositive(uValue) && (isGlazing || !hasAllData(layers));
  const lacksGain = isGlazing && !(isPositive(solarHeatGain) && solarHeatGain < 1);
  return [...(lacksU ? ['uValue'] : []), ...(lacksGain ? ['solarHeatGain'] : [])];
}

function spaceEntries(zones: readonly SimulationZone[]): Entry[] {
  const keyOf = (value: SpaceValue): string => (value === 'people' ? 'areaPerPerson' : value);
  const entries = zones
    .filter(({ assumed }) => assumed.length > 0)
    .map(({ zone, floorArea, assumed }) => ({
      name: nameOfSpace(zone.space),
      area: floorArea,
      keys: ['heated', ...assumed.map(keyOf)],
    }));
  // This pattern fills what any space lacks. Whether a space is heated is said of each by itself.
  return [...entries.map((entry) => ({ ...entry, name: '*', keys: entry.keys.slice(1) })), ...entries];
}

export function formatTemplate({ simulation, resolutions }: BuiltModel): string {
  const lacking = [...resolutions].filter(
    ([face, { assembly, construction }]) =>
      assembly && face.behind !== 'adiabatic' && isAssumed(construction),
  );
  const constructions = [...groupBy(lacking, ([, { assembly }]) => assembly!)].flatMap(
    ([{ components }, all]) =>
      [...new Set(components.flatMap(({ construction }) => construction ?? []))]
        .map((one) => ({
          one,
          name: one.name,
          area: areaOfFaces(all.map(([face]) => face)),
          keys: lackingKeys(one),
        }))
        .filter(({ keys }) => keys.length > 0),
  );
  const doubtful = [...resolutions]
    .filter(
      ([face, { assembly, construction }]) =>
        assembly && !isAssumed(construction) && isImplausible(face, construction),
    )
    .map(([face, { assembly }]) => ({
      name: assembly!.components.at(-1)!.construction!.name,
      area: areaOfFaces([face]),
      keys: ['uValue'],
    }));
  const materials = constructions.flatMap(({ one, area }) => {
    const layers = one.isGlazing ? [] : realLayers(one).filter((layer) => !hasData(layer));
    return [...new Set(layers.map(({ material }) => material!.name))].map((name) => ({
      name,
      area,
      keys: ['conductivity', 'density', 'specificHeat'],
    }));
  });
  return [
    HEADING,
    ...ADVICE,
    'formatVersion: 1',
    ...(simulation.location
      ? []
      : ['', 'location:', ...openValues(['latitude', 'longitude', 'elevation'], '  ')]),
    ...section('materials', materials),
    ...section('constructions', [...constructions, ...doubtful]),
    ...section('spaces', spaceEntries(simulation.zones)),
    '',
  ].join('\n');
}

/** Whether it is one of ours, in which nobody has written a value or a comment. */
export function isEmptyTemplate(text: string): boolean {
  const [first, ...lines] = text.split(/\r?\n/);
  const isOpen = (line: string): boolean =>
    ['', 'formatVersion: 1', ...ADVICE].includes(line) ||
    /^(\w+:| {2}".*": # [\d.]+ m²)$/.test(line) ||
    Object.entries(UNITS).some(([key, unit]) => line.trim() === `${key}: # ${unit}`);
  return first === HEADING && lines.every(isOpen);
}
