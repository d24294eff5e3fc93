import type { Finding } from '../../findings/finding.js';
import type { PassOrFail, Result } from '../../findings/result.js';
import { basename } from '../../platform/node.js';
import { causesIn } from '../causes.js';
import { baselineLine, remarksOf, titleOf } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { countsLine, hasStrictVerdict, QUESTIONS } from '../summary.js';
import { badge, linkTo } from './labels.js';
import { lengthText } from './values.js';

export function verdictBox(verdict: PassOrFail, question: string, remark?: string, isAside = false): Markup {
  return markup`<p class="verdict ${verdict} ${isAside ? 'aside' : 'decides'}">${badge(verdict)} <span>${question}${remark && markup`<small>${remark}</small>`}</span></p>`;
}

function verdictsOf(result: Result): Content {
  const { command, verdict, verdicts, mode } = result;
  if (command === 'check') return verdictBox(verdict, 'Does it meet the profile?');
  if (command === 'generate') return verdictBox(verdict, 'Does every space have its boundaries?');
  if (!hasStrictVerdict(result)) return verdictBox(verdict, QUESTIONS.default);
  const other = mode === 'strict' ? 'default' : 'strict';
  return [
    verdictBox(verdict, QUESTIONS[mode], `The ${mode} verdict`),
    verdictBox(
      verdicts[other],
      QUESTIONS[other],
      `Decides only ${other === 'strict' ? 'with' : 'without'} --strict`,
      true,
    ),
  ];
}

/** `first` is the first finding of the page, which on a phone is too far down to be seen at once. */
export function heading(result: Result, first?: Finding): Markup {
  const { file, baseline, tool } = result;
  const [cause] = causesIn(result);
  const lead =
    cause && !result.case
      ? markup`${linkTo('causes', cause.title)}: ${cause.extent}`
      : first?.status === 'fail' && markup`${linkTo(first.id, first.subject)}: ${first.message}`;
  const facts = {
    File: file.name,
    Exporter: file.exporter,
    Schema: file.schema,
    Tolerance: lengthText(result.tolerance),
    Source: !result.reference && result.case?.source,
    Reference: result.reference?.name,
    Profile: result.profile?.id,
    'Rules left out': result.ignored?.join(', '),
    'Checked by': `${tool.name} ${tool.version}`,
    'SHA-256': file.sha256,
  };
  return markup`<header>
<h1>${basename(file.name)} <small>${titleOf(result)}</small></h1>
<div class="verdicts">${verdictsOf(result)}<p class="counts">${countsLine(result)}${baseline && markup`<br>${baselineLine(baseline)}`}</p></div>
${lead && markup`<p class="lead">${lead}</p>`}
${remarksOf(result).map((text) => markup`<p class="remark">${text}</p>`)}<dl class="facts">${Object.entries(facts).map(([name, value]) => value && markup`<div><dt>${name}</dt> <dd>${value}</dd></div>`)}</dl>
</header>`;
}
