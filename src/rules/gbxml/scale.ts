import type { BoundedSpace } from '../../boundaries/bounded-space.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { rounded } from '../../findings/wording.js';
import { unionOf } from '../../geometry/search/box.js';
import { distance } from '../../geometry/vector.js';
import { DOCUMENT_RULES } from './document.js';
import type { GbxmlContext } from './gbxml-context.js';

/** Inches against centimetres are 2.54, and feet against metres 3.28. */
const LEAST_RATIO = 2.4;
/** The thickness of the walls makes the ratios along the three axes differ this much. */
const SPREAD = 1.5;

/**
 * A shell has a unit of its own. If it is the surfaces' shape at another size, one of the two is mislabelled, and any
 * area or volume between theirs would pass. Gives the id of the finding, if there is one.
 */
export function checkScale(
  shell: BoundedSpace,
  surfaces: BoundedSpace,
  context: GbxmlContext,
): string | undefined {
  const [inner, outer] = [shell, surfaces].map(({ faces }) =>
    unionOf(faces.map(({ polygon }) => polygon.box)),
  );
  const ratios = inner!.max.map(
    (max, axis) => (max - inner!.min[axis]!) / (outer!.max[axis]! - outer!.min[axis]!),
  );
  const [across, around] = [distance(inner!.min, inner!.max), distance(outer!.min, outer!.max)];
  const isScaled =
    Math.max(across / around, around / across) >= LEAST_RATIO &&
    Math.max(...ratios) <= SPREAD * Math.min(...ratios) &&
    Math.abs(across - around) > THICKEST;
  if (!isScaled) return undefined;
  return context.onElement(DOCUMENT_RULES.units, shell.space, {
    cause: 'scale',
    message: `It is ${rounded(across / around, 3)} times the size of the surfaces around its space, so one of the two is not in the unit that it states.`,
  });
}
