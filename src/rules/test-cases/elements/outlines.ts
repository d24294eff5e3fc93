import { around } from '../../../collections.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { counted, listed } from '../../../findings/wording.js';
import { alongArc, reversed, type Loop } from '../../../geometry/curves/loop.js';
import { transformPoint, type Frame } from '../../../geometry/frame.js';
import { coordinateGap, lift, type Vec3 } from '../../../geometry/vector.js';

/** The points that fix each edge: its start, and for an arc its middle and its centre too. */
function edgeMarks(loop: Loop, frame: Frame): Vec3[][] {
  return loop.map(({ point, arc }) => {
    // A whole circle may start anywhere.
    const radius =
      arc && loop.length === 1 ? Math.hypot(point[0] - arc.centre[0], point[1] - arc.centre[1]) : undefined;
    if (arc && radius) return [transformPoint(frame, lift(arc.centre)), [radius, 0, 0]];
    return (arc ? [point, alongArc(point, arc, 0.5), arc.centre] : [point]).map((mark) =>
      transformPoint(frame, lift(mark)),
    );
  });
}

/** How far two lists of edges differ, from the best start. Infinite if they do not have the same kinds of edge. */
function differenceOf(expected: Vec3[][], actual: Vec3[][]): number {
  if (expected.length !== actual.length) return Infinity;
  const fromStart = (start: number): number =>
    expected.reduce((worst, marks, i) => {
      const others = around(actual, start + i);
      return marks.length === others.length
        ? Math.max(worst, ...marks.map((mark, k) => coordinateGap(mark, others[k]!)))
        : Infinity;
    }, 0);
  return actual.reduce((best, _, start) => Math.min(best, fromStart(start)), Infinity);
}

function describe(measures: Measures, loop: Loop, frame: Frame): string {
  const at = (point: readonly [number, number]): string => {
    const placed = transformPoint(frame, lift(point));
    return measures.point(Math.abs(placed[2]) < 1e-9 && frame.z[2] !== 0 ? placed.slice(0, 2) : placed);
  };
  return listed(
    loop.map(({ point, arc }) => (arc ? `${at(point)} with an arc around ${at(arc.centre)}` : at(point))),
  );
}

/** Whether two loops list the same corners and arcs, from any start and either way round. */
export function compareCorners(
  measures: Measures,
  expected: [Loop, Frame],
  actual: [Loop, Frame],
): CriterionResult {
  const [loop, frame] = actual;
  const wanted = edgeMarks(...expected);
  const found = edgeMarks(loop, frame);
  const deviation = Math.min(
    differenceOf(wanted, found),
    differenceOf(wanted, edgeMarks(reversed(loop), frame)),
  );
  const details = { expected: wanted.map(([start]) => start!), actual: found.map(([start]) => start!) };
  const are = `Points are ${describe(measures, ...actual)}`;
  if (deviation <= measures.tolerance) return pass(`${are}.`, details);
  const message = `${are}; expected ${describe(measures, ...expected)}`;
  if (deviation === Infinity)
    return fail(
      `${message}: ${counted(loop.length, 'edge')} that do not match the ${wanted.length} expected.`,
      details,
    );
  return fail(`${message}: ${measures.offBy(deviation)}.`, { ...details, deviation, unit: 'm' });
}
