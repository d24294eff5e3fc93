import { statSync, type BigIntStats } from 'node:fs';

/** Nothing if the path cannot be reached. Reading or writing it then says why. Windows has inode numbers of 64 bits. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
