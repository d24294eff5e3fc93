import type { Rule } from '../../findings/rule.js';
import { DOCUMENT_RULES } from './document.js';
import { GBXML_ADJACENCY } from './gbxml-adjacency.js';
import { GBXML_AREA } from './gbxml-area.js';
import { GBXML_AZIMUTH } from './gbxml-azimuth.js';
import { GBXML_BACK_TO_BACK } from './gbxml-back-to-back.js';
import { GBXML_CONSTRUCTION_MISSING } from './gbxml-construction-missing.js';
import { GBXML_ENVELOPE_MISSING } from './gbxml-envelope-missing.js';
import { GBXML_GROUND_CONTACT } from './gbxml-ground-contact.js';
import { GBXML_INSERTION_POINT } from './gbxml-insertion-point.js';
import { GBXML_LOCATION } from './gbxml-location.js';
import { GBXML_NAME_REPEATED } from './gbxml-name-repeated.js';
import { GBXML_NORMAL_REVERSED } from './gbxml-normal-reversed.js';
import { GBXML_OPENING_ANGLES } from './gbxml-opening-angles.js';
import { GBXML_POLYLOOP_MISSING } from './gbxml-polyloop-missing.js';
import { GBXML_SHADE_IN_SPACE } from './gbxml-shade-in-space.js';
import { GBXML_SHELL_APART } from './gbxml-shell-apart.js';
import { GBXML_SIZE } from './gbxml-size.js';
import { GBXML_SPACE_BOUNDARY } from './gbxml-space-boundary.js';
import { GBXML_SPACE_BOUNDARY_COUNT } from './gbxml-space-boundary-count.js';
import { GBXML_STOREYS } from './gbxml-storeys.js';
import { GBXML_SUN_EXPOSURE } from './gbxml-sun-exposure.js';
import { GBXML_TILT } from './gbxml-tilt.js';
import { GBXML_TYPE_PLACE } from './gbxml-type-place.js';
import { GBXML_TYPE_TILT } from './gbxml-type-tilt.js';
import { GBXML_TYPE_UNKNOWN } from './gbxml-type-unknown.js';
import { GBXML_VOLUME } from './gbxml-volume.js';
import { GBXML_WALL_ACROSS_GRADE } from './gbxml-wall-across-grade.js';

/** Those that only gbXML has. */
export const GBXML_RULES: readonly Rule[] = [
  ...Object.values(DOCUMENT_RULES),
  GBXML_LOCATION,
  GBXML_STOREYS,
  GBXML_CONSTRUCTION_MISSING,
  GBXML_NAME_REPEATED,
  GBXML_POLYLOOP_MISSING,
  GBXML_NORMAL_REVERSED,
  GBXML_TYPE_UNKNOWN,
  GBXML_ADJACENCY,
  GBXML_TYPE_TILT,
  GBXML_TYPE_PLACE,
  GBXML_BACK_TO_BACK,
  GBXML_ENVELOPE_MISSING,
  GBXML_WALL_ACROSS_GRADE,
  GBXML_GROUND_CONTACT,
  GBXML_SUN_EXPOSURE,
  GBXML_SHADE_IN_SPACE,
  GBXML_AZIMUTH,
  GBXML_TILT,
  GBXML_SIZE,
  GBXML_INSERTION_POINT,
  GBXML_OPENING_ANGLES,
  GBXML_SPACE_BOUNDARY,
  GBXML_SPACE_BOUNDARY_COUNT,
  GBXML_SHELL_APART,
  GBXML_AREA,
  GBXML_VOLUME,
];
