// The parts of a report that need its script, which shows and fills them.
import { counted } from '../../findings/wording.js';
import type { Scene } from '../../model/evidence.js';
import { markup, type Markup } from '../safe-text.js';

function tabs(name: string, label: string, titles: Record<string, string | false>): Markup {
  const choices = Object.entries(titles).map(
    ([value, title]) =>
      title && markup`<label><input type="radio" name="${name}" value="${value}">${title}</label>`,
  );
  return markup`<div class="tabs" role="radiogroup" aria-label="${label}">${choices}</div>`;
}

export function pageTabs(hasTables: boolean): Markup {
  return tabs('page', 'Page', {
    causes: 'Causes',
    findings: 'Findings',
    tables: hasTables && 'Tables',
    file: 'File',
  });
}

export const FILTERS = markup`<form id="filters" role="search">
<input type="search" name="words" placeholder="Search names, GlobalIds, messages" aria-label="Search" aria-keyshortcuts="/" autocomplete="off">
<select name="storey" aria-label="Storey"><option value="">All storeys</option></select>
<select name="space" aria-label="Space"><option value="">All spaces</option></select>
<select name="status" aria-label="Status"><option value="">Any status</option></select>
<div class="chips"></div><button type="button" name="clear" hidden>Clear filters</button>
</form>`;

export const FINDING_LIST = markup`<section id="findings" aria-label="Findings"><h2><output></output></h2>
<div id="rows" role="listbox" tabindex="0" aria-label="Findings"><div></div></div>
<div id="detail" hidden><button type="button" class="close" aria-label="Close the finding">✕</button><div tabindex="0"></div></div></section>`;

export function picture({ undrawn }: Scene): Markup {
  const axes = ['x', 'y', 'z'].map((axis) => markup`<g><path/><text>${axis}</text></g>`);
  return markup`<section id="picture" aria-label="Picture">
<div class="tools">${tabs('view', 'View', { plan: 'Plan', model: '3D' })}<select name="colouring" aria-label="Colour"></select><button type="button" name="fit">Fit</button></div>
<div class="stage">
<div id="plan" tabindex="0" role="img" aria-label="The plans of the storeys. Arrow keys move them, plus and minus zoom, and Home shows all."><svg><g class="sheet"></g><g class="labels"></g></svg>
<svg class="north" viewBox="-24 -24 48 48"><g><path d="M0-9 5 11 0 7-5 11z"/><text y="-17">N</text></g></svg><p class="scale"></p></div>
<div id="model"><canvas tabindex="0" role="img" aria-label="The model. Arrow keys turn it, plus and minus zoom, and Home shows all."></canvas>
<svg class="compass" viewBox="-38 -38 76 76" aria-hidden="true">${axes}</svg></div>
<p class="caption" aria-live="polite"><output></output> <span class="key expected" hidden>expected</span> <span class="key actual" hidden>actual</span></p></div>
<fieldset id="legend" aria-label="What is shown"></fieldset>${undrawn > 0 && markup`<small>${counted(undrawn, 'object')} could not be drawn.</small>`}</section>`;
}
