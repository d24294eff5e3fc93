import type { RuleResult } from '../../findings/rule-result.js';
import { located, quoted } from '../../findings/wording.js';
import { areaOf, areaVector, type Triangle } from '../../geometry/polygons/polygon.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import { mean, normalise } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { sizeAlong } from './extents.js';
import { layeredElements, layerSetOf, totalOf } from './layered.js';
import type { StatedContext, StatedRule } from './stated-rule.js';

/** The largest faces tell the thickness. */
const MAX_PROBES = 16;

/** The depths behind a face at which the body ends. It may have a solid for each layer. */
function depthsBehind(triangle: Triangle, solids: readonly Solid[]): number[] {
  const [origin, normal] = [mean(triangle), normalise(areaVector(triangle))];
  const depths = solids
    .flatMap((solid) => solid.spansAlong(origin, normal).flat())
    .map(Math.abs)
    .filter((depth) => depth > 1e-4)
    .sort((a, b) => a - b);
  return solids.length > 1 ? depths : depths.slice(0, 1);
}

function largestFaces(solids: readonly Solid[]): { triangle: Triangle; area: number }[] {
  return solids
    .flatMap(({ mesh }) => mesh.triangles())
    .map((triangle) => ({ triangle, area: areaOf(triangle) }))
    .sort((a, b) => b.area - a.area)
    .slice(0, MAX_PROBES);
}

function checkElement(element: Element, { bodies, measures, tolerance }: StatedContext): RuleResult {
  const [solids, placement, set] = [bodies.known(element), valueOf(element.placement), layerSetOf(element)];
  if (solids.length === 0 || !placement) return undefined;
  const total = totalOf(set);
  // A roof may have a slab for each of its layers.
  const right = element.material ? [total] : [total, ...set.layers!.map(({ thickness = 0 }) => thickness)];
  const matches = (depth: number): boolean => right.some((one) => Math.abs(depth - one) <= tolerance);
  if (matches(sizeAlong(extentIn(placement, solids), element.kind === 'wall' ? 1 : 2))) return 'pass';
  const probes: { depths: number[]; area: number }[] = [];
  for (const { triangle, area } of largestFaces(solids)) {
    const depths = depthsBehind(triangle, solids);
    if (depths.some(matches)) return 'pass';
    if (depths.length > 0) probes.push({ depths, area });
  }
  if (probes.length === 0) return undefined;
  // A tapered body, such as a roof with a fall, has no one thickness. Its layers may give any that it has.
  const main = probes.filter(({ area }) => area > probes[0]!.area / 2).map(({ depths }) => depths.at(-1)!);
  const thickness = main[0]!;
  const spread = Math.max(...main) - Math.min(...main);
  if (spread > tolerance && spread < thickness && Math.abs(total - thickness) <= 2 * spread) return undefined;
  return {
    cause: set.name,
    message: `Its body is ${measures.gap(thickness)} thick, but the layers of ${set.name ? quoted(set.name) : located(set.entity)} add up to ${measures.gap(total)}.`,
    expected: thickness,
    actual: total,
    deviation: Math.abs(thickness - total),
    unit: 'm',
    related: [set.entity],
  };
}

export const LAYERS_THICKNESS_DIFFERS: StatedRule = {
  id: 'layers-thickness-differs',
  title: 'The layers of a wall, slab or roof are together as thick as its body',
  source: 'ISO 16739 (IFC), IfcMaterialLayerSet',
  severity: 'warn',
  why: 'Resistance and mass are calculated from the layers. If they do not fill the body, a layer is missing or has the wrong thickness.',
  mend: "Write every layer, with its LayerThickness in the project's length unit, measured square to the faces.",
  check(context) {
    context.onElements(this, layeredElements(context.model), (element) => checkElement(element, context));
  },
};
