import { loadCommands } from '../platform/code-cache.js';
import type * as Main from './main.js';
import { restart } from './restart.js';

/** The commands are loaded only by the process that runs them. */
async function start(args: readonly string[]): Promise<number> {
  const status = await restart(args);
  if (status !== undefined) return status;
  // A reader that stops early, such as `head`, is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2;
  });
  return loadCommands<typeof Main>().main(args, process);
}

// The bundle is CommonJS, which has no await at its top.
void start(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
