import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const LOCATION_MISSING: SimulationRule = {
  id: 'location-missing',
  title: 'A gbXML campus has a latitude and a longitude',
  source: `${ENERGYPLUS}, Site:Location`,
  severity: 'fail',
  defect: 'The site has no latitude and longitude',
  why: 'The position of the sun is computed from them. In IFC, the rule site-location asks for the same.',
  mend: 'Write Latitude and Longitude in the Location.',
  check({
    input: {
      data: { place },
      needsLocation,
    },
    collector,
  }) {
    if (!needsLocation) return;
    if (place.latitude !== undefined && place.longitude !== undefined)
      collector.countPasses(LOCATION_MISSING);
    else
      collector.report(
        LOCATION_MISSING,
        { id: 'location-missing/file', label: 'The file', entity: place.entity },
        { message: 'It lacks Latitude or Longitude.' },
      );
  },
};
