import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { Option, type Command } from 'commander';
import { counted } from '../findings/wording.js';
import { InputError } from '../input-error.js';
import { modelBytes } from '../platform/heap.js';
import { withoutCommands } from '../report/github.js';
import { logSafeJson } from '../report/json.js';
import { printable } from '../report/safe-text.js';
import { parseLength } from './length-option.js';
import { addReportOptions, deliver, needsWholeResult, type ReportFlags } from './reports.js';
import type { Invocation } from './terminal.js';
import { tuneEngineFor } from '../platform/engine.js';
import { writeFiles } from './write-files.js';

function toleranceOption(): Option {
  return new Option(
    '--tolerance <length>',
    'the tolerance, such as 2mm; a number without a unit is in metres (default: 5mm)',
  ).argParser(parseLength);
}

export function addCompareCommands(program: Command, invocation: Invocation): void {
  addReportOptions(program.command('compare'))
    .description('compare an export with a reference model that you trust')
    .argument('<reference>', 'the trusted model')
    .argument('<export>', 'the model to check')
    .addOption(toleranceOption())
    .addHelpText('after', '\nExample:\n  bpea-test compare last-release.ifc today.ifc --html changes.html')
    .action(async (reference: string, file: string, flags: ReportFlags & { tolerance?: number }) => {
      const { executeCompare } = await import('../commands/compare.js');
      tuneEngineFor(modelBytes(file));
      const judged = await executeCompare(
        reference,
        file,
        { tolerance: flags.tolerance },
        needsWholeResult(flags),
      );
      invocation.exitStatus = await deliver(judged, flags, [reference, file], invocation);
    });

  program
    .command('derive')
    .description('write a verdict file (the criteria for `run`) from a model that you trust')
    .argument('<reference>', 'the trusted model')
    .option(
      '--out <file>',
      'where to write it; - for standard output (default: <model name>.yaml in the current folder)',
    )
    .addOption(toleranceOption())
    .addHelpText(
      'after',
      '\nExample:\n  bpea-test derive house.ifc --out house.yaml\n  bpea-test run house.yaml export.ifc',
    )
    .action(async (reference: string, { out, tolerance }: { out?: string; tolerance?: number }) => {
      const { deriveVerdictFile } = await import('../commands/compare.js');
      const { formatVerdict } = await import('../criteria/verdict-yaml.js');
      const path = out ?? `${basename(reference, extname(reference))}.yaml`;
      if (!out && existsSync(path))
        throw new InputError(
          'This file exists, and may contain your edits.',
          'Name the file to write with --out.',
          { file: path },
        );
      const file = await deriveVerdictFile(reference, { tolerance });
      const content = formatVerdict(file);
      // The filter of a CI log would change such text. JSON is YAML too, and can escape it.
      const isFiltered = invocation.stdout.unfiltered && withoutCommands(content) !== content;
      if (path === '-')
        invocation.stdout.write(
          isFiltered ? `${logSafeJson(JSON.stringify(file, undefined, 2))}\n` : content,
        );
      else writeFiles([{ path, content }], [reference]);
      const elements = Object.values(file.elements);
      const measured = elements.filter(({ measures }) => measures).length;
      const lines = [
        `${counted(elements.length, 'element')}${measured > 0 ? `, ${measured} of them by mesh measures,` : ''} and ${counted(file.boundaries?.count ?? 0, 'boundary', 'boundaries')}.`,
        ...(file.leftOut ?? []).map((text) => `Left out: ${text}`),
        ...(path === '-' ? [] : [`Verdict file: ${path}`]),
      ];
      (path === '-' ? invocation.stderr : invocation.stdout).write(`${lines.map(printable).join('\n')}\n`);
    });
}
