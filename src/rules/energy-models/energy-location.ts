import { azimuthGap } from '../../geometry/bearing.js';
import { fail, pass, warn, type CriterionResult } from '../../findings/rule-result.js';
import { tuple } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_LOCATION: Rule = {
  id: 'energy-location',
  title: 'The site has the expected latitude and longitude',
  source: SOURCE,
  severity: 'fail',
  defect: 'The location is wrong or missing',
  why: 'Latitude and longitude determine the sun path and the weather data.',
  mend: 'Write the latitude and longitude of the site, negative for south and west. gbXML has them in Location, in degrees.',
};

/** About 10 km. Exporters take the place from a list of towns or weather stations. */
const ALLOWED_DEGREES = 0.1;

/** Nothing if the expected model does not say where it is. */
export function checkLocation({
  expected: { model },
  comparison,
}: EnergyContext): CriterionResult | undefined {
  const [expected, actual] = [model, comparison.actual].map(({ place: { latitude, longitude } }) =>
    latitude === undefined || longitude === undefined ? undefined : [latitude, longitude],
  );
  if (!expected) return undefined;
  const details = { expected, actual: actual ?? null, entity: comparison.actual.place.entity };
  if (!actual) return warn(`The export has no latitude and longitude, expected ${tuple(expected)}.`, details);
  const deviation = Math.max(...expected.map((value, i) => azimuthGap(value, actual[i]!)));
  const found = `Latitude and longitude are ${tuple(actual)}`;
  return deviation <= ALLOWED_DEGREES
    ? pass(`${found}.`, details)
    : fail(`${found}, expected ${tuple(expected)} within ${ALLOWED_DEGREES}°.`, {
        ...details,
        deviation,
        unit: 'deg',
      });
}
