import { Markup, markup } from './safe-text.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 72rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; } h3 { margin-bottom: .3rem; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .3rem .5rem; border-top: 1px solid var(--line); }
.findings { table-layout: fixed; } .findings th:first-child { width: 6.5rem; } .findings th:nth-child(2n) { width: 20%; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem; } dd { margin: 0; }
small, dt, footer { opacity: .75; } footer { margin-top: 2rem; }
b[class] { color: #fff; background: #5f6670; border-radius: 4px; padding: .1em .5em; font-size: .8em; text-transform: uppercase; }
b.pass { background: #1a7338; } b.fail { background: #b92222; } b.warn, b.unchecked { background: #8a5a00; } b.note { background: #1f5fae; }
.verdict { font-size: 1.25rem; margin: .3rem 0; }
:target { background: #fc03; }`;

/** A whole HTML document that loads nothing. */
export function page(title: string, body: Markup, version: string): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
<main>${body}</main>
<footer>bpea-test ${version}. This is not a NIST product, and a pass is not a certification.</footer>
</html>
`.text;
}
