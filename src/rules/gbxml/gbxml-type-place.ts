import { groupBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { counted, rounded } from '../../findings/wording.js';
import { azimuthOf, frameFacing, tiltOf } from '../../geometry/bearing.js';
import { mergeCoplanar, type FlatFace } from '../../geometry/polygons/flat-face.js';
import { boxIn } from '../../geometry/search/box.js';
import type { FacedSurface } from './checked-surface.js';
import type { GbxmlContext } from './gbxml-context.js';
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

function widthOf({ normal, frame, outer }: FlatFace): number {
  const isUpright = Math.abs(normal[2]) < 0.5;
  const { min, max } = boxIn(
    isUpright ? frameFacing(frame.origin, azimuthOf(normal), tiltOf(normal)) : frame,
    outer,
  );
  return Math.max(max[0] - min[0], isUpright ? 0 : max[1] - min[1]);
}

/** `row` is the face that it makes together with the columns next to it. */
function checkColumn({ surface, facing }: FacedSurface, row: FlatFace): RuleResult {
  const { type, polygon, inserts, adjacent } = surface;
  if (inserts.length > 0)
    return {
      cause: 'opening',
      message: `This ${type} has ${counted(inserts.length, 'opening')}, as only a wall, a floor or a roof can.`,
    };
  const actual = rounded(widthOf(row), 2);
  if (actual <= WIDEST_COLUMN) return 'pass';
  const found = `This ${type} is ${actual} m wide${row.area > 1.01 * polygon!.area ? ' with those next to it' : ''}`;
  const part = Math.abs(row.normal[2]) < 0.5 ? 'wall' : 'floor or a roof';
  return facing.isEnclosing && adjacent.length > 0
    ? { message: `${found}, and closes its space as a ${part} does.`, actual }
    : {
        status: 'warn',
        cause: 'wide',
        message: `${found}. A column is seldom wider than ${WIDEST_COLUMN} m.`,
        actual,
      };
}

export function checkColumns(checked: readonly FacedSurface[], context: GbxmlContext): void {
  const columns = checked.filter(({ surface }) => surface.type?.endsWith('Column') && surface.polygon);
  for (const [space, some] of groupBy(columns, ({ surface }) => surface.adjacent[0])) {
    const rows = space
      ? mergeCoplanar(
          some.map(({ surface }) => surface.polygon!),
          context.tolerance,
        )
      : [];
    for (const column of some) {
      const polygon = column.surface.polygon!;
      const row = rows.find(
        (one) => one.holdsInPlane(polygon, context.tolerance) && one.covers(polygon.inner),
      );
      context.onSurface(GBXML_TYPE_PLACE, column.surface, checkColumn(column, row ?? polygon));
    }
  }
}
