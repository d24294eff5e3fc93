import { elementOf } from '../../boundaries/bounded-space.js';
import { isDoorOrWindow } from '../../model/building.js';
import { fillsCut } from '../../boundaries/parents.js';
import type { BoundaryRule } from './boundary-rule.js';
import { IFC_BOUNDARY } from './sources.js';

export const HOLE_CUT_FOR_OPENING: BoundaryRule = {
  id: 'hole-cut-for-opening',
  title: 'A parent boundary has no holes for its doors and windows',
  source: IFC_BOUNDARY,
  severity: 'warn',
  why: 'An importer subtracts each door and window from its parent boundary. If there is already a hole, the area is subtracted twice.',
  mend: "Write the wall's or slab's boundary without holes or notches for its doors and windows.",
  checkFace(face, { tolerance }) {
    if (!isDoorOrWindow(elementOf(face)) || face.parents.length === 0) return undefined;
    if (face.uncovered.length === 0) return 'pass';
    if (!fillsCut(face, tolerance)) return undefined;
    return {
      message: 'Its host boundary is cut out around it.',
      related: face.parents.map(({ boundary }) => boundary.entity),
    };
  },
};
