// The page's HTML. The build calls this, and the package ships what it gives.
import { caseNames, loadCase } from '../criteria/catalogue.js';
import { loadProfile, profileNames } from '../criteria/profiles.js';
import { packageVersion } from '../package-files.js';
import { readPackageText, sha256 } from '../platform/node.js';
import { CONTROLS } from '../report/advice.js';
import { markup, Markup } from '../report/safe-text.js';
import { MAX_XML_BYTES } from '../xml/size-limit.js';
import { FORMATS } from './formats.js';
import { MAX_PAGE_MEGABYTES } from './read-file.js';

interface Sample {
  name: string;
  title: string;
  about: string;
  /** The value of the option that it is checked against. */
  criteria: string;
  packed: string;
}

/** `worker`, and a sample's `packed`, are gzipped and in base64. */
interface PageParts {
  script: string;
  style: string;
  worker: string;
  samples: Sample[];
  licences: string;
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true" stroke-linejoin="round"><path d="M16 2 29 9 16 16 3 9z" fill="#56b4e9"/><path d="M3 10.5l12.3 6.7V31L3 24z" fill="#e69f00"/><path d="M29 10.5l-12.3 6.7V31L29 24z" fill="#009e73"/></svg>';

/** No source names a host. The worker and the report's frame inherit this, so it also allows the report's script. */
function policy(script: string): string {
  const hashes = [script, readPackageText('dist', 'viewer.js')].map(
    (one) => `'sha256-${sha256(one, 'base64')}'`,
  );
  return [
    "default-src 'none'",
    `script-src ${hashes.join(' ')} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'worker-src blob:',
    'connect-src blob: data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function profileOptions(): Markup[] {
  // Those for energy analysis come first.
  return profileNames()
    .map(loadProfile)
    .sort((a, b) => Number(b.boundaryRules) - Number(a.boundaryRules))
    .map(({ id, title, source, boundaryRules }) => {
      const about = `For ${boundaryRules ? 'any IFC or gbXML model' : 'IFC only'}. Source: ${source}.`;
      return markup`<option value="check:${id}" data-impact="${String(boundaryRules)}" data-about="${about}">${id}: ${title}</option>`;
    });
}

function caseOptions(): Markup[] {
  return caseNames()
    .map(loadCase)
    .map(
      ({ id, title }) =>
        markup`<option value="run:${id}" data-about="Only for an IFC or gbXML export of this test building.">${id}: ${title}</option>`,
    );
}

function controls(): Markup {
  return markup`<div id="controls">
<section id="drop" aria-label="Model">
  <p class="intro invitation">${new Markup(ICON)}Drop a model here</p>
  <strong id="model-name"></strong>
  <button id="choose" class="primary">Choose a model</button>
  <button id="restart">Close</button>
  <input id="model-input" type="file" multiple hidden>
  <p class="intro hint">IFC or .ifczip, up to ${MAX_PAGE_MEGABYTES} MB<br>ifcXML or gbXML, up to ${MAX_XML_BYTES / 2 ** 20} MB</p>
</section>
<section id="against" aria-label="Requirements">
  <label for="criteria">${CONTROLS.criteria}</label>
  <select id="criteria" autocomplete="off"><optgroup label="Profiles, for any model">${profileOptions()}</optgroup><optgroup label="Test cases, for exporters">${caseOptions()}</optgroup></select>
  <p id="about" class="intro hint"></p>
  <label class="option"><input id="impact" type="checkbox"> ${CONTROLS.impact}</label>
  <label class="option" hidden><input id="strict" type="checkbox"> ${CONTROLS.strict}: require the exact numbers</label>
  <div id="own-files">
    <button id="choose-own">Use your own IDS</button>
    <button id="use-settings">Use settings</button>
  </div>
  <input id="own-input" type="file" accept=".ids,.xml,.yaml,.yml" multiple hidden>
  <input id="settings-input" type="file" accept=".yaml,.yml" hidden>
</section>
</div>`;
}

/** Where the page offers a file that it has made. `what` tells the links of one such place from those of another. */
function madeFile(id: string, what: string): Markup {
  return markup`<div id="${id}" role="group" aria-labelledby="${id}-text" hidden>
  <span id="${id}-text" class="made-text"></span>
  <a id="${id}-save" class="primary">Download ${what}</a><a id="${id}-report">Its report</a><a id="${id}-bcf">Its BCF</a><a id="${id}-template">${CONTROLS.template}</a><button id="${id}-check"></button>
</div>`;
}

function results(): Markup {
  return markup`<div id="busy" class="notice" hidden>
  <span id="stage" role="status"></span><progress id="bar" aria-labelledby="stage"></progress><button id="cancel">Cancel</button>
</div>
<div id="refusal" class="notice fail" role="alert" hidden><strong id="cause"></strong><span id="advice"></span></div>
<div id="outcome">
  <p id="status" role="status"></p><button id="again" hidden>Check again</button>
  <div id="downloads" hidden>
    <div role="group" aria-label="Downloads"><span class="hint">Download</span><a id="save-html">Report</a><a id="save-json">JSON</a><a id="save-bcf">BCF</a></div>
    <div id="generating"><button id="generate">${CONTROLS.generate}</button><label class="option" title="Extend the rooms to their walls and slabs, and add spaces for the voids between them"><input id="repair" type="checkbox"> ${CONTROLS.repair}</label></div>
    <div id="converting" role="group" aria-label="Convert to"><span class="hint">Convert to</span>${Object.entries(FORMATS).map(([format, { label, about }]) => markup`<button data-format="${format}" title="${about}">${label}</button>`)}</div>
  </div>
</div>
${madeFile('copy', 'the copy')}
${madeFile('converted', 'the energy model')}
<div id="report"></div>`;
}

export function pageDocument({ script, style, worker, samples, licences }: PageParts): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="Check whether an IFC or gbXML model is fit for energy analysis. Nothing is uploaded.">
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<title>bpea-test</title>
<style>${new Markup(style)}</style>
<header>
  <p class="brand">${new Markup(ICON)}bpea-test</p>
  <p class="private"><strong>Nothing is uploaded.</strong> It all runs in your browser.</p>
</header>
<main>
<h1>Is your model fit for energy analysis?</h1>
<p class="intro lead">Find the open rooms, wrong space boundaries and missing data in an IFC or gbXML export. See each fault in 3D, with its line in the file and how to fix it. Then convert the model for EnergyPlus.</p>
<noscript><p class="notice fail">This page needs JavaScript, because the check runs in your browser.</p></noscript>
${controls()}
${results()}
<section id="samples" class="intro" aria-labelledby="samples-title">
  <h2 id="samples-title">No model at hand? Try a sample</h2>
  ${samples.map(({ name, title, about, criteria }, i) => markup`<button data-sample="sample-${i}" data-name="${name}" data-criteria="${criteria}"><strong>${title}</strong> <span>${about}</span></button>`)}
</section>
</main>
<footer class="intro">
  <p>bpea-test ${packageVersion()}. This is not a NIST product, and a pass is not a certification. The page makes no network request, so you can save it and use it offline.</p>
  <details><summary>Licences</summary><pre tabindex="0">${licences.split('\n').map((line) => markup`${line}\n`)}</pre></details>
</footer>
<div id="cover">Drop a model, an IDS file or a settings file</div>
<script type="text/plain" id="worker">${new Markup(worker)}</script>
${samples.map(({ packed }, i) => markup`<script type="text/plain" id="sample-${i}">${new Markup(packed)}</script>\n`)}<script>${new Markup(script)}</script>
</html>
`.text;
}
