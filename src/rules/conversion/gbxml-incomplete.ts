import { sumBy } from '../../collections.js';
import type { GbxmlFlaw } from '../../convert/gbxml/flaws.js';
import type { SimulationModel } from '../../convert/simulation-model.js';
import { squareMetres } from '../../findings/areas.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import type { Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { CONVERT_DOCS, reportOnZone } from './conversion-context.js';

export const GBXML_INCOMPLETE: Rule = {
  id: 'gbxml-incomplete',
  title: 'The written gbXML has each space, door and window, and what lies behind each surface',
  source: CONVERT_DOCS,
  severity: 'fail',
  defect: 'Parts of the building cannot be written as gbXML',
  actor: 'author',
  why: 'gbXML needs closed spaces that share their surfaces, and it has no type for a surface with nothing known behind it.',
  mend: 'Model the spaces so that they do not overlap and fill the building, or convert the model for EnergyPlus.',
};

/** In square metres, and as a share of a zone's surface. */
const [HARMLESS_OPENING, HARMLESS_SHARE] = [1, 0.05];

function violationOf({ kind, zone, face, area = 0 }: GbxmlFlaw): Violation {
  const details = face && { area, related: [face.entity], outlines: { actual: [face.polygon.outer] } };
  switch (kind) {
    case 'lost':
      return { message: 'It is not in the file, because other spaces or their walls take up all its room.' };
    case 'open':
      return { message: 'Its surfaces leave a gap, after they were moved to the middle of the walls.' };
    case 'opening':
      return {
        ...details,
        status: area > HARMLESS_OPENING ? 'fail' : 'warn',
        message: `${squareMetres(area)} of a door or window is not in the file, because no surface is left there to hold it.`,
      };
    case 'exposed':
      return {
        ...details,
        status: area > HARMLESS_SHARE * sumBy(zone.surfaces, ({ polygon }) => polygon.area) ? 'fail' : 'warn',
        message: `${squareMetres(area)} of its inner surfaces have no space behind them. They are written as outer surfaces with no sun, so they lose too much heat.`,
      };
  }
}

export function checkWrittenGbxml({ zones }: SimulationModel, flaws: readonly GbxmlFlaw[]): CheckResult {
  const collector = new FindingCollector();
  collector.countPasses(GBXML_INCOMPLETE, zones.length - new Set(flaws.map(({ zone }) => zone)).size);
  for (const flaw of flaws) reportOnZone(collector, GBXML_INCOMPLETE, flaw.zone, violationOf(flaw));
  return collector.result();
}
