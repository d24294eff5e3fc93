import { markup, type Content, type Markup } from '../safe-text.js';

export function badge(status: string, text = status): Markup {
  return markup`<b class="badge ${status}">${text}</b>`;
}

/** A link to a finding. The way through UTF-8 replaces half a surrogate pair, which encodeURI refuses. */
export function linkTo(id: string, text: Content = id): Markup {
  return markup`<a href="#${encodeURI(Buffer.from(id).toString())}">${text}</a>`;
}
