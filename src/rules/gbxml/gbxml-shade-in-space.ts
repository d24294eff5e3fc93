import { sumBy } from '../../collections.js';
import type { Rule } from '../../findings/rule.js';
import { widePartsOf, type FlatFace } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { crossSection } from '../../geometry/solids/section.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { dot } from '../../geometry/vector.js';
import type { Space } from '../../model/gbxml.js';
import type { ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { SURFACE_DEFINITIONS } from './sources.js';

export const GBXML_SHADE_IN_SPACE: Rule = {
  id: 'gbxml-shade-in-space',
  title: 'A shade lies outside the spaces',
  source: SURFACE_DEFINITIONS,
  severity: 'warn',
  why: 'Such a shade is often a wall, floor or roof that has lost its spaces. It passes no heat, and it may block the sun from windows.',
  mend: 'Cut each Shade off at the outside of the building. Write what lies between two spaces as an interior surface.',
};

/** A shade may reach into the thickness of a wall or roof, which the surfaces of a space partly enclose. In metres. */
const MARGIN = 0.3;

/** The parts of a shade that have the space on both of their sides. */
function partsInside(shade: FlatFace, { triangles }: Solid): FlatFace[] {
  const { normal, frame } = shade;
  const sectionAt = (height: number): Region =>
    Region.union(
      crossSection(triangles, { normal, offset: dot(normal, frame.origin) + height }).map((outer) =>
        shade.regionOf({ outer, holes: [] }),
      ),
    ).healed();
  return widePartsOf(
    shade.regionOf().intersect(sectionAt(MARGIN)).intersect(sectionAt(-MARGIN)),
    frame,
    MARGIN,
  );
}

export function checkShades(
  surfaces: readonly ShapedSurface[],
  solids: ReadonlyMap<Space, Solid>,
  context: GbxmlContext,
): void {
  const tree = new BoxTree([...solids], ([, { box }]) => box);
  for (const shade of surfaces) {
    const { polygon, type } = shade;
    if (type !== 'Shade' || !polygon) continue;
    const entered = tree
      .near(polygon.box, 0)
      .map(([space, solid]) => ({ space, parts: partsInside(polygon, solid) }))
      .filter(({ parts }) => parts.length > 0);
    const parts = entered.flatMap((one) => one.parts);
    if (parts.length === 0) {
      context.countPasses(GBXML_SHADE_IN_SPACE);
      continue;
    }
    const area = sumBy(parts, (part) => part.area);
    const where = entered.length > 1 ? `${entered.length} spaces, such as ` : '';
    context.onSurface(GBXML_SHADE_IN_SPACE, shade, {
      message: `${context.area(area)} of this Shade lie inside ${where}${context.label(entered[0]!.space.entity)}.`,
      area,
      related: entered.map(({ space }) => space.entity),
      outlines: { actual: parts.map(({ outer }) => outer) },
    });
  }
}
