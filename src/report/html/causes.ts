import { groupBy } from '../../collections.js';
import type { Result } from '../../findings/result.js';
import { nextSteps } from '../advice.js';
import { causesLine } from '../causes.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import type { Group } from './groups.js';
import { STATUS_HEADINGS, withCode } from './labels.js';

function item({ status, title, mend, findings, cause }: Group, index: number): Markup {
  const facts = cause && [
    markup`<small>${cause.extent}</small>`,
    cause.who && markup`<small class="who">Who must act: <b>${cause.who}</b></small>`,
  ];
  return markup`<li class="cause ${status}"><button type="button" value="${index}" aria-pressed="false"><strong>${title}</strong> <data value="${findings.length}">${findings.length}</data>${facts}</button>${mend && markup`<p><b>To fix:</b> ${withCode(mend)}</p>`}</li>\n`;
}

/** The causes of the failures, then the other groups of findings. The script makes each a filter. */
export function listCauses(groups: readonly Group[], result: Result): Content {
  const byStatus = groupBy(groups.entries(), ([, { status }]) => status);
  return [...byStatus].map(([status, entries]) => {
    const heading = entries[0]![1].cause ? causesLine(result) : STATUS_HEADINGS[status];
    const steps = status === 'fail' ? nextSteps(result) : [];
    return markup`<h2>${heading}</h2><ol>${entries.map(([index, group]) => item(group, index))}</ol>${steps.map((text) => markup`<p class="next">${withCode(text)}</p>`)}\n`;
  });
}
