import { basename } from 'node:path';
import type { ComparedResult } from '../../checks/baseline.js';
import { baselineLine, titleOf } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { countsLine, QUESTIONS } from '../summary.js';
import { badge } from './findings.js';
import { lengthText } from './values.js';

function verdictsOf({ command, verdict, verdicts, mode }: ComparedResult): Content {
  if (command === 'check')
    return markup`<p class="verdict ${verdict} decides">${badge(verdict)} <span>Does it meet the profile?</span></p>`;
  return (mode === 'strict' ? (['strict', 'default'] as const) : (['default', 'strict'] as const)).map(
    (key) => {
      const remark =
        key === mode ? 'Decides this run' : `Decides ${key === 'strict' ? 'with' : 'without'} --strict`;
      return markup`<p class="verdict ${verdicts[key]}${key === mode && ' decides'}">${badge(verdicts[key])} <span>${QUESTIONS[key]}<small>${remark}</small></span></p>`;
    },
  );
}

export function heading(result: ComparedResult): Markup {
  const { file, baseline, tool } = result;
  const facts = {
    File: file.name,
    Exporter: file.exporter,
    Schema: file.schema,
    Tolerance: lengthText(result.tolerance),
    Source: result.case?.source,
    Profile: result.profile?.id,
    'Rules left out': result.ignored?.join(', '),
    'Judged by': `${tool.name} ${tool.version}`,
    'SHA-256': file.sha256,
  };
  return markup`<header>
<h1>${basename(file.name)} <small>${titleOf(result)}</small></h1>
<div class="verdicts">${verdictsOf(result)}<p class="counts">${countsLine(result)}${baseline && markup`<br>${baselineLine(baseline)}`}</p></div>
<dl class="facts">${Object.entries(facts).map(([name, value]) => value && markup`<div><dt>${name}</dt> <dd>${value}</dd></div>`)}</dl>
</header>`;
}
