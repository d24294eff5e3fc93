import type { RuleResult, Violation } from '../../findings/rule-result.js';
import { rounded } from '../../findings/wording.js';
import { azimuthGap } from '../../geometry/bearing.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Facing } from './gbxml-normal-reversed.js';

/** Exporters round to whole degrees. */
export const ALLOWED_DEGREES = 1;
const HARMLESS_DEGREES = 5;

/** `expected` has the normal's angle first, and then any other that would do. */
export function compareAngle(
  name: string,
  actual: number,
  expected: readonly number[],
  { extent }: FlatFace,
  tolerance: number,
): Violation | 'pass' {
  // The normal of a narrow strip is no surer than its corners.
  const width = Math.min(extent.max[0] - extent.min[0], extent.max[1] - extent.min[1]);
  const blur = (Math.atan2(tolerance / 10, width) * 180) / Math.PI;
  const deviation = Math.min(...expected.map((angle) => azimuthGap(angle, actual)));
  if (deviation <= ALLOWED_DEGREES + blur) return 'pass';
  const message = `${name} is ${rounded(actual, 2)}°, but its normal gives ${rounded(expected[0]!, 2)}°.`;
  const status = deviation <= HARMLESS_DEGREES ? 'warn' : undefined;
  return { status, message, expected: expected[0], actual, deviation, unit: 'deg' };
}

export const softened = (result: Violation | 'pass', isHarmless: boolean): RuleResult =>
  result !== 'pass' && isHarmless ? { ...result, status: 'warn' } : result;

/** Angles that are right where the loop is reversed are no second fault. */
export function normalsOf({ normal }: FlatFace, { outward, reversed }: Facing): Vec3[] {
  return reversed ? [normal, outward!] : [normal];
}
