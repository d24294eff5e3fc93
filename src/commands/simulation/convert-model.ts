// The step that `convert` and `simulate` share: from a file to the model that the writers take.
import { Bodies, isNeededInShape } from '../../boundaries/bodies.js';
import type { Ground } from '../../boundaries/generation/ground.js';
import { isNeededToGenerate } from '../../boundaries/generation/surroundings.js';
import { ASSUMED_SOURCE } from '../../convert/assumed.js';
import { buildSimulationModel, type BuiltModel } from '../../convert/build-model.js';
import { mendZones } from '../../convert/mend-zones.js';
import { isShadingDevice } from '../../convert/shades.js';
import { envelopeAreas } from '../../convert/uses.js';
import type { Solids } from '../../energy/assemblies.js';
import type { EnergyModel } from '../../energy/model.js';
import { Supply, withoutLeftOut } from '../../energy/supply.js';
import { squareMetres } from '../../findings/areas.js';
import type { CheckResult, Result } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { summarise } from '../../findings/summarise.js';
import { counted, rounded, tuple } from '../../findings/wording.js';
import { isGbxml } from '../../gbxml/detect.js';
import { InputError } from '../../input-error.js';
import type { ModelSource } from '../../model-file.js';
import type { ThermalData } from '../../model/thermal.js';
import { checkConversion, CONVERSION_RULES } from '../../rules/conversion/rules.js';
import { checkSupply, SETTING_UNUSED } from '../../rules/generation/setting-unused.js';
import { invalidSpaceValues } from '../../rules/profiles/simulation/space-value-invalid.js';
import { BOUNDARY_RULES } from '../../rules/space-boundaries/rules.js';
import { boundSpaces, hasRooms, repairOverlays } from '../bound-spaces.js';
import type { FromSettings } from '../check-options.js';
import type { CommandOutput, OpenedModel } from '../command-output.js';
import type { ConversionOptions } from './convert-options.js';
import { findGround } from '../ground.js';
import { describeFile, openModel, readSource, type ReadFile } from '../open-model.js';
import { signature } from '../signature.js';
import { settingsUsed } from '../supplied.js';
import { requireTolerance } from '../tolerance.js';

const DEFAULT_TOLERANCE = 0.01;
/** Of the rules for a file's own boundaries, only this one says that a part of the building is missing. */
const ENVELOPE_RULE = 'envelope-not-closed';

interface Findings {
  results: readonly CheckResult[];
  rules: readonly Rule[];
}

interface Bounded extends OpenedModel, Findings, Pick<CommandOutput, 'overlays'> {
  energy: EnergyModel;
  solids?: Solids & { ground: Ground };
  assumptions: string[];
}

export interface Conversion extends OpenedModel, BuiltModel, Findings, Pick<CommandOutput, 'overlays'> {
  /** In metres. */
  tolerance: number;
  assumptions: string[];
  settings?: Result['settings'];
}

type Options = ConversionOptions & { tolerance: number };

function onEnvelope({ findings, passes, defects }: CheckResult): Findings {
  // What another fault of the file stands in the way of is still a fault here.
  const own = findings.filter(({ rule, status }) => rule === ENVELOPE_RULE && status !== 'blocked');
  return {
    results: [{ findings: own, passes, defects, tables: [] }],
    rules: BOUNDARY_RULES.filter(({ id }) => id === ENVELOPE_RULE),
  };
}

const onBoundaries =
  ({ onProgress }: Options) =>
  (share: number): void =>
    onProgress?.({ stage: 'boundaries', share });

async function ofGbxml(source: ReadFile, options: Options): Promise<Bounded> {
  const { readGbxml } = await import('../../gbxml/read-model.js');
  const { checkGbxml } = await import('../../rules/gbxml/check-gbxml.js');
  const model = await readGbxml(source.content, source.path);
  const checked = checkGbxml(model, options.tolerance, onBoundaries(options));
  return {
    model,
    file: describeFile(source, model),
    energy: checked.energy,
    assumptions: [],
    ...onEnvelope(checked),
  };
}

async function asExported(source: ReadFile, options: Options, supply: Supply): Promise<Bounded> {
  const { checkBoundaries } = await import('../../rules/space-boundaries/check-boundaries.js');
  const { model, file } = await openModel(source, (one) => isNeededInShape(one) || isShadingDevice(one));
  const bodies = new Bodies(model.elements);
  const { ground } = await findGround(model, supply.groundLevel(options.ground));
  const checked = checkBoundaries(model, options.tolerance, {
    bodies,
    ground,
    onProgress: onBoundaries(options),
  });
  return {
    model,
    file,
    energy: checked.energy,
    solids: { elements: model.elements, bodies, ground },
    assumptions: ['The boundaries are those of the file.'],
    ...onEnvelope(checked),
  };
}

