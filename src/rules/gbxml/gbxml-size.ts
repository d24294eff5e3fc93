import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { rounded } from '../../findings/wording.js';
import { isLevel } from '../../geometry/bearing.js';
import type { Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { perimeterOf } from '../../geometry/polygons/polygon.js';
import { boxIn } from '../../geometry/search/box.js';
import type { SurfaceOrOpening } from '../../model/gbxml.js';
import type { GbxmlContext } from './gbxml-context.js';
import type { Shape } from './loops.js';
import { SURFACE_DEFINITIONS } from './sources.js';

export const GBXML_SIZE: Rule = {
  id: 'gbxml-size',
  title: 'Width times Height is the area of the loop',
  source: SURFACE_DEFINITIONS,
  severity: 'fail',
  defect: 'Width and Height differ from the loops',
  why: 'Importers that use RectangularGeometry take Width times Height as the heat transfer area.',
  mend: 'Write the width and height of the rectangle. For another shape, use a rectangle of equal area, not the bounding box.',
};

const MAX_AREA_SHARE = 0.01;
/** Exporters measure some sides to the faces of the walls, and others to their centre lines. */
const HARMLESS_SHARE = 0.1;

/** The guide has readers rebuild an upright rectangle from its insertion point and its sides. */
function areSwapped(
  width: number,
  height: number,
  polygon: FlatFace,
  view: Frame,
  tolerance: number,
): boolean {
  if (isLevel(polygon.normal) || Math.abs(width - height) <= 2 * tolerance) return false;
  const { min, max } = boxIn(view, polygon.outer);
  return Math.hypot(max[0] - min[0] - height, max[1] - min[1] - width) <= tolerance;
}

function sized(
  { rectangle, entity }: SurfaceOrOpening,
  polygon: FlatFace,
  view: Frame,
  context: GbxmlContext,
): RuleResult {
  const { width, height } = rectangle ?? {};
  if (width === undefined || height === undefined) return undefined;
  const [actual, expected] = [width * height, polygon.area];
  const allowed = Math.max(MAX_AREA_SHARE * expected, (context.tolerance * perimeterOf(polygon.outer)) / 2);
  const isArea = (area: number): boolean => Math.abs(actual - area) <= allowed;
  const { measures } = context;
  const sides = `Width times Height is ${measures.length(width)} × ${measures.length(height)}`;
  if (width < 0 || height < 0)
    return { cause: 'negative', message: `${sides}, and neither may be negative.` };
  if (isArea(expected) && width > 0)
    return areSwapped(width, height, polygon, view, context.tolerance)
      ? { status: 'warn', cause: 'swapped', message: `${sides}, which are the wrong way round.` }
      : 'pass';
  const boxes = [polygon.extent, boxIn(view, polygon.outer)];
  const isBox = boxes.some(({ min, max }) => isArea((max[0] - min[0]) * (max[1] - min[1])));
  // The guide ignores the size of an opening that is no rectangle.
  if (entity.type === 'Opening' && !isRectangular(polygon)) return undefined;
  const message = `${sides} = ${context.amount(actual, 2)}, but its loop has ${context.amount(expected, 2)}: ${rounded(Math.abs(actual / expected - 1) * 100, 1)} % off.`;
  // The guide's own example of a roof has zeros.
  if (actual === 0) return { status: 'warn', cause: 'zero', message, expected, actual };
  if (isBox)
    return {
      status: 'warn',
      cause: 'box',
      message: `${message} They are the sides of the box around it.`,
      expected,
      actual,
    };
  return {
    status: Math.abs(actual / expected - 1) <= HARMLESS_SHARE ? 'warn' : undefined,
    area: Math.abs(actual - expected),
    message,
    expected,
    actual,
  };
}

function isRectangular({ extent: { min, max }, area }: FlatFace): boolean {
  return (max[0] - min[0]) * (max[1] - min[1]) <= area * (1 + MAX_AREA_SHARE);
}

export function checkSize(
  surfaceOrOpening: SurfaceOrOpening & Shape,
  view: Frame,
  context: GbxmlContext,
): void {
  if (surfaceOrOpening.polygon && !surfaceOrOpening.standIn)
    context.onSurface(
      GBXML_SIZE,
      surfaceOrOpening,
      sized(surfaceOrOpening, surfaceOrOpening.polygon, view, context),
    );
}
