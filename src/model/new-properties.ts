import type { EntityRef } from './unreadable.js';

export type NewValue =
  | { watts: number }
  | { celsius: number }
  | { text: string }
  | { time: { year: number; month: number; day: number; hour: number } };

/** Properties that are to be written into a file, for one object. */
export interface NewProperties {
  object: EntityRef;
  /** The name of the property set. */
  name: string;
  /** A name with no value takes an old property away. */
  values: Record<string, NewValue | undefined>;
}

/** How a file's header says that it has properties which are not its exporter's. */
export const RESULTS_MARK = 'Analysis results written by bpea-test';
