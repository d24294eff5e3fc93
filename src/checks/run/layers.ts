import type { Element, Layer, Material } from '../../model/building.js';
import { Problem } from '../../model/problem.js';
import type { Construction, ExpectedElement, ExpectedMaterial } from '../../suite/verdict.js';
import type { Measures } from '../measures.js';
import { blocked, fail, pass, unreadable, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { holdsCode, namesMaterial } from '../text-match.js';
import { counted, listed, located, quoted } from '../wording.js';
import type { RunContext } from './context.js';
import type { Sheet } from './ledger.js';

type ExpectedLayers = NonNullable<Construction['layers']>;

export const LAYER_SET: Rule = {
  id: 'layer-set',
  title: 'Each wall and slab has a layer set of its construction, with the layers in order',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: 'Associate an IfcMaterialLayerSetUsage. Put the code into LayerSetName, and list every layer in the stated order.',
};

export const MATERIAL: Rule = {
  id: 'material',
  title: 'Each layer and column is of its material',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: 'Name the IfcMaterial with the words that tell it from others. Case, punctuation and added words do not matter.',
};

export const LAYER_THICKNESS: Rule = {
  id: 'layer-thickness',
  title: 'Each layer has its thickness',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Set LayerThickness, in the project's length unit.",
};

function judgeMaterial(what: string, expected: ExpectedMaterial, actual: string | undefined): Outcome {
  const details = { expected: expected.name, actual: actual ?? null };
  if (namesMaterial(actual, expected)) return pass(`${what} is ${quoted(actual)}.`, details);
  return fail(`${what} is ${quoted(actual)}, expected "${expected.name}".`, {
    ...details,
    cause: `${actual}`,
  });
}

function judgeLayer(
  measures: Measures,
  expected: ExpectedLayers,
  layers: Layer[],
  i: number,
): [material: Outcome, thickness: Outcome] {
  const { entity, material, thickness } = layers[i]!;
  const name = `Layer ${i + 1} (#${entity.id}, line ${entity.line})`;
  return [
    { ...judgeMaterial(name, expected[i]!.material, material), related: [entity] },
    {
      ...measures.compareLength(`The thickness of ${name.toLowerCase()}`, expected[i]!.thickness, thickness),
      related: [entity],
    },
  ];
}

/** Fails for whatever would spoil more than one layer's criterion, so that a set in the wrong order is one failure. */
function judgeLayers(
  measures: Measures,
  expected: ExpectedLayers,
  { entity, layers = [] }: Material,
  countsThickness: boolean,
): Outcome {
  const describe = (name: string | undefined, thickness = 0): string =>
    `${name ?? 'no material'} (${measures.length(thickness)})`;
  const wanted = expected.map(({ material, thickness }) => describe(material.name, thickness));
  const found = layers.map(({ material, thickness }) => describe(material, thickness));
  const details = { expected: wanted, actual: found, related: [entity] };
  let fault = `has ${counted(layers.length, 'layer')} instead of ${expected.length}`;
  if (layers.length === expected.length) {
    const outcomes = expected.flatMap((_, i) =>
      judgeLayer(measures, expected, layers, i).slice(0, countsThickness ? 2 : 1),
    );
    if (outcomes.filter(({ status }) => status === 'fail').length <= 1)
      return pass(`The layer set has ${counted(layers.length, 'layer')}.`, details);
    const hasAll = expected.every(({ material }) =>
      layers.some((layer) => namesMaterial(layer.material, material)),
    );
    const isInOrder = expected.every(({ material }, i) => namesMaterial(layers[i]!.material, material));
    fault = hasAll && !isInOrder ? 'has its layers in another order' : 'has other layers';
  }
  return fail(`${located(entity)} ${fault}: ${listed(found)}. Expected ${listed(wanted)}.`, {
    ...details,
    cause: fault,
  });
}

export function checkLayers(
  context: RunContext,
  { construction }: ExpectedElement,
  sheet: Sheet<Element>,
): void {
  if (!construction) return;
  const { measures, unlessUnitIsWrong } = context;
  const { setName, heading, layers, material } = construction;
  const aSet = setName ? `a layer set ${quoted(setName)}` : 'a layer set';
  const withMaterial =
    (judge: (found: Material) => Outcome, whenMissing: Outcome) =>
    (actual: Element): Outcome =>
      actual.material instanceof Problem
        ? unreadable(actual.material)
        : actual.material
          ? judge(actual.material)
          : whenMissing;

  if (material) {
    const judge = (found: Material): Outcome =>
      judgeMaterial(
        'The material',
        material,
        found.layers?.length === 1 ? found.layers[0]!.material : found.name,
      );
    sheet.check(
      'material',
      MATERIAL,
      withMaterial(judge, fail(`No material is associated, expected "${material.name}".`)),
      { heading },
    );
  }
  if (!layers) return;
  const judgeSet = ({ entity, name, layers: found }: Material): Outcome => {
    const details = { expected: setName, actual: name ?? null, related: [entity] };
    if (!found)
      return fail(`The material is ${located(entity)}, expected ${aSet}.`, {
        ...details,
        cause: entity.type,
      });
    if (!setName || holdsCode(name, setName)) return pass(`LayerSetName is ${quoted(name)}.`, details);
    return fail(
      `LayerSetName of ${located(entity)} is ${quoted(name)}, expected it to hold ${quoted(setName)}.`,
      {
        ...details,
        cause: 'name',
      },
    );
  };
  const noSet = blocked(sheet.id('layer-set'));
  sheet.check(
    'layer-set',
    LAYER_SET,
    withMaterial(judgeSet, fail(`No material is associated, expected ${aSet}.`, { cause: 'none' })),
    { heading },
  );
  const countsThickness = !unlessUnitIsWrong.explainedBy?.length;
  const judgeOrder = (found: Material): Outcome =>
    found.layers ? judgeLayers(measures, layers, found, countsThickness) : noSet;
  sheet.check('layers', LAYER_SET, withMaterial(judgeOrder, noSet), {
    heading,
    explainedBy: [sheet.id('layer-set')],
  });
  layers.forEach((_, i) => {
    const judgePart = (part: 0 | 1): ((actual: Element) => Outcome) =>
      withMaterial(
        (found) =>
          found.layers?.length === layers.length
            ? judgeLayer(measures, layers, found.layers, i)[part]
            : blocked(sheet.id('layers')),
        noSet,
      );
    const dependencies = { heading, needs: [sheet.id('layers')] };
    sheet.check(`layer-${i + 1}-thickness`, LAYER_THICKNESS, judgePart(1), {
      ...dependencies,
      ...unlessUnitIsWrong,
    });
    sheet.check(`layer-${i + 1}-material`, MATERIAL, judgePart(0), dependencies);
  });
}
