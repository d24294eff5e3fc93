import type { Ring } from '../geometry/polygons/polygon.js';
import type { Vec3 } from '../geometry/vector.js';
import type { EntityRef } from '../model/unreadable.js';

/** Worst first. */
export const STATUSES = ['fail', 'unchecked', 'warn', 'note', 'blocked', 'pass'] as const;

export type Status = (typeof STATUSES)[number];

export type FindingValue = string | number | boolean | null | readonly FindingValue[];

export interface Finding {
  /** Stays the same from one export to the next, whatever the instance numbers. */
  id: string;
  rule: string;
  status: Status;
  subject: string;
  message: string;
  /** Lengths are in metres, whatever unit the message uses. */
  expected?: FindingValue;
  actual?: FindingValue;
  deviation?: number;
  /** Of the deviation. */
  unit?: 'm' | 'deg' | 'arcsec';
  /** The area that is wrong, in square metres. */
  area?: number;
  /** How many faults it stands for, if more than one. */
  count?: number;
  /** Where the criterion is published. */
  clause?: string;
  /** What the author of an IDS says about the requirement. */
  instructions?: string;
  /** What the source prints, if the criterion corrects it. */
  erratum?: string;
  /** The id of the finding that stands in the way. */
  blockedBy?: string;
  entity?: EntityRef;
  /** Other instances that the message speaks of. */
  related?: EntityRef[];
  /** Where the entity is in the world, in metres. A baseline knows it by this when GlobalIds change. */
  position?: Vec3;
  /** Closed outlines for a report to draw, in world coordinates and metres. */
  outlines?: { expected?: readonly Ring[]; actual?: readonly Ring[] };
}
