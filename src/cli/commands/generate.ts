import type { Command } from 'commander';
import type { GenerateProgress } from '../../commands/generate.js';
import { GENERATE_STAGES } from '../../commands/stages.js';
import { isZip, zipModel } from '../../ifc/file/ifczip.js';
import { InputError } from '../../input-error.js';
import { withSettings } from '../../library/find-settings.js';
import { modelBytes } from '../../library/pool.js';
import { MAX_MODEL_BYTES } from '../../model-file.js';
import { basename, extname, readUserFile, startOf } from '../../platform/node.js';
import { formatTerminal } from '../../report/terminal/terminal.js';
import { onlyMatch, requireEnding } from '../arguments.js';
import { GROUND_OPTION, parseLength } from '../length-option.js';
import { LARGE_FILE_BYTES, ProgressLine } from '../progress.js';
import { deliverAll, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, settingsInputs, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';

interface GenerateFlags extends SettingsFlags, Pick<ReportFlags, 'html' | 'json' | 'bcf' | 'verbose'> {
  out: string;
  tolerance?: number;
  ground?: number;
  repair?: boolean;
}

/** An archive keeps the other files of the one that the model came from, such as its textures. */
export async function packed(path: string, ifc: Uint8Array, source: string): Promise<Uint8Array> {
  if (!/zip$/i.test(path)) return ifc;
  const start = startOf(source);
  const archive = start && isZip(start) ? readUserFile(source, MAX_MODEL_BYTES) : undefined;
  return zipModel(ifc, `${basename(path, extname(path))}.ifc`, archive && { archive, file: source });
}

export function addGenerateCommand(program: Command, invocation: Invocation): void {
  const command = program
    .command('generate')
    .description(
      'compute the second-level space boundaries from the solids, and write a copy of the model with them',
    )
    .argument('<file>', 'the model, as IFC, ifcXML or .ifczip')
    .requiredOption('--out <file>', 'where to write the copy, as .ifc or .ifczip')
    .option(
      '--repair',
      'first make the spaces fill the building: grow or cut them to their elements, and add spaces for enclosed air',
    )
    .option(
      '--tolerance <length>',
      'a boundary narrower than this joins its neighbour; a number without a unit is in metres (default: 10mm)',
      parseLength,
    )
    .option(...GROUND_OPTION)
    .option('--html <file>', 'write an HTML report that shows the boundaries in 3D')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--bcf <file>', 'write a BCF 2.1 archive, with a topic for each cause')
    .option('--verbose', 'list every space and every warning');
  addSettingsOptions(command)
    .addHelpText(
      'after',
      '\nExample:\n  bpea-test generate model.ifc --out copy.ifc --html boundaries.html\n\nWith exit status 1, the copy is written, but the envelope is open or some space has no new boundaries.',
    )
    .action(async (pattern: string, flags: GenerateFlags) => {
      const file = await onlyMatch(pattern);
      const { out, tolerance, ground, repair, html } = flags;
      if (out === '-')
        throw new InputError('The copy cannot be written to standard output.', 'Give --out a file name.');
      const options = await withSettings({ tolerance, ground }, flags.config, []);
      const inputs = [file, ...settingsInputs(options)];
      await requireReportFiles(flags, inputs, [{ path: out, kind: 'copy' }]);
      requireEnding(out, ['.ifc', '.ifczip'], 'The copy is an IFC model in STEP text, and');
      const { executeGenerate } = await import('../../commands/generate.js');
      const bytes = modelBytes(file);

      const line = new ProgressLine(invocation);
      const isLarge = bytes > LARGE_FILE_BYTES;
      const onProgress = ({ stage, share }: GenerateProgress): void =>
        line.showStage(GENERATE_STAGES[stage], share, isLarge);
      const output = await executeGenerate(file, { ...options, repair, onProgress }).finally(() =>
        line.clear(),
      );
      const { result, model, energy, overlays } = output;
      invocation.exitStatus = await deliverAll(
        {
          runs: [{ file, result, model, energy, overlays, html: html || undefined }],
          json: result,
          copies: [{ path: out, content: await packed(out, output.ifc, file), kind: 'copy' }],
          inputs,
          summary: (options) => formatTerminal(result, options),
        },
        flags,
        invocation,
      );
    });
}
