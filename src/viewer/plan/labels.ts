import { around, maxBy, remembered } from '../../collections.js';
import type { Vec2 } from '../../geometry/vector.js';
import { markup, type Content } from '../../report/safe-text.js';
import type { ModelObject } from '../building.js';
import { covers, type Figure } from './figures.js';
import { widthOf, wrapped } from './text.js';

/** In pixels. */
const [LINE_HEIGHT, PADDING] = [12, 5];
/** Of one text. */
const MAX_LINES = 2;
/** The places that are tried, as shares of a space's width and depth. The middle comes first, and so wins a tie. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];

/** Where a space has most room for text, and how many metres there are along x and y. */
interface Spot {
  point: Vec2;
  size: Vec2;
}

/** In pixels. */
export interface Label {
  lines: { text: string; isName: boolean }[];
  centre: Vec2;
  size: Vec2;
  isUpright: boolean;
}

const NO_SPOT: Spot = { point: [0, 0], size: [0, 0] };
const spots = new WeakMap<Figure, Spot>();

/** Twice the way to the nearest edge along an axis. */
function roomAt({ outlines }: Figure, point: Vec2, axis: 0 | 1): number {
  const other = axis === 0 ? 1 : 0;
  let nearest = Infinity;
  for (const outline of outlines)
    outline.forEach((from, i) => {
      const to = around(outline, i + 1);
      if (from[other] > point[other] === to[other] > point[other]) return;
      const share = (point[other] - from[other]) / (to[other] - from[other]);
      nearest = Math.min(nearest, Math.abs(from[axis] + share * (to[axis] - from[axis]) - point[axis]));
    });
  return 2 * nearest;
}

function spotAt(figure: Figure, [x, y]: Vec2): Spot {
  const depth = roomAt(figure, [x, y], 1);
  // Text has a height, so a corner just above or below its middle is in its way too.
  const widths = [-0.15, 0, 0.15].map((share) => roomAt(figure, [x, y + share * depth], 0));
  return { point: [x, y], size: [Math.min(...widths), depth] };
}

function spotOf({ box: { min, max } }: ModelObject, figure: Figure): Spot {
  const candidates = SHARES.flatMap((x) =>
    SHARES.map((y): Vec2 => [min[0] + x * (max[0] - min[0]), min[1] + y * (max[1] - min[1])]),
  )
    .filter((point) => covers(figure, point))
    .map((point) => spotAt(figure, point));
  return maxBy(candidates, ({ size: [x, y] }) => Math.min(x, y) * Math.sqrt(Math.max(x, y))) ?? NO_SPOT;
}

/** Whether a space may have room for a label, at so many pixels to the metre. */
export function mayHaveLabel({ box: { min, max } }: ModelObject, zoom: number): boolean {
  return Math.min(max[0] - min[0], max[1] - min[1]) * zoom >= LINE_HEIGHT;
}

/** As much of the texts as fits into the space, upright if it is tall and narrow. The first is its name. */
export function labelFor(
  space: ModelObject,
  figure: Figure,
  texts: readonly string[],
  zoom: number,
  toPixels: (point: Vec2) => Vec2,
): Label | undefined {
  const { point, size } = remembered(spots, figure, () => spotOf(space, figure));
  const words = texts.flatMap((text) => text.split(' '));
  const isUpright = size[1] > 1.7 * size[0] && words.some((word) => widthOf(word) > size[0] * zoom - PADDING);
  const [width, height] = isUpright ? [size[1], size[0]] : size;
  const lines: Label['lines'] = [];
  texts.forEach((text, i) => {
    const left = Math.min(MAX_LINES, Math.floor((height * zoom - 2) / LINE_HEIGHT) - lines.length);
    for (const line of wrapped(text, width * zoom - PADDING, left))
      lines.push({ text: line, isName: i === 0 });
  });
  if (lines.length === 0) return undefined;
  const [along, across] = [Math.max(...lines.map(({ text }) => widthOf(text))), lines.length * LINE_HEIGHT];
  return { lines, centre: toPixels(point), size: isUpright ? [across, along] : [along, across], isUpright };
}

/** As those of a room and of the plenum above it do. */
export function collide(a: Label, b: Label): boolean {
  const overlap = (axis: 0 | 1): boolean =>
    2 * Math.abs(a.centre[axis] - b.centre[axis]) < a.size[axis] + b.size[axis];
  return overlap(0) && overlap(1);
}

export function drawLabel({ lines, centre, isUpright }: Label, isFaint: boolean): Content {
  const spans = lines.map(
    ({ text, isName }, i) =>
      markup`<tspan${isName && markup` font-weight="600"`} x="0" y="${(i - (lines.length - 1) / 2) * LINE_HEIGHT}">${text}</tspan>`,
  );
  return markup`<text class="name${isFaint && ' faint'}" transform="translate(${centre.join(' ')})${isUpright && ' rotate(-90)'}">${spans}</text>`;
}
