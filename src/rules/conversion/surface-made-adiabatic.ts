import { groupBy, maxBy, sumBy } from '../../collections.js';
import type { Unpaired } from '../../convert/energyplus/sheets.js';
import { squareMetres } from '../../findings/areas.js';
import { counted } from '../../findings/wording.js';
import { CONVERT_DOCS, relatedTo, type FitRule } from './conversion-context.js';

/** In square metres: less is what rounding leaves. */
const LEAST = 0.01;

const CAUSES: Record<Unpaired, string> = {
  'no partner': 'No surface of another zone lies behind',
  'other outline': 'The partner has another outline, and does not reach behind',
  'not parallel': 'The partner is not parallel to',
};

export const SURFACE_MADE_ADIABATIC: FitRule = {
  id: 'surface-made-adiabatic',
  title: 'An internal surface has a partner that EnergyPlus takes',
  source: CONVERT_DOCS,
  severity: 'warn',
  defect: 'Internal surfaces have no partner that EnergyPlus takes',
  why: 'EnergyPlus passes heat only between two parallel surfaces of one size. Any other is written as adiabatic, which is right only if it is as warm behind it as in front.',
  mend: 'Model the space behind the surface. If the outdoor air is there, export the boundary as external.',
  check({ unpaired, sheets }, { collector }) {
    collector.countPasses(SURFACE_MADE_ADIABATIC, sheets.filter(({ behind }) => behind === 'zone').length);
    for (const [cause, all] of groupBy(
      unpaired.filter(({ area }) => area > LEAST),
      (one) => one.cause,
    )) {
      const area = sumBy(all, (one) => one.area);
      collector.report(
        SURFACE_MADE_ADIABATIC,
        {
          id: `${SURFACE_MADE_ADIABATIC.id}/${cause}`,
          label: 'The internal surfaces',
          entity: maxBy(all, (one) => one.area)!.surface.entity,
        },
        {
          area,
          message: `${CAUSES[cause]} ${squareMetres(area)} of ${counted(all.length, 'surface')}. This area is written as adiabatic.`,
          related: relatedTo(all.map(({ surface }) => surface)),
        },
      );
    }
  },
};
