import { findRule } from '../checks/all-rules.js';
import type { Finding } from '../checks/finding.js';
import type { Result } from '../checks/result.js';
import { groupBy } from '../collections.js';
import { page } from './page.js';
import { markup, type Markup } from './safe-text.js';
import { countsLine, QUESTIONS } from './summary.js';

function row(
  { id, status, subject, message, erratum, clause, entity, rule }: Finding,
  isAnchor: boolean,
): Markup {
  const mend = status === 'fail' && !isAnchor && findRule(rule)?.mend;
  return markup`<tr${isAnchor && markup` id="${id}"`}>
<td><b class="${status}">${status}</b></td>
<td>${!isAnchor && markup`${subject}<br>`}<a href="#${encodeURI(id)}"><code>${id}</code></a></td>
<td>${message}${[erratum, mend && `To mend: ${mend}`, clause].map((text) => text && markup`<br><small>${text}</small>`)}</td>
<td>${entity && markup`<code>#${entity.id} ${entity.type}</code><br><small>line ${entity.line} ${entity.globalId}</small>`}</td>
</tr>`;
}

function table(findings: readonly Finding[], isAnchor: boolean): Markup {
  return markup`<table class="findings"><thead><tr><th>Status</th><th>Criterion</th><th>Finding</th><th>Entity</th></tr></thead>
<tbody>${findings.map((finding) => row(finding, isAnchor))}</tbody></table>`;
}

export function formatHtml(result: Result): string {
  const { file, verdicts, findings } = result;
  const title = `${result.case?.title ?? result.command}: ${file.name}`;
  const urgent = (['fail', 'unchecked', 'warn'] as const).flatMap((status) =>
    findings.filter((one) => one.status === status),
  );
  const facts = {
    File: file.name,
    'SHA-256': file.sha256,
    Exporter: file.exporter,
    Schema: file.schema,
    Tolerance: `${result.tolerance * 1000} mm`,
    Source: result.case?.source,
  };
  return page(
    title,
    markup`<h1>${title}</h1>
${(['default', 'strict'] as const).map((mode) => markup`<p class="verdict"><b class="${verdicts[mode]}">${verdicts[mode]}</b> ${QUESTIONS[mode]}</p>`)}
<p>${countsLine(result)}, in the ${result.mode} mode.</p>
<dl>${Object.entries(facts).map(([name, value]) => value && markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>
${urgent.length > 0 && markup`<h2>What to look at</h2>${table(urgent, false)}`}
<h2>Every criterion</h2>
${[...groupBy(findings, ({ subject }) => subject)].map(([subject, group]) => markup`<h3>${subject}</h3>${table(group, true)}`)}`,
    result.tool.version,
  );
}
