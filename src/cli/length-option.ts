import { InvalidArgumentError } from 'commander';
import { LENGTH_ADVICE, lengthOf } from '../commands/tolerance.js';

export function parseLength(text: string): number {
  const length = lengthOf(text);
  if (length === undefined) throw new InvalidArgumentError(LENGTH_ADVICE);
  return length;
}

function parseLevel(text: string): number {
  return text.startsWith('-') ? -parseLength(text.slice(1)) : parseLength(text);
}

export const GROUND_OPTION = [
  '--ground <z>',
  'the z of the ground if the model has no terrain, such as -0.3 or 150mm (default: the storey nearest to elevation 0)',
  parseLevel,
] as const;
