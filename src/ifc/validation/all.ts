import type { IfcFile } from '../file/ifc-file.js';
import { readUnits } from '../file/units.js';
import { Coordinates } from '../shapes/coordinates.js';
import { recordCycles, recordGeometryCycles } from './cycles.js';
import { elementClauses } from './elements.js';
import { applyRules } from './entity-rule.js';
import { geometryClauses } from './geometry.js';
import { recordGlobalIdFaults } from './global-ids.js';
import { identityClauses } from './identity.js';
import { Inverse } from './inverse.js';
import { LOCATION_RULES } from './location.js';
import { recordMagnitudeFaults } from './magnitudes.js';
import { outlineClause } from './outlines.js';
import { propertySetClauses } from './property-sets.js';
import { recordSpatialCounts, spatialClauses } from './spatial-tree.js';
import { DIMENSION_RULES } from './unit-dimensions.js';
import { UNIT_RULES } from './units.js';

/** The WHERE, UNIQUE and inverse rules and the implementer agreements that bear on energy analysis. */
export function recordClauseFaults(file: IfcFile): void {
  const units = readUnits(file.all('IfcProject')[0]);
  const coordinates = new Coordinates(units);
  const whole = new Inverse(file, 'IfcRelAggregates', 'RelatedObjects', 'RelatingObject');
  const container = new Inverse(
    file,
    'IfcRelContainedInSpatialStructure',
    'RelatedElements',
    'RelatingStructure',
  );
  recordMagnitudeFaults(file, units.metres);
  recordGlobalIdFaults(file);
  recordGeometryCycles(file);
  recordCycles(file, 'IfcProduct', (part) => whole.of(part));
  recordSpatialCounts(file);
  applyRules(file, [
    ...geometryClauses(coordinates),
    outlineClause(coordinates),
    ...UNIT_RULES,
    ...DIMENSION_RULES,
    ...LOCATION_RULES,
    ...propertySetClauses(file),
    ...spatialClauses(file, whole, container),
    ...elementClauses(file),
    ...identityClauses(),
  ]);
}
