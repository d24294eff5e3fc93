import type { ExpectedBoundary } from '../../criteria/case-criteria.js';
import { expectedRing } from '../../criteria/expected-shapes.js';
import type { Measures } from '../../findings/measures.js';
import { counted, listed } from '../../findings/wording.js';
import { boxAround } from '../../geometry/search/box.js';

function sideOf({ external, earth }: ExpectedBoundary): string | undefined {
  if (external === undefined) return undefined;
  return !external ? 'internal' : earth ? 'external, against the ground' : 'external';
}

/** One line: what it lies on, its type, and the corners of the box around it. */
export function describeBoundary(measures: Measures, boundary: ExpectedBoundary): string {
  const { element, type, virtual, dueTo, shape } = boundary;
  const ring = expectedRing(boundary);
  const { min, max } = boxAround(ring);
  const facts = [
    type &&
      `type ${type}${dueTo.length > 0 ? ` (in front of ${listed(dueTo.map(({ label }) => label))})` : ''}`,
    virtual !== undefined && (virtual ? 'virtual' : 'physical'),
    sideOf(boundary),
    'arc' in shape && `curved, in ${counted(shape.count, 'facet')}`,
    ring.length > 0 && `from ${measures.point(min)} to ${measures.point(max)}`,
  ];
  return `${element?.label ?? 'No element'}: ${facts.filter(Boolean).join('; ')}`;
}
