import type { Command } from 'commander';
import type { CheckOptions, FromSettings } from '../commands/check-options.js';
import { SETTINGS_FILE } from '../criteria/settings.js';

export interface SettingsFlags {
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

/** The files that these options read, which no report may overwrite. */
export function settingsInputs({ profile, xsd, settings }: CheckOptions & FromSettings): string[] {
  return [profile ?? [], xsd ?? [], settings?.file ?? []].flat();
}
