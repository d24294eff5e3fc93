import { fitsGbxml } from '../commands/check-gbxml.js';
import { executeCheck } from '../commands/check.js';
import type { CommandOutput } from '../commands/command-output.js';
import { gatherEvidence } from '../commands/evidence.js';
import { executeGenerate, withGeneratedBoundaries } from '../commands/generate.js';
import { executeRun } from '../commands/run.js';
import { CHECK_STAGES, GENERATE_STAGES } from '../commands/stages.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import { addFile } from '../platform/browser.js';
import { onPage } from '../report/advice.js';
import { formatBcf } from '../report/bcf/bcf.js';
import { formatHtml } from '../report/html/report.js';
import { formatJson } from '../report/json.js';
import { countsLine } from '../report/summary.js';
import type { Job, Progress, Reports } from './messages.js';
import { readFile } from './read-file.js';

async function addProfile(profile: string | File, model: File): Promise<string> {
  if (typeof profile === 'string') return profile;
  const path = profile.name === model.name ? `requirements/${profile.name}` : profile.name;
  addFile(path, await readFile(profile));
  return path;
}

async function execute(
  job: Job,
  tell: (progress: Progress) => void,
): Promise<CommandOutput & { ifc?: Uint8Array }> {
  const path = job.model.name;
  switch (job.command) {
    case 'run':
      tell({ stage: 'Checking the model against the test case' });
      return executeRun(job.testCase, path, { strict: job.strict });
    case 'check':
      return executeCheck(path, {
        profile: await addProfile(job.profile, job.model),
        impact: job.impact,
        onProgress: ({ stage, share }) => tell({ stage: CHECK_STAGES[stage], share }),
      });
    case 'generate': {
      const output = await executeGenerate(path, {
        onProgress: ({ stage, share }) => tell({ stage: GENERATE_STAGES[stage], share }),
      });
      return { ...output, model: await withGeneratedBoundaries(output) };
    }
  }
}

/** Does what the command line does, and gives the files that it would write. */
export async function executeJob(job: Job, tell: (progress: Progress) => void): Promise<Reports> {
  const bytes = await readFile(job.model);
  const gbxml = isGbxml(Buffer.from(bytes.buffer));
  // The core's own advice names flags, which the page does not have.
  if (gbxml && !(job.command === 'check' && typeof job.profile === 'string' && fitsGbxml(job.profile)))
    throw new InputError(
      'This file is gbXML, but what you chose applies only to IFC.',
      'Under "Check against", choose the profile bpea or simulation.',
      { file: job.model.name },
    );
  addFile(job.model.name, bytes);
  const output = await execute(job, tell);
  const { result, ifc } = output;
  tell({ stage: 'Drawing the report' });
  const evidence = await gatherEvidence(output);
  const blob = (content: string | Uint8Array, type: string): Blob =>
    new Blob([content as BlobPart], { type });
  const hasTopics = result.counts.fail > 0 && job.command !== 'generate';
  return {
    verdict: result.verdict,
    counts: countsLine(result),
    isGbxml: gbxml,
    html: formatHtml(onPage(result), evidence),
    json: new Blob([...formatJson(result)], { type: 'application/json' }),
    bcf: hasTopics ? blob(await formatBcf([{ result, evidence }]), 'application/octet-stream') : undefined,
    copy: ifc && blob(ifc, 'application/octet-stream'),
  };
}
