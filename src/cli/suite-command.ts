import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import type { SuiteResult, SuiteRun } from '../checks/suite-result.js';
import { runSuite } from '../commands/suite.js';
import { formatHtml } from '../report/html.js';
import { printable } from '../report/safe-text.js';
import { formatSuite } from '../report/suite-text.js';
import { addReportOptions, type ReportFlags } from './reports.js';
import { coloursFor, type Invocation } from './terminal.js';
import { writeFiles, type OutputFile } from './write-files.js';

/** A case's only export has its report named after the case; several have theirs named after the files. */
function reportName(run: SuiteRun, { runs }: SuiteResult): string {
  if (runs.filter((other) => other.case === run.case).length === 1) return run.case;
  const stem = ({ file }: SuiteRun): string => basename(file).replace(/\.\w+$/, '');
  const isShared = runs.some(
    (other) => other !== run && stem(other).toLowerCase() === stem(run).toLowerCase(),
  );
  return isShared ? `${run.case}-${basename(run.file)}` : stem(run);
}

export function addSuiteCommand(program: Command, invocation: Invocation): void {
  addReportOptions(program.command('suite'))
    .description('judge every export in a folder whose name holds a case, such as Case_3.ifc')
    .argument('<folder>', 'the folder of exports')
    .option('--strict', "ask for the report's own numbers, not only for the same building")
    .addHelpText('after', '\nExample:\n  bpea-test suite exports --json suite.json')
    .action(async (folder: string, flags: ReportFlags & { strict?: boolean }) => {
      const suite = await runSuite(folder, { strict: flags.strict });
      const reports = flags.html ? dirname(flags.html) : 'reports';
      const files: OutputFile[] = suite.runs.flatMap((run) =>
        flags.html !== false && run.result
          ? { path: join(reports, `${reportName(run, suite)}.html`), content: formatHtml(run.result) }
          : [],
      );
      const json = (): string => `${JSON.stringify(suite, null, 2)}\n`;
      if (flags.json && flags.json !== '-') files.push({ path: flags.json, content: json() });
      writeFiles(
        files,
        suite.runs.map(({ file }) => file),
      );
      if (flags.json === '-') invocation.stdout.write(json());
      const stream = flags.json === '-' ? invocation.stderr : invocation.stdout;
      stream.write(formatSuite(suite, { chalk: coloursFor(stream, invocation), verbose: flags.verbose }));
      if (flags.html !== false) stream.write(`Reports: ${printable(reports)}\n`);
      invocation.exitStatus = suite.runs.some(({ error }) => error) ? 2 : suite.verdict === 'pass' ? 0 : 1;
    });
}
