export class Reference {
  constructor(readonly id: number) {}
}

export class Enumeration {
  constructor(readonly name: string) {}
}

/** A value that names its type, such as `IFCLABEL('a')`. */
export class Typed<Value = StepValue> {
  constructor(
    readonly type: string,
    readonly value: Value,
  ) {}
}

export class Binary {
  constructor(readonly hex: string) {}
}

/** `*`: the schema derives this attribute. */
export const DERIVED = Symbol('*');

/** One parameter of an instance. `null` is `$`. */
export type StepValue =
  null | typeof DERIVED | number | string | Reference | Enumeration | Typed<StepValue> | Binary | StepValue[];

/** The instance numbers that a value refers to, at any depth. */
export function referencesIn(value: StepValue, found: number[] = []): number[] {
  if (value instanceof Reference) found.push(value.id);
  else if (value instanceof Typed) referencesIn(value.value, found);
  else if (Array.isArray(value)) for (const item of value) referencesIn(item, found);
  return found;
}
