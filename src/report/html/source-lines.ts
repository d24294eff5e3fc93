import type { Finding } from '../../checks/finding.js';
import { tuple } from '../../checks/wording.js';
import { IDENTITY, type Frame } from '../../geometry/frame.js';
import { coordinateGap } from '../../geometry/vector.js';
import type { PlacementStep, Source, SourceLine } from '../../model/evidence.js';
import { markup, type Content, type Markup } from '../safe-text.js';

const MAX_TREE_LINES = 24;
const MAX_RELATED = 6;

function listing(lines: readonly SourceLine[]): Markup {
  return markup`<pre class="step" tabindex="0">${lines.map(({ line, text, depth }) => markup`<span>${line}</span>${'  '.repeat(depth)}${text}\n`)}</pre>`;
}

/** Axes are left out where they are not turned. */
function frameText(frame: Frame): Content {
  const turned = (['x', 'z'] as const).filter((axis) => coordinateGap(frame[axis], IDENTITY[axis]) > 1e-9);
  return [tuple(frame.origin), turned.map((axis) => markup`<br>${axis} along ${tuple(frame[axis])}`)];
}

function chainRow({ placement, product, frames }: PlacementStep): Markup {
  const cells =
    typeof frames === 'string'
      ? markup`<td colspan="2">${frames}</td>`
      : markup`<td>${frameText(frames.local)}</td><td>${frameText(frames.world)}</td>`;
  return markup`<tr><th scope="row">${product?.type ?? placement.type}<br><small>#${placement.id}, line ${placement.line}</small></th>${cells}</tr>`;
}

/** The lines that a finding is about, what they refer to, and how the object gets to its place. */
export function quoteSource({ entity, related = [] }: Finding, source: Source): Content {
  const others = related.filter(({ id }) => id !== entity?.id).slice(0, MAX_RELATED);
  const named = [entity ?? [], others].flat().flatMap((one) => source.quote(one, 1));
  const tree = entity ? source.quote(entity, MAX_TREE_LINES) : [];
  const chain = entity ? source.placementChain(entity) : [];
  return [
    named.length > 0 && listing(named),
    tree.some(({ depth }) => depth > 0) &&
      markup`<details><summary>The lines that it refers to</summary>${listing(tree)}</details>`,
    chain.length > 0 &&
      markup`<details><summary>Placement chain</summary><table class="chain"><thead><tr><th>Placement of</th><th>In its parent (m)</th><th>In the world (m)</th></tr></thead><tbody>${chain.map(chainRow)}</tbody></table></details>`,
  ];
}
