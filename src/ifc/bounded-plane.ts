import { NONE } from '../collections.js';
import { transformPoint, type Frame } from '../geometry/frame.js';
import { flatten, type Loop } from '../geometry/loop.js';
import { packed, polygonOf, unpacked, type PackedLoop } from '../geometry/packed-loop.js';
import type { Face, Ring } from '../geometry/polygon.js';
import { lift, type Vec2 } from '../geometry/vector.js';
import type { BoundarySurface } from '../model/building.js';
import type { Coordinates } from './coordinates.js';
import { readLoop } from './curves.js';
import type { Entity } from './entity.js';

/** Works its face out when asked. Kept as points, these would take a sixth of the heap. */
class BoundedPlane implements BoundarySurface {
  constructor(
    readonly position: Frame,
    private readonly kept: PackedLoop,
    private readonly holes: readonly Loop[],
  ) {}

  get plane(): BoundarySurface['plane'] {
    return this;
  }

  get outline(): Loop {
    return unpacked(this.kept);
  }

  get faces(): Face[] {
    const toRing = (points: Vec2[]): Ring =>
      points.map((point) => transformPoint(this.position, lift(point)));
    const holes = this.holes.length > 0 ? this.holes.map((hole) => toRing(flatten(hole))) : NONE;
    return [{ outer: toRing(polygonOf(this.kept) ?? flatten(this.outline)), holes }];
  }
}

export function readBoundedPlane(surface: Entity, coordinates: Coordinates): BoundarySurface {
  const position = coordinates.axes(surface.entity('BasisSurface', 'IfcPlane'), 'Position');
  const outline = readLoop(surface.entity('OuterBoundary', 'IfcCurve'), coordinates);
  const holes = surface.entities('InnerBoundaries', 'IfcCurve').map((curve) => readLoop(curve, coordinates));
  return new BoundedPlane(position, packed(outline), holes.length > 0 ? holes : NONE);
}
