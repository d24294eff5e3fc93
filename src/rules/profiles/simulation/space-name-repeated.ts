import { groupBy } from '../../../collections.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const SPACE_NAME_REPEATED: SimulationRule = {
  id: 'space-name-repeated',
  title: 'No two spaces, and no two zones, have the same name',
  source: `${ENERGYPLUS}, Zone and Space`,
  severity: 'warn',
  why: 'EnergyPlus refers to spaces and zones by name, and ignores upper and lower case. An importer must rename one of the two.',
  mend: 'Give each space and each zone a name of its own, such as the room number.',
  check(context) {
    const {
      spaces,
      input: { data },
    } = context;
    for (const [kind, all] of [
      ['spaces', spaces],
      ['zones', data.zones],
    ] as const) {
      const keyOf = ({ name }: { name?: string }): string | undefined =>
        name?.trim().toUpperCase() || undefined;
      const byName = groupBy<string | undefined, { name?: string }>(all, keyOf);
      const isRepeated = (one: { name?: string }): boolean =>
        keyOf(one) !== undefined && byName.get(keyOf(one))!.length > 1;
      context.onAll<(typeof all)[number]>(
        SPACE_NAME_REPEATED,
        kind,
        all,
        isRepeated,
        (count) => `${count} ${kind} share their name with another`,
      );
    }
  },
};
