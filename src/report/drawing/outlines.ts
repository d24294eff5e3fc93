import { maxBy } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { rounded } from '../../findings/wording.js';
import { frameFromAxes, IDENTITY, toLocal, type Frame } from '../../geometry/frame.js';
import { areaOf, areaVector, nearestOnRing, type Ring } from '../../geometry/polygons/polygon.js';
import { boxIn, centreOf } from '../../geometry/search/box.js';
import {
  cross,
  distance,
  dot,
  interpolate,
  normalise,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import { lengthText } from '../html/values.js';
import { markup, type Markup } from '../safe-text.js';
import { distinctEdges, withoutCovered } from './edges.js';

const [WIDTH, HEIGHT, MARGIN] = [320, 170, 22];
const MAX_CORNERS = 1500;
/** A gap of fewer pixels is also drawn enlarged, to `ENLARGED` pixels. */
const [HARD_TO_SEE, ENLARGED] = [12, 48];
const NO_GAP = 1e-4;

type Outlines = Record<'expected' | 'actual', readonly Ring[]>;

interface Gap {
  from: Vec3;
  to: Vec3;
  size: number;
}

/** A view from `normal`, of `frame.origin` at so many pixels to the metre. */
interface View {
  frame: Frame;
  zoom: number;
}

/** The corner of either outline that lies farthest from the other. */
function widestGap({ expected, actual }: Outlines): Gap | undefined {
  const gaps = (rings: readonly Ring[], others: readonly Ring[]): Gap[] =>
    rings.flat().flatMap((from) => {
      const to = maxBy(
        others.map((ring) => nearestOnRing(from, ring)),
        (point) => -distance(from, point),
      );
      return to ? { from, to, size: distance(from, to) } : [];
    });
  const widest = maxBy([...gaps(actual, expected), ...gaps(expected, actual)], ({ size }) => size);
  return widest && widest.size > NO_GAP ? widest : undefined;
}

/** A plan has y up, and any other view has z up. */
function frameFacing(normal: Vec3, origin: Vec3): Frame {
  const isPlan = Math.abs(normal[2]) > 0.999;
  const towards = scale(normal, dot(normal, [0.3, -0.5, 0.8]) < 0 ? -1 : 1);
  return (
    (isPlan ? undefined : frameFromAxes(origin, towards, cross(Z_AXIS, towards))) ?? { ...IDENTITY, origin }
  );
}

function nameOf({ z }: Frame): string {
  if (z[2] > 0.999) return 'Plan';
  const axis = [0, 1].find((i) => Math.abs(z[i]!) > 0.999);
  return axis === undefined ? 'True shape' : `Seen from ${z[axis]! > 0 ? '+' : '−'}${'xy'[axis]}`;
}

function pixel({ frame, zoom }: View, point: Vec3): [number, number] {
  const [x, y] = toLocal(frame, point);
  return [rounded(WIDTH / 2 + x * zoom, 1), rounded(HEIGHT / 2 - 6 - y * zoom, 1)];
}

function figure(outlines: Outlines, view: View, caption: string, ringed?: Vec3): Markup {
  const path = (side: keyof Outlines): Markup => {
    const edges = withoutCovered(distinctEdges(outlines[side], (point) => pixel(view, point)));
    return markup`<path class="${side}" d="${edges.map((ends) => `M${ends.flat().join(' ')}`)}"/>`;
  };
  const bar = 10 ** Math.floor(Math.log10(120 / view.zoom));
  const [x, y] = ringed ? pixel(view, ringed) : [];
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${caption}">${path('actual')}${path('expected')}${
    ringed && markup`<circle cx="${x}" cy="${y}" r="11"/>`
  }<path class="bar" d="M8 ${HEIGHT - 10}v4h${rounded(bar * view.zoom, 1)}v-4"/><text x="${rounded(14 + bar * view.zoom, 1)}" y="${HEIGHT - 5}">${lengthText(bar)}</text></svg><figcaption>${caption}</figcaption></figure>`;
}

/** Expected over actual, flat, with the place where they differ most enlarged if it is hard to see. */
export function drawOutlines({ outlines: given }: Finding): Markup | undefined {
  const usable = (rings: readonly Ring[] = []): Ring[] => rings.filter((ring) => ring.length > 1);
  const outlines = { expected: usable(given?.expected), actual: usable(given?.actual) };
  const rings = [...outlines.expected, ...outlines.actual];
  const points = rings.flat();
  if (points.length === 0 || points.length > MAX_CORNERS) return undefined;

  const gap = widestGap(outlines);
  const across = gap && normalise(subtract(gap.to, gap.from));
  const showsGap = (normal: Vec3): boolean => !across || Math.abs(dot(normal, across)) < 0.7;
  const normals = rings.toSorted((a, b) => areaOf(b) - areaOf(a)).map((ring) => normalise(areaVector(ring)));
  const facing = frameFacing(normals.find(showsGap) ?? normals[0]!, points[0]!);
  const box = boxIn(facing, points);
  const [width, height] = subtract(box.max, box.min);
  const [x, y] = centreOf(box);
  const view = {
    frame: { ...facing, origin: subtract(subtract(facing.origin, scale(facing.x, -x)), scale(facing.y, -y)) },
    zoom: Math.min((WIDTH - 2 * MARGIN) / width, (HEIGHT - 2 * MARGIN) / height, 1e5),
  };

  const isHidden = gap && (!showsGap(facing.z) || gap.size * view.zoom < HARD_TO_SEE);
  const figures = [
    figure(
      outlines,
      view,
      `${nameOf(facing)}: ${lengthText(width)} by ${lengthText(height)}`,
      isHidden ? gap.from : undefined,
    ),
  ];
  if (isHidden) {
    const frame = frameFacing(
      [facing.z, facing.x].find(showsGap) ?? facing.y,
      interpolate(gap.from, gap.to, 0.5),
    );
    figures.push(
      figure(
        outlines,
        { frame, zoom: ENLARGED / gap.size },
        `${showsGap(facing.z) ? 'At' : `${nameOf(frame)}, at`} the circle: ${lengthText(gap.size)} apart`,
      ),
    );
  }
  const keys = (['expected', 'actual'] as const).map(
    (side) => outlines[side].length > 0 && markup`<span class="key ${side}">${side}</span>`,
  );
  return markup`<div class="drawings">${figures}<p>${keys}</p></div>`;
}
