import { IDENTITY, transformPoint } from '../geometry/frame.js';
import { boxAround, centreOf } from '../geometry/search/box.js';
import { isFinitePoint, type Vec3 } from '../geometry/vector.js';
import type { Boundary, Element, Model } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import type { Finding } from './finding.js';

/** Some exporters place everything at the origin, and leave it to the body to say where it is. */
function positionOfElement({ placement, body }: Element): Vec3 | undefined {
  const frame = valueOf(placement);
  const [item] = valueOf(body)?.items ?? [];
  if (!frame || !item?.extrusion) return frame?.origin;
  const { position, profile } = item.extrusion;
  const corners = profile.area?.outer.map(({ point: [x, y] }): Vec3 => [x, y, 0]) ?? [[0, 0, 0]];
  return [position, item.mapping, frame].reduce(
    (point, step) => transformPoint(step, point),
    centreOf(boxAround(corners)),
  );
}

function positionOfBoundary({ surface, space }: Boundary): Vec3 | undefined {
  const frame = valueOf(valueOf(space)?.placement ?? IDENTITY);
  const corners = valueOf(surface)?.faces.flatMap(({ outer }) => outer) ?? [];
  return frame && corners.length > 0 ? transformPoint(frame, centreOf(boxAround(corners))) : frame?.origin;
}

/** Says of each failure where its entity is, so that a later run knows it again whatever its GlobalId. */
export function withPositions(findings: readonly Finding[], { elements, boundaries }: Model): Finding[] {
  const failed = new Set(findings.flatMap(({ status, entity }) => (status === 'fail' && entity?.id) || []));
  if (failed.size === 0) return [...findings];
  const isWanted = ({ entity }: Element | Boundary): boolean => failed.has(entity.id);
  const positions = new Map([
    ...elements.filter(isWanted).map((one) => [one.entity.id, positionOfElement(one)] as const),
    ...boundaries.filter(isWanted).map((one) => [one.entity.id, positionOfBoundary(one)] as const),
  ]);
  return findings.map((finding) => {
    if (finding.position) return finding;
    const position = finding.status === 'fail' && finding.entity && positions.get(finding.entity.id);
    return position && isFinitePoint(position) ? { ...finding, position } : finding;
  });
}
