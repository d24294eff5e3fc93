// The solids that can enclose air, made simple enough to divide a building by.
import { gather, groupBy, maxBy, sumBy } from '../collections.js';
import { canSeparateSpaces } from '../boundaries/bodies.js';
import type { Obstacle } from '../boundaries/generation/generated-boundary.js';
import type { Surroundings } from '../boundaries/generation/surroundings.js';
import { offsetAlong, transformPoint, type Frame } from '../geometry/frame.js';
import { areaOf, areaVector, type Ring } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { AXES, centreOf, type Box } from '../geometry/search/box.js';
import { boxMesh } from '../geometry/solids/extrusion.js';
import { skin } from '../geometry/solids/skin.js';
import { extentIn, Solid } from '../geometry/solids/solid.js';
import { advanced, normalise, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { uprightFrame } from './blades.js';
import { SNAP } from './cells.js';

export interface Barrier {
  element: Element;
  solid: Solid;
  fill: 'slab' | 'wall' | 'other';
}

export interface Hole {
  solid: Solid;
  hosts: readonly Element[];
  isFilled: boolean;
  /** Whether a point is between the two faces of the host. An opening often reaches far past them. */
  isInHost(this: void, point: Vec3): boolean;
}

export interface Enclosure {
  barriers: Barrier[];
  /** The empty openings, and the filled ones that are cut from the body of their host. */
  holes: Hole[];
  /** They enclose nothing, but a space may be cut around them. */
  freeColumns: Solid[];
}

const EVERYWHERE: Box = { min: [-Infinity, -Infinity, -Infinity], max: [Infinity, Infinity, Infinity] };
const BARS = ['IfcColumn', 'IfcBeam', 'IfcMember'];
/** In metres: the largest section of a column or beam, and of anything else, that a box may stand for. */
const THICKEST_BAR = 1;
const THICKEST_MOULDING = 0.6;
const MAX_BAR_TRIANGLES = 40;
/** In metres: how near a column or beam is to a wall that it continues. */
const BESIDE = 0.1;
/** In metres: the thickness that a sheet is given. */
const SHEET = 3 * SNAP;
const MAX_SHEET_TRIANGLES = 200;

const isBar = ({ classes }: Element): boolean => BARS.some((name) => classes.has(name));

function fillOf({ kind, classes, whole }: Element): Barrier['fill'] {
  if (kind === 'slab' || classes.has('IfcRoof')) return 'slab';
  if (kind === 'wall') return 'wall';
  return whole && classes.has('IfcBuildingElementPart') ? fillOf(whole) : 'other';
}

/** Its z is across the largest face. */
function frameOfFace(solids: readonly Solid[]): Frame {
  const largest = maxBy(
    gather(solids, ({ mesh }) => mesh.triangles()),
    areaOf,
  )!;
  return uprightFrame(largest[0], normalise(areaVector(largest)));
}

/** The box around a column or beam, with its three sizes from the least. */
function barOf({ element, solid }: Obstacle): { frame: Frame; box: Box; sizes: number[] } {
  const boxes = [valueOf(element.placement)!, frameOfFace([solid])].map((frame) => {
    const box = extentIn(frame, [solid]);
    return { frame, box, sizes: AXES.map((i) => box.max[i] - box.min[i]).sort((a, b) => a - b) };
  });
  return maxBy(boxes, ({ sizes }) => -sizes.reduce((product, size) => product * size))!;
}

/** A body that is too thin to fill a cell, as a prism around each of its triangles. */
function thickened(solid: Solid): Solid[] {
  if (solid.mesh.size > MAX_SHEET_TRIANGLES) return [solid];
  const area = solid.area();
  if ((2 * solid.volume()) / area > 1.5 * SNAP) return [solid];
  return solid.mesh
    .triangles()
    .filter((triangle) => areaOf(triangle) > Math.max(SHEET, area / MAX_SHEET_TRIANGLES))
    .map((triangle) => {
      const normal = normalise(areaVector(triangle));
      const moved = (by: number): Ring => triangle.map((corner) => advanced(corner, normal, by));
      return new Solid(skin([-SHEET / 2, SHEET / 2].map((by) => ({ outer: moved(by), holes: [] }))));
    });
}

function barriersOf(obstacle: Obstacle): Barrier[] {
  const { element, solid } = obstacle;
  const bar = solid.mesh.size > MAX_BAR_TRIANGLES && barOf(obstacle);
  // A moulding or a bracket has more faces than a storey. Its box must not cut a space.
  if (bar && bar.sizes[1]! <= (isBar(element) ? THICKEST_BAR : THICKEST_MOULDING))
    return [{ element, solid: new Solid(boxMesh(bar.frame, bar.box)), fill: 'other' }];
  const solids = canSeparateSpaces(element) ? thickened(solid) : [solid];
  return solids.map((part) => ({ element, solid: part, fill: fillOf(element) }));
}

function holesOf(surroundings: Surroundings): Hole[] {
  const byHost = groupBy(surroundings.openings.near(EVERYWHERE, 0), ({ element }) => element.host ?? element);
  return [...byHost.values()].flatMap((openings) => {
    const hosts = surroundings.hostsOf(openings[0]!.element);
    const all = gather(hosts, (host) => surroundings.solidsOf(host));
    if (sumBy(all, ({ mesh }) => mesh.size) === 0) return [];
    let sheet: { frame: Frame; box: Box } | undefined;
    const sheetOf = (): { frame: Frame; box: Box } => {
      const frame = sheet?.frame ?? frameOfFace(all);
      return (sheet ??= { frame, box: extentIn(frame, all) });
    };
    const isInHost = (point: Vec3): boolean => {
      const { frame, box } = sheetOf();
      const depth = offsetAlong(frame.origin, frame.z, point);
      return depth > box.min[2] && depth < box.max[2];
    };
    return openings.flatMap(({ element, solid }) => {
      const [isFilled, middle] = [surroundings.fillingOf(element) !== undefined, centreOf(solid.box)];
      const isUncut = (host: Solid): boolean =>
        host.contains(middle) ||
        host.spansAlong(middle, sheetOf().frame.z, ([from, to]) => from < 1 && to > -1).length > 0;
      return isFilled && all.some(isUncut) ? [] : { solid, hosts, isFilled, isInHost };
    });
  });
}

/** Columns and beams count only where they continue a wall. A space is not cut around the others. */
export function enclosureOf(surroundings: Surroundings): Enclosure {
  const obstacles = surroundings.obstacles
    .near(EVERYWHERE, 0)
    .filter(({ element }) => element.kind !== 'space');
  const barriers = obstacles.filter(({ element }) => !isBar(element)).flatMap(barriersOf);
  const walls = new BoxTree(
    barriers.filter(({ fill, element }) => fill !== 'slab' && !element.classes.has('IfcCovering')),
    ({ solid }) => solid.box,
  );
  const freeColumns: Solid[] = [];
  for (const obstacle of obstacles.filter(({ element }) => isBar(element))) {
    const { element, solid } = obstacle;
    const { frame, box, sizes } = barOf(obstacle);
    const [middle, reach] = [transformPoint(frame, centreOf(box)), sizes[1]! / 2 + BESIDE];
    if (walls.near({ min: middle, max: middle }, reach).some((wall) => wall.solid.reaches(middle, reach)))
      barriers.push(...barriersOf(obstacle));
    else if (element.kind === 'column') freeColumns.push(solid);
  }
  return { barriers, holes: holesOf(surroundings), freeColumns };
}
