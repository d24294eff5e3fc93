// In the worker: makes the user's requirements and settings readable for the commands.
import type { CheckOptions, FromSettings } from '../commands/check-options.js';
import { applySettings, type SettingsKey } from '../commands/settings.js';
import { loadProfiles } from '../criteria/profiles.js';
import { InputError } from '../input-error.js';
import { addFile } from '../platform/browser.js';
import type { Inspection, OwnFiles } from './messages.js';
import { readFile } from './read-file.js';

export async function addOwnFiles({ settings, requirements }: OwnFiles): Promise<void> {
  for (const file of [...requirements, ...(settings ? [settings] : [])])
    addFile(file.name, await readFile(file));
}

export async function withSettings<Options extends object>(
  options: Options,
  { settings }: OwnFiles,
  keys: readonly SettingsKey[],
): Promise<Options & CheckOptions & FromSettings> {
  try {
    return settings ? await applySettings(settings.name, options, keys) : options;
  } catch (error) {
    if (!(error instanceof InputError && error.advice.includes('folder of the settings file'))) throw error;
    throw new InputError(
      error.reason,
      'Correct the name, or drop that file together with the settings.',
      error.place,
    );
  }
}

/** Throws for a file that cannot be used. */
export async function inspect(files: OwnFiles): Promise<Inspection> {
  await addOwnFiles(files);
  await loadProfiles(files.requirements.map(({ name }) => name));
  const { settings } = await withSettings({}, files, ['profiles', 'tolerance', 'rules']);
  return { profiles: settings?.profiles };
}
