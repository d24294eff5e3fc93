import { groupBy } from '../../collections.js';
import { areaOfFaces } from '../../convert/uses.js';
import { quoted } from '../../findings/wording.js';
import { CONVERT_DOCS, relatedTo, type ConversionRule } from './conversion-context.js';

export const CONSTRUCTION_CHANGED: ConversionRule = {
  id: 'construction-changed',
  title: 'A construction is written as the model has it',
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'EnergyPlus cannot take some constructions as they are',
  why: 'EnergyPlus cannot take every construction. The one that is written stores heat in another way.',
  mend: 'Check the thickness and the values of its layers. Or give other layers in the settings file.',
  check({ resolutions, collector }) {
    const stated = [...resolutions].filter(([, { assembly }]) => assembly);
    for (const [name, all] of groupBy(stated, ([, { assembly }]) => assembly!.name)) {
      const changed = all.filter(([, { changes }]) => changes.length > 0);
      if (changed.length === 0) {
        collector.countPasses(CONSTRUCTION_CHANGED);
        continue;
      }
      const faces = changed.map(([face]) => face);
      collector.report(
        CONSTRUCTION_CHANGED,
        {
          id: `${CONSTRUCTION_CHANGED.id}/${name}`,
          label: `Construction ${quoted(name)}`,
          entity: changed[0]![1].assembly!.entity,
        },
        {
          area: areaOfFaces(faces),
          message: [...new Set(changed.flatMap(([, { changes }]) => changes))].join(' '),
          related: relatedTo(faces),
        },
      );
    }
  },
};
