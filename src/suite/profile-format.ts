// The types of schemas/profile.schema.json. docs/writing-profiles.md explains each key.

export type OneOrMore<T> = T | T[];

/** What src/checks/profile/computations.ts offers. */
export type ComputationName = 'opening-meets-host' | 'opening-within-host';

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
  where?: Condition;
  called?: string;
  optional?: boolean;
  count?: number | Pick<Range, 'min' | 'max'>;
  kind?: 'text' | 'number' | 'integer' | 'boolean';
  isA?: OneOrMore<string>;
  oneOf?: (string | number | boolean)[];
  pattern?: string;
  ignoreCase?: boolean;
  each?: Condition;
}

export type Condition =
  | { all: Condition[] }
  | { any: Condition[]; called?: string }
  | { not: Condition }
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
  /** Without it, the subject is the file. */
  for?: OneOrMore<string>;
  where?: Condition;
  must: Condition;
}

export interface ProfileFile {
  formatVersion: 1;
  title: string;
  source: string;
  boundaryRules?: boolean;
  requirements: Requirement[];
}

export interface Profile extends Required<Omit<ProfileFile, 'formatVersion'>> {
  id: string;
}

export function listOf<T>(value: OneOrMore<T> | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}
