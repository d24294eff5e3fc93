import { groupBy } from '../../collections.js';
import type { SpaceValue } from '../../convert/simulation-model.js';
import { counted, listed } from '../../findings/wording.js';
import { CONVERT_DOCS, relatedTo, type ConversionRule } from './conversion-context.js';

const WORDS: Record<SpaceValue, string> = {
  people: 'occupancy',
  lighting: 'lighting',
  equipment: 'equipment',
  infiltration: 'infiltration',
  heating: 'heating set point',
  cooling: 'cooling set point',
};

export const SPACE_VALUES_ASSUMED: ConversionRule = {
  id: 'space-values-assumed',
  title: 'A space has its loads and set points from the model or from the settings',
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'Spaces have no loads or set points',
  why: 'The generic values are those of an office. A home, a hall or a store has other loads.',
  mend: 'Give the values in the settings file. `bpea-test convert --template` writes one with all that is missing.',
  check({ simulation, collector }) {
    for (const [key, zones] of groupBy(simulation.zones, ({ assumed }) => assumed.join('+'))) {
      const [{ assumed, entity }] = zones as [(typeof zones)[number]];
      if (assumed.length === 0) collector.countPasses(SPACE_VALUES_ASSUMED, zones.length);
      else
        collector.report(
          SPACE_VALUES_ASSUMED,
          { id: `${SPACE_VALUES_ASSUMED.id}/${key}`, label: 'The spaces', entity },
          {
            message: `${counted(zones.length, 'space has', 'spaces have')} no usable value for ${listed(
              assumed.map((one) => WORDS[one]),
              'or',
            )}, so that of a generic office is written.`,
            related: relatedTo(zones.slice(1)),
          },
        );
    }
  },
};
