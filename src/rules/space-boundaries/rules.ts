import type { Rule } from '../../findings/rule.js';
import { BOUNDARIES_MISSING } from './boundaries-missing.js';
import { BOUNDARIES_OVERLAP } from './boundaries-overlap.js';
import { BOUNDARY_AXIS_INWARD } from './boundary-axis-inward.js';
import { BOUNDARY_DESCRIPTION_WRONG } from './boundary-description-wrong.js';
import { BOUNDARY_ELEMENT_WRONG } from './boundary-element-wrong.js';
import { BOUNDARY_GROUND_WRONG } from './boundary-ground-wrong.js';
import { BOUNDARY_LINK_WRONG } from './boundary-link-wrong.js';
import { BOUNDARY_MALFORMED } from './boundary-malformed.js';
import { BOUNDARY_NAME_WRONG } from './boundary-name-wrong.js';
import { BOUNDARY_NOT_SPLIT } from './boundary-not-split.js';
import { BOUNDARY_OFF_ELEMENT } from './boundary-off-element.js';
import { BOUNDARY_OFF_OPENING } from './boundary-off-opening.js';
import { BOUNDARY_OFF_SPACE } from './boundary-off-space.js';
import { BOUNDARY_SIDE_WRONG } from './boundary-side-wrong.js';
import { BOUNDARY_TYPE_WRONG } from './boundary-type-wrong.js';
import { BOUNDARY_UNPAIRED } from './boundary-unpaired.js';
import { BOUNDARY_VIEW_MISSING } from './boundary-view-missing.js';
import { BOUNDARY_WINDING_INWARD } from './boundary-winding-inward.js';
import { ELEMENT_SIDE_DIFFERS } from './element-side-differs.js';
import { ENVELOPE_NOT_CLOSED } from './envelope-not-closed.js';
import { HOLE_CUT_FOR_OPENING } from './hole-cut-for-opening.js';
import { OPENING_BOUNDARY_MISSING } from './opening-boundary-missing.js';
import { OPENING_OUTSIDE_HOST } from './opening-outside-host.js';
import { SPACE_NOT_CLOSED } from './space-not-closed.js';
import { SPACE_NOT_EVALUATED } from './space-not-evaluated.js';
import { SPACE_VOLUME_DIFFERS } from './space-volume-differs.js';
import { SPACES_OVERLAP } from './spaces-overlap.js';
import { VIRTUAL_BOUNDARY_APART } from './virtual-boundary-apart.js';

export const BOUNDARY_RULES: readonly Rule[] = [
  BOUNDARIES_MISSING,
  BOUNDARY_MALFORMED,
  SPACE_NOT_EVALUATED,
  SPACE_NOT_CLOSED,
  BOUNDARIES_OVERLAP,
  SPACES_OVERLAP,
  BOUNDARY_OFF_SPACE,
  SPACE_VOLUME_DIFFERS,
  BOUNDARY_ELEMENT_WRONG,
  BOUNDARY_OFF_ELEMENT,
  BOUNDARY_OFF_OPENING,
  OPENING_OUTSIDE_HOST,
  OPENING_BOUNDARY_MISSING,
  BOUNDARY_NOT_SPLIT,
  BOUNDARY_UNPAIRED,
  VIRTUAL_BOUNDARY_APART,
  BOUNDARY_LINK_WRONG,
  BOUNDARY_SIDE_WRONG,
  BOUNDARY_TYPE_WRONG,
  BOUNDARY_GROUND_WRONG,
  ENVELOPE_NOT_CLOSED,
  ELEMENT_SIDE_DIFFERS,
  BOUNDARY_AXIS_INWARD,
  BOUNDARY_WINDING_INWARD,
  HOLE_CUT_FOR_OPENING,
  BOUNDARY_NAME_WRONG,
  BOUNDARY_DESCRIPTION_WRONG,
  BOUNDARY_VIEW_MISSING,
];
