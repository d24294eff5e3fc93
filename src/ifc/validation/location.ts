import { sumBy } from '../../collections.js';
import { trueNorthOf } from '../building/georeferencing.js';
import { isIn3D } from './dimensions.js';
import { entityRule, named, target, type EntityRule } from './entity-rule.js';
import { hasPartsInRange } from './type-rules.js';

/** How many of each part make a degree. */
const PER_DEGREE = [1, 60, 3600, 3600e6];

function onEarth(attribute: string, limit: number): EntityRule {
  return entityRule('IfcSite', 'schema-attribute', (site) => {
    if (!site.isSet(attribute)) return;
    const parts = site.numbers(attribute);
    const degrees = sumBy([...PER_DEGREE.entries()], ([position, count]) => (parts[position] ?? 0) / count);
    if (hasPartsInRange(site.file.schema.name, parts) && Math.abs(degrees) <= limit) return;
    site.badValue(
      attribute,
      `has (${parts.slice(0, 5).join()}) as ${attribute}, expected -${limit} to ${limit} degrees, ` +
        'with minutes and seconds below 60 and millionths below 1000000.',
    );
  });
}

const TRUE_NORTH = entityRule('IfcGeometricRepresentationContext', 'where-other', (context) => {
  const north = target(context, 'TrueNorth', 'IfcDirection', isIn3D);
  if (!north) return undefined;
  // It records the fault of a north that is not horizontal, and ends this clause.
  trueNorthOf(context);
  return context.file.schema.name !== 'IFC2X3' && `has ${named(north)} as TrueNorth, which is not in 2D`;
});

export const LOCATION_RULES = [onEarth('RefLatitude', 90), onEarth('RefLongitude', 180), TRUE_NORTH];
