import type { Rule } from '../../findings/rule.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { add, dot, scale } from '../../geometry/vector.js';
import { outwardOf, type FacedSurface } from './checked-surface.js';
import type { GbxmlContext } from './gbxml-context.js';
import { schema } from './sources.js';

export const GBXML_SUN_EXPOSURE: Rule = {
  id: 'gbxml-sun-exposure',
  title: 'An exterior wall or roof with nothing in front of it is exposed to the sun',
  source: schema('Surface'),
  severity: 'warn',
  why: 'With exposedToSun="false", neither the surface nor its windows get any solar gain.',
  mend: 'Write exposedToSun="true" on exterior walls and roofs, or leave the attribute out.',
};

/** Something this close in front of a surface, in metres, may keep the sun off it. */
const SCREEN_REACH = 3;

function isScreened(one: FacedSurface, tree: BoxTree<FlatFace>): boolean {
  const [own, outward] = [one.surface.polygon!, outwardOf(one)];
  return tree.along(own.inner, outward).some((other) => {
    const depth = -other.heightOf(own.inner) / dot(outward, other.normal);
    return (
      other !== own &&
      depth > -1e-6 &&
      depth <= SCREEN_REACH &&
      other.covers(add(own.inner, scale(outward, depth)))
    );
  });
}

export function checkSunExposure(checked: readonly FacedSurface[], context: GbxmlContext): void {
  const shaped = checked.filter(({ surface }) => surface.polygon);
  const tree = new BoxTree(
    shaped.map(({ surface }) => surface.polygon!),
    ({ box }) => box,
  );
  const exterior = shaped
    .filter(
      ({ surface }) =>
        ['ExteriorWall', 'Roof'].includes(surface.type ?? '') && new Set(surface.adjacent).size === 1,
    )
    .map((one) => ({ ...one, entity: one.surface.entity }));
  context.onAll(
    GBXML_SUN_EXPOSURE,
    'surfaces',
    exterior,
    (one) => !one.surface.isSunlit && !isScreened(one, tree),
    'exterior walls and roofs have exposedToSun="false", though nothing stands in front of them',
  );
}
