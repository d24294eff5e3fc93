import { basename, extname, join } from 'node:path';
import type { Command } from 'commander';
import { runCase } from '../commands/run.js';
import { deliver, type ReportFlags } from './reports.js';
import type { Invocation } from './terminal.js';

export function addRunCommand(program: Command, invocation: Invocation): void {
  program
    .command('run')
    .description('judge an export against a test case')
    .argument('<case>', 'a case such as case1, a verdict set such as case1-metric, or a verdict file')
    .argument('<file>', 'the IFC export')
    .option('--strict', "ask for the report's own numbers, not only for the same building")
    .option('--html <file>', 'where to write the HTML report (default: reports/<case>.html)')
    .option('--no-html', 'write no HTML report')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--verbose', 'list every failure, warning and note')
    .addHelpText('after', '\nExample:\n  bpea-test run case1 export.ifc --json result.json')
    .action(async (testCase: string, file: string, flags: ReportFlags & { strict?: boolean }) => {
      const result = await runCase(testCase, file, { strict: flags.strict });
      const html = flags.html ?? join('reports', `${basename(testCase, extname(testCase))}.html`);
      invocation.exitStatus = deliver(result, { ...flags, html }, [file, testCase], invocation);
    });
}
