import { gather, groupBy, remembered, sumBy } from '../../collections.js';
import type { ComparedFace, ComparedModel, StatedConstruction } from '../../energy/compare/compared-model.js';
import { holdsPhrase } from '../../matching/text-match.js';
import { fail, note, pass, warn, type CriterionResult } from '../../findings/rule-result.js';
import { counted, listed, quoted, rounded } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_CONSTRUCTION: Rule = {
  id: 'energy-construction',
  title: 'Constructions agree, where both models state them',
  source: SOURCE,
  severity: 'fail',
  defect: 'Constructions differ',
  why: 'The layers and the U-value decide how much heat passes a surface.',
  mend: 'Give each surface the construction of its element, with the layers from outside to inside.',
};

/** Programs differ by this share in the surface resistances and air gaps that they take. */
const U_VALUE_SHARE = 0.05;
const SOLAR_GAIN = 0.02;
/** In metres. */
const THICKNESS = 0.002;

type Layers = NonNullable<StatedConstruction['layers']>;

const areAlike = (a: Layers, b: Layers): boolean =>
  a.length === b.length && a.every(({ thickness }, i) => Math.abs(thickness - b[i]!.thickness) <= THICKNESS);

function compareLayers(
  expected: Layers,
  actual: Layers,
  isExposed: boolean,
  { measures }: EnergyContext,
): CriterionResult {
  const [wanted, found] = [expected, actual].map((layers) =>
    listed(layers.map(({ thickness }) => measures.gap(thickness))),
  );
  const isReversed = areAlike(expected, actual.toReversed());
  if (areAlike(expected, actual) || (isReversed && !isExposed)) return pass(`has layers of ${found}`);
  if (isReversed) return warn('has its layers from inside to outside, expected from outside to inside');
  const [a, b] = [expected, actual].map((layers) => sumBy(layers, ({ thickness }) => thickness));
  const isAsThick = Math.abs(a! - b!) <= 2 * THICKNESS && expected.length !== actual.length;
  return (isAsThick ? warn : fail)(
    `has ${actual.length > 1 ? 'layers' : 'one layer'} of ${found}, expected ${wanted}`,
  );
}

/** Its message goes on from the construction's name. Nothing if the two state nothing that can be compared. */
function compareValues(
  face: ComparedFace,
  actual: StatedConstruction,
  context: EnergyContext,
): CriterionResult | undefined {
  const expected = face.construction!;
  const figure = (
    what: string,
    key: 'uValue' | 'solarHeatGain',
    unit: string,
    allowed: number,
  ): CriterionResult | undefined => {
    const [wanted, found] = [expected[key], actual[key]];
    if (wanted === undefined || found === undefined) return undefined;
    const [start, details] = [
      `has ${what} of ${rounded(found, 3)}${unit}`,
      { expected: wanted, actual: found },
    ];
    return Math.abs(found - wanted) <= allowed
      ? pass(start, details)
      : fail(`${start}, expected ${rounded(wanted, 3)}`, details);
  };
  const uValue = figure('a U-value', 'uValue', ' W/(m²K)', U_VALUE_SHARE * (expected.uValue ?? 0));
  const layers =
    expected.layers &&
    actual.layers &&
    compareLayers(expected.layers, actual.layers, !face.adjacent, context);
  const results = [
    uValue,
    figure('a solar heat gain coefficient', 'solarHeatGain', '', SOLAR_GAIN),
    uValue && layers?.status === 'fail' ? { ...layers, status: 'warn' as const } : layers,
  ].filter((one) => one !== undefined);
  return (['fail', 'warn', 'pass'] as const).flatMap((status) =>
    results.filter((one) => one.status === status),
  )[0];
}

/** `convert` marks in this way what the model did not say. */
function isAssumed({ name, layers = [] }: StatedConstruction): boolean {
  return [name, ...layers.map(({ material }) => material)].some((text) => holdsPhrase(text, 'Assumed'));
}

function namesIn({ zones }: ComparedModel): string[] {
  const faces = gather(zones, ({ surfaces, apertures }) => [...surfaces, ...apertures]);
  return [...new Set(faces.flatMap(({ construction }) => construction?.name ?? []))];
}

export function reportConstructions(
  context: EnergyContext,
  explainedBy: (face: ComparedFace) => string[],
): void {
  const { expected, comparison } = context;
  const [wantedNames, foundNames] = [namesIn(expected.model), namesIn(comparison.actual)];
  const known = new Map<string, boolean>();
  const isAmong = (name: string, names: readonly string[], side: string): boolean =>
    remembered(known, side + name, () =>
      names.some((other) => holdsPhrase(other, name) || holdsPhrase(name, other)),
    );
  let unstated = 0;
  const stated = [...comparison.counterparts].filter(([face, other]) => other && face.construction);
  for (const [, same] of groupBy(stated, ([face]) => face.id)) {
    const [face, other] = same[0] as [ComparedFace, ComparedFace];
    const [wanted, found] = [face.construction!, other.construction];
    const result = found && isAssumed(found) === isAssumed(wanted) && compareValues(face, found, context);
    if (!result) {
      if (wanted.layers ?? wanted.uValue) unstated++;
      continue;
    }
    // Many programs put their own standard constructions in the place of the model's.
    const isForeign = !isAmong(wanted.name, foundNames, '<') && !isAmong(found.name, wantedNames, '>');
    const isLowered = result.status === 'fail' && isForeign;
    const remark = isLowered
      ? ` The export uses other constructions than the reference, which has ${quoted(wanted.name)} here.`
      : '';
    context.onFace(
      face,
      ENERGY_CONSTRUCTION,
      {
        ...result,
        status: isLowered ? 'warn' : result.status,
        message: `The construction ${quoted(found.name)} ${result.message}.${remark}`,
        entity: other.entity,
        cause: `${wanted.name} ${found.name}`,
        ...(result.status === 'fail' && {
          outlines: context.inExport({ expected: [], actual: [other.polygon.outer] }),
        }),
      },
      explainedBy(face),
    );
  }
  if (unstated > 0)
    context.onBuilding(
      ENERGY_CONSTRUCTION,
      note(
        `The two do not both state layers or a U-value, so constructions are not compared for ${counted(unstated, 'surface or opening', 'surfaces and openings')}.`,
      ),
    );
  else if (stated.length === 0 && foundNames.length > 0)
    context.onBuilding(
      ENERGY_CONSTRUCTION,
      note('Only the export states constructions, so they are not compared.'),
    );
}
