import { Chalk, type ChalkInstance } from 'chalk';
import { asInputError } from '../input-error.js';
import { printable, withoutCommands } from '../report/safe-text.js';
import type { Leftovers } from '../library/leftovers.js';

export interface OutputStream {
  write(text: string | Uint8Array): unknown;
  /** Settles when all that was written has gone out. Rejects if it could not. */
  drain?(): Promise<void>;
  isTTY?: boolean;
  /** The stream behind a filter, for our own workflow commands. */
  unfiltered?: OutputStream;
}

/** Where a command writes. Tests pass their own. */
export interface Terminal {
  stdout: OutputStream;
  stderr: OutputStream;
  env: Record<string, string | undefined>;
  /** What was piped in, if the command line asks for it. */
  stdin?: Uint8Array;
  leftovers?: Leftovers;
}

export function coloursFor(stream: OutputStream, { env }: Terminal): ChalkInstance {
  return new Chalk({ level: stream.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? 1 : 0 });
}

/** One call of the program. A command sets its exit status here. */
export interface Invocation extends Terminal {
  exitStatus: number;
}

export const COULD_NOT_JUDGE = 2;

/** Prints why a command could not judge, and gives the exit status for that. */
export function reportError(error: unknown, terminal: Terminal): number {
  const { message, advice } = asInputError(error);
  const stderr = terminal.stderr.unfiltered ? terminal.stderr : logSafe(terminal.stderr, terminal);
  stderr.write(
    `${coloursFor(stderr, terminal).red.bold('error:')} ${printable(message)}\n${printable(advice)}\n`,
  );
  return COULD_NOT_JUDGE;
}

export function isGithubActions({ env }: Terminal): boolean {
  return env.GITHUB_ACTIONS === 'true';
}

/** Under GitHub Actions, a stream on which no text can start a workflow command. */
export function logSafe(stream: OutputStream, terminal: Terminal): OutputStream {
  if (!isGithubActions(terminal)) return stream;
  const write: OutputStream['write'] = (text) =>
    stream.write(typeof text === 'string' ? withoutCommands(text) : text);
  return { ...stream, unfiltered: stream, write };
}
