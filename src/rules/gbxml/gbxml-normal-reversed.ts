import { blockedBy } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { tuple } from '../../findings/wording.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { dot, scale, type Vec3 } from '../../geometry/vector.js';
import type { Space } from '../../model/gbxml.js';
import type { Enclosure, ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { guide } from './sources.js';

export const GBXML_NORMAL_REVERSED: Rule = {
  id: 'gbxml-normal-reversed',
  title: "A loop's right-hand normal points away from its first adjacent space",
  source: guide('Resulting PolyLoops Vectors'),
  severity: 'fail',
  defect: 'Surfaces face into their space',
  why: 'Only the normal says which side is outside. A reversed normal puts the sun on the wrong side, turns a floor into a ceiling, and reverses the layers.',
  mend: 'List the corners anticlockwise, seen from outside the first adjacent space. Between two spaces, swapping the AdjacentSpaceIds does the same.',
};

/** What the spaces around a surface show of it. */
export interface Facing {
  /** Where its normal should point, if that is known. */
  outward?: Vec3;
  /** Whether it is part of the shell of a space. */
  isEnclosing: boolean;
  /** The id of the finding that says that its normal is reversed. */
  reversed?: string;
}

export function checkNormal(
  surface: ShapedSurface,
  polygon: FlatFace,
  enclosures: ReadonlyMap<Space | undefined, Enclosure>,
  context: GbxmlContext,
): Facing {
  const [first] = surface.adjacent;
  const around = [...new Set(surface.adjacent)]
    .flatMap((space) => enclosures.get(space) ?? [])
    .filter(({ faces }) => faces.has(surface));
  // Either space will do: what is outward for the second is inward for the first.
  const witness = around.find(({ faces }) => faces.get(surface)!.outward);
  const outward = witness && scale(witness.faces.get(surface)!.outward!, witness.space === first ? 1 : -1);
  if (!outward) return { isEnclosing: around.length > 0 };
  if (dot(outward, polygon.normal) > 0) {
    context.countPasses(GBXML_NORMAL_REVERSED);
    return { outward, isEnclosing: true };
  }
  const space = first ? context.label(first.entity) : 'its first adjacent space';
  const reversed = context.onElement(GBXML_NORMAL_REVERSED, surface, {
    message: `Its normal ${tuple(polygon.normal, 3)} points into ${space}${around.length > 1 ? ', the first of its adjacent spaces' : ''}.`,
    area: polygon.area,
    expected: outward,
    actual: polygon.normal,
    related: around.map((enclosure) => enclosure.space.entity),
    outlines: { actual: [polygon.outer] },
  });
  return { outward, isEnclosing: true, reversed };
}

/** One finding says so for all the surfaces of a space whose inside is not known. */
export function noteUnknownNormals({ space, obstacle, faces }: Enclosure, context: GbxmlContext): void {
  if (obstacle !== undefined && faces.size > 0)
    context.onElement(GBXML_NORMAL_REVERSED, space, blockedBy(obstacle));
}
