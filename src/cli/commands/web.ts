import type { Command } from 'commander';
import { InputError } from '../../input-error.js';
import { readPackageText } from '../../platform/node.js';
import { printable } from '../../report/safe-text.js';
import type { Invocation } from '../terminal.js';
import { writeFiles } from '../write-files.js';

export function addWebCommand(program: Command, invocation: Invocation): void {
  program
    .command('web')
    .description('write one HTML page that checks a dropped model in the browser, offline')
    .option('--out <file>', 'where to write the page', 'bpea-test.html')
    .addHelpText('after', '\nExample:\n  bpea-test web --out bpea-test.html')
    .action(async ({ out }: { out: string }) => {
      const content = readPackageText('dist', 'web.html');
      if (out === '-')
        throw new InputError('The page cannot be written to standard output.', 'Give --out a file name.');
      await writeFiles([{ path: out, content }], [], invocation);
      invocation.stdout.write(
        `Page: ${printable(out)}\nOpen it in a browser, or put it on any static host.\n`,
      );
    });
}
