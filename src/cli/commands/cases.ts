import { basename, extname, join } from 'node:path';
import type { Command } from 'commander';
import { findCase } from '../../criteria/catalogue.js';
import { packageVersion } from '../../package-files.js';
import { briefOf } from '../../report/brief/brief.js';
import { formatBriefHtml } from '../../report/brief/html.js';
import { briefData } from '../../report/brief/json.js';
import { formatBriefText } from '../../report/brief/text.js';
import { formatJson } from '../../report/json.js';
import { printable } from '../../report/safe-text.js';
import { coloursFor, type Invocation } from '../terminal.js';
import { writeFiles, writeTo, type OutputFile } from '../write-files.js';

/** The commands that tell about the cases, and read no model. */
export function addCaseCommands(program: Command, invocation: Invocation): void {
  const { stdout } = invocation;
  const chalk = coloursFor(stdout, invocation);
  program
    .command('list')
    .description('list the test cases and the profiles')
    .action(async () => {
      const { listCases } = await import('../../commands/list.js');
      for (const { id, title, origin, exercises, criteria } of listCases()) {
        const counts = criteria.map(
          ({ verdict, count }) => `${count} criteria${criteria.length > 1 ? ` as ${verdict}` : ''}`,
        );
        stdout.write(
          `${chalk.bold(`${id}  ${title}`)}\n  ${exercises.join('; ')}\n  ${counts.join(', ')}. ${origin}.\n\n`,
        );
      }
      const { listProfiles } = await import('../../commands/list-profiles.js');
      stdout.write('Profiles, for `check --profile <name>`:\n\n');
      for (const { id, title, source, rules } of listProfiles())
        stdout.write(`${chalk.bold(`${id}  ${title}`)}\n  ${rules} rules. ${source}.\n\n`);
    });
  program
    .command('show')
    .description('print what to model for a test case')
    .argument('<case>', 'a case such as case3, a verdict set such as case1-imperial, or a verdict file')
    .option('--html [file]', 'write a page with plans and elevations (default: reports/<case>-brief.html)')
    .option('--json <file>', 'write the building as JSON, for a script that models it; - for standard output')
    .addHelpText(
      'after',
      '\nExamples:\n  bpea-test show case3 --html\n  bpea-test show case3 --json case3.json',
    )
    .action(async (name: string, { html, json }: { html?: string | true; json?: string }) => {
      const { testCase, verdicts } = findCase(name);
      const briefs = verdicts.map((verdict) => briefOf(verdict, testCase));
      if (!html && !json)
        return void stdout.write(briefs.map((brief) => formatBriefText(brief, chalk)).join('\n'));
      const files: OutputFile[] = [];
      const page = html === true ? join('reports', `${basename(name, extname(name))}-brief.html`) : html;
      if (page) files.push({ path: page, content: formatBriefHtml(briefs, packageVersion()) });
      const data = json && formatJson(briefData(verdicts, testCase));
      if (data && json !== '-') files.push({ path: json, content: data });
      await writeFiles(files, [name], invocation);
      if (data && json === '-') await writeTo(stdout, data);
      for (const { path } of files)
        (json === '-' ? invocation.stderr : stdout).write(`Brief: ${printable(path)}\n`);
    });
}
