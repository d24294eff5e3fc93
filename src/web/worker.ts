// The worker does one job. The page then ends it, which frees the model's memory.
import { asInputError, InputError } from '../input-error.js';
import { inPageWords } from '../report/advice.js';
import { executeJob } from './execute-job.js';
import type { Job, Progress, Refusal, WorkerMessage } from './messages.js';
import { inspect } from './own-files.js';

const send = (message: WorkerMessage): void => postMessage(message);

function refusalOf(error: unknown): Refusal {
  const { message, advice } = asInputError(error);
  if (!(error instanceof InputError) && /allocation failed|out of memory/i.test(message))
    return { cause: 'The browser has too little memory for this model.', advice: 'Use the command line.' };
  return { cause: message, advice: inPageWords(advice) };
}

let told = '';

/** The core reports each space, but the page shows only whole percents. */
function tell(progress: Progress): void {
  const shown = `${progress.stage} ${Math.floor((progress.share ?? -1) * 100)}`;
  if (shown !== told) send({ kind: 'progress', progress });
  told = shown;
}

async function serve(job: Job): Promise<void> {
  if (job.command === 'inspect') return send({ kind: 'done', answer: await inspect(job) });
  const { answer, makeBcf } = await executeJob(job, tell);
  send({ kind: 'done', answer, hasBcf: makeBcf !== undefined });
  if (makeBcf) send({ kind: 'bcf', bcf: await makeBcf() });
}

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  serve(data).catch((error) => send({ kind: 'refused', refusal: refusalOf(error) }));
});
send({ kind: 'ready' });
