import * as C from '../step/characters.js';
import type { Cursor } from '../step/cursor.js';
import type { InstanceIndex } from '../step/instance-index.js';
import type { Schema } from './schema.js';

/** How well a value fits its type. Worse is higher. */
export const Fit = { Exact: 0, NumberForm: 1, EmptyList: 2, Wrong: 3 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

/** Takes one value of sound syntax. After `Fit.Wrong` the cursor is anywhere within it. */
export type ValueCheck = (cursor: Cursor) => Fit;

function numberCheck(type: string): ValueCheck {
  return (cursor) => {
    if (!C.startsNumber(cursor.peek())) return Fit.Wrong;
    const start = cursor.at;
    const isReal = cursor.skipNumber();
    if (type === 'number' || isReal === (type === 'real')) return Fit.Exact;
    return !isReal || Number.isInteger(Number(cursor.textFrom(start))) ? Fit.NumberForm : Fit.Wrong;
  };
}

function enumerationCheck(names: readonly string[]): ValueCheck {
  const allowed = new Set(names.map((name) => `.${name}.`));
  return (cursor) => {
    if (cursor.peek() !== C.DOT) return Fit.Wrong;
    const start = cursor.at;
    cursor.skipEnumeration();
    return allowed.has(cursor.wordFrom(start)) ? Fit.Exact : Fit.Wrong;
  };
}

function listCheck(item: ValueCheck): ValueCheck {
  return (cursor) => {
    if (cursor.peek() !== C.OPEN) return Fit.Wrong;
    cursor.at++;
    if (cursor.peek() === C.CLOSE) {
      cursor.at++;
      return Fit.EmptyList;
    }
    let worst: Fit = Fit.Exact;
    for (;;) {
      const fit = item(cursor);
      if (fit === Fit.Wrong) return fit;
      if (fit > worst) worst = fit;
      const next = cursor.peek();
      cursor.at++;
      if (next === C.CLOSE) return worst;
    }
  };
}

const SIMPLE: Record<string, [check: ValueCheck, description: string]> = {
  real: [numberCheck('real'), 'a real number'],
  integer: [numberCheck('integer'), 'an integer'],
  number: [numberCheck('number'), 'a number'],
  boolean: [enumerationCheck(['T', 'F']), '.T. or .F.'],
  logical: [enumerationCheck(['T', 'F', 'U']), '.T., .F. or .U.'],
  string: [
    (cursor) => (cursor.peek() === C.QUOTE ? (cursor.skipString(), Fit.Exact) : Fit.Wrong),
    'a string',
  ],
  binary: [
    (cursor) => (cursor.peek() === C.DOUBLE_QUOTE ? (cursor.skipBinary(), Fit.Exact) : Fit.Wrong),
    'a binary',
  ],
};

/** Compiles the types of a schema, as `ifc-tables/` writes them, into checks on the bytes of one file. */
export class ValueTypes {
  private readonly checks = new Map<string, ValueCheck>();

  constructor(
    private readonly schema: Schema,
    private readonly instances: InstanceIndex,
  ) {}

  check(type: string): ValueCheck {
    let check = this.checks.get(type);
    if (!check) this.checks.set(type, (check = this.compile(type)));
    return check;
  }

  describe(type: string): string {
    if (type.endsWith('[]')) return `a list, each item ${this.describe(type.slice(0, -2))}`;
    const row = this.schema.type(type);
    if (row === undefined) return SIMPLE[type]?.[1] ?? `a reference to ${type}`;
    if (typeof row === 'string') return `${this.describe(row)} (${type})`;
    const options = 'select' in row ? row.select : row.enumeration.map((name) => `.${name}.`);
    return `one of ${type}: ${options.slice(0, 8).join(', ')}${options.length > 8 ? ' and others' : ''}`;
  }

  private compile(type: string): ValueCheck {
    if (type.endsWith('[]')) return listCheck(this.check(type.slice(0, -2)));
    const row = this.schema.type(type);
    if (row === undefined) return SIMPLE[type]?.[0] ?? this.referenceCheck([type]);
    if (typeof row === 'string') return this.check(row);
    return 'select' in row ? this.selectCheck(type) : enumerationCheck(row.enumeration);
  }

  /** A target that is missing, or of an unknown entity, is a fault of its own and not this one's too. */
  private referenceCheck(entities: readonly string[]): ValueCheck {
    const { instances, schema } = this;
    const fitByTypeCode = new Int8Array(instances.presentTypes().length).fill(-1);
    return (cursor) => {
      if (cursor.peek() !== C.HASH) return Fit.Wrong;
      const index = instances.find(cursor.instanceNumber());
      if (index < 0) return Fit.Exact;
      const code = instances.typeCode(index);
      if (fitByTypeCode[code] === -1) {
        const { isKnown, classes } = schema.definition(instances.type(index));
        fitByTypeCode[code] =
          !isKnown || entities.some((entity) => classes.has(entity)) ? Fit.Exact : Fit.Wrong;
      }
      return fitByTypeCode[code] as Fit;
    };
  }

  private leavesOf(type: string): string[] {
    const row = this.schema.type(type);
    return typeof row === 'object' && 'select' in row
      ? row.select.flatMap((member) => this.leavesOf(member))
      : [type];
  }

  private selectCheck(type: string): ValueCheck {
    const leaves = this.leavesOf(type);
    const reference = this.referenceCheck(leaves);
    const named = new Map(
      leaves.filter((leaf) => this.schema.type(leaf)).map((leaf) => [leaf.toUpperCase(), leaf]),
    );
    return (cursor) => {
      const code = cursor.peek();
      if (code === C.HASH) return reference(cursor);
      const member = C.isLetter(code) && named.get(cursor.keyword());
      if (!member) return Fit.Wrong;
      cursor.take(C.OPEN);
      const fit = this.check(member)(cursor);
      if (fit !== Fit.Wrong) cursor.take(C.CLOSE);
      return fit;
    };
  }
}
