import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { counted, rounded } from '../../findings/wording.js';
import { azimuthOf, frameFacing, tiltOf } from '../../geometry/bearing.js';
import { boxIn } from '../../geometry/search/box.js';
import type { ShapedSurface } from './enclosure.js';
import type { Facing } from './gbxml-normal-reversed.js';
import { schema } from './sources.js';

export const GBXML_TYPE_PLACE: Rule = {
  id: 'gbxml-type-place',
  title: 'A column is not a wall, a floor or a roof of its space',
  source: schema('surfaceTypeEnum'),
  severity: 'fail',
  defect: 'Walls, floors or roofs are written as columns',
  why: 'A column does not say what lies behind it. Importers leave it out, so no heat passes there and the zone is open.',
  mend: 'Choose the surfaceType by what is behind the surface, such as ExteriorWall. Use EmbeddedColumn only for the face of a column in a wall, and FreestandingColumn only for one in the room.',
};

/** In metres. */
const WIDEST_COLUMN = 1.5;

export function checkColumn(
  { type, polygon, inserts, adjacent }: ShapedSurface,
  { isEnclosing }: Facing,
): RuleResult {
  if (!type?.endsWith('Column') || !polygon) return undefined;
  const { normal, frame, outer } = polygon;
  const { min, max } = boxIn(frameFacing(frame.origin, azimuthOf(normal), tiltOf(normal)), outer);
  const isUpright = Math.abs(normal[2]) < 0.5;
  const width = isUpright ? max[0] - min[0] : Math.max(polygon.sizeAlong(0), polygon.sizeAlong(1));
  const isInShell = isEnclosing && adjacent.length > 0;
  if (inserts.length > 0)
    return {
      cause: 'opening',
      message: `This ${type} has ${counted(inserts.length, 'opening')}, as only a wall, a floor or a roof can.`,
    };
  if (width <= WIDEST_COLUMN) return 'pass';
  const found = `This ${type} is ${rounded(width, 2)} m wide`;
  return isInShell
    ? {
        message: `${found}, and closes its space as a ${isUpright ? 'wall' : 'floor or a roof'} does.`,
        actual: width,
      }
    : {
        status: 'warn',
        cause: 'wide',
        message: `${found}. A column is seldom wider than ${WIDEST_COLUMN} m.`,
        actual: width,
      };
}
