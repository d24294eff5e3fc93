import { remembered } from '../../../collections.js';
import type { ExpectedElement } from '../../../criteria/case-criteria.js';
import { blocked, fail, unreadable, type CriterionResult } from '../../../findings/rule-result.js';
import { quoted } from '../../../findings/wording.js';
import { matchLayers, type ExpectedLayers, type LayerMatch } from '../../../matching/layer-matching.js';
import { materialOf } from '../../../matching/roofs.js';
import type { Element, Material } from '../../../model/building.js';
import { Unreadable, valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkLayers, checkSet, checkTypeLayers, LAYER_SET } from './layer-set.js';
import { checkEachLayer, reportEachLayer, type LayerResults } from './layer-thickness.js';
import { checkLayerUsage, isLaidInReverse, LAYER_USAGE } from './layer-usage.js';
import { checkSingleMaterial, MATERIAL } from './material.js';
import { thermalEntryOf } from './thermal-entries.js';
import { checkThermalValues, THERMAL_VALUE } from './thermal-value.js';

/** A set may be listed from the other side if its usage lays it from there too. */
function matchOf(
  context: CaseContext,
  expected: ExpectedLayers,
  { entity, layers }: Material,
): LayerMatch | undefined {
  const { measures, unlessUnitIsWrong } = context;
  const tolerance = unlessUnitIsWrong.explainedBy?.length ? Infinity : measures.tolerance;
  const best = layers && matchLayers(expected, layers, tolerance, true);
  return !best?.isReversed || isLaidInReverse(context, entity.id)
    ? best
    : matchLayers(expected, layers!, tolerance, false);
}

/** How a layer set answers to the expected layers. */
interface Judgement {
  match?: LayerMatch;
  /** Nothing for a material that has no layers. */
  order?: CriterionResult;
  each: LayerResults;
}

const judgements = new WeakMap<CaseContext, Map<ExpectedLayers, Map<Material['layers'], Judgement>>>();

/** Thousands of walls share a few layer sets, so each set is judged once for each construction. */
function judgementOf(context: CaseContext, expected: ExpectedLayers, set: Material | undefined): Judgement {
  const { measures } = context;
  const ofContext = remembered(
    judgements,
    context,
    () => new Map<ExpectedLayers, Map<Material['layers'], Judgement>>(),
  );
  const ofExpected = remembered(ofContext, expected, () => new Map<Material['layers'], Judgement>());
  return remembered(ofExpected, set?.layers, () => {
    const match = set && matchOf(context, expected, set);
    const order = set?.layers && checkLayers(measures, expected, set, match);
    return { match, order, each: checkEachLayer(measures, expected, match) };
  });
}

export function reportLayers(
  context: CaseContext,
  expected: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  if (!expected.construction) return;
  const { setName, heading, layers, material, thermal } = expected.construction;
  const withMaterial =
    (check: (found: Material | undefined) => CriterionResult) =>
    (actual: Element): CriterionResult => {
      const found = materialOf(actual);
      return found instanceof Unreadable ? unreadable(found) : check(found);
    };
  if (material) {
    const check = (found: Material | undefined): CriterionResult =>
      found
        ? checkSingleMaterial(material, found)
        : fail(`No material is associated, expected "${material.name}".`);
    subject.check('material', MATERIAL, withMaterial(check), { heading });
    const checkValues = (found: Material | undefined): CriterionResult =>
      found
        ? checkThermalValues('Its material', thermal!, thermalEntryOf(found), found.entity)
        : blocked(subject.id('material'));
    if (thermal)
      subject.check('material-thermal', THERMAL_VALUE, withMaterial(checkValues), { after: ['material'] });
  }
  if (!layers) return;
  const element = context.actualOf(expected);
  const set = element && valueOf(materialOf(element));
  const { match, order, each } = judgementOf(context, layers, set);
  subject.check(
    'layer-set',
    LAYER_SET,
    withMaterial((found) => checkSet(setName, found)),
    { heading },
  );
  const checkOrder = (): CriterionResult => order ?? blocked(subject.id('layer-set'));
  subject.check('layers', LAYER_SET, withMaterial(checkOrder), {
    heading,
    explainedBy: [subject.id('layer-set')],
  });
  if (!context.criteria.ignoreConventions)
    subject.check(
      'type-layers',
      LAYER_SET,
      () => (set ? checkTypeLayers(context.measures, set) : blocked(subject.id('layer-set'))),
      { heading, after: ['layers'] },
    );
  reportEachLayer(context, each, subject, heading);
  layers.forEach(({ thermal }, i) => {
    const found = match?.layers[i];
    const check = (): CriterionResult =>
      found
        ? checkThermalValues(
            `Layer ${i + 1}, ${quoted(found.material)}`,
            thermal!,
            thermalEntryOf(found),
            found.entity,
          )
        : blocked(subject.id('layers'));
    if (thermal && (found || !match))
      subject.check(`layer-${i + 1}-thermal`, THERMAL_VALUE, check, {
        after: ['layers', `layer-${i + 1}-material`],
      });
  });
  if (context.criteria.ignoreConventions && !expected.layerUsage) return;
  const checkUsage = (actual: Element): CriterionResult =>
    match ? checkLayerUsage(context, expected, actual, match) : blocked(subject.id('layers'));
  subject.check('layer-usage', LAYER_USAGE, checkUsage, {
    heading,
    after: ['layers', 'total-thickness', 'shape'],
  });
}
