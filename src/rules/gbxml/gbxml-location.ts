import type { Rule } from '../../findings/rule.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { GbxmlModel, Location } from '../../model/gbxml.js';
import type { GbxmlContext } from './gbxml-context.js';
import { schema } from './sources.js';

export const GBXML_LOCATION: Rule = {
  id: 'gbxml-location',
  title: 'The campus has a location on Earth',
  source: schema('Location'),
  severity: 'fail',
  defect: 'The location is not on Earth',
  why: 'The location determines the weather data and the sun path. A missing location is a warning, and an impossible one is a failure.',
  mend: 'Write a Location with Latitude and Longitude in decimal degrees, north and east positive.',
  actor: 'author',
};

function located(location: Location | undefined): RuleResult {
  if (!location) return { status: 'warn', cause: 'missing', message: 'The campus has no Location.' };
  const { latitude, longitude, namesPlace } = location;
  for (const [name, actual, limit] of [
    ['Latitude', latitude, 90],
    ['Longitude', longitude, 180],
  ] as const) {
    if (actual !== undefined && Math.abs(actual) > limit)
      return { cause: name, message: `${name} is ${actual}, expected -${limit} to ${limit}.`, actual };
  }
  const hasPoint = latitude !== undefined && longitude !== undefined;
  if (namesPlace || (hasPoint && (latitude !== 0 || longitude !== 0))) return 'pass';
  const found = hasPoint ? 'Latitude and Longitude are both 0' : 'It lacks Latitude or Longitude';
  return {
    status: 'warn',
    cause: 'unplaced',
    message: `${found}, and it has no postal code or weather station.`,
  };
}

export function checkLocation({ root, location }: GbxmlModel, context: GbxmlContext): void {
  context.on(GBXML_LOCATION, location?.entity ?? root, located(location));
}
