import { forAuthor } from '../../../findings/actor.js';
import { ABSORPTANCE_INVALID } from './absorptance-invalid.js';
import { AIR_GAP_AT_SURFACE } from './air-gap-at-surface.js';
import { CONSTRUCTION_DATA_MISSING } from './construction-data-missing.js';
import { CONSTRUCTION_LAYERS_MANY } from './construction-layers-many.js';
import { CONSTRUCTION_TOO_MASSIVE } from './construction-too-massive.js';
import { GLAZING_DATA_MISSING } from './glazing-data-missing.js';
import { GLAZING_SHAPE } from './glazing-shape.js';
import { LOCATION_INVALID } from './location-invalid.js';
import { LOCATION_MISSING } from './location-missing.js';
import { MATERIAL_DATA_MISSING } from './material-data-missing.js';
import { MATERIAL_VALUE_INVALID } from './material-value-invalid.js';
import { MATERIAL_VALUE_UNUSUAL } from './material-value-unusual.js';
import type { SimulationRule } from './simulation-context.js';
import { SPACE_DATA_MISSING } from './space-data-missing.js';
import { SPACE_NAME_REPEATED } from './space-name-repeated.js';
import { SPACE_VALUE_INVALID } from './space-value-invalid.js';
import { SURFACE_TOO_SMALL } from './surface-too-small.js';
import { THERMAL_DATA_CONFLICT } from './thermal-data-conflict.js';
import { U_VALUE_DIFFERS } from './u-value-differs.js';
import { U_VALUE_INVALID } from './u-value-invalid.js';

export const SIMULATION_RULES: readonly SimulationRule[] = forAuthor([
  CONSTRUCTION_DATA_MISSING,
  CONSTRUCTION_LAYERS_MANY,
  CONSTRUCTION_TOO_MASSIVE,
  AIR_GAP_AT_SURFACE,
  THERMAL_DATA_CONFLICT,
  ABSORPTANCE_INVALID,
  MATERIAL_VALUE_INVALID,
  MATERIAL_DATA_MISSING,
  MATERIAL_VALUE_UNUSUAL,
  U_VALUE_INVALID,
  U_VALUE_DIFFERS,
  GLAZING_DATA_MISSING,
  GLAZING_SHAPE,
  SURFACE_TOO_SMALL,
  SPACE_DATA_MISSING,
  SPACE_VALUE_INVALID,
  SPACE_NAME_REPEATED,
  LOCATION_MISSING,
  LOCATION_INVALID,
]);
