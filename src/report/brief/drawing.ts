import { rounded } from '../../findings/wording.js';
import { boxAround, centreOf, type Box } from '../../geometry/search/box.js';
import { lift, type Vec2 } from '../../geometry/vector.js';
import type { ElementKind } from '../../model/building.js';
import { METRES_PER, type UnitName } from '../../model/length-units.js';
import { markup, type Markup } from '../safe-text.js';
import type { Figure, View } from './views.js';

const WIDTH = 480;
const MARGIN = { left: 75, right: 50, top: 35, bottom: 75 };
const LABEL_PITCH = 12;
const FILLS: Partial<Record<ElementKind, string>> = {
  wall: '#b9bdc4',
  slab: '#e9e4d8',
  column: '#6d727a',
  opening: '#bfe0f5',
  space: '#fff',
};

function boxOf({ outlines }: Pick<Figure, 'outlines'>): Box {
  return boxAround(outlines.flat().map((point) => lift(point)));
}

/** Moves labels apart just enough to be read, keeping their order. */
function spread(places: readonly number[]): number[] {
  const moved = [...places];
  for (let round = 0; round < 100; round++) {
    for (let i = 1; i < moved.length; i++) {
      const overlap = LABEL_PITCH - (moved[i]! - moved[i - 1]!);
      if (overlap > 0) [moved[i - 1], moved[i]] = [moved[i - 1]! - overlap / 2, moved[i]! + overlap / 2];
    }
  }
  return moved;
}

/** A view as SVG, with the coordinate of each edge along two sides and the overall size along the others. */
export function drawView({ title, figures, axes, isMirrored }: View, unit: UnitName): Markup {
  const { min, max } = boxOf({ outlines: figures.flatMap(({ outlines }) => outlines) });
  const scale = WIDTH / Math.max(max[0] - min[0], max[1] - min[1]);
  const across = (x: number): number => rounded((x - min[0]) * scale, 1);
  const down = (y: number): number => rounded((max[1] - y) * scale, 1);
  const [width, height] = [across(max[0]), down(min[1])];
  const figure = (metres: number): number => rounded(metres / METRES_PER[unit], 3);
  const pathOf = (outline: Vec2[]): string =>
    `M${outline.map(([x, y]) => `${across(x)} ${down(y)}`).join('L')}Z`;

  const scaleAlong = (axis: 0 | 1): Markup[] => {
    const boxes = figures.filter(({ isDimensioned }) => isDimensioned).map(boxOf);
    const edges = [...boxes, { min, max }].flatMap((box) => [box.min[axis], box.max[axis]]);
    const values = [...new Map(edges.map((edge) => [figure(edge), edge])).values()].sort((a, b) =>
      axis === 0 ? a - b : b - a,
    );
    const places = values.map(axis === 0 ? across : down);
    return spread(places).map((moved, i) => {
      const [place, label] = [places[i]!, rounded(moved, 1)];
      return axis === 0
        ? markup`<path d="M${place} ${height + 4}v10L${label} ${height + 26}" fill="none"/><text transform="translate(${label + 4} ${height + 29}) rotate(-90)" text-anchor="end" stroke="none">${figure(isMirrored ? -values[i]! : values[i]!)}</text>`
        : markup`<path d="M-4 ${place}h-10L-26 ${label}" fill="none"/><text x="-29" y="${label + 4}" text-anchor="end" stroke="none">${figure(values[i]!)}</text>`;
    });
  };
  const shapes = figures.map(
    ({ kind, outlines }) =>
      markup`<path d="${outlines.map(pathOf).join('')}" fill="${FILLS[kind] ?? 'none'}" fill-rule="evenodd"${kind === 'virtual' && markup` stroke="#c22" stroke-width="2" stroke-dasharray="5 9"`}/>`,
  );
  const labels = figures.map(
    (one) =>
      one.label &&
      markup`<text x="${across(centreOf(boxOf(one))[0])}" y="${down(centreOf(boxOf(one))[1])}" stroke="none">${one.label}</text>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" viewBox="${-MARGIN.left} ${-MARGIN.top} ${WIDTH + MARGIN.left + MARGIN.right} ${height + MARGIN.top + MARGIN.bottom}" font-size="11" text-anchor="middle" stroke="#222" stroke-width=".6">
${shapes}${labels}${scaleAlong(0)}${scaleAlong(1)}
<path d="M0 -19v10m0 -5H${width}m0 -5v10M${width + 9} 0h10m-5 0V${height}m-5 0h10" fill="none"/>
<g stroke="none"><text x="${width / 2}" y="-19">${figure(max[0] - min[0])} along ${axes[0]}</text>
<text transform="translate(${width + 29} ${height / 2}) rotate(-90)">${figure(max[1] - min[1])} along ${axes[1]}</text></g></svg>`;
}
