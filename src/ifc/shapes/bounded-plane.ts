import { NONE } from '../../collections.js';
import { flatten, type Loop } from '../../geometry/curves/loop.js';
import { ringIn, unpacked, type PackedLoop } from '../../geometry/curves/packed-loop.js';
import { transformPoint, type Frame } from '../../geometry/frame.js';
import type { Face, Ring } from '../../geometry/polygons/polygon.js';
import { lift } from '../../geometry/vector.js';
import type { BoundarySurface } from '../../model/building.js';
import type { Entity } from '../file/entity.js';
import type { Coordinates } from './coordinates.js';
import { readLoop, readPackedLoop } from './curves.js';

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
    const { position, kept, holes } = this;
    const toRing = (loop: Loop): Ring => flatten(loop).map((point) => transformPoint(position, lift(point)));
    return [
      {
        outer: ringIn(position, kept) ?? toRing(this.outline),
        holes: holes.length > 0 ? holes.map(toRing) : NONE,
      },
    ];
  }
}

export function readBoundedPlane(surface: Entity, coordinates: Coordinates): BoundarySurface {
  const position = coordinates.axes(surface.entity('BasisSurface', 'IfcPlane'), 'Position');
  const outline = readPackedLoop(surface.entity('OuterBoundary', 'IfcCurve'), coordinates);
  const inner = surface.entities('InnerBoundaries', 'IfcCurve');
  return new BoundedPlane(
    position,
    outline,
    inner.length > 0 ? inner.map((curve) => readLoop(curve, coordinates)) : NONE,
  );
}
