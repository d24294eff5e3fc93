/** An instance of the file, as a vendor would look it up. */
export interface EntityRef {
  id: number;
  globalId?: string;
  type: string;
  line: number;
  /** For an XML element, whose `id` is its place among all elements, and whose `globalId` is its id attribute. */
  xpath?: string;
}

export type ValidityRule =
  | 'step-dangling-reference'
  | 'step-duplicate-instance'
  | 'step-external-reference'
  | 'step-encoding'
  | 'step-string-escape'
  | 'step-token'
  | 'step-header'
  | 'schema-version'
  | 'schema-entity'
  | 'schema-empty-set'
  | 'schema-value-form'
  | 'schema-value-range'
  | 'value-implausible'
  | 'schema-aggregate-size'
  | 'global-id-form'
  | 'global-id-unique'
  | 'where-geometry'
  | 'where-boundary'
  | 'where-other'
  | 'unit-size'
  | 'unit-convention'
  | 'spatial-tree'
  | 'spatial-convention'
  | 'body-repeated'
  | 'space-representation'
  | 'profile-outline'
  | 'schema-attribute'
  | 'reference-cycle'
  | 'zero-axis';

/** Something wrong with the file itself, whatever building it holds. */
export interface ValidationError {
  rule: ValidityRule;
  message: string;
  entity?: EntityRef;
  /** The same for faults that differ only in their instance. */
  kind?: string;
  /** How many faults it stands for, if it is the last one listed of a kind that has many. */
  count?: number;
}

/** Stands in for a value that could not be read: through a fault of the file, or else a limit of ours. */
export class Unreadable {
  constructor(
    readonly message: string,
    readonly fault?: ValidationError,
  ) {}
}

export function valueOf<T>(reading: T | Unreadable): T | undefined {
  return reading instanceof Unreadable ? undefined : reading;
}
