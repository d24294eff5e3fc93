import { loadProfile } from '../criteria/profiles.js';
import type { Rule } from '../findings/rule.js';
import { readGbxml } from '../gbxml/read-model.js';
import type { SchemaFile } from '../gbxml/xsd.js';
import { InputError } from '../input-error.js';
import { readUserFile } from '../platform/node.js';
import { checkGbxml } from '../rules/gbxml/check-gbxml.js';
import { GBXML_RULES } from '../rules/gbxml/rules.js';
import { SHARED_RULES } from '../rules/gbxml/shared-rules.js';
import { SETTING_UNUSED } from '../rules/generation/setting-unused.js';
import { SIMULATION_RULES } from '../rules/profiles/simulation/rules.js';
import { profileNamesOf, type CheckOptions, type FromSettings } from './check-options.js';
import type { Checked } from './command-output.js';
import { requireRules } from './explain.js';
import { describeFile, type ReadFile } from './open-model.js';

const MAX_SCHEMA_BYTES = 2 ** 24;

export function readSchema(file: string): SchemaFile {
  return { file, content: readUserFile(file, MAX_SCHEMA_BYTES) };
}

export function fitsGbxml(profile: string): boolean {
  return profile === 'bpea' || profile === 'simulation';
}

export function gbxmlRulesFor(profiles: readonly string[]): Rule[] {
  return [
    ...SHARED_RULES,
    ...GBXML_RULES,
    SETTING_UNUSED,
    ...(profiles.includes('simulation') ? SIMULATION_RULES : []),
  ];
}

/** `check` for a file whose content is gbXML. */
export async function checkGbxmlFile(
  source: ReadFile,
  options: CheckOptions & FromSettings & { tolerance: number },
): Promise<Checked> {
  const { path, content } = source;
  const { tolerance, ignore = [], xsd, onProgress } = options;
  const names = profileNamesOf(options);
  // A project's profiles for IFC must not stop the check of its gbXML files.
  if (!options.settings?.profiles && !names.every(fitsGbxml))
    throw new InputError(
      'This file is gbXML, but that profile applies only to IFC.',
      'Leave --profile out, or use the profile simulation.',
      { file: path },
    );
  const isSimulation = names.includes('simulation');
  const rules = gbxmlRulesFor(names);
  requireRules(ignore, rules, ' in a check of gbXML');

  const schema = xsd === undefined ? undefined : readSchema(xsd);
  const model = await readGbxml(content, path, schema);
  const checked = checkGbxml(model, tolerance, (share) => onProgress?.({ stage: 'boundaries', share }));

  return {
    model,
    file: describeFile(source, model),
    profile: isSimulation
      ? { id: 'simulation', title: loadProfile('simulation').title }
      : { id: 'gbxml', title: 'gbXML Implementation Guide' },
    rules,
    results: [checked],
    energy: checked.energy,
    simulation: isSimulation ? { data: await model.thermal(), needsLocation: true } : undefined,
  };
}
