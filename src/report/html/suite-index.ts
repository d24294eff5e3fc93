import { isFailure } from '../../findings/baseline.js';
import type { Result } from '../../findings/result.js';
import type { SuiteResult, SuiteRun } from '../../findings/suite-result.js';
import { basename } from '../../platform/node.js';
import { baselineLine, remarksOf } from '../description.js';
import { markup, type Markup } from '../safe-text.js';
import { countsLine, hasStrictVerdict, QUESTIONS } from '../summary.js';
import { verdictBox } from './heading.js';
import { badge } from './labels.js';
import { writeIndex } from './page.js';

function row({ case: testCase, file, error, ...run }: SuiteRun, report: string): Markup {
  const result: Result | undefined = run.result;
  if (!result)
    return markup`<tr><th scope="row">${testCase}</th><td>${basename(file)}</td><td colspan="3">${badge('unchecked', 'not checked')} <small>${error}</small></td></tr>\n`;
  const verdicts = (['default', 'strict'] as const).map((mode) =>
    mode === 'strict' && !hasStrictVerdict(result)
      ? markup`<td></td>`
      : markup`<td${mode !== result.mode && markup` class="aside"`}>${badge(result.verdicts[mode])} <small class="question">${QUESTIONS[mode]}</small></td>`,
  );
  const failure = result.findings.find((finding) => isFailure(finding, result));
  const remarks = [
    result.baseline && baselineLine(result.baseline),
    failure && `${failure.subject}: ${failure.message}`,
    ...remarksOf(result),
  ];
  return markup`<tr><th scope="row">${result.case?.title ?? testCase}</th><td><a href="${encodeURIComponent(report)}">${basename(file)}</a></td>${verdicts}
<td>${countsLine(result)}${remarks.map((text) => text && markup`<br><small>${text}</small>`)}</td></tr>\n`;
}

/** Cases against verdicts. `reports` names each run's report, which lies beside this page. */
export function formatSuiteIndex(suite: SuiteResult, reports: readonly string[]): string {
  const { runs, verdict, mode, casesWithoutFile, filesWithoutCase } = suite;
  const passed = runs.filter(({ result }) => result?.verdict === 'pass').length;
  const missing = casesWithoutFile.map(
    (name) => markup`<tr><th scope="row">${name}</th><td colspan="4"><small>No file</small></td></tr>\n`,
  );
  return writeIndex(
    `${verdict.toUpperCase()}: test suite`,
    markup`<header><h1>Test suite</h1>
${verdictBox(verdict, `${passed} of ${runs.length} pass`, `In the ${mode} mode`)}</header>
<main><section><table class="suite">
<thead><tr><th>Case</th><th>Report</th><th>${QUESTIONS.default}</th><th>${QUESTIONS.strict}</th><th>Criteria</th></tr></thead>
<tbody>${runs.map((run, i) => row(run, reports[i]!))}${missing}</tbody></table>
${filesWithoutCase.length > 0 && markup`<p>Files without a case: ${filesWithoutCase.join(', ')}</p>`}</section></main>`,
  );
}
