import type { PassOrFail, Result } from '../../findings/result.js';
import { basename } from '../../platform/node.js';
import { baselineLine, remarksOf, titleOf } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { countsLine, hasStrictVerdict, QUESTIONS } from '../summary.js';
import { badge, withCode } from './labels.js';
import { lengthText } from './values.js';

const COMMAND_QUESTIONS: Record<string, string> = {
  check: 'Does it meet the profile?',
  generate: 'Does every space have its boundaries?',
  convert: 'Can it be converted?',
  simulate: 'Does it run in EnergyPlus?',
};

export function verdictBox(verdict: PassOrFail, question: string, remark?: string, isAside = false): Markup {
  return markup`<p class="verdict ${verdict} ${isAside ? 'aside' : 'decides'}">${badge(verdict)} <span>${question}${remark && markup`<small>${remark}</small>`}</span></p>`;
}

/** The verdict that does not decide, where there are two. */
function otherVerdict(result: Result): Content {
  const other = result.mode === 'strict' ? 'default' : 'strict';
  return (
    hasStrictVerdict(result) &&
    verdictBox(result.verdicts[other], QUESTIONS[other], `Decides only in the ${other} mode`, true)
  );
}

export function heading(result: Result, tabs: Content): Markup {
  const { file, verdict, command, mode } = result;
  const question = COMMAND_QUESTIONS[command] ?? QUESTIONS[mode];
  return markup`<header>${verdictBox(verdict, question, countsLine(result))}
<h1>${basename(file.name)} <small>${titleOf(result)}</small></h1>${tabs}</header>`;
}

/** What a reader must know beside the verdict. */
export function remarks(result: Result): Content {
  const lines = [...(result.baseline ? [baselineLine(result.baseline)] : []), ...remarksOf(result)];
  return [otherVerdict(result), lines.map((text) => markup`<p class="remark">${withCode(text)}</p>`)];
}

export function fileFacts(result: Result): Markup {
  const { file, tool } = result;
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
  return markup`<dl class="facts">${Object.entries(facts).map(([name, value]) => value && markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}
