import { loadProfiles } from '../criteria/profiles.js';
import type { Rule } from '../findings/rule.js';
import type { CheckRun } from '../findings/suite-result.js';
import { listed } from '../findings/wording.js';
import { isGbxml } from '../gbxml/detect.js';
import { requireSchema } from '../gbxml/xsd.js';
import { isIfcXml } from '../ifcxml/detect.js';
import { InputError } from '../input-error.js';
import { fitsGbxml, gbxmlRulesFor, readSchema } from './check-gbxml.js';
import { profileNamesOf, type CheckOptions, type FromSettings } from './check-options.js';
import { DEFAULT_TOLERANCE, executeCheck, ifcRulesFor } from './check.js';
import type { CommandOutput } from './command-output.js';
import { requireRules } from './explain.js';
import type { ReadFile } from './open-model.js';
import { requireTolerance } from './tolerance.js';

export type Checker = (source: ReadFile) => Promise<CommandOutput>;

/** Whether XML that starts like this is a model. */
export function isXmlModel(start: Buffer): boolean {
  return isGbxml(start) || isIfcXml(start);
}

/** Of those that the call itself names. */
function profilesOnlyForIfc(options: CheckOptions & FromSettings): string[] {
  return options.settings?.profiles ? [] : profileNamesOf(options).filter((name) => !fitsGbxml(name));
}

/** A profile that no file was held to must not look as if it had been met. */
export function requireProfilesUsed(options: CheckOptions & FromSettings, runs: readonly CheckRun[]): void {
  const [unused] = profilesOnlyForIfc(options);
  if (unused !== undefined && runs.every(({ result }) => result?.file.schema.startsWith('gbXML')))
    throw new InputError(
      `These files are all gbXML, but the profile ${unused} applies only to IFC.`,
      'Leave --profile out, or use the profile simulation.',
    );
}

/**
 * Prepares `check` for many files: it loads the profiles once, and rejects an option that fits no format.
 * Each file then gets the options that fit its own.
 */
export async function checkerFor(options: CheckOptions & FromSettings): Promise<Checker> {
  const { ignore = [], xsd } = options;
  requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  if (xsd !== undefined) await requireSchema(readSchema(xsd));
  const names = profileNamesOf(options);
  const profiles = await loadProfiles(names);
  const [ifcRules, gbxmlRules] = [ifcRulesFor(profiles.all), gbxmlRulesFor(names)];
  const ignoredOf = (rules: readonly Rule[]): string[] =>
    ignore.filter((id) => rules.some((rule) => rule.id === id));
  const forIfc = { ...options, ignore: ignoredOf(ifcRules), xsd: undefined };
  const forGbxml = { ...options, ignore: ignoredOf(gbxmlRules) };
  requireRules(ignore, [...ifcRules, ...gbxmlRules], ' in this check');
  const onlyForIfc = profilesOnlyForIfc(options);

  return async (source) => {
    if (!isGbxml(source.content)) return executeCheck(source, forIfc, profiles);
    if (onlyForIfc.length === 0) return executeCheck(source, forGbxml);
    const output = await executeCheck(source, { ...forGbxml, profile: names.filter(fitsGbxml) });
    const assumptions = [
      ...(output.result.assumptions ?? []),
      `This file is gbXML, so it was not checked against ${listed(onlyForIfc, 'or')}.`,
    ];
    return { ...output, result: { ...output.result, assumptions } };
  };
}
