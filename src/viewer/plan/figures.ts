// What each object is in a plan.
import { gather } from '../../collections.js';
import { IDENTITY } from '../../geometry/frame.js';
import { areaVector, type Face, type Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { encloses } from '../../geometry/polygons/rings.js';
import { seamlessRegion } from '../../geometry/solids/plane-sides.js';
import { crossSection } from '../../geometry/solids/section.js';
import {
  advanced,
  cross,
  distanceToSegment,
  dot,
  dropZ,
  lift,
  mean,
  normalise,
  subtract,
  Z_AXIS,
  type Vec2,
} from '../../geometry/vector.js';
import { trianglesOf } from '../../report/drawing/triangles.js';
import { rounded } from '../../rounding.js';
import { lieOf, type ModelObject } from '../building.js';

export type Outline = readonly Vec2[];

export interface Figure {
  isLine: boolean;
  /** Of an area, the outer ones run anticlockwise and the holes clockwise. Of a line, each has its two ends. */
  outlines: Outline[];
  /** As SVG draws it. */
  path: string;
}

/** In square metres. */
const LEAST_AREA = 1e-6;

export function pathOf(outlines: readonly Outline[]): string {
  const pointText = ([x, y]: Vec2): string => `${rounded(x, 3)} ${rounded(y, 3)}`;
  return outlines.map((one) => `M${one.map(pointText).join(' ')}${one.length > 2 ? 'z' : ''}`).join('');
}

function areaFigure(region: Region): Figure {
  const { outers, holes } = region.rings(IDENTITY);
  const outlines = [...outers, ...holes].map((ring) => ring.map(dropZ));
  return { isLine: false, outlines, path: pathOf(outlines) };
}

function lineOf({ outer }: Face): Outline {
  const [middle, along] = [mean(outer), normalise(cross(areaVector(outer), Z_AXIS))];
  const places = Float64Array.from(outer, (point) => dot(subtract(point, middle), along)).sort();
  return [places[0]!, places.at(-1)!].map((place) => dropZ(advanced(middle, along, place)));
}

function footprintOf(rings: readonly Ring[]): Figure {
  const level = rings.filter((ring) => Math.abs(areaVector(ring)[2]) > LEAST_AREA);
  return areaFigure(Region.ofRings(level, IDENTITY));
}

function sectionOf({ meshes }: ModelObject, height: number): Ring[] {
  return gather(meshes, (mesh) => crossSection(mesh.triangles(), { normal: Z_AXIS, offset: height }));
}

export function isCutAt({ box }: ModelObject, height: number): boolean {
  return box.min[2] < height && height < box.max[2];
}

/** A body is cut at `height` if it reaches there. All else is seen from above. */
export function figureOf(object: ModelObject, height: number): Figure {
  const { role, faces, meshes, members } = object;
  if (role === 'body' && isCutAt(object, height)) {
    const voids = members.filter((one) => one.layer === 'void' && isCutAt(one, height));
    const section = seamlessRegion(sectionOf(object, height), IDENTITY);
    const cut = gather(voids, (one) => sectionOf(one, height));
    return areaFigure(cut.length > 0 ? section.minus(Region.ofRings(cut, IDENTITY).grow(1e-3)) : section);
  }
  if (meshes.length > 0) return footprintOf(trianglesOf(object));
  if (role === 'space') return footprintOf(gather(members, trianglesOf));
  if (lieOf(object) !== 'wall')
    return areaFigure(Region.union(faces.map((face) => Region.ofFace(face, IDENTITY))));
  const outlines = faces.map(lineOf);
  return { isLine: true, outlines, path: pathOf(outlines) };
}

export function covers({ outlines }: Figure, [x, y]: Vec2): boolean {
  return outlines.filter((outline) => encloses(outline, x, y)).length % 2 === 1;
}

export function distanceToLine({ outlines }: Figure, point: Vec2): number {
  return Math.min(...outlines.map(([from, to]) => distanceToSegment(lift(point), lift(from!), lift(to!))));
}
