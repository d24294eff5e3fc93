import { Bodies, isNeededInShape } from '../boundaries/bodies.js';
import type { Profile } from '../criteria/profile-format.js';
import { loadProfiles } from '../criteria/profiles.js';
import { Supply, withoutLeftOut } from '../energy/supply.js';
import { withPositions } from '../findings/positions.js';
import type { Result } from '../findings/result.js';
import { coversRule, levelsOf } from '../findings/rule-levels.js';
import type { Rule } from '../findings/rule.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';
import { checkSupply, SETTING_UNUSED } from '../rules/generation/setting-unused.js';
import { checkProfile, rulesOf } from '../rules/profiles/check-profile.js';
import { shapesNeededBy } from '../rules/profiles/needed-shapes.js';
import { checkAllWereChecked, REQUIREMENT_NOT_CHECKED } from '../rules/profiles/requirement-not-checked.js';
import { checkSimulation } from '../rules/profiles/simulation/check-simulation.js';
import { SIMULATION_RULES } from '../rules/profiles/simulation/rules.js';
import { checkBoundaries } from '../rules/space-boundaries/check-boundaries.js';
import { BOUNDARY_RULES } from '../rules/space-boundaries/rules.js';
import { checkStatedValues } from '../rules/stated-values/check-stated-values.js';
import { STATED_VALUE_RULES } from '../rules/stated-values/rules.js';
import { checkValidity } from '../rules/validity/check-validity.js';
import { VALIDITY_RULES } from '../rules/validity/rules.js';
import { checkGbxmlFile } from './check-gbxml.js';
import { profileNamesOf, type CheckOptions, type FromSettings } from './check-options.js';
import { withoutImpact, type Checked, type CommandOutput } from './command-output.js';
import { requireRules } from './explain.js';
import { findGround } from './ground.js';
import { openModel, readSource, type ReadFile } from './open-model.js';
import { signature } from './signature.js';
import { summariseCheck } from './summarise-check.js';
import { settingsUsed } from './supplied.js';
import { requireTolerance } from './tolerance.js';

export const DEFAULT_TOLERANCE = 0.01;

type Profiles = Awaited<ReturnType<typeof loadProfiles>>;

export function ifcRulesFor(profiles: readonly Profile[]): Rule[] {
  return [
    ...Object.values(VALIDITY_RULES),
    ...profiles.flatMap(rulesOf),
    REQUIREMENT_NOT_CHECKED,
    SETTING_UNUSED,
    ...(profiles.some((one) => one.boundaryRules) ? [...BOUNDARY_RULES, ...STATED_VALUE_RULES] : []),
    ...(profiles.some((one) => one.simulationRules) ? SIMULATION_RULES : []),
  ];
}

async function checkIfcFile(
  source: ReadFile,
  options: CheckOptions & { tolerance: number },
  supply: Supply,
  loaded?: Profiles,
): Promise<Checked> {
  const { ignore = [], tolerance, onProgress } = options;
  if (options.xsd !== undefined)
    throw new InputError('This is not gbXML, so no XML schema applies to it.', 'Leave --xsd out.', {
      file: source.path,
    });
  const { named, all: profiles } = loaded ?? (await loadProfiles(profileNamesOf(options)));
  const profile = {
    id: named.map(({ id }) => id).join('+'),
    title: named.map(({ title }) => title).join('; '),
  };
  const rules = ifcRulesFor(profiles);
  requireRules(ignore, rules, ` in a check with the profile ${profile.id}`);

  const hasBoundaryRules = profiles.some((one) => one.boundaryRules);
  const { model, file } = await openModel(source, hasBoundaryRules ? isNeededInShape : () => false);
  for (const one of profiles) await model.meshFinely?.(shapesNeededBy(one, model));
  onProgress?.({ stage: 'requirements' });
  // With only IDS files, the verdict is theirs.
  const validity = checkValidity(
    model.faults,
    profiles.every(({ specifications }) => specifications),
  );
  const ofProfiles = profiles.map((one) => checkProfile(one, { model, graph: model.graph, tolerance }));
  const levels = levelsOf(rules, options.rules ?? {});
  const decisive = rules.filter(
    ({ id, severity }) =>
      (levels.get(id) ?? severity) === 'fail' && !ignore.some((name) => coversRule(name, id)),
  );
  const results = [validity, ...ofProfiles, checkAllWereChecked(ofProfiles, decisive, validity)];
  const notApplicable = profiles.filter((_, i) => ofProfiles[i]!.appliesToNothing).map(({ title }) => title);
  const checked = {
    model,
    file,
    profile,
    // No exporter wrote generated boundaries, so their faults lie in the solids.
    rules: file.boundariesGenerated
      ? rules.map((rule): Rule => (BOUNDARY_RULES.includes(rule) ? { ...rule, actor: 'author' } : rule))
      : rules,
    results,
    ...(notApplicable.length > 0 && { notApplicable }),
  };
  if (!hasBoundaryRules) return checked;

  const bodies = new Bodies(model.elements);
  const { ground } = await findGround(
    model.boundaries.length > 0 ? model : { ...model, terrain: undefined },
    supply.groundLevel(options.ground),
    bodies,
  );
  const boundaries = checkBoundaries(model, tolerance, {
    bodies,
    ground,
    faults: validity.byFault,
    onProgress: (share) => onProgress?.({ stage: 'boundaries', share }),
  });
  results.push(boundaries, checkStatedValues(model, bodies, tolerance));
  const simulation = profiles.some((one) => one.simulationRules)
    ? { data: await model.thermal(), solids: { elements: model.elements, bodies } }
    : undefined;
  return { ...checked, energy: boundaries.energy, analysis: boundaries.analysis, simulation };
}

/** `loaded` are the profiles of the options, if the caller has read them already. */
export async function executeCheck(
  input: ModelSource,
  given: CheckOptions & FromSettings,
  loaded?: Profiles,
): Promise<CommandOutput> {
  const options = { ...given, tolerance: requireTolerance(given.tolerance, DEFAULT_TOLERANCE) };
  options.onProgress?.({ stage: 'reading' });
  const source = readSource(input);
  const isXml = isGbxml(source.content);
  const supply = new Supply(options.supplied);
  const checked = await (isXml
    ? checkGbxmlFile(source, options)
    : checkIfcFile(source, options, supply, loaded));
  const { model, file, profile, notApplicable, rules, results, energy, analysis } = checked;
  const simulation =
    checked.simulation &&
    checkSimulation({
      ...checked.simulation,
      data: supply.over(checked.simulation.data),
      energy: withoutLeftOut(energy!, supply),
    });
  const summary = summariseCheck(
    [...results, ...(simulation ? [simulation] : []), checkSupply(supply)],
    rules,
    options,
  );
  const result: Result = {
    ...signature(),
    command: 'check',
    profile,
    tolerance: options.tolerance,
    file,
    ...(notApplicable && { notApplicable }),
    ...summary,
    ...settingsUsed(options, supply, summary.settings),
    findings: withPositions(summary.findings, model),
  };
  const output = { result, model, energy, uValues: simulation?.uValues };
  if (!options.impact) return output;
  if (isXml)
    return withoutImpact(output, 'gbXML has no solids of walls and slabs to compute the boundaries from');
  if (!analysis) return withoutImpact(output, `the profile ${profile!.id} has no boundary rules`);
  return (await import('./impact.js')).withImpact(output, analysis, supply, options);
}
