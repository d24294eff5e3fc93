import type { EntityRef, ValidationError, ValidityRule } from '../../model/unreadable.js';

/** Of one kind, this many faults are listed. One more stands for the rest. */
const MAX_LISTED = 10;
/** Past this many kinds under one rule, further ones count as a single kind. */
const MAX_KINDS = 50;

/** A reading that needs such a value reports it under `schema-attribute`, and that fault takes the warning's place. */
const WARN_UNLESS_NEEDED: readonly ValidityRule[] = [
  'schema-value-range',
  'schema-aggregate-size',
  'where-other',
];

/** What tells one fault from another. The topic is an attribute, or the name of a clause. */
interface FaultPlace {
  rule: ValidityRule;
  type: string;
  topic: string;
  /** Of the instance, or among the instances that are left out of the index. */
  index: number;
}

interface Kind {
  name: string;
  listed: Map<number, ValidationError>;
  /** `seen` has a bit for each instance. */
  rest?: { fault: ValidationError; seen: Uint8Array };
}

/** The faults of one file. Each is kept once, however many checks and readings run into it. */
export class FaultLog {
  private readonly faults: ValidationError[] = [];
  private readonly kinds = new Map<ValidityRule, Map<string, Kind>>();
  private fileFaults = 0;

  constructor(private readonly instanceCount: number) {}

  ofFile(rule: ValidityRule, message: string | (() => string)): void {
    const kind = this.kindOf(rule, '');
    this.add(kind, this.fileFaults++, () => ({
      rule,
      message: typeof message === 'string' ? message : message(),
    }));
  }

  /** `describe` is only called for a fault that is listed. Its predicate goes on from the number and type. */
  ofInstance(
    { rule, type, topic, index }: FaultPlace,
    describe: () => { entity: EntityRef; predicate: string },
  ): ValidationError {
    return this.add(this.kindOf(rule, `${type} ${topic}`), index, () => {
      const { entity, predicate } = describe();
      return { rule, message: `#${entity.id} ${entity.type} ${predicate}`, entity };
    });
  }

  all(): ValidationError[] {
    const superseded = new Set(WARN_UNLESS_NEEDED.flatMap((rule) => this.supersededUnder(rule)));
    return this.faults.filter((fault) => !superseded.has(fault));
  }

  private supersededUnder(rule: ValidityRule): ValidationError[] {
    return [...(this.kinds.get(rule) ?? [])].flatMap(([name, { listed, rest }]) => {
      const failed = this.kinds.get('schema-attribute')?.get(name);
      const faults = [...listed].filter(([index]) => failed?.listed.has(index)).map(([, fault]) => fault);
      return rest && failed?.rest?.fault.count === rest.fault.count ? [...faults, rest.fault] : faults;
    });
  }

  private kindOf(rule: ValidityRule, name: string): Kind {
    let kinds = this.kinds.get(rule);
    if (!kinds) this.kinds.set(rule, (kinds = new Map<string, Kind>()));
    const key = kinds.size < MAX_KINDS || kinds.has(name) ? name : 'others';
    let kind = kinds.get(key);
    if (!kind) kinds.set(key, (kind = { name: `${rule} ${key}`, listed: new Map() }));
    return kind;
  }

  private add(kind: Kind, index: number, build: () => ValidationError): ValidationError {
    const known = kind.listed.get(index);
    if (known) return known;
    if (!kind.rest) {
      const fault = { ...build(), kind: kind.name };
      this.faults.push(fault);
      if (kind.listed.size < MAX_LISTED) {
        kind.listed.set(index, fault);
        return fault;
      }
      kind.rest = { fault, seen: new Uint8Array((this.instanceCount >> 3) + 1) };
    }
    const { rest } = kind;
    const [bits = 0, bit] = [rest.seen[index >> 3], 1 << (index & 7)];
    if (!(bits & bit)) rest.fault.count = (rest.fault.count ?? 0) + 1;
    rest.seen[index >> 3] = bits | bit;
    return rest.fault;
  }
}
