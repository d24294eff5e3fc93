import type { ObjectGraph, Reading } from '../../model/object-graph.js';
import { readingsOf, type Property } from '../../model/properties.js';
import type { Conflict, Figure } from '../../model/thermal.js';
import { Unreadable } from '../../model/unreadable.js';

/** Measures that say no more than a bare number does. */
const PLAIN = [undefined, 'RATIO'];
/** Two values that are nearer than this share are one, rounded in two ways. */
const SAME_SHARE = 0.02;

const wordsOf = (measure: string): string =>
  measure
    .toLowerCase()
    .replace(/^(thermal|specific|mass|heat|thermodynamic)/, '$1 ')
    .replace('conductance', 'conductivity');

/** Turns the values of properties into numbers in SI units. */
export class Figures {
  constructor(private readonly graph: ObjectGraph) {}

  /** A number with no measure type, such as an IfcReal, is in the project's unit for `measure` all the same. */
  of(reading: Reading | undefined, measure?: string): Figure {
    if (!reading) return undefined;
    const { value, unit: own } = reading;
    if (value instanceof Unreadable)
      return new Unreadable(`cannot be read (${value.message.replace(/\.$/, '')})`);
    if (typeof value !== 'number')
      return new Unreadable(
        `is ${typeof value === 'string' ? `the text ${JSON.stringify(value.slice(0, 120))}` : 'of another type'}, expected a number`,
      );
    if (measure === undefined || own?.measure === measure) return value;
    if (!PLAIN.includes(own?.measure) && own?.measure !== 'USERDEFINED')
      return new Unreadable(`is typed as ${wordsOf(own!.measure!)}, expected ${wordsOf(measure)}`);
    if (own && own.measure !== 'RATIO') return value;
    const unit = this.graph.defaultUnit(measure);
    return unit instanceof Unreadable ? this.of({ value: unit }) : value * unit.factor + unit.offset;
  }

  /** The first value that the properties have. If another contradicts it, that goes to `conflicts`. */
  first(properties: readonly Property[], measure?: string, conflicts?: Conflict[]): Figure {
    const stated = properties.flatMap((property) => ({
      property,
      figure: this.of(readingsOf(property)[0], measure),
    }));
    const [first, ...others] = stated.filter(({ figure }) => figure !== undefined);
    const value = first?.figure;
    const other = others.find(
      ({ figure }) =>
        typeof figure === 'number' &&
        typeof value === 'number' &&
        Math.abs(figure - value) > SAME_SHARE * Math.abs(value),
    );
    if (other) {
      const values = [value, other.figure]
        .map((one) => Number((one as number).toPrecision(4)))
        .sort((a, b) => a - b);
      conflicts?.push({
        cause: other.property.name,
        message: `It has two values of ${other.property.name}: ${values.join(' and ')}.`,
      });
    }
    return value;
  }
}
