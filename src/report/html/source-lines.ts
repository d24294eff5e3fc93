import type { Finding } from '../../findings/finding.js';
import { tuple } from '../../findings/wording.js';
import { IDENTITY, type Frame } from '../../geometry/frame.js';
import { coordinateGap } from '../../geometry/vector.js';
import type { PlacementStep, SourceLine } from '../../model/evidence.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { linesHolding, type Holder } from './holders.js';
import type { Quotation } from './page-data.js';

function listing(lines: readonly SourceLine[], holders: readonly Holder[] = [], isTree = false): Content {
  const rows = lines.map(({ line, text, depth }) => {
    const value = holders.find((holder) => holder.line.text === text)?.value;
    const at = value ? text.lastIndexOf(value) : -1;
    const marked = value
      ? markup`${text.slice(0, at)}<mark>${value}</mark>${text.slice(at + value.length)}`
      : text;
    return markup`<i>${line}</i><code${isTree && depth > 0 && markup` style="--depth:${depth}"`}>${marked}</code>`;
  });
  return rows.length > 0 && markup`<div class="step">${rows}</div>`;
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
export function quoteSource(
  finding: Finding,
  { tree, others = [], chain = [] }: Quotation,
  metresPerUnit: number,
): Content {
  const distinct = (lines: SourceLine[]): SourceLine[] => [
    ...new Map(lines.map((one) => [one.text, one])).values(),
  ];
  const holders = linesHolding(finding, distinct([...tree, ...others]), metresPerUnit);
  const named = [...tree.filter(({ depth }) => depth === 0), ...holders.map(({ line }) => line), ...others];
  return [
    listing(distinct(named), holders),
    tree.some(({ depth }) => depth > 0) &&
      markup`<details><summary>The lines that it refers to</summary>${listing(tree, holders, true)}</details>`,
    chain.length > 0 &&
      markup`<details><summary>Placement chain</summary><table class="chain"><thead><tr><th>Placement of</th><th>In its parent (m)</th><th>In the world (m)</th></tr></thead><tbody>${chain.map(chainRow)}</tbody></table></details>`,
  ];
}
