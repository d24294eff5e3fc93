import type { CaseCriteria, ExpectedElement, ExpectedStorey } from '../../criteria/case-criteria.js';
import { expectedRing, expectedSolid } from '../../criteria/expected-shapes.js';
import { reachOf } from '../../geometry/compare/extremes.js';
import { frameFromAxes, IDENTITY, toLocal, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { boxAround, centreOf, unionOf } from '../../geometry/search/box.js';
import { crossSection } from '../../geometry/solids/section.js';
import { cross, dot, dropZ, ORIGIN, Z_AXIS, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { ElementKind } from '../../model/building.js';

export interface Figure {
  kind: ElementKind;
  outlines: Vec2[][];
  label?: string;
  /** Whether its extent is marked on the scales. */
  isDimensioned: boolean;
}

/** A flat drawing, listed back to front, in metres. */
export interface View {
  title: string;
  figures: Figure[];
  /** The building's axes that run across and up. */
  axes: [string, string];
  /** Whether the axis across grows to the left. */
  isMirrored?: boolean;
}

const PLAN_CUT_HEIGHT = 1.2;
const PLAN_ORDER: ElementKind[] = ['slab', 'space', 'wall', 'column', 'opening', 'virtual'];
const SIDES: [string, Vec3][] = [
  ['South', [0, -1, 0]],
  ['East', [1, 0, 0]],
  ['North', [0, 1, 0]],
  ['West', [-1, 0, 0]],
];

function silhouette(pieces: readonly Ring[], frame: Frame): Vec2[][] {
  const HAIRLINE = 1e-3;
  const { outers, holes } = Region.ofRings(pieces, frame).grow(HAIRLINE).grow(-HAIRLINE).rings(IDENTITY);
  return [...outers, ...holes].map((ring) => ring.map(dropZ));
}

function planOf(criteria: CaseCriteria, storey: ExpectedStorey): View {
  const cut = { normal: Z_AXIS, offset: storey.elevation + PLAN_CUT_HEIGHT };
  const outlinesOf = (element: ExpectedElement): Vec2[][] => {
    const triangles = expectedSolid(element)?.triangles;
    if (!triangles) {
      const boundaries =
        criteria.boundaries?.list.filter((one) => one.element === element && one.space.storey === storey) ??
        [];
      return boundaries.slice(0, 1).map((one) => expectedRing(one).map(dropZ));
    }
    const isSeenWhole = element.kind === 'slab' || element.host?.kind === 'slab';
    if (isSeenWhole) return element.storey === storey ? silhouette(triangles, IDENTITY) : [];
    return silhouette(crossSection(triangles, cut), IDENTITY);
  };
  const figures = PLAN_ORDER.flatMap((kind) =>
    criteria.elements
      .filter((element) => element.kind === kind)
      .map((element) => ({
        kind,
        outlines: outlinesOf(element),
        label: kind === 'space' ? element.label : undefined,
        isDimensioned: kind !== 'wall',
      })),
  );
  return {
    title: `Plan of ${storey.label}`,
    axes: ['x', 'y'],
    figures: figures.filter(({ outlines }) => outlines.length > 0),
  };
}

function elevationOf(criteria: CaseCriteria, side: string, towardsViewer: Vec3): View {
  const frame = frameFromAxes(ORIGIN, towardsViewer, cross(Z_AXIS, towardsViewer))!;
  const built = criteria.elements.filter((element) => expectedSolid(element) && element.kind !== 'space');
  const nearness = (element: ExpectedElement): number =>
    dot(centreOf(expectedSolid(element.host ?? element)!.box), towardsViewer) + (element.host ? 1e-6 : 0);
  const middle = dot(centreOf(unionOf(built.map((element) => expectedSolid(element)!.box))), towardsViewer);
  const isSeen = (element: ExpectedElement): boolean => {
    const { min, max } = boxAround(
      expectedSolid(element.host ?? element)!
        .corners()
        .map((point) => toLocal(frame, point)),
    );
    return element.host
      ? element.host.external !== false && nearness(element) > middle && max[0] - min[0] > max[2] - min[2]
      : element.kind === 'slab' || element.external !== false;
  };
  const frontOf = (element: ExpectedElement): number =>
    reachOf(expectedSolid(element)!.corners(), towardsViewer);
  const topOf = (element: ExpectedElement): number => expectedSolid(element)!.box.max[2];
  const walls = built.filter(({ kind }) => kind === 'wall');
  const [facade, top] = [Math.max(...walls.map(frontOf)), Math.max(...walls.map(topOf))];
  // A roof, or a slab whose edge is flush with the walls, is in front of them. Any other is behind them.
  const isInFront = (element: ExpectedElement): boolean =>
    element.kind === 'slab' && (frontOf(element) >= facade - criteria.tolerance || topOf(element) > top);
  const figures = built
    .filter(isSeen)
    .sort((a, b) => Number(isInFront(a)) - Number(isInFront(b)) || nearness(a) - nearness(b))
    .map((element) => ({
      kind: element.kind,
      outlines: silhouette(expectedSolid(element)!.triangles, frame),
      isDimensioned: element.kind !== 'column',
    }));
  return {
    title: `${side} elevation`,
    axes: [frame.x[0] ? 'x' : 'y', 'z'],
    isMirrored: frame.x[0] + frame.x[1] < 0,
    figures,
  };
}

export function viewsOf(criteria: CaseCriteria): View[] {
  const views = [
    ...criteria.storeys.map((storey) => planOf(criteria, storey)),
    ...SIDES.map(([side, direction]) => elevationOf(criteria, side, direction)),
  ];
  return views.filter(({ figures }) => figures.length > 0);
}
