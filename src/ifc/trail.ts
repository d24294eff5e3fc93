import type { Entity } from './entity.js';
import { unsupported } from './faults.js';

const MAX_DEPTH = 500;

/** The instances that a recursive reading has come through, by index. */
export type Trail = readonly number[];

/** Steps into `entity`, unless that closes a cycle or goes deeper than the call stack would bear. */
export function enter(trail: Trail, entity: Entity): Trail {
  const start = trail.indexOf(entity.index);
  if (start >= 0) {
    // Wherever the cycle was entered, its first instance takes the blame, so that it is one fault.
    const { instances } = entity.file.step;
    const ids = trail
      .slice(start)
      .map((index) => instances.id(index))
      .sort((a, b) => a - b);
    const members = ids.map((id) => `#${id}`).join(', ');
    throw entity.file
      .byId(ids[0]!)!
      .fault('reference-cycle', `depends on itself, through the cycle of ${members}.`);
  }
  if (trail.length >= MAX_DEPTH)
    throw unsupported(entity.ref, `is nested deeper than the limit of ${MAX_DEPTH}`);
  return [...trail, entity.index];
}
