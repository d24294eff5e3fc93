import { loadProfile } from '../criteria/profiles.js';
import type { Result } from '../findings/result.js';
import type { Rule } from '../findings/rule.js';
import { readGbxml } from '../gbxml/read-model.js';
import type { SchemaFile } from '../gbxml/xsd.js';
import { InputError } from '../input-error.js';
import { readUserFile } from '../platform/node.js';
import { checkGbxml } from '../rules/gbxml/check-gbxml.js';
import { GBXML_RULES } from '../rules/gbxml/rules.js';
import { SHARED_RULES } from '../rules/gbxml/shared-rules.js';
import { checkGbxmlSimulation } from '../rules/profiles/simulation/check-simulation.js';
import { SIMULATION_RULES } from '../rules/profiles/simulation/rules.js';
import { profileNamesOf, type CheckOptions, type FromSettings } from './check-options.js';
import { commandOutput, type CommandOutput } from './command-output.js';
import { unknownRule } from './explain.js';
import { describeFile, type ReadFile } from './open-model.js';
import { signature } from './signature.js';
import { summariseCheck } from './summarise-check.js';

const MAX_SCHEMA_BYTES = 2 ** 24;

export function readSchema(file: string): SchemaFile {
  return { file, content: readUserFile(file, MAX_SCHEMA_BYTES) };
}

export function fitsGbxml(profile: string): boolean {
  return profile === 'bpea' || profile === 'simulation';
}

export function gbxmlRulesFor(profiles: readonly string[]): Rule[] {
  return [...SHARED_RULES, ...GBXML_RULES, ...(profiles.includes('simulation') ? SIMULATION_RULES : [])];
}

/** `check` for a file whose content is gbXML. */
export async function executeGbxmlCheck(
  source: ReadFile,
  options: CheckOptions & FromSettings & { tolerance: number },
): Promise<CommandOutput> {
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
  const unknown = ignore.find((id) => !rules.some((rule) => rule.id === id));
  if (unknown !== undefined) throw unknownRule(unknown, rules, ' in a check of gbXML');

  const schema = xsd === undefined ? undefined : readSchema(xsd);
  const model = await readGbxml(content, path, schema);
  const checked = checkGbxml(model, tolerance, (share) => onProgress?.({ stage: 'boundaries', share }));
  const simulation = isSimulation ? await checkGbxmlSimulation(model) : undefined;
  const result: Result = {
    ...signature(),
    command: 'check',
    profile: simulation
      ? { id: 'simulation', title: loadProfile('simulation').title }
      : { id: 'gbxml', title: 'gbXML Implementation Guide' },
    tolerance,
    file: describeFile(source, model),
    ...summariseCheck(simulation ? [checked, simulation] : [checked], rules, options),
  };
  return { ...commandOutput(result, model), uValues: simulation?.uValues };
}
