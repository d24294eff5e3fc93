import { sumBy } from '../../../collections.js';
import type { Measures } from '../../../findings/measures.js';
import { blocked, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { materialNameOf, type ExpectedLayers, type LayerMatch } from '../../../matching/layer-matching.js';
import type { Element } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { elsewhere } from '../name.js';
import { checkMaterial, MATERIAL } from './material.js';

export const LAYER_THICKNESS: Rule = {
  id: 'layer-thickness',
  title: 'Each layer has the expected thickness, and so does the whole layer set',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: "A layer's thermal resistance and mass are calculated from its thickness.",
  defect: 'Layers have the wrong thickness',
  mend: "Change LayerThickness to the expected value, in the project's length unit.",
};

/** A result is missing where no layer answers to the expected one. */
export interface LayerResults {
  layers: {
    thicknessKey: string;
    materialKey: string;
    thickness?: CriterionResult;
    material?: CriterionResult;
  }[];
  total?: CriterionResult;
}

export function checkEachLayer(
  measures: Measures,
  expected: ExpectedLayers,
  match: LayerMatch | undefined,
): LayerResults {
  const layers = expected.map(({ material, thickness }, i) => {
    const [thicknessKey, materialKey] = [`layer-${i + 1}-thickness`, `layer-${i + 1}-material`];
    const found = match?.layers[i];
    if (!found) return { thicknessKey, materialKey };
    const name = `Layer ${i + 1} (#${found.entity.id}, line ${found.entity.line})`;
    const related = [found.entity];
    const text = materialNameOf(found, material);
    const named = checkMaterial(name, material, text);
    return {
      thicknessKey,
      materialKey,
      thickness: {
        related,
        ...measures.compareLength(`The thickness of ${name.toLowerCase()}`, thickness, found.thickness),
      },
      material: { related, ...(text === found.material ? named : elsewhere(named, "the material's Name")) },
    };
  });
  const total =
    match &&
    measures.compareLength(
      'The sum of the layers',
      sumBy(
        expected.filter((_, i) => match.layers[i]),
        ({ thickness }) => thickness,
      ),
      sumBy(match.layers, (layer) => layer?.thickness ?? 0),
    );
  return { layers, total };
}

export function reportEachLayer(
  { unlessUnitIsWrong: { explainedBy = [] } }: CaseContext,
  { layers, total }: LayerResults,
  subject: SubjectContext<Element>,
  heading: string | undefined,
): void {
  const after = ['layers'];
  const unmatched = (): CriterionResult => blocked(subject.id('layers'));
  for (const { thicknessKey, materialKey, thickness, material } of layers) {
    subject.check(thicknessKey, LAYER_THICKNESS, () => thickness ?? unmatched(), {
      heading,
      after,
      explainedBy,
    });
    subject.check(materialKey, MATERIAL, () => material ?? unmatched(), { heading, after });
  }
  subject.check('total-thickness', LAYER_THICKNESS, () => total ?? unmatched(), {
    heading,
    after,
    explainedBy: explainedBy.concat(layers.map(({ thicknessKey }) => subject.id(thicknessKey))),
  });
}
