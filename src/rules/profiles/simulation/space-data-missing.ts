import { counted } from '../../../findings/wording.js';
import type { SpaceData } from '../../../model/thermal.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

const hasAny = (...values: unknown[]): boolean => values.some((one) => one !== undefined && one !== false);

const KINDS: [cause: string, words: string, has: (data: SpaceData) => boolean][] = [
  ['use', 'use or occupancy', (data) => hasAny(data.hasUse, data.people, data.areaPerPerson)],
  [
    'loads',
    'internal loads',
    (data) =>
      hasAny(data.lighting, data.equipment, data.lightingPower, data.equipmentPower, data.hasOtherLoads),
  ],
  ['setPoints', 'set points', (data) => hasAny(data.heating, data.cooling, data.hasOtherSetPoints)],
];

export const SPACE_DATA_MISSING: SimulationRule = {
  id: 'space-data-missing',
  title: 'A space has a use or an occupancy, internal loads and set points',
  source: `${ENERGYPLUS}, People, Lights, ElectricEquipment and ZoneControl:Thermostat`,
  severity: 'warn',
  why: 'Without them, the importer uses defaults, or the space is simulated as empty and not heated.',
  mend: 'In IFC, write Pset_SpaceOccupancyRequirements, Pset_SpaceThermalLoad and Pset_SpaceThermalRequirements. In IFC4X3, the set points are in Pset_SpaceHVACDesign. In gbXML, write spaceType or PeopleNumber and the loads in the Space, and DesignHeatT and DesignCoolT in its Zone.',
  check(context) {
    const all = context.spaces.map((space) => ({
      entity: space.entity,
      ...context.input.data.dataOf(space),
    }));
    for (const [kind, words, has] of KINDS)
      context.onAll(
        SPACE_DATA_MISSING,
        kind,
        all,
        (one) => one.isHeated !== false && !has(one),
        (count) => `${count} of ${counted(all.length, 'space')} ${count > 1 ? 'have' : 'has'} no ${words}`,
      );
  },
};
