import { length, normalise, shared, vec3, type Vec3 } from '../../geometry/vector.js';
import { Kind } from '../../step/tape.js';
import type { Entity } from '../file/entity.js';

export function vectorAt(entity: Entity, attribute: string, list: number): Vec3 {
  const { tape, decoder } = entity.file.step;
  // An item that takes more than one token is no number.
  const count = list >= 0 && tape.kinds[list] === Kind.List ? tape.payloads[list]! - list - 1 : 0;
  if (count === 2 || count === 3) {
    const x = decoder.number(list + 1);
    const y = decoder.number(list + 2);
    const z = count === 3 ? decoder.number(list + 3) : 0;
    if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)) return vec3(x, y, z);
  }
  throw entity.misses(attribute, 'two or three numbers');
}

export function readDirection(direction: Entity): Vec3 {
  const ratios = vectorAt(direction, 'DirectionRatios', direction.token('DirectionRatios'));
  const size = length(ratios);
  if (!Number.isFinite(size)) throw direction.misses('DirectionRatios', 'numbers of ordinary size');
  if (size === 0) throw direction.fault('zero-axis', 'has no length, so it gives no direction.');
  return shared(size === 1 ? ratios : normalise(ratios));
}
