import type { Result } from '../../findings/result.js';
import { counted } from '../../findings/wording.js';
import type { Evidence } from '../../model/evidence.js';
import { basename } from '../../platform/node.js';
import { titleOf } from '../description.js';
import { markup, type Content } from '../safe-text.js';
import { card } from './card.js';
import { listCauses } from './causes.js';
import { FILTERS, FINDING_LIST, pageTabs, picture } from './controls.js';
import { examplesOf, groupsOf, type Group } from './groups.js';
import { fileFacts, heading, remarks } from './heading.js';
import { packPage, pageFindings, pageModel } from './pack.js';
import type { CardContext, PageFinding } from './page-data.js';
import { footer, writePage } from './page.js';
import { keyFigures, tablesOf } from './tables.js';

const MAX_EXAMPLES = 20;

/** For paper, and for a CI server that lets no script run. */
function examples(groups: readonly Group[], findings: readonly PageFinding[], context: CardContext): Content {
  const chosen = examplesOf(groups, MAX_EXAMPLES);
  const cards = findings.filter(({ finding }) => chosen.has(finding)).map((one) => card(one, context));
  const rest = findings.length - cards.length;
  return markup`<section id="examples">${cards.length > 0 && markup`<h2>Findings</h2>${cards}`}${rest > 0 && markup`<p class="next">A browser with JavaScript shows ${counted(rest, 'more finding')}, and the model.</p>`}</section>`;
}

/** One page that works offline. */
export function formatHtml(result: Result, evidence: Evidence): string {
  const groups = groupsOf(result);
  const model = pageModel(groups, result, evidence);
  const findings = pageFindings(groups, result, evidence.source);
  const tables = tablesOf(result);
  const links = tables.map(({ title }) => markup`<li><button type="button">${title}</button></li>`);
  return writePage(
    `${result.verdict.toUpperCase()}: ${basename(result.file.name)}, ${titleOf(result)}`,
    markup`${heading(result, pageTabs(tables.length > 0))}
${FILTERS}
<main id="viewer">
<section id="causes" aria-label="Causes">${keyFigures(result)}${remarks(result)}${listCauses(groups, result)}${links.length > 0 && markup`<nav><h2>Tables</h2><ul>${links}</ul></nav>`}</section>
${FINDING_LIST}
${picture(evidence.scene)}
${examples(groups, findings, model)}
<section id="tables" aria-label="Tables">${tables.map(({ content }) => content)}</section>
<section id="file" aria-label="File"><h2>The file</h2>${fileFacts(result)}${footer()}</section>
</main>`,
    packPage(model, findings, evidence.scene),
  );
}
