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
