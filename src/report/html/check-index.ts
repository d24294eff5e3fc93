import type { Result } from '../../findings/result.js';
import type { CheckRun, CheckRuns } from '../../findings/suite-result.js';
import { counted } from '../../findings/wording.js';
import { baselineLine } from '../description.js';
import { markup, type Markup } from '../safe-text.js';
import { countsLine } from '../summary.js';
import { sharedRemarks, tallyOf, troubleWith } from '../terminal/check-runs.js';
import { verdictBox } from './heading.js';
import { badge } from './labels.js';
import { writeIndex } from './page.js';

function row(run: CheckRun, report: string, shared: readonly string[]): Markup {
  const result: Result | undefined = run.result;
  if (!result)
    return markup`<tr><td>${run.name}</td><td>${badge('unchecked', 'not checked')}</td><td><small>${run.error}</small></td></tr>\n`;
  const href = report.split('/').map(encodeURIComponent).join('/');
  const remarks = [result.baseline && baselineLine(result.baseline), ...troubleWith(run, shared)];
  return markup`<tr><td><a href="${href}">${run.name}</a></td><td>${badge(result.verdict)}</td>
<td>${countsLine(result)}${remarks.map((text) => text && markup`<br><small>${text}</small>`)}</td></tr>\n`;
}

/** Models against verdicts. `reports` has the path from this page to each run's report. */
export function formatCheckIndex({ runs, verdict }: CheckRuns, reports: readonly string[]): string {
  const title = `Check of ${counted(runs.length, 'model')}`;
  const shared = sharedRemarks(runs);
  return writeIndex(
    `${verdict.toUpperCase()}: ${title}`,
    markup`<header><h1>${title}</h1>
${verdictBox(verdict, tallyOf(runs))}
${shared.map((text) => markup`<p class="remark">${text}</p>`)}</header>
<main><section><table class="suite">
<thead><tr><th>Model</th><th>Verdict</th><th>Findings</th></tr></thead>
<tbody>${runs.map((run, i) => row(run, reports[i]!, shared))}</tbody></table></section></main>`,
  );
}
