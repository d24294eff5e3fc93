// The types of schemas/profile.schema.json. docs/writing-profiles.md explains each key.
import type { Specification } from './ids/ids-format.js';

type OneOrMore<T> = T | T[];

/** What src/rules/profiles/computations.ts offers. */
export type ComputationName =
  | 'opening-meets-host'
  | 'opening-within-host'
  | 'clearance-free'
  | 'scenario-met'
  | 'gross-area-in-range'
  | 'footprint-fits'
  | 'shafts-in-range'
  | 'shares-add-up'
  | 'constraint-met'
  | 'brief-assessed'
  | 'totals-agree';
export type TableName = 'circuits' | 'facilities' | 'functional-areas' | 'facility-parameters' | 'brief';

export type LimitUnit = 'ft' | 'ft2' | 'MBH' | 'ton';

export interface Range {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
}

/** Finds values, starting from the subject, and says what they must be. */
export interface ValueCondition extends Range {
  path?: string;
  property?: OneOrMore<string>;
  quantity?: OneOrMore<string>;
  set?: OneOrMore<string>;
  unit?: LimitUnit;
  unset?: (string | number | boolean)[];
  where?: Condition;
  called?: string;
  optional?: boolean;
  count?: number | Pick<Range, 'min' | 'max'>;
  kind?: 'text' | 'number' | 'integer' | 'boolean';
  isA?: OneOrMore<string>;
  oneOf?: (string | number | boolean)[];
  pattern?: string;
  ignoreCase?: boolean;
  maxLength?: number;
  expected?: string;
  each?: Condition;
}

export type Condition =
  | { all: Condition[] }
  | { any: Condition[]; called?: string }
  | { not: Condition }
  | { is: string }
  | { schema: string[] }
  | { computed: ComputationName }
  | ValueCondition;

export interface Requirement {
  id: string;
  title: string;
  severity: 'fail' | 'warn';
  clause: string;
  why?: string;
  mend: string;
  /** Who must act on a failure. Without it, the author of the model. */
  actor?: 'vendor' | 'author';
  /** Without it, the subject is the file. */
  for?: OneOrMore<string>;
  where?: Condition;
  must: Condition;
}

export interface ProfileFile {
  formatVersion: 1;
  title: string;
  source: string;
  /** The name of a built-in profile that is checked as well. */
  extends?: string;
  boundaryRules?: boolean;
  simulationRules?: boolean;
  tables?: TableName[];
  conditions?: Record<string, Condition>;
  requirements?: Requirement[];
}

export interface Profile extends Required<
  Omit<ProfileFile, 'formatVersion' | 'extends' | 'simulationRules'>
> {
  id: string;
  extends?: string;
  simulationRules?: boolean;
  /** Set if it is an IDS. */
  specifications?: Specification[];
}

export function listOf<T>(value: OneOrMore<T> | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** A condition, and all within it. */
export function conditionsIn(condition: Condition | undefined): Condition[] {
  if (!condition) return [];
  if ('is' in condition || 'schema' in condition || 'computed' in condition) return [condition];
  const inner =
    'all' in condition
      ? condition.all
      : 'any' in condition
        ? condition.any
        : 'not' in condition
          ? [condition.not]
          : [condition.where, condition.each];
  return [condition, ...inner.flatMap(conditionsIn)];
}
