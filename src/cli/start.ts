// The process's own thread: it has the standard streams and the signals.
import { fstatSync, writeFileSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { sumBy } from '../collections.js';
import { modelsOfSuite } from '../commands/suite-files.js';
import { InputError } from '../input-error.js';
import { LARGE_MODEL_BYTES, modelBytes } from '../library/pool.js';
import { statOf } from '../library/stat.js';
import { tuneEngine } from '../platform/engine.js';
import { mainInThread } from './in-thread.js';
import { leftovers } from '../library/leftovers.js';
import { readStandardInput, STDIN_ARGUMENT } from './standard-input.js';
import { COULD_NOT_JUDGE, reportError, type OutputStream, type Terminal } from './terminal.js';

/** Several times the heap that a command takes for each byte of a building. With that much room, no thread is needed. */
const HEAP_PER_BYTE = 200;

/** Node's own stream for a file ignores a write that stops short, as one does on a full disk. */
function outputStream(stream: NodeJS.WriteStream & { fd: number }): OutputStream {
  const stats = fstatSync(stream.fd);
  const isFile = !stream.isTTY && !stats.isFIFO() && !stats.isSocket();
  const refusal = ({ code }: NodeJS.ErrnoException): InputError =>
    new InputError(
      `The output cannot be written (${code}), and is incomplete.`,
      'Make room on the disk, or send it elsewhere.',
    );
  let last = Promise.resolve();
  let failure: NodeJS.ErrnoException | undefined;
  stream.on('error', () => {});
  return {
    isTTY: stream.isTTY,
    write(text) {
      if (failure) return;
      if (!isFile)
        last = new Promise((resolve) =>
          stream.write(text, (error) => resolve(void (failure ??= error ?? undefined))),
        );
      else
        try {
          writeFileSync(stream.fd, text);
        } catch (error) {
          failure = error as NodeJS.ErrnoException;
        }
    },
    async drain() {
      await last;
      // A reader that stops early, such as `head`, is no error.
      if (failure && failure.code !== 'EPIPE') throw refusal(failure);
    },
  };
}

/** The size of the files that a command line names. What a pattern or a pipe holds is not known yet. */
function bytesOf([command, ...args]: readonly string[]): number {
  const paths = command === 'suite' ? [...args, ...args.flatMap(modelsOfSuite)] : args;
  return sumBy(
    paths.map((path) => path.replace(/^--\w+=/, '')),
    (path) => (/[*?]/.test(path) || statOf(path)?.isFIFO() ? Infinity : modelBytes(path)),
  );
}

async function execute(args: readonly string[], terminal: Terminal): Promise<number> {
  const isPiped =
    args[0] === 'check' &&
    args.some((arg, i) => arg === STDIN_ARGUMENT && !/^--(json|save)/.test(args[i - 1]!));
  if (isPiped) terminal.stdin = await readStandardInput();
  const bytes = bytesOf(args) + (terminal.stdin?.length ?? 0);
  if (bytes > LARGE_MODEL_BYTES / 4) tuneEngine();
  if (bytes * HEAP_PER_BYTE >= getHeapStatistics().heap_size_limit) return mainInThread(args, terminal);
  return (await import('./main.js')).main(args, terminal);
}

export async function start(args: readonly string[]): Promise<void> {
  const [stdout, stderr] = [outputStream(process.stdout), outputStream(process.stderr)];
  const terminal: Terminal = { stdout, stderr, env: process.env, leftovers };
  try {
    process.exitCode = await execute(args, terminal);
    await stdout.drain?.();
  } catch (error) {
    if (process.exitCode !== COULD_NOT_JUDGE) process.exitCode = reportError(error, terminal);
  }
}
