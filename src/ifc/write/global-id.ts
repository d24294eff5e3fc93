import { sha256 } from '../../platform/node.js';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** The same key gives the same GlobalId. */
export function globalIdFor(key: string): string {
  const bytes = Buffer.from(sha256(key), 'hex');
  let id = DIGITS[bytes[0]! % 4]!;
  for (let i = 1; i < 22; i++) id += DIGITS[bytes[i]! % 64];
  return id;
}
