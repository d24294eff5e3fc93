import { sumBy } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { rounded } from '../../findings/wording.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { AXES } from '../../geometry/search/box.js';
import { subtract, type Vec3 } from '../../geometry/vector.js';
import type { Scene } from '../../model/evidence.js';
import { deflate } from '../../platform/node.js';
import type { PageData } from '../html/page-data.js';
import { printable } from '../safe-text.js';
import { distinctEdges } from './edges.js';
import { Whereabouts } from './whereabouts.js';

/** A power of two leaves zeros at the end of a float, which compress well. */
const STEPS_PER_METRE = 4096;
const MAX_EDGES = 600;

/** A median, so that one stray object does not cost the others their precision. */
function middleOf({ objects }: Scene): Vec3 {
  const median = (axis: 0 | 1 | 2): number =>
    Math.round(
      objects.map(({ triangles }) => triangles[0]![0][axis]).sort((a, b) => a - b)[objects.length >> 1] ?? 0,
    );
  return [median(0), median(1), median(2)];
}

export function packScene(scene: Scene, findings: readonly Finding[]): PageData {
  const origin = middleOf(scene);
  const corners = new Float32Array(9 * sumBy(scene.objects, ({ triangles }) => triangles.length));
  let at = 0;
  for (const { triangles } of scene.objects) {
    for (const point of triangles.flat()) {
      for (const axis of AXES)
        corners[at++] = Math.round((point[axis] - origin[axis]) * STEPS_PER_METRE) / STEPS_PER_METRE;
    }
  }
  const edges = (rings?: readonly Ring[]): number[] | undefined =>
    rings &&
    distinctEdges(rings, (point) => subtract(point, origin).map((value) => rounded(value, 4)))
      .slice(0, MAX_EDGES)
      .flat(2);
  const indices = new Map(scene.objects.map((object, i) => [object, i]));
  const whereabouts = new Whereabouts(scene);
  return {
    objects: scene.objects.map(({ entity, name, layer, set, storey, uValue, triangles }) => ({
      label: printable(
        `${entity.xpath ?? `#${entity.id} ${entity.type}`} ${name?.slice(0, 120) ?? ''}`.trimEnd(),
      ),
      layer,
      set,
      storey,
      uValue: uValue && rounded(uValue, 3),
      triangles: triangles.length,
    })),
    corners: deflate(corners).toString('base64'),
    findings: findings.map((finding) => ({
      objects: whereabouts.objectsOf(finding).map((object) => indices.get(object)!),
      mentions: finding.related && whereabouts.mentionedIn(finding).map((object) => indices.get(object)!),
      expected: edges(finding.outlines?.expected),
      actual: edges(finding.outlines?.actual),
    })),
  };
}
