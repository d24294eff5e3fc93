import { Option, type Command } from 'commander';
import type {
  ConvertFormat,
  ConvertOptions,
  ConvertProgress,
} from '../../commands/simulation/convert-options.js';
import { CONVERT_STAGES } from '../../commands/stages.js';
import { InputError } from '../../input-error.js';
import { withSettings } from '../../library/find-settings.js';
import { modelBytes } from '../../library/pool.js';
import { extname } from '../../platform/node.js';
import { formatTerminal } from '../../report/terminal/terminal.js';
import { onlyMatch, requireEnding } from '../arguments.js';
import { GROUND_OPTION, parseLength } from '../length-option.js';
import { LARGE_FILE_BYTES, ProgressLine } from '../progress.js';
import { deliverAll, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, settingsInputs, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';
import type { OutputFile } from '../write-files.js';

interface ConvertFlags
  extends
    SettingsFlags,
    Pick<ConvertOptions, 'boundaries' | 'tolerance' | 'ground'>,
    Pick<ReportFlags, 'html' | 'json' | 'junit' | 'sarif' | 'bcf' | 'verbose'> {
  out?: string;
  template?: string;
}

const FORMATS = new Map<string, ConvertFormat>([
  ['.epjson', 'epjson'],
  ['.idf', 'idf'],
  ['.xml', 'gbxml'],
  ['.gbxml', 'gbxml'],
]);

/** The options that say how a model becomes an energy model. */
export function addConversionOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--boundaries <source>',
        "for IFC: compute them from the solids, or take the file's own (default: computed)",
      ).choices(['computed', 'exported']),
    )
    .option(
      '--tolerance <length>',
      'a boundary narrower than this joins its neighbour; a number without a unit is in metres (default: 10mm)',
      parseLength,
    )
    .option(...GROUND_OPTION);
}

function outputsOf({ out, template }: ConvertFlags): Omit<OutputFile, 'content'>[] {
  if (out === undefined && template === undefined)
    throw new InputError(
      'There is nothing to write.',
      'Give --out a file that ends in .epJSON, .idf or .xml.',
    );
  if (out === '-' || template === '-')
    throw new InputError(
      'Only --json can write to standard output.',
      'Give --out and --template a file name.',
    );
  return [
    ...(out === undefined ? [] : [{ path: out, kind: 'converted' as const }]),
    ...(template === undefined ? [] : [{ path: template, kind: 'settings' as const }]),
  ];
}

export function addConvertCommand(program: Command, invocation: Invocation): void {
  const command = program
    .command('convert')
    .description('write a model as an input for EnergyPlus, or as gbXML')
    .argument('<file>', 'the model, as IFC, ifcXML, .ifczip or gbXML')
    .option(
      '--out <file>',
      'where to write it: .epJSON or .idf for EnergyPlus 26.1, .xml or .gbxml for gbXML 7.03',
    )
    .option('--template <file>', 'write a settings file with a place for each value that the model lacks');
  addConversionOptions(command)
    .option('--html <file>', 'write an HTML report that shows the energy model in 3D')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--junit <file>', 'write JUnit XML, with a test case for each finding')
    .option('--sarif <file>', 'write SARIF 2.1.0, for code scanning')
    .option('--bcf <file>', 'write a BCF 2.1 archive, with a topic for each cause')
    .option('--verbose', 'list every zone and every warning');
  addSettingsOptions(command)
    .addHelpText(
      'after',
      '\nExamples:\n  bpea-test convert model.ifc --out model.epJSON\n  bpea-test convert model.ifc --template bpea-test.yaml\n\nWith exit status 1, the file is written, but a part of the building is missing or open.',
    )
    .action(async (pattern: string, flags: ConvertFlags) => {
      const file = await onlyMatch(pattern);
      const { out, template, boundaries, tolerance, ground, html } = flags;
      const outputs = outputsOf(flags);
      const options = await withSettings({ boundaries, tolerance, ground }, flags.config, []);
      const inputs = [file, ...settingsInputs(options)];
      await requireReportFiles(flags, inputs, outputs);
      if (out)
        requireEnding(
          out,
          ['.epJSON', '.idf', '.xml', '.gbxml'],
          'The ending chooses the format, so the file',
        );
      if (template)
        requireEnding(template, ['.yaml', '.yml'], 'The template is a settings file in YAML, and');
      const { executeConvert } = await import('../../commands/simulation/convert.js');

      const line = new ProgressLine(invocation);
      const isLarge = modelBytes(file) > LARGE_FILE_BYTES;
      const onProgress = ({ stage, share }: ConvertProgress): void =>
        line.showStage(CONVERT_STAGES[stage], share, isLarge);
      const format = FORMATS.get(extname(out ?? '').toLowerCase());
      const {
        text,
        template: settings,
        ...output
      } = await executeConvert(file, { ...options, format, onProgress }).finally(() => line.clear());
      const { result } = output;
      invocation.exitStatus = await deliverAll(
        {
          runs: [{ ...output, file, html: html || undefined }],
          json: result,
          copies: outputs.map((one) => ({ ...one, content: one.kind === 'settings' ? settings : text })),
          inputs,
          summary: (options) => formatTerminal(result, options),
        },
        flags,
        invocation,
      );
    });
}
