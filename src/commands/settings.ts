// Turns a settings file into the options of a command.
import { profileNames } from '../criteria/profiles.js';
import { readSettings, suggestion, type Settings } from '../criteria/settings.js';
import type { KeyPath } from '../criteria/yaml/yaml-document.js';
import type { YamlFile } from '../criteria/yaml/yaml-file.js';
import { InputError } from '../input-error.js';
import { fileBeside } from '../platform/node.js';
import type { CheckOptions, FromSettings } from './check-options.js';
import { LENGTH_ADVICE, lengthOf, requireTolerance } from './tolerance.js';

/** What a command takes from the file beside the supplied data. */
export type SettingsKey = 'profiles' | 'tolerance' | 'rules';

function mistake(file: YamlFile<Settings>, path: KeyPath, reason: string, advice: string): InputError {
  const error = file.error(path, reason);
  return new InputError(error.reason, advice, error.place);
}

function toleranceIn(file: YamlFile<Settings>): number | undefined {
  if (file.data.tolerance === undefined) return undefined;
  const length = lengthOf(String(file.data.tolerance));
  try {
    if (length !== undefined) return requireTolerance(length, length);
  } catch (error) {
    throw mistake(file, ['tolerance'], 'cannot be used', (error as InputError).advice);
  }
  throw mistake(file, ['tolerance'], 'cannot be used', LENGTH_ADVICE);
}

function profilesIn(file: YamlFile<Settings>): string[] | undefined {
  const { profiles } = file.data;
  if (profiles === undefined) return undefined;
  return [profiles].flat().map((name, i) => {
    const found = profileNames().includes(name) ? name : fileBeside(file.path, name);
    if (found) return found;
    const advice = `${suggestion(name, profileNames())}Name one of ${profileNames().join(', ')}, or give a path from the folder of the settings file.`;
    throw mistake(
      file,
      Array.isArray(profiles) ? ['profiles', i] : ['profiles'],
      'is neither a profile nor a file',
      advice,
    );
  });
}

/** A project may check several formats and profiles, so a rule of any of them is known. */
async function requireKnownRules(file: YamlFile<Settings>, profiles: readonly string[]): Promise<void> {
  const names = Object.keys(file.data.rules ?? {});
  if (names.length === 0) return;
  const ids = await (await import('./explain.js')).allRuleIds(profiles);
  const unknown = names.find((name) => !ids.includes(name));
  if (unknown !== undefined)
    throw mistake(
      file,
      ['rules', unknown],
      'is not a rule',
      `${suggestion(unknown, ids)}\`bpea-test explain\` lists the rules.`,
    );
}

/** The call's own options win. The result is plain data. */
export async function applySettings<Options extends object>(
  path: string,
  options: Options & CheckOptions,
  keys: readonly SettingsKey[],
): Promise<Options & FromSettings> {
  const file = readSettings(path);
  const { profiles, rules, location, ground, materials, constructions, spaces } = file.data;
  const takes = (key: SettingsKey, own?: unknown): boolean => keys.includes(key) && own === undefined;
  const profile = takes('profiles', options.profile) ? profilesIn(file) : undefined;
  const tolerance = takes('tolerance', options.tolerance) ? toleranceIn(file) : undefined;
  if (takes('rules')) await requireKnownRules(file, [profilesIn(file) ?? [], options.profile ?? []].flat());
  return {
    ...options,
    ...(profile && { profile }),
    ...(tolerance !== undefined && { tolerance }),
    ...(takes('rules') && { rules: { ...rules, ...options.rules } }),
    supplied: { location, ground, materials, constructions, spaces },
    settings: { file: file.path, profiles: profile && [profiles!].flat(), tolerance },
  };
}
