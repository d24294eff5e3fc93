import { fitsGbxml } from '../commands/check-gbxml.js';
import { executeCheck } from '../commands/check.js';
import type { CommandOutput } from '../commands/command-output.js';
import { executeConvert } from '../commands/simulation/convert.js';
import { gatherEvidence } from '../commands/evidence.js';
import { executeGenerate } from '../commands/generate.js';
import { executeRun } from '../commands/run.js';
import { CHECK_STAGES, CONVERT_STAGES, GENERATE_STAGES } from '../commands/stages.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import { addFile } from '../platform/browser.js';
import { CONTROLS, onPage } from '../report/advice.js';
import { formatBcf } from '../report/bcf/bcf.js';
import { hasTopics } from '../report/bcf/has-topics.js';
import { formatHtml } from '../report/html/report.js';
import { formatJson } from '../report/json.js';
import { countsLine } from '../report/summary.js';
import type { ModelJob, Progress, Reports } from './messages.js';
import { addOwnFiles, withSettings } from './own-files.js';
import { readFile } from './read-file.js';

async function execute(
  job: ModelJob,
  tell: (progress: Progress) => void,
): Promise<CommandOutput & { made?: Uint8Array | string; template?: string }> {
  const path = job.model.name;
  const telling =
    <Stage extends string>(stages: Record<Stage, string>) =>
    ({ stage, share }: { stage: Stage; share?: number }): void =>
      tell({ stage: stages[stage], share });
  switch (job.command) {
    case 'run':
      tell({ stage: 'Checking the model against the test case' });
      return executeRun(job.testCase, path, await withSettings({ strict: job.strict }, job, ['rules']));
    case 'check': {
      const profile = job.profiles?.map((one) => (typeof one === 'string' ? one : one.name));
      const options = await withSettings({ profile, impact: job.impact }, job, [
        'profiles',
        'tolerance',
        'rules',
      ]);
      return executeCheck(path, { ...options, onProgress: telling(CHECK_STAGES) });
    }
    case 'generate': {
      const options = await withSettings({ repair: job.repair }, job, []);
      const output = await executeGenerate(path, { ...options, onProgress: telling(GENERATE_STAGES) });
      return { ...output, made: output.ifc };
    }
    case 'convert': {
      const options = await withSettings({ format: job.format }, job, []);
      const output = await executeConvert(path, { ...options, onProgress: telling(CONVERT_STAGES) });
      return { ...output, made: output.text };
    }
  }
}

/** The command's own advice names flags, which the page does not have. */
function requireFitForGbxml(job: ModelJob): void {
  if (job.command !== 'check' || !job.profiles?.some((one) => typeof one !== 'string' || !fitsGbxml(one)))
    return;
  throw new InputError(
    'This file is gbXML, but what you chose applies only to IFC.',
    `Under "${CONTROLS.criteria}", choose the profile bpea or simulation, or a test case.`,
    { file: job.model.name },
  );
}

function blobOf(content: string | Uint8Array): Blob {
  return new Blob([content as BlobPart], { type: 'application/octet-stream' });
}

/** Does what the command line does, and gives the files that it would write. */
export async function executeJob(
  job: ModelJob,
  tell: (progress: Progress) => void,
): Promise<{ answer: Reports; makeBcf?: () => Promise<Blob> }> {
  const bytes = await readFile(job.model);
  const gbxml = isGbxml(Buffer.from(bytes.buffer));
  if (gbxml) requireFitForGbxml(job);
  await addOwnFiles(job);
  addFile(job.model.name, bytes);
  const output = await execute(job, tell);
  const { result, made, template } = output;
  tell({ stage: 'Drawing the report' });
  const evidence = await gatherEvidence(output);
  const shown = onPage(result);
  const answer = {
    verdict: result.verdict,
    counts: countsLine(result),
    cause: result.causes?.[0]?.title,
    canGenerate: !gbxml && !result.file.boundariesGenerated,
    html: formatHtml(shown, evidence),
    json: new Blob([...formatJson(result)], { type: 'application/json' }),
    made: made === undefined ? undefined : blobOf(made),
    template: template === undefined ? undefined : blobOf(template),
  };
  const makeBcf = async (): Promise<Blob> => blobOf(await formatBcf([{ result: shown, evidence }]));
  return { answer, makeBcf: hasTopics(result) ? makeBcf : undefined };
}
