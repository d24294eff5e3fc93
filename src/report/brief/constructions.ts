import { maxBy, sumBy } from '../../collections.js';
import type { Construction, ExpectedElement } from '../../criteria/case-criteria.js';
import { expectedSolid } from '../../criteria/expected-shapes.js';
import { slopedVariants } from '../../criteria/sloped-slabs.js';
import type { Measures } from '../../findings/measures.js';
import { listed } from '../../findings/wording.js';
import { areaVector } from '../../geometry/polygons/polygon.js';
import { mean, normalise } from '../../geometry/vector.js';

const SIDES = {
  outside: 'on the outside',
  inside: 'on the inside',
  top: 'at the top',
  bottom: 'at the bottom',
};
/** In metres: a plan gives thicknesses to the millimetre. */
const WORTH_SAYING = 0.001;

/** Of the distances between opposite faces, the one that is nearest to the sum of its layers. */
function thicknessOf(element: ExpectedElement, sum: number): number | undefined {
  const solid = expectedSolid(element);
  const spans = (solid?.triangles ?? []).flatMap((face) =>
    solid!.spansAlong(mean(face), normalise(areaVector(face))),
  );
  return maxBy(
    spans.map(([from, to]) => to - from),
    (thickness) => -Math.abs(thickness - sum),
  );
}

/** The layers of a construction, their side, and what a modeller must know of their sum. */
export function describeLayers(
  measures: Measures,
  construction: Construction,
  elements: readonly ExpectedElement[],
): string[] {
  const { layers = [], firstLayer } = construction;
  if (layers.length === 0) return [];
  const sum = sumBy(layers, ({ thickness }) => thickness);
  const users = elements.filter((one) => one.construction === construction);
  const sloped = users.filter((one) => slopedVariants(one, measures.tolerance).length > 0);
  const others = users
    .flatMap((one) => (sloped.includes(one) ? [] : (thicknessOf(one, sum) ?? [])))
    .filter((thickness) => Math.abs(thickness - sum) > WORTH_SAYING)
    .map((thickness) => measures.length(thickness, 3));
  return [
    ...layers.map(
      ({ material, thickness }, i) => `${i + 1}. ${material.name}, ${measures.length(thickness, 6)}`,
    ),
    firstLayer ? `Layer 1 is ${SIDES[firstLayer]}.` : 'Layer 1 may be on either side.',
    others.length > 0 &&
      `The layers add up to ${measures.length(sum)}, and the plan has ${listed([...new Set(others)])}. A body of either thickness passes.`,
    sloped.length > 0 &&
      `For ${listed(sloped.map(({ label }) => label))}, the thickness may be vertical or square to the slope.`,
  ].filter((line) => line !== false);
}
