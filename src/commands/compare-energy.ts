// `run`, `compare` and `derive` where gbXML takes part.
import { isNeededInShape } from '../boundaries/bodies.js';
import type { CaseCriteria } from '../criteria/case-criteria.js';
import type { VerdictFile } from '../criteria/verdict-format.js';
import { stateEnergyModel } from '../derive/energy-entries.js';
import type { ComparedModel, Tolerances } from '../energy/compare/compared-model.js';
import { Supply } from '../energy/supply.js';
import type { CheckResult, Result } from '../findings/result.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import type { Element } from '../model/building.js';
import { unitNameOf } from '../model/length-units.js';
import { basename } from '../platform/node.js';
import { checkEnergyModel, isRightBuilding } from '../rules/energy-models/check-energy-model.js';
import { ENERGY_MODEL_RULES } from '../rules/energy-models/rules.js';
import { GBXML_RULES } from '../rules/gbxml/rules.js';
import { SHARED_RULES } from '../rules/gbxml/shared-rules.js';
import type { OtherCase } from '../rules/test-cases/other-case.js';
import { VALIDITY_RULES } from '../rules/validity/rules.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput, OpenedModel } from './command-output.js';
import { prepareCriteria, prepareGbxml, prepareIfc, type PreparedModel } from './compared-models.js';
import { concludeRun, type RunOptions } from './conclude-run.js';
import { openModel, type ReadFile } from './open-model.js';
import { settingsUsed } from './supplied.js';

/** Those of gbXML's own validator: half a foot, and 2.5 degrees and per cent. */
const VALIDATOR_TOLERANCES = { length: 0.1524, degrees: 2.5, area: 0.025 };
/** Lets an exporter round north to whole degrees. */
const DEGREES = 0.5;

const RULES = [...ENERGY_MODEL_RULES, ...SHARED_RULES, ...GBXML_RULES, ...Object.values(VALIDITY_RULES)];

type Options = RunOptions & FromSettings;
type Export = PreparedModel & OpenedModel;

/** What an export is held to. */
interface Reference
  extends PreparedModel, Pick<CaseCriteria, 'id' | 'title' | 'source' | 'unit' | 'tolerance'> {
  gbxmlTolerances?: Tolerances;
  toleratedRules?: readonly string[];
  toleratedFaults?: string[];
}

const mayShade = (element: Element): boolean =>
  isNeededInShape(element) || element.classes.has('IfcShadingDevice');

async function prepare(source: ReadFile, supply: Supply): Promise<Export> {
  if (isGbxml(source.content)) return prepareGbxml(source, supply);
  const opened = await openModel(source, mayShade);
  return { ...opened, ...(await prepareIfc(opened.model, supply)) };
}

function requireZones({ zones }: ComparedModel, file: string, what = 'reference'): void {
  if (zones.length > 0) return;
  throw new InputError(
    `The ${what} has no space with surfaces, so there is no energy model to compare with.`,
    'Give one that has spaces, and walls and slabs or surfaces around them.',
    { file },
  );
}

function rulesBrokenIn(checked: CheckResult | undefined): string[] {
  return [
    ...new Set(checked?.findings.flatMap(({ status, rule }) => (status === 'fail' ? rule : []))),
  ].sort();
}

function assumptionsOf(reference: Reference, exported: Export, tolerances: Tolerances): string[] {
  const computed = (what: string): string =>
    `The ${what} has no space boundaries, so they were computed from its solids.`;
  return [
    tolerances.area !== undefined || !(reference.compared.hasThickness || exported.compared.hasThickness)
      ? 'The energy models are compared: spaces, surfaces, doors, windows, shades, storeys, north and the location.'
      : 'The energy models are compared. What only IFC can say is left out: elements, placements, names and properties.',
    ...(reference.isComputed ? [computed('reference')] : []),
    ...(exported.isComputed ? [computed('export')] : []),
  ];
}

