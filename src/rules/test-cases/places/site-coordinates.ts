import { sumBy } from '../../../collections.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { rounded, tuple } from '../../../findings/wording.js';

export const SITE_COORDINATES: Rule = {
  id: 'site-coordinates',
  title: 'The site has the expected latitude and longitude',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Latitude and longitude determine the sun path and the weather data.',
  defect: 'The site is in the wrong place on the earth',
  mend: 'Set RefLatitude and RefLongitude as degrees, minutes and seconds, all negative for south and west.',
};

const SECONDS_PER_PART = [3600, 60, 1, 1e-6];
const ALLOWED_SECONDS = 1;

export function checkAngle(
  attribute: string,
  expected: number[],
  actual: number[] | undefined,
): CriterionResult {
  if (!actual) return fail(`${attribute} is unset, expected ${tuple(expected)}.`, { expected, actual: null });
  const seconds = (parts: number[]): number =>
    sumBy(parts.entries(), ([i, part]) => part * (SECONDS_PER_PART[i] ?? 0));
  const deviation = Math.abs(seconds(actual) - seconds(expected));
  const found = `${attribute} is ${tuple(actual)}`;
  if (deviation <= ALLOWED_SECONDS) return pass(`${found}.`, { expected, actual });
  const message = `${found}, expected ${tuple(expected)}: ${rounded(deviation, 2)}″ off, ${ALLOWED_SECONDS}″ allowed.`;
  return fail(message, { expected, actual, deviation, unit: 'arcsec' });
}