async function asComputed(source: ReadFile, options: Options, supply: Supply): Promise<Bounded> {
  const opened = await openModel(source, (one) => isNeededToGenerate(one) || isShadingDevice(one), {
    withoutBoundaries: true,
  });
  const { tolerance, ground } = options;
  const bound = await boundSpaces(
    opened.model,
    { tolerance, ground, repair: true, onProgress: onBoundaries(options) },
    supply,
  );
  const { model, assumptions, rules } = bound;
  const { elements } = model;
  return {
    model,
    file: opened.file,
    energy: bound.energy(),
    solids: { elements, bodies: new Bodies(elements), ground: bound.ground },
    assumptions,
    rules,
    overlays: bound.changes.length > 0 ? () => repairOverlays(bound) : undefined,
    results: hasRooms(bound) ? bound.results() : [],
  };
}

/**
 * A value that the engine would refuse counts as missing. Architects' tools write a room's one temperature as its least
 * and its greatest, which says nothing of cooling.
 */
function withUsableSpaceValues(data: ThermalData, isFromModel: boolean): ThermalData {
  return {
    zones: data.zones,
    place: data.place,
    constructionOf: (element) => data.constructionOf(element),
    otherNamesOf: (element) => data.otherNamesOf(element),
    dataOf(space) {
      const values = { ...data.dataOf(space) };
      for (const key of invalidSpaceValues(values).keys()) delete values[key];
      if (isFromModel && values.cooling === values.heating) delete values.cooling;
      return values;
    },
  };
}

function remarksOn({ simulation }: BuiltModel): string[] {
  const { zones, shades, origin, location } = simulation;
  const { whole, assumed } = envelopeAreas(simulation);
  const heated = zones.filter(({ setPoints }) => setPoints).length;
  return [
    `The energy model has ${counted(zones.length, 'zone')}, ${heated} of them heated, and ${counted(shades.length, 'shade')}.`,
    assumed > 0
      ? `Assumed values make up ${rounded((100 * assumed) / whole, 1)} % of the envelope, ${squareMetres(assumed)}. They are ${ASSUMED_SOURCE}.`
      : 'No construction of the envelope is assumed.',
    ...(origin[0] || origin[1]
      ? [`The point ${tuple(origin.slice(0, 2))} of the model's plan is the new origin.`]
      : []),
    ...(location ? [] : ['The model has no location, so only the weather file gives one.']),
  ];
}

function nothingToConvert({ file, results }: Bounded, isExported: boolean): InputError {
  const failure = results.flatMap(({ findings }) => findings).find(({ status }) => status === 'fail');
  return new InputError(
    `No space of the model has a surface, so there is nothing to convert.${failure ? ` ${failure.subject}: ${failure.message}` : ''}`,
    isExported
      ? 'Leave `--boundaries exported` out, so that the boundaries are computed.'
      : 'Model the rooms with their walls, floors and roofs, and export them as spaces.',
    { file: file.name },
  );
}

export async function prepareConversion(
  input: ModelSource,
  given: ConversionOptions & FromSettings,
): Promise<Conversion> {
  const options = { ...given, tolerance: requireTolerance(given.tolerance, DEFAULT_TOLERANCE) };
  options.onProgress?.({ stage: 'reading' });
  const source = readSource(input);
  const supply = new Supply(options.supplied);
  const read = isGbxml(source.content)
    ? ofGbxml
    : options.boundaries === 'exported'
      ? asExported
      : asComputed;
  const bounded = await read(source, options, supply);
  const { model, file, solids } = bounded;
  const energy = withoutLeftOut(bounded.energy, supply);
  const doubles = read === asComputed ? [] : mendZones(energy.zones, options.tolerance);
  const zones = energy.zones.filter(({ surfaces }) => surfaces.length > 0);
  if (zones.length === 0) throw nothingToConvert(bounded, read === asExported);

  options.onProgress?.({ stage: 'constructions' });
  const data = withUsableSpaceValues(supply.over(withUsableSpaceValues(await model.thermal(), true)), false);
  const built = buildSimulationModel(model, { ...energy, zones }, data, solids);
  const missing = energy.zones.filter(({ surfaces }) => surfaces.length === 0);
  return {
    model,
    file,
    ...built,
    overlays: bounded.overlays,
    tolerance: options.tolerance,
    results: [...bounded.results, checkConversion({ ...built, missing, doubles }), checkSupply(supply)],
    rules: [...new Set([...bounded.rules, ...CONVERSION_RULES, SETTING_UNUSED])],
    assumptions: [...remarksOn(built), ...bounded.assumptions],
    ...settingsUsed(options, supply),
  };
}

/** `further` is what the writer, or the engine, has found. */
export function resultOfConversion(command: string, conversion: Conversion, further: Findings): Result {
  const { tolerance, file, assumptions, settings, results, rules } = conversion;
  return {
    ...signature(),
    command,
    tolerance,
    file,
    assumptions,
    ...summarise([...results, ...further.results], [...rules, ...further.rules], new Set()),
    ...(settings && { settings }),
  };
}
