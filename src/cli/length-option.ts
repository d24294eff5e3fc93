import { InvalidArgumentError } from 'commander';

const METRES: Record<string, number> = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254 };

export function parseLength(text: string): number {
  const [, number, unit = 'm'] = /^(\d*\.?\d+(?:e-?\d+)?) ?(mm|cm|m|in)?$/.exec(text) ?? [];
  if (!number)
    throw new InvalidArgumentError('Give a length such as 5mm, 0.25in or 0.005, which is in metres.');
  return Number((Number(number) * METRES[unit]!).toPrecision(12));
}
