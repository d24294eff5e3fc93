import type { Face } from '../geometry/polygons/polygon.js';
import type { Element } from './building.js';

const ADDED_KINDS = ['plenum', 'attic', 'shaft', 'room'] as const;

/** What an added space is. A `room` is one that the model lacks, and the others are voids that nobody uses. */
export type AddedKind = (typeof ADDED_KINDS)[number];

/** The Description of a space that a repair has added. */
export const ADDED_MARK = 'Added by bpea-test';

/** How a file's header says that its spaces are not as they were drawn. */
export const REPAIRED_MARK = 'Spaces repaired by bpea-test';

/** The ObjectType of such a space. */
export function addedTypeOf(kind: AddedKind): string {
  return `Added ${kind}`;
}

/** Nothing for a space that the author drew. It holds for a copy that is read again too. */
export function addedKindOf({ description, objectType }: Element): AddedKind | undefined {
  return description === ADDED_MARK
    ? ADDED_KINDS.find((kind) => objectType === addedTypeOf(kind))
    : undefined;
}

/** One closed piece of a body, in world coordinates. Its faces are wound anticlockwise from outside the body. */
export interface Shell {
  faces: Face[];
  voids: Face[][];
}

/** A space that is to be written into a file, or whose body is. */
export interface NewSpace {
  /** With its new body. */
  space: Element;
  /** The space as the file has it. Nothing for one that is added. */
  before?: Element;
  shells: Shell[];
  /** Its value for a quantity of this name, in SI units. Nothing if the quantity is unknown or has not changed. */
  quantity(this: void, name: string, dimension: number): number | undefined;
}

/** A plenum, an attic or a shaft that a repair has added. Nobody uses it. */
export function isAddedVoid(space: Element): boolean {
  return (addedKindOf(space) ?? 'room') !== 'room';
}
