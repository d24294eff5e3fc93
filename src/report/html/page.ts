import { packageVersion } from '../../package-files.js';
import { readPackageText, sha256 } from '../../platform/node.js';
import { markup, Markup, type Content } from '../safe-text.js';

/** The build makes these from src/viewer/. */
function asset(name: 'viewer.js' | 'report.css'): string {
  return readPackageText('dist', name);
}

export function footer(): Markup {
  return markup`<footer>bpea-test ${packageVersion()}. This is not a NIST product, and a pass is not a certification.</footer>`;
}

/** A document that loads nothing. With `data`, it holds the viewer's script, and may run no other. */
export function writePage(title: string, body: Content, data?: Content): string {
  const script = data === undefined ? '' : asset('viewer.js');
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${sha256(script, 'base64')}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(asset('report.css'))}</style>
${body}
${script && markup`${data}<script>${new Markup(script)}</script>`}
</html>
`.text;
}

/** A page that leads to several reports. */
export function writeIndex(title: string, body: Content): string {
  return writePage(title, [body, footer()]);
}
