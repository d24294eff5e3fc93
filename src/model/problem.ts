/** An instance of the file, as a vendor would look it up. */
export interface EntityRef {
  id: number;
  globalId?: string;
  type: string;
  line: number;
}

export type FaultRule =
  | 'step-dangling-reference'
  | 'step-duplicate-instance'
  | 'step-encoding'
  | 'schema-version'
  | 'schema-attribute'
  | 'reference-cycle'
  | 'zero-axis';

/** Something wrong with the file itself, whatever building it holds. */
export interface FileFault {
  rule: FaultRule;
  message: string;
  entity?: EntityRef;
}

/** Stands in for a value that could not be read: through a fault of the file, or else a limit of ours. */
export class Problem {
  constructor(
    readonly message: string,
    readonly fault?: FileFault,
  ) {}
}

export function valueOf<T>(reading: T | Problem): T | undefined {
  return reading instanceof Problem ? undefined : reading;
}
