import type { Status } from '../../findings/finding.js';
import { markup, type Content, type Markup } from '../safe-text.js';

export const STATUS_HEADINGS: Record<Status, string> = {
  fail: 'Failures',
  unchecked: 'Not checked',
  warn: 'Warnings',
  note: 'Notes',
  blocked: 'Blocked',
  pass: 'Passes',
};

export function badge(status: string, text = status): Markup {
  return markup`<b class="badge ${status}">${text}</b>`;
}

/** The end of the address that opens a finding. Half a surrogate pair is replaced, since encodeURI refuses it. */
export function hashOf(id: string): string {
  return `#${encodeURI(id.replace(/\p{Cs}/gu, '\ufffd'))}`;
}

export function linkTo(id: string, text: Content = id): Markup {
  return markup`<a href="${hashOf(id)}">${text}</a>`;
}

/** Shows what stands between backticks as code. */
export function withCode(text: string): Content {
  return text.split('`').map((part, i) => (i % 2 === 1 ? markup`<code>${part}</code>` : part));
}
