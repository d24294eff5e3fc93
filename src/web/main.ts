import type { ConvertFormat } from '../commands/simulation/convert-options.js';
import { CriteriaForm } from './criteria-form.js';
import { byId, onPick, stemOf } from './dom.js';
import { onDrop } from './drop.js';
import { embedded } from './embedded.js';
import { FORMATS } from './formats.js';
import { MadeFile } from './made-file.js';
import type { Answer, Job, Reports, Task } from './messages.js';
import { runInWorker } from './run-in-worker.js';
import { sortFiles, type SortedFiles } from './sort-files.js';
import {
  showBusy,
  showModel,
  showProgress,
  showRefusal,
  showReports,
  showStart,
  showUnchecked,
} from './view.js';

const form = new CriteriaForm(() => void check());
const copy = new MadeFile('copy', 'the copy', (file) => void check(file));
const converted = new MadeFile('converted', 'the gbXML', (file) => void check(file));
const madeFiles = [copy, converted];
let model: File | undefined;
let running: AbortController | undefined;

/** Replaces any job that is running. Gives nothing if this one is refused, cancelled or replaced. */
async function perform<J extends Job>(job: J): Promise<Answer<J> | undefined> {
  running?.abort();
  const { signal } = (running = new AbortController());
  showBusy(true);
  const outcome = await runInWorker(job, signal, showProgress);
  if (signal.aborted || !outcome) return undefined;
  showBusy(false);
  if (outcome.kind === 'done') return outcome.answer as Answer<J>;
  showRefusal(outcome.refusal);
  // The job that this one has replaced may have been the model's check.
  if (model && job.command === 'inspect') showUnchecked('Not checked.');
  return undefined;
}

const performOn = (file: File, task: Task): Promise<Reports | undefined> =>
  perform({ ...task, ...form.files, model: file });

async function check(file = model): Promise<void> {
  if (!file) return;
  showModel((model = file));
  for (const made of madeFiles) made.follow(file);
  const reports = await performOn(file, form.task);
  if (reports) showReports(file, reports);
}

async function generate(file: File): Promise<void> {
  const repair = byId<HTMLInputElement>('repair').checked;
  const reports = await performOn(file, { command: 'generate', repair });
  if (reports) copy.show(`${stemOf(file)}.${repair ? 'repaired' : 'boundaries'}.ifc`, file, reports, true);
}

async function convert(file: File, format: ConvertFormat): Promise<void> {
  const reports = await performOn(file, { command: 'convert', format });
  if (reports) converted.show(`${stemOf(file)}.${FORMATS[format].ending}`, file, reports, format === 'gbxml');
}

/** They come from another model, or from other settings. */
function clearMadeFiles(): void {
  for (const made of madeFiles) made.clear();
}

function cancel(): void {
  if (byId('busy').hidden) return;
  running?.abort();
  showBusy(false);
  if (model) showUnchecked('Cancelled.');
}

function restart(): void {
  running?.abort();
  model = undefined;
  clearMadeFiles();
  showStart();
}

/** Takes the requirements and settings only if all of them can be used. */
async function takeOwnFiles({ requirements, settings: [dropped] }: SortedFiles): Promise<boolean> {
  if (requirements.length === 0 && !dropped) return true;
  // Settings may name a file that came before them, or that now comes again.
  const settings = dropped ?? form.files.settings;
  const known = settings ? form.requirementsWith(requirements) : requirements;
  const inspection = await perform({ command: 'inspect', settings, requirements: known });
  if (!inspection) return false;
  const { profiles } = inspection;
  const isNamed = ({ name }: File): boolean =>
    profiles?.some((path) => path.split('/').at(-1) === name) ?? false;
  if (settings) form.useSettings(settings, known.filter(isNamed), profiles);
  if (dropped) clearMadeFiles();
  if (!requirements.every(isNamed)) form.useOwn(requirements);
  else if (requirements.length > 0) form.choose('settings');
  return true;
}

async function receive(files: SortedFiles): Promise<void> {
  const { models, settings } = files;
  if (models.length > 1 || settings.length > 1)
    return showRefusal({
      cause: 'This page checks one model at a time, with one settings file.',
      advice: 'Drop one model. The command line can check whole folders.',
    });
  if (models[0]) {
    clearMadeFiles();
    showModel((model = models[0]));
  }
  if (await takeOwnFiles(files)) await check();
}

/** For a button that takes no model. */
async function receiveOwn(picked: File[], expected: string): Promise<void> {
  const files = await sortFiles(picked);
  const [other] = files.models;
  if (other)
    showRefusal({
      cause: `${other.name}: This is not ${expected}.`,
      advice: 'Choose another file. Nothing has changed.',
    });
  else await receive(files);
}

async function trySample({ sample, name, criteria }: DOMStringMap): Promise<void> {
  form.choose(criteria!);
  await check(new File([await embedded(sample!)], name!));
}

const receiveAny = (files: File[]): void => void sortFiles(files).then(receive);
onDrop(receiveAny);
onPick(byId('model-input'), receiveAny);
onPick(byId('own-input'), (files) => void receiveOwn(files, 'an IDS file (.ids) or a profile (.yaml)'));
onPick(byId('settings-input'), (files) => void receiveOwn(files, 'a settings file (.yaml)'));
byId('choose').onclick = () => byId('model-input').click();
byId('choose-own').onclick = () => byId('own-input').click();
byId('use-settings').onclick = () => {
  if (!form.files.settings) return byId('settings-input').click();
  form.dropSettings();
  clearMadeFiles();
  void check();
};
byId('cancel').onclick = cancel;
byId('again').onclick = () => void check();
byId('restart').onclick = restart;
byId('generate').onclick = () => void generate(model!);
for (const button of byId('converting').querySelectorAll('button'))
  button.onclick = () => void convert(model!, button.dataset.format as ConvertFormat);
for (const button of byId('samples').querySelectorAll('button'))
  button.onclick = () => void trySample(button.dataset);
addEventListener('keydown', ({ key }) => key === 'Escape' && cancel());
