import type { Result } from '../../findings/result.js';
import { FIGURE_TITLES, figureCells, impactOf, type Figure } from '../impact.js';
import { markup, type Markup } from '../safe-text.js';
import { withCode } from './labels.js';
import type { Appendix } from './tables.js';

function buildingRow(figure: Figure): Markup {
  const cells = figureCells(figure).map((cell) => markup`<td class="number">${cell}</td>`);
  return markup`<tr${!!figure.difference && markup` class="differs"`}><td>${figure.title} (${figure.unit})</td>${cells}</tr>\n`;
}

function spaceCell(figure: Figure): Markup {
  const [exported, computed, difference] = figureCells(figure);
  if (figure.difference === 0) return markup`<td class="number">${computed}</td>`;
  return markup`<td class="number${!!figure.difference && ' differs'}">${exported}<br>${computed}${!!figure.difference && markup`<br><b>${difference}</b>`}</td>`;
}

/** As exported against as computed: the building, and then each space. */
export function impactAppendix(result: Result): Appendix[] {
  const impact = impactOf(result);
  if (!impact) return [];
  const { title, building, spaces, notes } = impact;
  const content = markup`<details class="appendix" id="impact" open><summary><h2>${title}</h2></summary><div class="scroll" tabindex="0"><table>
<thead><tr><th>Building</th>${FIGURE_TITLES.map((name) => markup`<th class="number">${name}</th>`)}</tr></thead>
<tbody>${building.map(buildingRow)}</tbody></table></div>
${notes.map((note) => markup`<p class="next">${withCode(note)}</p>`)}
<details><summary><h3>Each space <small>${spaces.length}</small></h3></summary>
<p class="next">The spaces that differ most come first. Where the two sets differ, a cell has the exported value, the computed value and the difference.</p>
<div class="scroll" tabindex="0"><table>
<thead><tr><th>Space</th>${building.map(({ title: name, unit }) => markup`<th class="number">${name} (${unit})</th>`)}</tr></thead>
<tbody>${spaces.map(({ name, figures }) => markup`<tr><td>${name}</td>${figures.map(spaceCell)}</tr>\n`)}</tbody></table></div></details></details>\n`;
  return [{ title, content }];
}
