import { rounded } from '../rounding.js';

/** A scale of six colours, which theme.css names `band-0` to `band-5`. */
export class Bands {
  /** `limits` are the five values at which the next colour starts. */
  constructor(private readonly limits: readonly number[]) {}

  /** With round limits, evenly spread over the values. */
  static around(values: readonly number[]): Bands {
    const sorted = Float64Array.from(values).sort();
    // One extreme room must not give all the others one colour.
    const [low, high] = [
      sorted[Math.floor(0.03 * sorted.length)]!,
      sorted[Math.floor(0.97 * sorted.length)]!,
    ];
    const least = (high - low || Math.abs(high) || 1) / 6;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= least)!;
    return new Bands([1, 2, 3, 4, 5].map((i) => rounded((Math.floor(low / step) + i) * step, 9)));
  }

  /** The label of each colour, from the lowest. */
  get legend(): Record<string, string> {
    const { limits } = this;
    const labels = limits.map((from, i) =>
      i + 1 < limits.length ? `${from}–${limits[i + 1]}` : `${from} or more`,
    );
    return Object.fromEntries([`Under ${limits[0]}`, ...labels].map((label, i) => [`band-${i}`, label]));
  }

  colourOf(value: number): string {
    return `band-${this.limits.filter((limit) => value >= limit).length}`;
  }
}

/** In W/(m²K). Each is twice the one before, to tell walls apart as well as windows. Fixed, so that reports compare. */
export const U_VALUE_BANDS = new Bands([0.2, 0.4, 0.8, 1.6, 3.2]);
