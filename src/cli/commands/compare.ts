import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { VerdictFile } from '../../criteria/verdict-format.js';
import { counted, listed } from '../../findings/wording.js';
import { InputError } from '../../input-error.js';
import { withSettings } from '../../library/find-settings.js';
import { logSafeJson } from '../../report/json.js';
import { printable } from '../../report/safe-text.js';
import { onlyMatch, requireEnding } from '../arguments.js';
import { parseLength } from '../length-option.js';
import { addReportOptions, deliver, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';
import { refuseClashes, writeFiles, writeTo } from '../write-files.js';

function toleranceOption(): Option {
  return new Option(
    '--tolerance <length>',
    'the tolerance, such as 2mm; a number without a unit is in metres (default: 5mm; 0.5 ft between two gbXML files)',
  ).argParser(parseLength);
}

function contentsOf(file: VerdictFile): string {
  if (file.energyModel) {
    const { spaces, surfaces, openings = {}, shades = {} } = file.energyModel;
    const counts = Object.entries({ space: spaces, surface: surfaces, opening: openings, shade: shades });
    return `${listed(counts.map(([what, all]) => counted(Object.keys(all).length, what)))}.`;
  }
  const elements = Object.values(file.elements);
  const measured = elements.filter(({ measures }) => measures).length;
  return `${counted(elements.length, 'element')}${measured > 0 ? `, ${measured} of them by mesh measures,` : ''} and ${counted(file.boundaries?.count ?? 0, 'boundary', 'boundaries')}.`;
}

export function addCompareCommands(program: Command, invocation: Invocation): void {
  addSettingsOptions(addReportOptions(program.command('compare')))
    .description('compare an export with a reference model that you trust')
    .argument('<reference>', 'the trusted model, as IFC or gbXML')
    .argument('<export>', 'the model to check, in either format')
    .addOption(toleranceOption())
    .addHelpText(
      'after',
      '\nExamples:\n  bpea-test compare last-release.ifc today.ifc --html changes.html\n  bpea-test compare house.ifc house.xml',
    )
    .action(
      async (first: string, second: string, flags: ReportFlags & SettingsFlags & { tolerance?: number }) => {
        const [reference, file] = [await onlyMatch(first), await onlyMatch(second)];
        await requireReportFiles(flags, [reference, file]);
        const { executeCompare } = await import('../../commands/compare.js');
        const options = await withSettings(
          { tolerance: flags.tolerance, verbose: flags.verbose },
          flags.config,
          ['rules'],
        );
        invocation.exitStatus = await deliver(
          await executeCompare(reference, file, options),
          flags,
          [reference, file],
          invocation,
        );
      },
    );

  program
    .command('derive')
    .description('write a verdict file (the criteria for `run`) from a model that you trust')
    .argument('<reference>', 'the trusted model, as IFC or gbXML')
    .option(
      '--out <file>',
      'where to write it; - for standard output (default: <model name>.yaml in the current folder)',
    )
    .addOption(toleranceOption())
    .addHelpText(
      'after',
      '\nExample:\n  bpea-test derive house.ifc --out house.yaml\n  bpea-test run house.yaml export.ifc',
    )
    .action(async (pattern: string, { out, tolerance }: { out?: string; tolerance?: number }) => {
      const reference = await onlyMatch(pattern);
      const { deriveVerdictFile } = await import('../../commands/compare.js');
      const { formatVerdict, verdictAsJson } = await import('../../criteria/verdict-yaml.js');
      const path = out ?? `${basename(reference, extname(reference))}.yaml`;
      if (!out && existsSync(path))
        throw new InputError(
          'This file exists, and may contain your edits.',
          'Name the file to write with --out.',
          { file: path },
        );
      if (path !== '-') {
        await refuseClashes([{ path, kind: 'verdict' }], [reference]);
        requireEnding(path, ['.yaml', '.yml', '.json'], 'A verdict file');
      }
      const file = await deriveVerdictFile(reference, { tolerance });
      // The filter of a CI log would change such text. JSON is YAML too, and can escape it.
      const isFiltered = path === '-' && invocation.stdout.unfiltered && /##\[|::/.test(JSON.stringify(file));
      const content =
        isFiltered || /\.json$/i.test(path)
          ? Array.from(verdictAsJson(file), logSafeJson)
          : formatVerdict(file);
      if (path === '-') await writeTo(invocation.stdout, content);
      else await writeFiles([{ path, content, kind: 'verdict' }], [reference], invocation);
      const lines = [
        contentsOf(file),
        ...(file.leftOut ?? []).map((text) => `Left out: ${text}`),
        ...(path === '-' ? [] : [`Verdict file: ${path}`]),
      ];
      (path === '-' ? invocation.stderr : invocation.stdout).write(`${lines.map(printable).join('\n')}\n`);
    });
}
