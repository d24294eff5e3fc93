import { Bodies, isNeededInShape } from '../boundaries/bodies.js';
import { loadProfiles, type Profile } from '../criteria/profiles.js';
import type { Result } from '../findings/result.js';
import { coversRule, levelsOf } from '../findings/rule-levels.js';
import type { Rule } from '../findings/rule.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';
import { checkProfile, rulesOf } from '../rules/profiles/check-profile.js';
import { shapesNeededBy } from '../rules/profiles/needed-shapes.js';
import { checkAllWereChecked, REQUIREMENT_NOT_CHECKED } from '../rules/profiles/requirement-not-checked.js';
import { checkIfcSimulation, type SimulationResult } from '../rules/profiles/simulation/check-simulation.js';
import { SIMULATION_RULES } from '../rules/profiles/simulation/rules.js';
import { checkBoundaries } from '../rules/space-boundaries/check-boundaries.js';
import { BOUNDARY_RULES } from '../rules/space-boundaries/rules.js';
import { checkStatedValues } from '../rules/stated-values/check-stated-values.js';
import { STATED_VALUE_RULES } from '../rules/stated-values/rules.js';
import { checkValidity } from '../rules/validity/check-validity.js';
import { VALIDITY_RULES } from '../rules/validity/rules.js';
import { executeGbxmlCheck } from './check-gbxml.js';
import { profileNamesOf, type CheckOptions } from './check-options.js';
import { commandOutput, withoutImpact, type CommandOutput } from './command-output.js';
import { unknownRule } from './explain.js';
import { findGround } from './ground.js';
import { openModel, readSource } from './open-model.js';
import { signature } from './signature.js';
import { summariseCheck } from './summarise-check.js';
import { requireTolerance } from './tolerance.js';

export const DEFAULT_TOLERANCE = 0.01;

export function ifcRulesFor(profiles: readonly Profile[]): Rule[] {
  return [
    ...Object.values(VALIDITY_RULES),
    ...profiles.flatMap(rulesOf),
    REQUIREMENT_NOT_CHECKED,
    ...(profiles.some((one) => one.boundaryRules) ? [...BOUNDARY_RULES, ...STATED_VALUE_RULES] : []),
    ...(profiles.some((one) => one.simulationRules) ? SIMULATION_RULES : []),
  ];
}

/** `loaded` are the profiles of the options, if the caller has read them already. */
export async function executeCheck(
  input: ModelSource,
  options: CheckOptions,
  loaded?: Awaited<ReturnType<typeof loadProfiles>>,
): Promise<CommandOutput> {
  const { ignore = [], onProgress } = options;
  const tolerance = requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  onProgress?.({ stage: 'reading' });
  const source = readSource(input);
  if (isGbxml(source.content)) {
    const output = await executeGbxmlCheck(source, { ...options, tolerance });
    if (!options.impact) return output;
    return withoutImpact(output, 'gbXML has no solids of walls and slabs to compute the boundaries from');
  }
  if (options.xsd !== undefined)
    throw new InputError('This is not gbXML, so no XML schema applies to it.', 'Leave --xsd out.', {
      file: source.path,
    });

  const { named, all: profiles } = loaded ?? (await loadProfiles(profileNamesOf(options)));
  const profile = {
    id: named.map(({ id }) => id).join('+'),
    title: named.map(({ title }) => title).join('; '),
    boundaryRules: profiles.some((one) => one.boundaryRules),
    simulationRules: profiles.some((one) => one.simulationRules),
  };
  const rules = ifcRulesFor(profiles);
  const unknown = ignore.find((id) => !rules.some((rule) => rule.id === id));
  if (unknown !== undefined) throw unknownRule(unknown, rules, ` in a check with the profile ${profile.id}`);

  const { model, file } = await openModel(source, profile.boundaryRules ? isNeededInShape : () => false);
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
  let simulation: SimulationResult | undefined;
  if (profile.boundaryRules) {
    const bodies = new Bodies(model.elements);
    // Only from IFC4 on do boundaries say whether they are against earth, so only then is the terrain meshed.
    const needsTerrain = model.boundaries.length > 0 && !/^IFC2X/i.test(model.schema);
    const { ground } = await findGround(needsTerrain ? model : { ...model, terrain: undefined }, undefined);
    const boundaries = checkBoundaries(model, tolerance, {
      bodies,
      ground,
      faults: validity.byFault,
      onProgress: (share) => onProgress?.({ stage: 'boundaries', share }),
    });
    results.push(boundaries, checkStatedValues(model, bodies, tolerance));
    if (profile.simulationRules) simulation = checkIfcSimulation(model, boundaries.boundedSpaces);
  }
  if (simulation) results.push(simulation);
  const result: Result = {
    ...signature(),
    command: 'check',
    profile: { id: profile.id, title: profile.title },
    tolerance,
    file,
    ...(notApplicable.length > 0 && { notApplicable }),
    ...summariseCheck(results, rules, options),
  };
  const output = { ...commandOutput(result, model), uValues: simulation?.uValues };
  if (!options.impact) return output;
  if (!profile.boundaryRules) return withoutImpact(output, `the profile ${profile.id} has no boundary rules`);
  return (await import('./impact.js')).withImpact(output, options);
}
