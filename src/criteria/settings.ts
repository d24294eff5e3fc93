import { InputError } from '../input-error.js';
import type { Supplied } from '../model/supplied.js';
import { readPackageText } from '../platform/node.js';
import { nearestName } from './unknown-name.js';
import { YamlFile } from './yaml/yaml-file.js';

export const SETTINGS_FILE = 'bpea-test.yaml';

/** The type of schemas/settings.schema.json. */
export interface Settings extends Supplied {
  formatVersion: 1;
  profiles?: string | string[];
  tolerance?: string | number;
  rules?: Record<string, 'off' | 'warn' | 'fail'> | null;
}

export function suggestion(asked: string, known: readonly string[]): string {
  const near = nearestName(asked, known);
  return near ? `Did you mean ${near}? ` : '';
}

/** The keys of the file, or of one of its lists. */
function keysAt(path: string): string[] {
  type Schema = { properties: Record<string, unknown> };
  const schema = JSON.parse(readPackageText('schemas', 'settings.schema.json')) as Schema & {
    definitions: Record<string, Schema>;
  };
  const name = path.includes('layers')
    ? 'layer'
    : /^\W*(location|material|construction|space)s?\W/.exec(path)?.[1];
  return Object.keys((name ? schema.definitions[name]! : schema).properties);
}

export function readSettings(path: string): YamlFile<Settings> {
  try {
    return new YamlFile<Settings>(path, 'settings');
  } catch (error) {
    const [, parent, key] =
      (error instanceof InputError && /^(.*?)(\w+)\W* is not a known key/s.exec(error.reason)) || [];
    if (!key) throw error;
    const [keys, { reason, place }] = [keysAt(parent!), error as InputError];
    throw new InputError(reason, `${suggestion(key, keys)}The keys are ${keys.join(', ')}.`, place);
  }
}
