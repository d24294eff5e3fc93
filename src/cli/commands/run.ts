import { basename, extname, join } from 'node:path';
import type { Command } from 'commander';
import { withSettings } from '../../library/find-settings.js';
import { onlyMatch } from '../arguments.js';
import { addReportOptions, deliver, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';

export function addRunCommand(program: Command, invocation: Invocation): void {
  addSettingsOptions(addReportOptions(program.command('run')))
    .description('check an export against a test case, and write reports/<case>.html')
    .argument('<case>', 'a case such as case1, a verdict set such as case1-metric, or a verdict file')
    .argument('<file>', 'the export, as IFC, ifcXML, .ifczip or gbXML')
    .option(
      '--strict',
      'for IFC: also require the exact values of NISTIR 7687, such as local origins and axes',
    )
    .addHelpText('after', '\nExample:\n  bpea-test run case1 export.ifc --json result.json')
    .action(
      async (
        testCase: string,
        pattern: string,
        given: ReportFlags & SettingsFlags & { strict?: boolean },
      ) => {
        const file = await onlyMatch(pattern);
        const flags = {
          ...given,
          html: given.html ?? join('reports', `${basename(testCase, extname(testCase))}.html`),
        };
        await requireReportFiles(flags, [file, testCase]);
        const { executeRun } = await import('../../commands/run.js');
        const options = await withSettings({ strict: flags.strict, verbose: flags.verbose }, flags.config, [
          'rules',
        ]);
        invocation.exitStatus = await deliver(
          await executeRun(testCase, file, options),
          flags,
          [file, testCase],
          invocation,
        );
      },
    );
}
