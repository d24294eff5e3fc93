// Draws flat faces into pixels with a depth buffer, in parallel projection.
import { areaVector, edgesOf, type Ring } from '../../geometry/polygons/polygon.js';
import { dot, length, normalise, type Vec3 } from '../../geometry/vector.js';
import type { Axes } from './sight.js';

export const [WIDTH, HEIGHT] = [800, 500];
export const SHADES = 8;

/** Of two faces in one plane, the first stays on top. In metres. */
const SAME_DEPTH = 0.002;
const LIGHT = normalise([0.25, -0.45, 0.85]);

/** `left` and `top` are the edges of the picture along its axes, in metres. */
export interface Window extends Axes {
  left: number;
  top: number;
  pixelsPerMetre: number;
}

export class Raster {
  /** How near each pixel is to the camera, in metres. */
  readonly nearness = new Float64Array(WIDTH * HEIGHT).fill(-Infinity);
  /** The thing that each pixel shows, from 1. */
  readonly things = new Uint32Array(WIDTH * HEIGHT);
  readonly shades = new Uint8Array(WIDTH * HEIGHT);
  private count = 0;

  constructor(private readonly window: Window) {}

  x(point: Vec3): number {
    return (dot(point, this.window.right) - this.window.left) * this.window.pixelsPerMetre;
  }

  y(point: Vec3): number {
    return (this.window.top - dot(point, this.window.up)) * this.window.pixelsPerMetre;
  }

  /** Draws one thing, up to the height `cut`. */
  add(faces: readonly Ring[], cut = Infinity): void {
    this.count++;
    for (const face of faces) this.fill(face, cut);
  }

  /** Whether the pixel to the right or below shows another thing, or another of its faces. */
  isEdge(at: number): boolean {
    const { things, shades } = this;
    const beside = (at + 1) % WIDTH > 0 ? at + 1 : at;
    const below = at + WIDTH < things.length ? at + WIDTH : at;
    return (
      things[beside] !== things[at] ||
      things[below] !== things[at] ||
      shades[beside] !== shades[at] ||
      shades[below] !== shades[at]
    );
  }

  /** Calls `visit` with each pixel on the outline. */
  trace(ring: Ring, visit: (at: number) => void): void {
    for (const [from, to] of edgesOf(ring)) {
      const [x, y] = [this.x(from), this.y(from)];
      const [dx, dy] = [this.x(to) - x, this.y(to) - y];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
      for (let i = 0; i <= steps; i++) {
        const [column, row] = [Math.floor(x + (dx * i) / steps), Math.floor(y + (dy * i) / steps)];
        if (column >= 0 && column < WIDTH && row >= 0 && row < HEIGHT) visit(row * WIDTH + column);
      }
    }
  }

  private fill(face: Ring, cut: number): void {
    let [highest, lowest, foot] = [Infinity, -Infinity, Infinity];
    for (const point of face) {
      const y = this.y(point);
      highest = Math.min(highest, y);
      lowest = Math.max(lowest, y);
      foot = Math.min(foot, point[2]);
    }
    const first = Math.max(0, Math.round(highest));
    const end = Math.min(HEIGHT, Math.round(lowest));
    if (!(first < end) || foot > cut) return;
    const { right, up, back, left, top, pixelsPerMetre } = this.window;
    const normal = areaVector(face);
    const [across, upwards, towards] = [dot(normal, right), dot(normal, up), dot(normal, back)];
    if (towards === 0) return;
    const light = (Math.sign(towards) * dot(normal, LIGHT)) / length(normal);
    const shade = Math.round(Math.max(0, light) * (SHADES - 1));
    const xs = face.map((point) => this.x(point));
    const ys = face.map((point) => this.y(point));
    const offset = dot(normal, face[0]!);
    const step = -across / towards / pixelsPerMetre;
    const { nearness, things, shades, count } = this;
    for (let row = first; row < end; row++) {
      const height = top - (row + 0.5) / pixelsPerMetre;
      const start = (offset - upwards * height - across * (left + 0.5 / pixelsPerMetre)) / towards;
      // `right` is level, so a point's z follows from its height in the picture and its nearness.
      const limit = (cut - height * up[2]) / back[2];
      const crossings = crossingsOf(xs, ys, row + 0.5);
      for (let i = 0; i + 1 < crossings.length; i += 2) {
        const to = Math.min(WIDTH, Math.round(crossings[i + 1]!));
        for (let column = Math.max(0, Math.round(crossings[i]!)); column < to; column++) {
          const near = start + step * column;
          const at = row * WIDTH + column;
          if (near > limit || near < nearness[at]! + SAME_DEPTH) continue;
          nearness[at] = near;
          things[at] = count;
          shades[at] = shade;
        }
      }
    }
  }
}

/** Where an outline crosses the level `y`, from the left. */
function crossingsOf(xs: readonly number[], ys: readonly number[], y: number): number[] {
  const crossings: number[] = [];
  for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) {
    if (ys[i]! <= y === ys[j]! <= y) continue;
    const x = xs[i]! + ((y - ys[i]!) * (xs[j]! - xs[i]!)) / (ys[j]! - ys[i]!);
    let place = crossings.length;
    for (; place > 0 && crossings[place - 1]! > x; place--) crossings[place] = crossings[place - 1]!;
    crossings[place] = x;
  }
  return crossings;
}
