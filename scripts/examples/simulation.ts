import { loadVerdict } from '../../src/criteria/catalogue.js';
import { reversed } from '../../src/geometry/curves/loop.js';
import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { writeReference } from '../reference/write-reference.js';

/** Typical conductivity in W/(m K), density in kg/m³ and specific heat in J/(kg K), by a word of the material's name. */
const MATERIALS: [RegExp, number, number, number][] = [
  [/heavyweight concrete/, 1.95, 2240, 900],
  [/lightweight concrete/, 0.53, 1280, 840],
  [/batt insulation/, 0.046, 19, 960],
  [/insulation board/, 0.03, 43, 1210],
  [/Gyp board/, 0.16, 800, 1090],
  [/Vapor barrier/, 0.33, 920, 2200],
  [/gravel/, 2, 1900, 1000],
  [/roofing/, 0.16, 1120, 1460],
  [/fiberboard/, 0.07, 400, 1300],
];

/** The building of the first test case, with all that the profile `simulation` asks for. */
export function simulationExample(): string {
  const verdict = structuredClone(loadVerdict('case1-metric'));
  // The published window is wound inward, which `check` warns of.
  for (const { element, shape } of verdict.boundaries?.list ?? [])
    if (element?.kind === 'window' && 'outline' in shape) shape.outline = reversed(shape.outline);
  const text = writeReference(verdict);
  const idOf = (type: string): string => new RegExp(`^(#\\d+)= ${type}\\(`, 'm').exec(text)![1]!;
  const lines: string[] = [];
  const add = (instance: string): string => {
    const id = `#${10_000 + lines.length}`;
    lines.push(`${id}= ${instance};`);
    return id;
  };
  const real = (value: number): string => value.toFixed(3);
  const property = (name: string, value: string): string =>
    add(`IFCPROPERTYSINGLEVALUE('${name}',$,${value},$)`);
  const rooted = (key: string): string => `'${globalIdFor(`simulation ${key}`)}',${idOf('IFCOWNERHISTORY')}`;
  const propertySet = (owners: string[], name: string, values: Record<string, string>): void => {
    const members = Object.entries(values).map((entry) => property(...entry));
    const set = add(`IFCPROPERTYSET(${rooted(name)},'${name}',$,(${members.join()}))`);
    add(`IFCRELDEFINESBYPROPERTIES(${rooted(`${name} link`)},$,$,(${owners.map(idOf).join()}),${set})`);
  };
  for (const [, id, name] of text.matchAll(/^(#\d+)= IFCMATERIAL\('(.*)'\)/gm)) {
    const [, conductivity, density, specificHeat] = MATERIALS.find(([words]) => words.test(name!)) ?? [];
    if (conductivity === undefined) continue;
    add(`IFCTHERMALMATERIALPROPERTIES(${id},${real(specificHeat!)},$,$,${real(conductivity)})`);
    add(`IFCGENERALMATERIALPROPERTIES(${id},$,$,${real(density!)})`);
  }
  const temperature = (kelvin: number): string => `IFCTHERMODYNAMICTEMPERATUREMEASURE(${real(kelvin)})`;
  // The door is glazed, so it needs no layers.
  propertySet(['IFCDOOR', 'IFCWINDOW'], 'Pset_DoorWindowGlazingType', {
    SolarHeatGainTransmittance: 'IFCPOSITIVERATIOMEASURE(0.6)',
  });
  propertySet(['IFCSPACE'], 'Pset_SpaceOccupancyRequirements', {
    OccupancyType: "IFCLABEL('Office')",
    OccupancyNumber: 'IFCCOUNTMEASURE(4.)',
  });
  propertySet(['IFCSPACE'], 'Pset_SpaceThermalRequirements', {
    SpaceTemperatureMin: temperature(293.15),
    SpaceTemperatureMax: temperature(299.15),
  });
  const load = add(
    `IFCSPACETHERMALLOADPROPERTIES(${rooted('load')},'Lighting',$,$,.LIGHTING.,.DESIGN.,$,500.,$,$,$,$,.SENSIBLE.)`,
  );
  add(`IFCRELDEFINESBYPROPERTIES(${rooted('load link')},$,$,(${idOf('IFCSPACE')}),${load})`);
  const withUValues = text.replace(
    /('Pset_(Door|Window)Common',\$,\()/g,
    (start, _, kind) =>
      `${start}${property('ThermalTransmittance', `IFCTHERMALTRANSMITTANCEMEASURE(${kind === 'Door' ? 1.8 : 1.3})`)},`,
  );
  return withUValues.replace(/ENDSEC;\s*END-ISO/, (end) => `${lines.join('\n')}\n${end}`);
}
