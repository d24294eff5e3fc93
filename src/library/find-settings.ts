import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { FromSettings } from '../commands/check-options.js';
import type { SettingsKey } from '../commands/settings.js';
import { SETTINGS_FILE } from '../criteria/settings.js';

function findSettings(folder: string): string | undefined {
  const path = join(folder, SETTINGS_FILE);
  if (existsSync(path)) return relative('.', path);
  return dirname(folder) === folder ? undefined : findSettings(dirname(folder));
}

/** `config` is a path, or false for none. Without it, the file is looked for in the current folder and above. */
export async function withSettings<Options extends object>(
  options: Options,
  config: string | false | undefined,
  keys: readonly SettingsKey[],
): Promise<Options & FromSettings> {
  const path = config === false ? undefined : (config ?? findSettings(resolve()));
  return path === undefined
    ? options
    : (await import('../commands/settings.js')).applySettings(path, options, keys);
}
