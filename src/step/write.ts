import { encodeString } from './strings.js';
import { Binary, DERIVED, Enumeration, Reference, Typed, type StepValue } from './values.js';

/** Marks a number to be written without a point. Every other number is written as a real. */
export class Integer {
  constructor(readonly value: number) {}
}

export type Writable = StepValue | Integer | Typed<Writable> | readonly Writable[];

function formatReal(value: number): string {
  const [mantissa = '', exponent] = String(value).split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.'}${exponent ? `E${exponent}` : ''}`;
}

export function formatValue(value: Writable): string {
  if (value === null) return '$';
  if (value === DERIVED) return '*';
  if (typeof value === 'number') return formatReal(value);
  if (typeof value === 'string') return encodeString(value);
  if (value instanceof Integer) return String(value.value);
  if (value instanceof Reference) return `#${value.id}`;
  if (value instanceof Enumeration) return `.${value.name}.`;
  if (value instanceof Binary) return `"${value.hex}"`;
  if (value instanceof Typed) return `${value.type}(${formatValue(value.value)})`;
  return `(${value.map(formatValue).join(',')})`;
}

/** Collects instances, numbered from 1, and writes them as a file. */
export class StepWriter {
  private readonly lines: string[] = [];

  add(type: string, ...values: Writable[]): Reference {
    const id = this.lines.length + 1;
    this.lines.push(`#${id}= ${type.toUpperCase()}${formatValue(values)};`);
    return new Reference(id);
  }

  text(header: { schema: string; description: string; name: string; time: string; system: string }): string {
    const { schema, description, name, time, system } = header;
    return [
      'ISO-10303-21;',
      'HEADER;',
      `FILE_DESCRIPTION${formatValue([[description], '2;1'])};`,
      `FILE_NAME${formatValue([name, time, [''], [''], system, system, ''])};`,
      `FILE_SCHEMA${formatValue([[schema]])};`,
      'ENDSEC;',
      'DATA;',
      this.lines.join('\n'),
      'ENDSEC;',
      'END-ISO-10303-21;',
      '',
    ].join('\n');
  }
}
