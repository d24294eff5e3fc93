import { filletedLoop, type FilletedCorner } from '../../../geometry/curves/fillets.js';
import type { Loop } from '../../../geometry/curves/loop.js';
import type { Entity } from '../../file/entity.js';
import { unsupported, type UnreadableError } from '../../file/faults.js';
import type { Coordinates } from '../coordinates.js';

/** The attributes of an IfcParameterizedProfileDef, in metres. */
export class Dimensions {
  constructor(
    readonly profile: Entity,
    private readonly coordinates: Coordinates,
  ) {}

  size(attribute: string, fallback?: number): number {
    if (fallback !== undefined && !this.profile.isSet(attribute)) return fallback;
    return this.coordinates.positiveLength(this.profile, attribute);
  }

  offset(attribute: string): number {
    return this.profile.number(attribute) * this.coordinates.units.metres;
  }

  /** An unset radius leaves the corner sharp. */
  radius(attribute: string): number {
    const radius = this.coordinates.optionalLength(this.profile, attribute) ?? 0;
    if (radius < 0) throw this.misfit();
    return radius;
  }

  /** Something of a size must be left beside its parts. */
  requireRoom(size: number, parts: number): void {
    if (parts >= size) throw this.misfit();
  }

  outline(corners: readonly FilletedCorner[]): Loop {
    const loop = filletedLoop(corners);
    if (!loop) throw this.misfit();
    return loop;
  }

  private misfit(): UnreadableError {
    return unsupported(this.profile.ref, 'has dimensions that do not fit together');
  }
}
