import type { Entity } from './entity.js';
import { unsupported, type UnreadableError } from './faults.js';
import type { IfcFile } from './ifc-file.js';

const MAX_NAMED = 12;
const MAX_DEPTH = 500;

/** The instances that a recursive reading has come through, by index. */
export type Trail = readonly number[];

/** Wherever a cycle was entered, its first instance takes the blame, so that it is one fault. */
export function cycleFault(file: IfcFile, cycle: Trail): UnreadableError {
  const ids = cycle.map((index) => file.step.instances.id(index)).sort((a, b) => a - b);
  const members =
    ids
      .slice(0, MAX_NAMED)
      .map((id) => `#${id}`)
      .join(', ') + (ids.length > MAX_NAMED ? ' and others' : '');
  return file
    .byId(ids[0]!)!
    .fault('reference-cycle', `depends on itself, through the cycle of ${members}.`, '');
}

/** Steps into `entity`, unless that closes a cycle or goes deeper than the call stack would bear. */
export function enter(trail: Trail, entity: Entity): Trail {
  const start = trail.indexOf(entity.index);
  if (start >= 0) throw cycleFault(entity.file, trail.slice(start));
  if (trail.length >= MAX_DEPTH)
    throw unsupported(entity.ref, `is nested deeper than the limit of ${MAX_DEPTH}`);
  return [...trail, entity.index];
}
