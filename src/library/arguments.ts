// A caller in JavaScript has no compiler to stop a wrong argument.
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { suggestion } from '../criteria/settings.js';
import { listed } from '../findings/wording.js';
import { InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';

const isText = (value: unknown): value is string => typeof value === 'string';
const isPath = (value: unknown): boolean => isText(value) || value instanceof URL;
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Kind = [expected: string, fits: (value: unknown) => boolean];
const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean'];
const LENGTH: Kind = ['a number of metres', Number.isFinite];
const PATH: Kind = ['a path or a file URL', isPath];
const oneOf = (...words: string[]): Kind => [
  listed(
    words.map((word) => JSON.stringify(word)),
    'or',
  ),
  (value) => words.includes(value as string),
];

const OPTIONS: Record<string, Kind> = {
  baseline: ['a result, or the path of one', (value) => isPath(value) || isRecord(value)],
  boundaries: oneOf('computed', 'exported'),
  config: ['a path, a file URL or false', (value) => value === false || isPath(value)],
  copy: FLAG,
  energyplus: PATH,
  format: oneOf('epjson', 'idf', 'gbxml'),
  ground: LENGTH,
  ignore: ['a list of rule ids', (value) => Array.isArray(value) && value.every(isText)],
  impact: FLAG,
  keep: PATH,
  name: ['a text', isText],
  onProgress: ['a function', (value) => typeof value === 'function'],
  profile: ['a name, a path, or a list of them', (value) => [value].flat().every(isPath)],
  repair: FLAG,
  rules: [
    'an object with "off", "warn" or "fail" for each rule id',
    (value) =>
      isRecord(value) &&
      Object.values(value).every((level) => ['off', 'warn', 'fail'].includes(level as string)),
  ],
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  strict: FLAG,
  tolerance: LENGTH,
  verbose: FLAG,
  xsd: PATH,
};

function wrong(what: string, value: unknown, expected: string): InputError {
  const found = isText(value)
    ? JSON.stringify(value.slice(0, 60))
    : typeof value === 'number' || value == null
      ? String(value)
      : `of type ${typeof value}`;
  return new InputError(`${what} is ${found}.`, `Give ${expected}.`);
}

/** Only a file URL will do, since nothing is ever fetched. */
export function pathOf(value: unknown, what: string): string {
  if (isText(value) && value !== '' && !value.includes('\0') && !/^(file|https?):\/\//.test(value))
    return value;
  try {
    return fileURLToPath(value as string | URL);
  } catch {
    throw wrong(
      what,
      value instanceof URL ? value.href : value,
      'a path or a file URL. bpea-test downloads nothing',
    );
  }
}

/** `name` is what the result calls a model that comes as bytes. */
export function sourceOf(value: unknown, what: string, name = '<bytes>'): ModelSource {
  if (types.isUint8Array(value)) return { path: name, content: value };
  if (types.isAnyArrayBuffer(value)) return { path: name, content: new Uint8Array(value) };
  if (isPath(value)) return pathOf(value, what);
  throw wrong(what, value, 'a path, a file URL, or the bytes of a model');
}

/** The options, with a path in the place of each URL. */
export function checkedOptions<T extends object>(options: T | undefined): T {
  if (options !== undefined && !isRecord(options))
    throw wrong('The argument for the options', options, 'an object');
  const entries = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  const plain = entries.map(([key, value]: [string, unknown]) => {
    const what = `The option ${key}`;
    if (!Object.hasOwn(OPTIONS, key))
      throw new InputError(
        `There is no option ${JSON.stringify(key)}.`,
        `${suggestion(key, Object.keys(OPTIONS))}docs/library.md lists the options.`,
      );
    if (!OPTIONS[key]![1](value)) throw wrong(what, value, OPTIONS[key]![0]);
    const asPath = (one: unknown): unknown => (one instanceof URL ? pathOf(one, what) : one);
    return [key, Array.isArray(value) ? value.map(asPath) : asPath(value)];
  });
  return Object.fromEntries(plain) as T;
}
