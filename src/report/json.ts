import { rounded } from '../rounding.js';

/** Drops the noise of floating-point arithmetic, which would show as a change from one run to the next. */
function tidy(key: string, value: unknown): unknown {
  if (key === 'related' && Array.isArray(value) && value.length === 0) return undefined;
  return typeof value === 'number' && !Number.isInteger(value) ? rounded(value, 9) : value;
}

/** The same data, with no `##[`, which starts a command in a CI log. */
export function logSafeJson(json: string): string {
  return json.replaceAll('##[', '#\\u0023[');
}

/** The keys whose values grow with the model. These are written member by member. */
const LONG = new Set(['', 'runs', 'result', 'findings', 'causes', 'baseline', 'new', 'known', 'mended']);
/** The lists whose members have such keys. */
const OF_LONG = new Set(['runs', 'causes']);
/** A point takes one line, not five. */
const POINTS = /\[\n +([-\d.e+]+),\n +([-\d.e+]+),\n +([-\d.e+]+)\n +\]/g;

/** `compact` puts each finding on one line. */
type Layout = 'indented' | 'compact';

function whole(value: unknown, indent: string, layout: Layout): string {
  if (layout === 'compact') return logSafeJson(JSON.stringify(value, tidy));
  return logSafeJson(
    JSON.stringify(value, tidy, 2).replace(POINTS, '[$1, $2, $3]').replaceAll('\n', `\n${indent}`),
  );
}

function* pieces(value: object, key: string, indent: string, layout: Layout): Generator<string> {
  const [isList, inner] = [Array.isArray(value), `${indent}  `];
  let separator = '';
  yield isList ? '[' : '{';
  for (const [name, member] of isList ? (value as unknown[]).entries() : Object.entries(value)) {
    if (member === undefined) continue;
    const start = `${separator}\n${inner}${isList ? '' : `${JSON.stringify(name)}: `}`;
    separator = ',';
    if (
      typeof member === 'object' &&
      member !== null &&
      (isList ? OF_LONG.has(key) : LONG.has(String(name)))
    ) {
      yield start;
      yield* pieces(member as object, String(name), inner, layout);
    } else yield start + whole(member, inner, layout);
  }
  yield `${separator && `\n${indent}`}${isList ? ']' : '}'}`;
}

/** In pieces, since a result may be longer than a string can be. */
export function* formatJson(data: object, layout: Layout = 'indented'): Generator<string> {
  yield* pieces(data, '', '', layout);
  yield '\n';
}
