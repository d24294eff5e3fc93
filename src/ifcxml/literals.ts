import type { Schema } from '../ifc/file/schema.js';
import { encodeString } from '../step/strings.js';

const NUMBER = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?(?:[eE]([-+]?\d+))?$/;
const TRUTH_VALUES = new Map([
  ['true', '.T.'],
  ['1', '.T.'],
  ['false', '.F.'],
  ['0', '.F.'],
  ['unknown', '.U.'],
]);

/** Follows defined types down to a simple type, a list, an enumeration, a select or an entity. */
export function underlying(schema: Schema, type: string): string {
  const row = schema.type(type);
  return typeof row === 'string' ? underlying(schema, row) : type;
}

/** It keeps the digits as they are written. XML needs no point in a real, but STEP does. */
function numberIn(word: string, isReal: boolean): string | undefined {
  const [, sign, whole, fraction, exponent] = NUMBER.exec(word) ?? [];
  if (sign === undefined) return undefined;
  const point = fraction ?? (isReal || exponent ? '.' : '');
  return `${sign}${whole || '0'}${point}${exponent ? `E${exponent}` : ''}`;
}

function wordAs(schema: Schema, type: string, word: string): string | undefined {
  if (type === 'real' || type === 'number' || type === 'integer') return numberIn(word, type !== 'integer');
  if (type === 'boolean' || type === 'logical') return TRUTH_VALUES.get(word.toLowerCase());
  if (type === 'binary') return /^[\da-f]*$/i.test(word) ? `"0${word.toUpperCase()}"` : undefined;
  const row = schema.type(type);
  const isEnumeration = typeof row === 'object' && 'enumeration' in row;
  return isEnumeration && /^[a-z_]\w*$/i.test(word) ? `.${word.toUpperCase()}.` : undefined;
}

/** The STEP form of a text. What does not fit the type stays a string, which the schema check then reports. */
export function literal(schema: Schema, declared: string, text: string): string {
  const type = underlying(schema, declared);
  if (type === 'string') return encodeString(text);
  const trimmed = text.trim();
  if (!type.endsWith('[]')) return wordAs(schema, type, trimmed) ?? encodeString(trimmed);
  const item = type.slice(0, -2);
  const words = underlying(schema, item) === 'string' ? [trimmed] : trimmed.split(/\s+/);
  return `(${trimmed && words.map((word) => literal(schema, item, word)).join(',')})`;
}
