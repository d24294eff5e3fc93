import { checkerFor, type Checker } from '../commands/check-each.js';
import type { CheckOptions, FromSettings } from '../commands/check-options.js';
import { readSource } from '../commands/open-model.js';
import { compareWithBaseline } from '../findings/baseline.js';
import type { Result } from '../findings/result.js';
import { refusalOf, type Refusal } from '../library/pool.js';
import { questionOf } from '../library/read-baseline.js';
import type { ModelFile } from '../model-file.js';
import type { BcfTopics } from '../report/bcf/bcf.js';

/** What is the same for all files. Like a job and its outcome, it is plain data that can be posted to a thread. */
export interface Plan {
  options: CheckOptions & FromSettings;
  baseline?: string;
  html: boolean;
  bcf: boolean;
}

export interface Job {
  file: string;
  name: string;
  /** Of the model, unpacked. */
  bytes: number;
  /** The content, if it came from standard input. */
  piped?: ModelFile;
  /** The baseline's result for this file. */
  earlier?: Result;
}

export interface Outcome {
  result?: Result;
  html?: Uint8Array;
  topics?: BcfTopics;
  error?: Refusal;
}

export function failure(error: unknown, file: string): Outcome {
  const { reason, advice, place } = refusalOf(error);
  return { error: { reason, advice, place: { file, ...place } } };
}

/** Does all that needs the model, which cannot leave its thread and is too large to keep. */
export async function runJob(job: Job, plan: Plan, check: Checker): Promise<Outcome> {
  const { file, name, piped, earlier } = job;
  try {
    const output = await check(readSource(piped ?? file));
    const alike = earlier && questionOf(earlier) === questionOf(output.result) ? earlier : undefined;
    const result =
      plan.baseline === undefined
        ? output.result
        : compareWithBaseline(output.result, output.model, alike, plan.baseline);
    const hasTopics = plan.bcf && result.counts.fail > 0;
    if (!plan.html && !hasTopics) return { result };

    const { gatherEvidence } = await import('../commands/evidence.js');
    const overlays = plan.html ? output.overlays : undefined;
    const evidence = await gatherEvidence({ ...output, result, overlays });
    const outcome: Outcome = { result };
    // As bytes, the pages of hundreds of models take no room on the heap.
    if (plan.html)
      outcome.html = Buffer.from((await import('../report/html/report.js')).formatHtml(result, evidence));
    if (hasTopics)
      outcome.topics = (await import('../report/bcf/bcf.js')).bcfTopics({ result, evidence, name });
    return outcome;
  } catch (error) {
    return failure(error, file);
  }
}

let checker: Promise<Checker> | undefined;

/** In a thread, which serves one plan and loads its profiles once. */
export async function serveJob({ job, plan }: { job: Job; plan: Plan }): Promise<Outcome> {
  return runJob(job, plan, await (checker ??= checkerFor(plan.options)));
}
