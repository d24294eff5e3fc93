import { transformPoint, type Frame } from '../geometry/frame.js';
import { flatten, polygonLoop, type Loop } from '../geometry/loop.js';
import type { Face, Ring } from '../geometry/polygon.js';
import { lift, type Vec2 } from '../geometry/vector.js';
import type { BoundarySurface } from '../model/building.js';
import type { Coordinates } from './coordinates.js';
import { readLoop } from './curves.js';
import type { Entity } from './entity.js';

const NONE: readonly never[] = [];

/** Keeps a straight outline as bare numbers, and works the rest out when asked. Else these take a sixth of the heap. */
class BoundedPlane implements BoundarySurface {
  private readonly curved?: Loop;
  /** x and y of each corner of the flattened outline. */
  private readonly numbers: number[];

  constructor(
    readonly position: Frame,
    outline: Loop,
    private readonly holes: readonly Loop[],
  ) {
    this.curved = outline.some(({ arc }) => arc) ? outline : undefined;
    const points = flatten(outline);
    this.numbers = new Array<number>(2 * points.length);
    for (let i = 0; i < this.numbers.length; i++) this.numbers[i] = points[i >> 1]![i & 1]!;
  }

  get plane(): BoundarySurface['plane'] {
    return this;
  }

  get outline(): Loop {
    return this.curved ?? polygonLoop(this.points());
  }

  get faces(): Face[] {
    const toRing = (points: Vec2[]): Ring =>
      points.map((point) => transformPoint(this.position, lift(point)));
    const holes = this.holes.length > 0 ? this.holes.map((hole) => toRing(flatten(hole))) : NONE;
    return [{ outer: toRing(this.points()), holes }];
  }

  private points(): Vec2[] {
    const points = new Array<Vec2>(this.numbers.length / 2);
    for (let i = 0; i < points.length; i++) points[i] = [this.numbers[2 * i]!, this.numbers[2 * i + 1]!];
    return points;
  }
}

export function readBoundedPlane(surface: Entity, coordinates: Coordinates): BoundarySurface {
  const position = coordinates.axes(surface.entity('BasisSurface', 'IfcPlane'), 'Position');
  const outline = readLoop(surface.entity('OuterBoundary', 'IfcCurve'), coordinates);
  const holes = surface.entities('InnerBoundaries', 'IfcCurve').map((curve) => readLoop(curve, coordinates));
  return new BoundedPlane(position, outline, holes.length > 0 ? holes : NONE);
}
