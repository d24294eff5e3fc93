import { ELEVATIONS } from '../../../energy/engine-limits.js';
import { rounded } from '../../../rounding.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const LOCATION_INVALID: SimulationRule = {
  id: 'location-invalid',
  title: 'The elevation of the site is from -300 to 8900 m',
  source: `${ENERGYPLUS}, Site:Location`,
  severity: 'fail',
  defect: 'The site is higher or lower than any land',
  why: 'EnergyPlus stops at such an elevation. It is most often in the wrong unit.',
  mend: "Write the elevation in the file's unit of length. Or give `location` in the settings file.",
  check({
    input: {
      data: { place },
    },
    collector,
  }) {
    const [actual, [least, most]] = [place.elevation, ELEVATIONS];
    if (actual === undefined) return;
    if (actual >= least && actual <= most) collector.countPasses(LOCATION_INVALID);
    else
      collector.report(
        LOCATION_INVALID,
        { id: `${LOCATION_INVALID.id}/file`, label: 'The site', entity: place.entity },
        { message: `Its elevation is ${rounded(actual, 3)} m, expected ${least} to ${most}.`, actual },
      );
  },
};
