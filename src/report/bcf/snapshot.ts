// A topic's picture: its faults in red, within the building in grey, which is cut open on their storey.
import { encode } from 'fast-png';
import { gather, groupBy, maxBy, sortNumbers } from '../../collections.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround, boxIn, unionOf, type Box } from '../../geometry/search/box.js';
import { interpolate, ORIGIN, type Vec3 } from '../../geometry/vector.js';
import type { Scene, SceneObject } from '../../model/evidence.js';
import { trianglesOf } from '../drawing/triangles.js';
import { HEIGHT, Raster, SHADES, WIDTH, type Window } from './raster.js';
import type { Axes, Sight } from './sight.js';
import { storeyOf } from './topics.js';

/** The least height of what a picture shows, so that a small fault has its room around it. In metres. */
const MIN_VIEW = 9;
const MARGIN = 1.15;
/** How far above the floor the building is cut open, in metres. */
const CUT_HEIGHT = 1.9;
/** A face within a wall counts as seen. In metres. */
const SEEN_THROUGH = 0.4;

/** From dark to light. */
function ramp(dark: Vec3, light: Vec3): Vec3[] {
  return Array.from({ length: SHADES }, (_, i) => interpolate(dark, light, i / (SHADES - 1)));
}

// The first three are the places of ramps in the palette.
const [FABRIC, SEEN, HIDDEN] = [0, SHADES, 2 * SHADES];
const [PAPER, FABRIC_EDGE, MARKED_EDGE, EXPECTED] = [
  3 * SHADES,
  3 * SHADES + 1,
  3 * SHADES + 2,
  3 * SHADES + 3,
];
const PALETTE = [
  ...ramp([176, 181, 188], [241, 242, 244]),
  ...ramp([190, 45, 25], [246, 112, 78]),
  ...ramp([222, 140, 128], [250, 190, 174]),
  [255, 255, 255],
  [132, 138, 146],
  [130, 20, 8],
  [0, 90, 190],
].map((colour) => colour.map(Math.round));

interface Part {
  storey?: number;
  faces: readonly Ring[];
  box: Box;
}

function cornersOf({ min, max }: Box): Vec3[] {
  return gather([min, max], ([x]) =>
    gather([min, max], ([, y]) => [min, max].map(([, , z]): Vec3 => [x, y, z])),
  );
}

function extentOf({ right, up, back }: Axes, points: readonly Vec3[]): Box {
  return boxIn({ origin: ORIGIN, x: right, y: up, z: back }, points);
}

function windowOn(axes: Axes, points: readonly Vec3[]): Window {
  const { min, max } = extentOf(axes, points);
  const height = MARGIN * Math.max(max[1] - min[1], ((max[0] - min[0]) * HEIGHT) / WIDTH, MIN_VIEW);
  const { right, up, back } = axes;
  const left = (min[0] + max[0] - (height * WIDTH) / HEIGHT) / 2;
  return { right, up, back, left, top: (min[1] + max[1] + height) / 2, pixelsPerMetre: HEIGHT / height };
}

function isInView({ box }: Part, window: Window): boolean {
  const { min, max } = extentOf(window, cornersOf(box));
  const { left, top, pixelsPerMetre } = window;
  return (
    max[0] > left &&
    min[0] < left + WIDTH / pixelsPerMetre &&
    min[1] < top &&
    max[1] > top - HEIGHT / pixelsPerMetre
  );
}

function partsOf(objects: readonly SceneObject[]): Part[] {
  return gather(objects, (object) => {
    const faces = trianglesOf(object);
    return faces.length > 0
      ? [{ storey: object.storey, faces, box: boxAround(gather(faces, (face) => face)) }]
      : [];
  });
}

/** The storey that has most of the objects, or the highest if none has half of them. */
function storeyToCut(objects: readonly SceneObject[]): number | undefined {
  const most = storeyOf(objects);
  const isSpread = 2 * objects.filter(({ storey }) => storey === most).length < objects.length;
  return isSpread ? maxBy(objects, ({ storey }) => storey ?? -1)!.storey : most;
}

function pixelsOf(fabric: Raster, marked: Raster): Uint8Array {
  const pixels = new Uint8Array(WIDTH * HEIGHT);
  for (let at = 0; at < pixels.length; at++) {
    if (marked.isEdge(at)) pixels[at] = MARKED_EDGE;
    else if (marked.things[at]) {
      const isSeen = marked.nearness[at]! + SEEN_THROUGH >= fabric.nearness[at]!;
      pixels[at] = (isSeen ? SEEN : HIDDEN) + marked.shades[at]!;
    } else if (fabric.isEdge(at)) pixels[at] = FABRIC_EDGE;
    else pixels[at] = fabric.things[at] ? FABRIC + fabric.shades[at]! : PAPER;
  }
  return pixels;
}

/** Draws the snapshots of one model. */
export class Snapshots {
  private readonly fabric: Part[];
  /** The corners of the building without its site, for a fault that has no place. */
  private readonly building: Vec3[];
  /** By storey: the level that its rooms stand on. */
  private readonly floors = new Map<number | undefined, number>();

  constructor({ objects }: Scene) {
    const own = objects.filter(({ set }) => !set);
    const elements = own.filter(({ layer }) => layer === 'element' || layer === 'filling');
    const drawn = new Set(elements.map(({ entity }) => entity.id));
    // A surface stands in for an element that has no body, as in gbXML.
    const surfaces = own.filter(
      ({ layer, bounds }) => layer !== 'virtual' && bounds?.every(({ id }) => !drawn.has(id)),
    );
    const spaces = partsOf(own.filter(({ layer }) => layer === 'space'));
    const fabric = partsOf([...elements, ...surfaces]);
    this.fabric = fabric.length > 0 ? fabric : spaces;
    const framed = spaces.length > 0 ? spaces : this.fabric;
    this.building = framed.length > 0 ? cornersOf(unionOf(framed.map(({ box }) => box))) : [];
    for (const [storey, rooms] of groupBy(spaces, (room) => room.storey))
      if (storey !== undefined)
        this.floors.set(storey, sortNumbers(rooms.map(({ box }) => box.min[2]))[rooms.length >> 1]!);
  }

  /** A PNG, or nothing if neither the faults nor the model have a shape. */
  of(sight: Sight): Uint8Array | undefined {
    const { box } = sight;
    const points = box ? sight.points : this.building;
    if (points.length === 0) return undefined;
    const window = windowOn(sight, points);
    const cut = box ? (this.floors.get(storeyToCut(sight.objects)) ?? box.min[2]) + CUT_HEIGHT : Infinity;
    const [fabric, marked] = [new Raster(window), new Raster(window)];
    for (const part of this.fabric)
      if (part.box.min[2] < cut && isInView(part, window)) fabric.add(part.faces, cut);
    for (const faces of sight.marked) marked.add(faces);
    const data = pixelsOf(fabric, marked);
    // A crack may be thinner than a pixel.
    for (const ring of sight.actual) marked.trace(ring, (at) => (data[at] = MARKED_EDGE));
    for (const ring of sight.expected)
      marked.trace(ring, (at) => (data[at] = data[at + 1] = data[at + WIDTH] = EXPECTED));
    return encode(
      { width: WIDTH, height: HEIGHT, data, channels: 1, palette: PALETTE },
      { zlib: { level: 1 } },
    );
  }
}