function judge(
  reference: Reference,
  exported: Export,
  options: Options,
  supply: Supply,
  otherCase?: string,
): CommandOutput {
  const { id, title, source, unit, tolerance, gbxmlTolerances, toleratedRules, toleratedFaults } = reference;
  const { model, file, energy, checked, compared } = exported;
  const tolerances = (!compared.hasThickness && gbxmlTolerances) || { length: tolerance, degrees: DEGREES };
  const result = concludeRun(
    { case: { id, title, source }, tolerance: tolerances.length, file, rules: RULES },
    options,
    (collecting) =>
      checkEnergyModel(
        {
          model: reference.compared,
          id,
          source,
          unit,
          tolerances,
          toleratedRules,
          toleratedFaults,
          otherCase,
        },
        { model: compared, checked, faults: model.faults },
        collecting,
      ),
  );
  const assumptions = assumptionsOf(reference, exported, tolerances);
  return {
    model,
    energy,
    result: { ...result, ...settingsUsed(options, supply, result.settings), assumptions },
  };
}

export async function runOnEnergyModel(
  criteriaFor: (unit?: string) => CaseCriteria,
  source: ReadFile,
  options: Options,
  otherCases: () => OtherCase[],
): Promise<CommandOutput> {
  if (options.strict)
    throw new InputError(
      'The strict mode asks for placements and other values that only IFC has. It does not apply to gbXML.',
      'Leave --strict out.',
      { file: source.path },
    );
  const supply = new Supply(options.supplied);
  const exported = await prepare(source, supply);
  const { model } = exported;
  const criteria = criteriaFor(
    'metresPerUnit' in model ? unitNameOf(Number(model.metresPerUnit)) : undefined,
  );
  const { gbxmlTolerances, toleratedRules } = criteria.energyModel ?? {};
  const reference = { ...criteria, ...(await prepareCriteria(criteria)), gbxmlTolerances, toleratedRules };
  requireZones(reference.compared, criteria.id, 'verdict');
  const output = judge(reference, exported, options, supply);
  const isFarOff =
    output.result.causes?.some(({ id }) => id === 'other-building') || output.result.counts.fail > 2;
  for (const other of isFarOff ? otherCases() : []) {
    const spaces = other.criteria.elements.filter(({ kind }) => kind === 'space');
    if (spaces.length !== exported.compared.zones.length) continue;
    const tolerances = { length: other.criteria.tolerance, degrees: DEGREES };
    if (isRightBuilding((await prepareCriteria(other.criteria)).compared, exported.compared, tolerances))
      return judge(reference, exported, options, supply, other.name);
  }
  return output;
}

/** `tolerance` is in metres, and `isGiven` says that the user has chosen it. */
export async function compareEnergyModels(
  trusted: ReadFile,
  source: ReadFile,
  { tolerance, isGiven }: { tolerance: number; isGiven: boolean },
  options: Options,
): Promise<CommandOutput> {
  const supply = new Supply(options.supplied);
  const { compared, isComputed, checked, file } = await prepare(trusted, supply);
  requireZones(compared, trusted.path);
  const name = basename(trusted.path);
  const reference: Reference = {
    ...{
      id: name,
      title: `The building of ${name}`,
      source: name,
      unit: 'metre',
      tolerance,
      compared,
      isComputed,
    },
    gbxmlTolerances: isGiven || compared.hasThickness ? undefined : VALIDATOR_TOLERANCES,
    toleratedRules: rulesBrokenIn(checked),
  };
  const output = judge(reference, await prepare(source, supply), options, supply);
  const result: Result = { ...output.result, command: 'compare', reference: file };
  return { ...output, result };
}

export async function deriveFromGbxml(
  source: ReadFile,
  { tolerance, isGiven }: { tolerance: number; isGiven: boolean },
): Promise<VerdictFile> {
  const { compared, checked, model } = await prepareGbxml(source, new Supply());
  requireZones(compared, source.path);
  const [name, broken] = [basename(source.path), rulesBrokenIn(checked)];
  return {
    formatVersion: 1,
    title: `The building of ${name}`,
    source: name,
    unit: 'metre',
    tolerance,
    elements: {},
    energyModel: {
      gbxmlTolerances: isGiven ? undefined : VALIDATOR_TOLERANCES,
      toleratedRules: broken.length > 0 ? broken : undefined,
      ...stateEnergyModel(compared, model.surfaces),
    },
  };
}
