import { embedded } from './embedded.js';
import type { Job, Outcome, Progress, WorkerMessage } from './messages.js';

let scriptUrl: Promise<string> | undefined;

async function workerUrl(): Promise<string> {
  return URL.createObjectURL(new Blob([await embedded('worker')], { type: 'text/javascript' }));
}

function failure(detail: string): Outcome {
  const advice =
    'Use a current browser. If the page is on a server, that must allow blob: workers and WebAssembly.';
  return { kind: 'refused', refusal: { cause: `The checker cannot run in this browser. ${detail}`, advice } };
}

function bcfFrom(worker: Worker): Promise<Blob> {
  return new Promise<Blob>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.kind === 'bcf') resolve(data.bcf);
      else if (data.kind === 'refused') reject(new Error(data.refusal.cause));
    };
  }).finally(() => worker.terminate());
}

/** Gives nothing if `signal` cancels the job. The core does not pause, so cancelling ends the worker. */
export async function runInWorker(
  job: Job,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Outcome | undefined> {
  let worker: Worker;
  try {
    worker = new Worker(await (scriptUrl ??= workerUrl()));
  } catch (error) {
    return failure(String(error));
  }
  const outcome = await new Promise<(Outcome & { hasBcf?: boolean }) | undefined>((resolve) => {
    if (signal.aborted) return resolve(undefined);
    signal.addEventListener('abort', () => resolve(undefined));
    worker.onerror = ({ message = '' }) => resolve(failure(message));
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.kind === 'ready') worker.postMessage(job);
      else if (data.kind === 'done' || data.kind === 'refused') resolve(data);
      else if (data.kind === 'progress' && !signal.aborted) onProgress(data.progress);
    };
  });
  if (outcome?.kind === 'done' && outcome.hasBcf)
    return { kind: 'done', answer: { ...outcome.answer, bcf: bcfFrom(worker) } };
  worker.terminate();
  return outcome;
}
