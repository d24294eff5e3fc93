import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { counted } from '../../findings/wording.js';
import { edgesOf } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { partsAlone } from '../../geometry/solids/open-edges.js';
import { distance } from '../../geometry/vector.js';
import { meaningOf } from '../../model/gbxml-types.js';
import type { FacedSurface } from './checked-surface.js';
import type { ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { checkSurfaceTilt } from './gbxml-type-tilt.js';
import { SURFACE_DEFINITIONS } from './sources.js';

export const GBXML_GROUND_CONTACT: Rule = {
  id: 'gbxml-ground-contact',
  title:
    'A floor or roof is against the ground only where the walls around it agree, and no window is in the ground',
  source: SURFACE_DEFINITIONS,
  severity: 'warn',
  why: 'A surface against the ground gets no sun or wind, and a nearly constant temperature. It only warns, because a file does not state its terrain.',
  mend: 'Use SlabOnGrade and the Underground types only where earth lies behind the surface. Use Roof, RaisedFloor and ExteriorWall in the open air.',
};

/** A wall that reaches this far below a surface, in metres, shows what is around it. */
const CLEAR_DEPTH = 1;

function contactOf(surface: ShapedSurface, walls: BoxTree<ShapedSurface>, context: GbxmlContext): RuleResult {
  const { type, polygon, inserts } = surface;
  const { behind, lie } = meaningOf(surface) ?? {};
  if (!polygon || !behind || behind === 'space') return undefined;
  const windows = inserts.filter(({ kind }) => kind === 'window');
  if (behind === 'ground' && windows.length > 0)
    return {
      cause: 'window',
      message: `This ${type} is against the ground, but has ${counted(windows.length, 'window')}.`,
      related: windows.map(({ entity }) => entity),
    };
  if (lie === 'wall') return 'pass';

  const { tolerance } = context;
  const level = polygon.box.min[2];
  const rim = edgesOf(polygon.outer);
  const touching = walls
    .near(polygon.box, tolerance)
    .filter((wall) =>
      edgesOf(wall.polygon!.outer).some(
        (edge) => distance(...edge) > 2 * tolerance && partsAlone(edge, rim, tolerance).length === 0,
      ),
    );
  const isExposed = ({ type }: ShapedSurface): boolean => type === 'ExteriorWall';
  if (behind === 'ground') {
    const below = touching.filter((wall) => wall.polygon!.box.min[2] < level - CLEAR_DEPTH);
    if (below.length === 0 || !below.every(isExposed)) return 'pass';
    return {
      cause: 'above',
      message: `This ${type} is against the ground, but the walls below its edges are in the open air, such as ${context.label(below[0]!.entity)}.`,
      related: [below[0]!.entity],
    };
  }
  const above = touching.filter((wall) => wall.polygon!.box.max[2] > polygon.box.max[2] + CLEAR_DEPTH);
  if (above.length === 0 || touching.some(isExposed)) return 'pass';
  return {
    cause: 'below',
    message: `This ${type} is in the open air, but the walls above its edges are in the ground, such as ${context.label(above[0]!.entity)}.`,
    related: [above[0]!.entity],
  };
}

export function checkGroundContact(checked: readonly FacedSurface[], context: GbxmlContext): void {
  const surfaces = checked.filter(({ facing }) => facing.isEnclosing).map(({ surface }) => surface);
  const walls = new BoxTree(
    surfaces.filter(
      ({ type, polygon }) => polygon && (type === 'ExteriorWall' || type === 'UndergroundWall'),
    ),
    ({ polygon }) => polygon!.box,
  );
  // A type that does not fit its tilt is reported as such, and says nothing of the ground.
  for (const { surface, facing } of checked)
    if (facing.isEnclosing && checkSurfaceTilt(surface, facing) === 'pass')
      context.onSurface(GBXML_GROUND_CONTACT, surface, contactOf(surface, walls, context));
}
