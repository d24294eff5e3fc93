import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { azimuthGap, azimuthOf, isLevel, tiltOf } from '../../geometry/bearing.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { SurfaceOrOpening } from '../../model/gbxml.js';
import type { ShapedSurface } from './enclosure.js';
import { OPENINGS } from './sources.js';

export const GBXML_OPENING_ANGLES: Rule = {
  id: 'gbxml-opening-angles',
  title: "An opening's Azimuth and Tilt are absent, zero or those of its surface",
  source: OPENINGS,
  severity: 'warn',
  why: 'An opening faces the same way as its surface. An importer that uses other angles rotates it out of the wall.',
  mend: "Leave Azimuth and Tilt out of an opening's RectangularGeometry.",
};

export function checkOpeningAngles(
  { rectangle: { azimuth, tilt } = {} }: SurfaceOrOpening,
  { rectangle }: ShapedSurface,
  { normal }: FlatFace,
): RuleResult {
  if (azimuth === undefined && tilt === undefined) return undefined;
  const isAmong = (angle: number | undefined, ...others: (number | undefined)[]): boolean =>
    !angle || others.some((other) => azimuthGap(angle, other ?? NaN) <= 1);
  if (
    isAmong(tilt, rectangle?.tilt, tiltOf(normal)) &&
    (isLevel(normal) || isAmong(azimuth, rectangle?.azimuth, azimuthOf(normal)))
  )
    return 'pass';
  return {
    message: `Its Azimuth is ${azimuth ?? 'absent'} and its Tilt ${tilt ?? 'absent'}, expected 0 or those of its surface.`,
  };
}
