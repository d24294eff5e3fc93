import type { Command } from 'commander';
import type { CheckOptions, CheckProgress, FromSettings } from '../../commands/check-options.js';
import { CHECK_STAGES } from '../../commands/stages.js';
import { withSettings } from '../../library/find-settings.js';
import { modelBytes } from '../../library/pool.js';
import { statOf } from '../../library/stat.js';
import { expanded } from '../arguments.js';
import { GROUND_OPTION, parseLength } from '../length-option.js';
import { LARGE_FILE_BYTES, ProgressLine } from '../progress.js';
import { addReportOptions, deliver, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, settingsInputs, type SettingsFlags } from '../settings.js';
import { pipedModel, STDIN_ARGUMENT } from '../standard-input.js';
import type { Invocation } from '../terminal.js';

async function checkOne(
  file: string,
  options: CheckOptions & FromSettings,
  flags: ReportFlags,
  invocation: Invocation,
): Promise<number> {
  const inputs = [file, ...settingsInputs(options)];
  await requireReportFiles(flags, inputs);
  const { executeCheck } = await import('../../commands/check.js');
  const source = file === STDIN_ARGUMENT ? pipedModel(invocation) : file;
  const size = modelBytes(source);
  const line = new ProgressLine(invocation);
  const onProgress = ({ stage, share }: CheckProgress): void =>
    line.showStage(
      CHECK_STAGES[stage],
      share,
      (stage === 'reading' || stage === 'impact') && size > LARGE_FILE_BYTES,
    );
  const judged = await executeCheck(source, { ...options, onProgress }).finally(() => line.clear());
  return deliver(judged, flags, inputs, invocation);
}

export function addCheckCommand(program: Command, invocation: Invocation): void {
  addSettingsOptions(
    addReportOptions(
      program.command('check'),
      'where to write the HTML report, or the index page of several',
    ),
  )
    .description('check any model and its space boundaries, without a test case')
    .argument('<files...>', 'models, as IFC, ifcXML, .ifczip or gbXML; folders of them; - for standard input')
    .option(
      '--profile <name or path>',
      'the requirements to check: a profile, a YAML file or an IDS file; repeat it for several (default: bpea)',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option(
      '--tolerance <length>',
      'the tolerance of the geometric rules, such as 5mm; a number without a unit is in metres (default: 10mm)',
      parseLength,
    )
    .option(
      '--ignore <rule>',
      'skip a rule; repeat the option, or separate rule ids with commas',
      // PowerShell passes a,b as "a b".
      (ids, earlier: string[] = []) => [...earlier, ...ids.split(/[,\s]+/).filter(Boolean)],
    )
    .option(
      '--impact',
      'for IFC: compute the right boundaries, and compare their areas and volumes with the exported ones',
    )
    .option(...GROUND_OPTION)
    .option('--xsd <file>', 'for gbXML: also validate against this XML schema')
    .addHelpText(
      'after',
      '\nExamples:\n  bpea-test check model.ifc --ignore boundary-name-wrong --html report.html\n  bpea-test check exports --html reports/index.html\n  bpea-test check model.ifc --profile bpea --profile client.ids\n  bpea-test check model.ifc --impact\n  bpea-test check model.xml --xsd GreenBuildingXML_Ver7.03.xsd',
    )
    .action(
      async (
        patterns: string[],
        flags: ReportFlags & SettingsFlags & Omit<CheckOptions, 'profile'> & { profile?: string[] },
      ) => {
        const files = (await Promise.all(patterns.map(expanded))).flat() as [string, ...string[]];
        flags.profile &&= (await Promise.all(flags.profile.map(expanded))).flat();
        const { profile, tolerance, ground, ignore, xsd, impact } = flags;
        const options = await withSettings(
          { profile, tolerance, ground, ignore, xsd, impact },
          flags.config,
          ['profiles', 'tolerance', 'rules'],
        );
        invocation.exitStatus =
          files.length > 1 || (files[0] !== STDIN_ARGUMENT && statOf(files[0])?.isDirectory())
            ? await (await import('../check-many.js')).checkMany(files, options, flags, invocation)
            : await checkOne(files[0], options, flags, invocation);
      },
    );
}
