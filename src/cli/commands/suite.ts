import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { modelsOfSuite } from '../../commands/suite-files.js';
import type { SuiteResult, SuiteRun } from '../../findings/suite-result.js';
import { withSettings } from '../../library/find-settings.js';
import { suiteAgainstBaseline } from '../../library/read-baseline.js';
import { formatSuite } from '../../report/terminal/suite.js';
import { addReportOptions, deliverAll, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';
import type { OutputFile } from '../write-files.js';

/** A case's only export has its report named after the case; several have theirs named after the files. */
function reportName(run: SuiteRun, { runs }: SuiteResult): string {
  if (runs.filter((other) => other.case === run.case).length === 1) return run.case;
  const stem = ({ file }: SuiteRun): string => basename(file).replace(/\.\w+$/, '');
  const isShared = runs.some(
    (other) => other !== run && stem(other).toLowerCase() === stem(run).toLowerCase(),
  );
  return isShared ? `${run.case}-${basename(run.file)}` : stem(run);
}

async function indexPage(path: string, suite: SuiteResult, reports: string[]): Promise<OutputFile> {
  const { formatSuiteIndex } = await import('../../report/html/suite-index.js');
  return { path, content: formatSuiteIndex(suite, reports) };
}

export function addSuiteCommand(program: Command, invocation: Invocation): void {
  addSettingsOptions(
    addReportOptions(program.command('suite'), 'where to write the index page, with the reports beside it'),
  )
    .description('check a folder of exports, each named after its test case, such as Case_3.ifc or case3.xml')
    .argument('<folder>', 'the folder of exports')
    .option(
      '--strict',
      'for IFC: also require the exact values of NISTIR 7687, such as local origins and axes',
    )
    .addHelpText('after', '\nExample:\n  bpea-test suite exports --json suite.json')
    .action(async (folder: string, flags: ReportFlags & SettingsFlags & { strict?: boolean }) => {
      await requireReportFiles(flags, modelsOfSuite(folder));
      const { executeSuite } = await import('../../commands/suite.js');
      const output = await executeSuite(
        folder,
        await withSettings({ strict: flags.strict }, flags.config, ['rules']),
      );
      const suite = suiteAgainstBaseline(output, flags.baseline);
      const index = flags.html ?? join('reports', 'index.html');
      const reports = suite.runs.map((run) => `${reportName(run, suite)}.html`);
      invocation.exitStatus = await deliverAll(
        {
          runs: suite.runs.map((run, i) => ({
            ...run,
            model: output.outputs[i]?.model,
            energy: output.outputs[i]?.energy,
            html: index ? join(dirname(index), reports[i]!) : undefined,
          })),
          json: suite,
          pages: index ? [await indexPage(index, suite, reports)] : [],
          inputs: suite.runs.map(({ file }) => file),
          summary: (options) => formatSuite(suite, options),
        },
        flags,
        invocation,
      );
    });
}
