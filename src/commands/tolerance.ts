import { InputError } from '../input-error.js';

const [MIN_TOLERANCE, MAX_TOLERANCE] = [0.0001, 0.5];

/** Both in metres. */
export function requireTolerance(given: number | undefined, byDefault: number): number {
  const tolerance = given ?? byDefault;
  if (tolerance >= MIN_TOLERANCE && tolerance <= MAX_TOLERANCE) return tolerance;
  throw new InputError(
    `A tolerance of ${tolerance} m is out of range.`,
    `Give one from ${MIN_TOLERANCE} m to ${MAX_TOLERANCE} m, such as 5mm. The default is ${byDefault} m.`,
  );
}

const METRES: Record<string, number> = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254 };

export const LENGTH_ADVICE = 'Give a length such as 5mm, 0.25in or 0.005, which is in metres.';

/** In metres. */
export function lengthOf(text: string): number | undefined {
  const [, number, unit = 'm'] = /^(\d*\.?\d+(?:e-?\d+)?) ?(mm|cm|m|in)?$/.exec(text) ?? [];
  return number ? Number((Number(number) * METRES[unit]!).toPrecision(12)) : undefined;
}
