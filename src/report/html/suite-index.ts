import { basename } from 'node:path';
import type { ComparedResult } from '../../checks/baseline.js';
import type { SuiteResult, SuiteRun } from '../../checks/suite-result.js';
import { baselineLine } from '../description.js';
import { markup, type Markup } from '../safe-text.js';
import { countsLine, QUESTIONS } from '../summary.js';
import { badge } from './findings.js';
import { page } from './page.js';

function row({ case: testCase, file, error, ...run }: SuiteRun, report: string): Markup {
  const result: ComparedResult | undefined = run.result;
  if (!result)
    return markup`<tr><th scope="row">${testCase}</th><td>${basename(file)}</td><td colspan="3">${badge('unchecked', 'not judged')} ${error}</td></tr>\n`;
  const link = encodeURIComponent(report);
  const failure = result.findings.find(({ status }) => status === 'fail');
  return markup`<tr><th scope="row">${result.case?.title ?? testCase}</th><td><a href="${link}">${basename(file)}</a></td>
<td>${badge(result.verdicts.default)}</td><td>${badge(result.verdicts.strict)}</td>
<td>${countsLine(result)}${[result.baseline && baselineLine(result.baseline), failure && `${failure.subject}: ${failure.message}`].map((text) => text && markup`<br><small>${text}</small>`)}</td></tr>\n`;
}

/** Cases against verdicts. `reports` names each run's report, which lies beside this page. */
export function formatSuiteIndex(suite: SuiteResult, reports: readonly string[]): string {
  const { runs, verdict, mode, casesWithoutFile, filesWithoutCase } = suite;
  const passed = runs.filter(({ result }) => result?.verdict === 'pass').length;
  return page(
    `${verdict.toUpperCase()}: test suite`,
    markup`<header><h1>Test suite</h1>
<div class="verdicts"><p class="verdict ${verdict} decides">${badge(verdict)} <span>${passed} of ${runs.length} pass<small>In the ${mode} mode</small></span></p></div></header>
<main><section><div class="scroll" tabindex="0"><table class="suite">
<thead><tr><th>Case</th><th>Report</th><th>${QUESTIONS.default}</th><th>${QUESTIONS.strict}</th><th>Criteria</th></tr></thead>
<tbody>${runs.map((run, i) => row(run, reports[i]!))}${casesWithoutFile.map((name) => markup`<tr><th scope="row">${name}</th><td colspan="4">No file</td></tr>\n`)}</tbody></table></div>
${filesWithoutCase.length > 0 && markup`<p>Files without a case: ${filesWithoutCase.join(', ')}</p>`}</section></main>`,
  );
}
