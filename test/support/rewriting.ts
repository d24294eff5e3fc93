import { around } from '../../src/collections.js';
import { reversed, transformLoop } from '../../src/geometry/curves/loop.js';
import { compose, frameFromAxes, invert, transformPoint } from '../../src/geometry/frame.js';
import {
  add,
  cross,
  dot,
  dropZ,
  lift,
  normalise,
  scale,
  subtract,
  Z_AXIS,
} from '../../src/geometry/vector.js';

// Changes to a copy of a verdict set, or to the text of an export. `random` gives numbers from 0 to 1.

export function seeded(seed) {
  let state = seed >>> 0;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const shuffled = (items, random) =>
  items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

function restarted(loop, random) {
  const start = Math.floor(random() * loop.length);
  return loop.map((_, i) => around(loop, start + i));
}

function turned(random) {
  const angle = random() * 2 * Math.PI;
  return frameFromAxes([random() * 20 - 10, random() * 20 - 10, random() * 6 - 3], Z_AXIS, [
    Math.cos(angle),
    Math.sin(angle),
    0,
  ]);
}

/** Gives every element another local frame and makes up for it, and starts every loop elsewhere. */
export function rewriteFrames(verdict, random) {
  for (const element of verdict.elements.filter(({ body }) => body)) {
    const change = turned(random);
    const undo = (frame) => compose(invert(change), frame);
    const { body } = element;
    element.frame = compose(element.frame, change);
    for (const filling of verdict.elements) if (filling.fills === element) filling.frame = element.frame;
    body.position = undo(body.position);
    body.cuts = body.cuts.map((cut) => ({
      ...cut,
      plane: undo(cut.plane),
      bound: cut.bound && { ...cut.bound, position: undo(cut.bound.position) },
    }));
    if (body.form === 'curve')
      body.area.outer = restarted(random() < 0.5 ? reversed(body.area.outer) : body.area.outer, random);
    for (const boundary of verdict.boundaries.list)
      if (boundary.space === element) boundary.frame = undo(boundary.frame);
  }
  for (const boundary of verdict.boundaries.list.filter(({ shape }) => shape.outline)) {
    const change = { ...turned(random), origin: [random(), random(), 0] };
    boundary.frame = compose(boundary.frame, change);
    boundary.shape.outline = restarted(transformLoop(invert(change), boundary.shape.outline), random);
  }
}

/** Other instance numbers, another order of instances, and other GlobalIds. */
export function renumbered(text, random) {
  const lines = text.match(/^#\d+=.*$/gm);
  const numbers = shuffled(
    lines.map((_, i) => 3 * i + 5),
    random,
  );
  const ranks = new Map(
    lines
      .map((line) => Number(/\d+/.exec(line)))
      .sort((a, b) => a - b)
      .map((id, i) => [id, i]),
  );
  const data = shuffled(lines, random)
    .join('\n')
    .replace(/#(\d+)/g, (_, id) => `#${numbers[ranks.get(Number(id))]}`);
  const reIdentified = data.replace(
    /\('([0-3])([\w$]{21})'/g,
    (_, first, rest) => `('${first}${shuffled([...rest], random).join('')}'`,
  );
  return text.replace(/^#[^]*;(?=\nENDSEC)/m, () => reIdentified);
}

/**
 * The ways to move one face of a body along its normal: either end, and each straight side between two straight
 * sides. Under a cut the far end is no face, and the cut is one.
 */
export function faceMoves(body) {
  const along = (by) => by / Math.abs(body.direction[2]);
  const moves = [
    (by) => {
      body.position = {
        ...body.position,
        origin: transformPoint(body.position, scale(body.direction, -along(by))),
      };
      body.depth += along(by);
    },
    (by) => {
      if (body.cuts.length === 0) body.depth += along(by);
      else
        body.cuts[0].plane = {
          ...body.cuts[0].plane,
          origin: transformPoint(body.cuts[0].plane, [0, 0, -Math.abs(by)]),
        };
    },
  ];
  const loop = body.area.outer;
  loop.forEach((_, i) => {
    if ([-1, 0, 1].some((step) => around(loop, i + step).arc)) return;
    const [before, from, to, after] = [-1, 0, 1, 2].map((step) => lift(around(loop, i + step).point));
    const normal = normalise(cross(subtract(to, from), Z_AXIS));
    const slid = (corner, neighbour, by) => {
      const rail = subtract(corner, neighbour);
      return { point: dropZ(add(corner, scale(rail, by / dot(rail, normal)))) };
    };
    moves.push(
      (by) =>
        (body.area.outer = loop
          .with(i, slid(from, before, by))
          .with((i + 1) % loop.length, slid(to, after, by))),
    );
  });
  return moves;
}
