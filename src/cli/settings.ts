import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import type { CheckOptions, FromSettings } from '../commands/check-options.js';
import { profileNames } from '../criteria/profiles.js';
import { readSettings, SETTINGS_FILE, suggestion, type Settings } from '../criteria/settings.js';
import type { KeyPath } from '../criteria/yaml/yaml-document.js';
import type { YamlFile } from '../criteria/yaml/yaml-file.js';
import { InputError } from '../input-error.js';
import { parseLength } from './length-option.js';

export interface SettingsFlags extends Pick<CheckOptions, 'tolerance' | 'ignore' | 'xsd' | 'impact'> {
  profile?: string[];
  /** A path, or false for --no-config. */
  config?: string | false;
}

export function addSettingsOptions(command: Command): Command {
  return command
    .option(
      '--config <file>',
      `the settings file (default: ${SETTINGS_FILE} in the current folder or above it)`,
    )
    .option('--no-config', 'read no settings file');
}

function findSettings(folder: string): string | undefined {
  const path = join(folder, SETTINGS_FILE);
  if (existsSync(path)) return relative('.', path);
  return dirname(folder) === folder ? undefined : findSettings(dirname(folder));
}

function mistake(file: YamlFile<Settings>, path: KeyPath, reason: string, advice: string): InputError {
  const error = file.error(path, reason);
  return new InputError(error.reason, advice, error.place);
}

async function toleranceIn(file: YamlFile<Settings>): Promise<number | undefined> {
  if (file.data.tolerance === undefined) return undefined;
  const { requireTolerance } = await import('../commands/tolerance.js');
  try {
    return requireTolerance(parseLength(String(file.data.tolerance)), 0.01);
  } catch (error) {
    throw mistake(
      file,
      ['tolerance'],
      'cannot be used',
      error instanceof InputError ? error.advice : (error as Error).message,
    );
  }
}

function profilesIn(file: YamlFile<Settings>): string[] | undefined {
  const { profiles } = file.data;
  if (profiles === undefined) return undefined;
  return [profiles].flat().map((name, i) => {
    if (profileNames().includes(name)) return name;
    const path = isAbsolute(name) ? name : join(dirname(file.path), name);
    if (existsSync(path)) return resolve(path);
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
  const ids = await (await import('../commands/explain.js')).allRuleIds(profiles);
  const unknown = names.find((name) => !ids.includes(name));
  if (unknown !== undefined)
    throw mistake(
      file,
      ['rules', unknown],
      'is not a rule',
      `${suggestion(unknown, ids)}\`bpea-test explain\` lists the rules.`,
    );
}

function settingsFileFor({ config }: Pick<SettingsFlags, 'config'>): YamlFile<Settings> | undefined {
  const path = config === false ? undefined : (config ?? findSettings(resolve()));
  return path === undefined ? undefined : readSettings(path);
}

/** For the commands that take only the rule levels of the settings file. */
export async function ruleLevelsFor(
  flags: Pick<SettingsFlags, 'config'>,
): Promise<Pick<CheckOptions, 'rules'> & FromSettings> {
  const file = settingsFileFor(flags);
  if (!file) return {};
  await requireKnownRules(file, profilesIn(file) ?? []);
  return { rules: file.data.rules ?? undefined, settings: { file: file.path } };
}

/** The options of `check`, from its flags and the settings file. Flags win. The result is plain data. */
export async function withSettings(flags: SettingsFlags): Promise<CheckOptions & FromSettings> {
  const { profile, tolerance, ignore, xsd, impact } = flags;
  const file = settingsFileFor(flags);
  if (!file) return { profile, tolerance, ignore, xsd, impact };
  const [ownProfiles, ownTolerance] = [profilesIn(file), await toleranceIn(file)];
  await requireKnownRules(file, [...(ownProfiles ?? []), ...(profile ?? [])]);
  return {
    profile: profile ?? ownProfiles,
    tolerance: tolerance ?? ownTolerance,
    ignore,
    xsd,
    impact,
    rules: file.data.rules ?? undefined,
    settings: {
      file: file.path,
      profiles: profile
        ? undefined
        : file.data.profiles === undefined
          ? undefined
          : [file.data.profiles].flat(),
      tolerance: tolerance === undefined ? ownTolerance : undefined,
    },
  };
}

/** The files that these options read, which no report may overwrite. */
export function settingsInputs({ profile, xsd, settings }: CheckOptions & FromSettings): string[] {
  return [profile ?? [], xsd ?? [], settings?.file ?? []].flat();
}
