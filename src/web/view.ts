// All that the page shows of a job. Names and messages are only ever set as text.
import { byId, offer, stemOf } from './dom.js';
import type { Progress, Refusal, Reports } from './messages.js';
import { reportFrame } from './report-frame.js';

function say(text: string): void {
  byId('status').textContent = text;
}

export function showProgress({ stage, share }: Progress): void {
  const bar = byId<HTMLProgressElement>('bar');
  if (share === undefined) bar.removeAttribute('value');
  else bar.value = share;
  if (byId('stage').textContent !== `${stage}…`) byId('stage').textContent = `${stage}…`;
}

function clearNotices(): void {
  for (const id of ['refusal', 'again']) byId(id).hidden = true;
  if (byId('downloads').hidden) say('');
}

export function showBusy(isBusy: boolean): void {
  // Focus must not be lost with the button that has it.
  if (!isBusy && document.activeElement === byId('cancel')) byId('choose').focus();
  byId('busy').hidden = !isBusy;
  if (!isBusy) return;
  clearNotices();
  showProgress({ stage: 'Starting' });
}

export function showRefusal({ cause, advice }: Refusal): void {
  byId('cause').textContent = cause;
  byId('advice').replaceChildren(
    ...advice
      .split('`')
      .map((text, i) =>
        i % 2 ? Object.assign(document.createElement('code'), { textContent: text }) : text,
      ),
  );
  byId('refusal').hidden = false;
}

/** Says why the model has no report. A report that it has stays as it is. */
export function showUnchecked(reason: string): void {
  if (!byId('downloads').hidden) return;
  say(reason);
  byId('again').hidden = false;
}

/** The earlier report must never be taken for that of the next model. */
function clearReport(): void {
  byId('downloads').hidden = true;
  byId('report').replaceChildren();
  document.title = 'bpea-test';
}

export function showStart(): void {
  showBusy(false);
  clearReport();
  clearNotices();
  document.body.classList.remove('working');
  byId('choose').textContent = 'Choose a model';
  byId('choose').focus();
}

export function showModel(model: File): void {
  // These buttons are about to be hidden.
  if (document.activeElement?.matches('#samples *, #again')) byId('choose').focus();
  clearReport();
  document.body.classList.add('working');
  byId('model-name').textContent = byId('model-name').title = model.name;
  byId('choose').textContent = 'Change model';
}

export function showReports(model: File, { verdict, counts, canGenerate, html, json, bcf }: Reports): void {
  byId('report').replaceChildren(reportFrame(html));
  offer(byId('save-html'), new Blob([html], { type: 'text/html' }), `${stemOf(model)}.html`);
  offer(byId('save-json'), json, `${stemOf(model)}.json`);
  offer(byId('save-bcf'), bcf, `${stemOf(model)}.bcf`);
  byId('generating').hidden = !canGenerate;
  byId('downloads').hidden = false;
  document.title = `${verdict.toUpperCase()}: ${model.name}, bpea-test`;
  say(`${verdict.toUpperCase()}: ${counts}`);
}
