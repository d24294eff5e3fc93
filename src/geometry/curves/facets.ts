import { distance2, type Vec2 } from '../vector.js';
import { alongArc, angleOf, signedArea, type Arc, type Loop } from './loop.js';

/** The share of a curved surface's area, or of a face along it, that facets may lose. */
export const MAX_FACET_LOSS = 0.01;

/** A point's distance along an arc from its start, and its distance off the circle. */
export function placeOnArc(start: Vec2, { centre, sweep }: Arc, point: Vec2): { along: number; off: number } {
  const radius = distance2(start, centre);
  // Angles are taken around the arc's middle, so that a point just before the start is not a full turn away.
  const fromMiddle =
    Math.sign(sweep) * (angleOf(point, centre) - angleOf(start, centre)) - Math.abs(sweep) / 2;
  const turn = Math.atan2(Math.sin(fromMiddle), Math.cos(fromMiddle)) + Math.abs(sweep) / 2;
  return { along: turn * radius, off: distance2(point, centre) - radius };
}

export function arcLength(start: Vec2, { centre, sweep }: Arc): number {
  return distance2(start, centre) * Math.abs(sweep);
}

/** The loop with each arc replaced by chords between those of `corners` that lie on it. */
export function facetedAt(loop: Loop, corners: readonly Vec2[], tolerance: number): Loop {
  return loop.flatMap(({ point, arc }) => {
    if (!arc) return [{ point }];
    const total = arcLength(point, arc);
    const stops = corners
      .map((corner) => placeOnArc(point, arc, corner))
      .filter(
        ({ along, off }) => Math.abs(off) <= tolerance && along > -tolerance && along < total + tolerance,
      )
      .map(({ along }) => along);
    const isWhole = loop.length === 1 && stops.length > 2;
    const inner = isWhole
      ? stops
      : [0, ...stops.filter((along) => along > tolerance && along < total - tolerance)];
    return inner
      .sort((a, b) => a - b)
      .filter((along, i) => i === 0 || along - inner[i - 1]! > tolerance)
      .map((along) => ({ point: alongArc(point, arc, along / total) }));
  });
}

/** The share by which the faceted loop's area differs from the exact one. */
export function areaLoss(exact: Loop, faceted: Loop): number {
  return Math.abs(signedArea(faceted) / signedArea(exact) - 1);
}

/** The share of the length of a loop's arcs that is lost in its faceted form. */
export function lengthLoss(exact: Loop, faceted: Loop): number {
  const lengthOf = (loop: Loop, arcsOnly = false): number =>
    loop.reduce(
      (sum, { point, arc }, i) =>
        sum +
        (arc ? arcLength(point, arc) : arcsOnly ? 0 : distance2(point, loop[(i + 1) % loop.length]!.point)),
      0,
    );
  return (lengthOf(exact) - lengthOf(faceted)) / lengthOf(exact, true);
}
