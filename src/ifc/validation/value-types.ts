import type { StepFile } from '../../step/step-file.js';
import { Kind } from '../../step/tape.js';
import type { Schema } from '../file/schema.js';
import { AGGREGATE_BOUNDS, describeBounds, ONE_OR_MORE, type Bounds } from './aggregate-bounds.js';
import { typeRule } from './type-rules.js';

/** How well a value fits its type. Worse is higher. */
export const Fit = { Exact: 0, NumberForm: 1, EmptyList: 2, OutOfRange: 3, WrongSize: 4, Wrong: 5 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

export type ValueCheck = (token: number) => Fit;

const SIMPLE: Record<string, string> = {
  real: 'a real number',
  integer: 'an integer',
  number: 'a number',
  boolean: '.T. or .F.',
  logical: '.T., .F. or .U.',
  string: 'a string',
  binary: 'a binary',
};

const SURE_KINDS: Record<string, Kind> = { real: Kind.Real, integer: Kind.Integer, string: Kind.PlainText };

/** Compiles the types of a schema, as `ifc-tables/` writes them, into checks on the tape of one file. */
export class ValueTypes {
  /** What was expected of the last value that was out of range, and of the last list of a wrong size. */
  readonly expected = new Map<Fit, string>();
  private readonly checks = new Map<string, ValueCheck>();

  constructor(
    private readonly schema: Schema,
    private readonly step: StepFile,
  ) {}

  check(type: string): ValueCheck {
    let check = this.checks.get(type);
    if (!check) this.checks.set(type, (check = this.compile(type)));
    return check;
  }

  /** As `check`, for an aggregate with these bounds on its levels. */
  boundedCheck(type: string, [own, ...inner]: readonly Bounds[] = []): ValueCheck {
    return own && type.endsWith('[]') ? this.listCheck(type.slice(0, -2), own, inner) : this.check(type);
  }

  /** The kind of token that fits whatever it holds, or -1. Most values are of it, and need no call of a check. */
  sureKind(type: string): number {
    const row = this.schema.type(type);
    if (typeof row !== 'string') return SURE_KINDS[type] ?? -1;
    return typeRule(this.schema.name, type) ? -1 : this.sureKind(row);
  }

  describe(type: string): string {
    if (type.endsWith('[]')) return `a list, each item ${this.describe(type.slice(0, -2))}`;
    const row = this.schema.type(type);
    if (row === undefined) return SIMPLE[type] ?? `a reference to ${type}`;
    if (typeof row === 'string') return `${this.describe(row)} (${type})`;
    const options = 'select' in row ? row.select : row.enumeration.map((name) => `.${name}.`);
    return `one of ${type}: ${options.slice(0, 8).join(', ')}${options.length > 8 ? ' and others' : ''}`;
  }

  private compile(type: string): ValueCheck {
    if (type.endsWith('[]')) return this.listCheck(type.slice(0, -2), ONE_OR_MORE);
    const row = this.schema.type(type);
    if (row === undefined) return SIMPLE[type] ? this.simpleCheck(type) : this.referenceCheck([type]);
    if (typeof row === 'string') return this.definedTypeCheck(type, row);
    return 'select' in row ? this.selectCheck(type) : this.enumerationCheck(row.enumeration);
  }

  private definedTypeCheck(type: string, underlying: string): ValueCheck {
    const check = this.boundedCheck(underlying, AGGREGATE_BOUNDS.get(type));
    const rule = typeRule(this.schema.name, type);
    if (!rule) return check;
    const { decoder } = this.step;
    const { holds } = rule;
    const expected = `${rule.expected} (${type})`;
    return (token) => {
      const fit = check(token);
      if (fit > Fit.NumberForm || holds(decoder, token)) return fit;
      this.expected.set(Fit.OutOfRange, expected);
      return Fit.OutOfRange;
    };
  }

  private simpleCheck(type: string): ValueCheck {
    const { tape, decoder } = this.step;
    const { kinds } = tape;
    if (type === 'boolean') return this.enumerationCheck(['T', 'F']);
    if (type === 'logical') return this.enumerationCheck(['T', 'F', 'U']);
    if (type === 'binary') return (token) => (kinds[token] === Kind.Binary ? Fit.Exact : Fit.Wrong);
    if (type === 'string')
      return (token) =>
        kinds[token] === Kind.PlainText || kinds[token] === Kind.Text ? Fit.Exact : Fit.Wrong;
    return (token) => {
      if (kinds[token] === Kind.Integer) return type === 'real' ? Fit.NumberForm : Fit.Exact;
      if (kinds[token] !== Kind.Real) return Fit.Wrong;
      if (type !== 'integer') return Fit.Exact;
      return Number.isInteger(decoder.number(token)) ? Fit.NumberForm : Fit.Wrong;
    };
  }

  private enumerationCheck(names: readonly string[]): ValueCheck {
    const { tape, decoder } = this.step;
    const allowed = new Set(names);
    return (token) =>
      tape.kinds[token] === Kind.Enumeration && allowed.has(decoder.word(token)) ? Fit.Exact : Fit.Wrong;
  }

  private listCheck(itemType: string, bounds: Bounds, inner?: readonly Bounds[]): ValueCheck {
    const check = this.boundedCheck(itemType, inner);
    const sureKind = this.sureKind(itemType);
    const [least, most] = bounds;
    const expected = `a list of ${describeBounds(bounds)}`;
    const { tape } = this.step;
    return (list) => {
      if (tape.kinds[list] !== Kind.List) return Fit.Wrong;
      const end = tape.payloads[list]!;
      if (end === list + 1) return Fit.EmptyList;
      let worst: Fit = Fit.Exact;
      let count = 0;
      for (let item = list + 1; item < end; count++) {
        if (tape.kinds[item] === sureKind) item++;
        else {
          worst = Math.max(worst, check(item)) as Fit;
          item = tape.after(item);
        }
      }
      if (worst === Fit.Wrong || (count >= least && count <= most)) return worst;
      this.expected.set(Fit.WrongSize, expected);
      return Fit.WrongSize;
    };
  }

  /** A target that is missing, or of an unknown entity, is a fault of its own and not this one's too. */
  private referenceCheck(entities: readonly string[]): ValueCheck {
    const { instances, tape, text } = this.step;
    const fitByTypeCode = new Int8Array(text.words.texts.length).fill(-1);
    return (token) => {
      if (tape.kinds[token] !== Kind.Reference)
        return tape.kinds[token] === Kind.Dangling ? Fit.Exact : Fit.Wrong;
      const index = tape.payloads[token]!;
      const code = instances.typeCode(index);
      if (fitByTypeCode[code] === -1) {
        const { isKnown, classes } = this.schema.definition(instances.type(index));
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
    const { tape, decoder } = this.step;
    return (token) => {
      if (tape.kinds[token] !== Kind.Typed) return reference(token);
      const member = named.get(decoder.word(token));
      return member ? this.check(member)(token + 1) : Fit.Wrong;
    };
  }
}
