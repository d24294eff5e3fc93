import { NONE } from '../collections.js';
import { transformPoint, type Frame } from '../geometry/frame.js';
import { flatten, polygonLoop, type Loop } from '../geometry/loop.js';
import type { Face } from '../geometry/polygon.js';
import { dropZ, lift, type Vec3 } from '../geometry/vector.js';
import type { BoundarySurface } from '../model/building.js';
import type { Coordinates } from './coordinates.js';
import { readLoop } from './curves.js';
import type { Entity } from './entity.js';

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
    return this.curved ?? polygonLoop(this.mapCorners(dropZ));
  }

  get faces(): Face[] {
    const place = (point: Vec3): Vec3 => transformPoint(this.position, point);
    const holes =
      this.holes.length > 0
        ? this.holes.map((hole) => flatten(hole).map((point) => place(lift(point))))
        : NONE;
    return [{ outer: this.mapCorners(place), holes }];
  }

  private mapCorners<T>(convert: (corner: Vec3) => T): T[] {
    const corners = new Array<T>(this.numbers.length / 2);
    for (let i = 0; i < corners.length; i++)
      corners[i] = convert([this.numbers[2 * i]!, this.numbers[2 * i + 1]!, 0]);
    return corners;
  }
}

export function readBoundedPlane(surface: Entity, coordinates: Coordinates): BoundarySurface {
  const position = coordinates.axes(surface.entity('BasisSurface', 'IfcPlane'), 'Position');
  const outline = readLoop(surface.entity('OuterBoundary', 'IfcCurve'), coordinates);
  const holes = surface.entities('InnerBoundaries', 'IfcCurve').map((curve) => readLoop(curve, coordinates));
  return new BoundedPlane(position, outline, holes.length > 0 ? holes : NONE);
}
