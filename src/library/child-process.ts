import { fork, type ChildProcess } from 'node:child_process';
import { InputError } from '../input-error.js';
import { childEnvironment } from '../platform/engine.js';
import { outOfMemory } from '../platform/heap.js';
import { packagePath } from '../platform/node.js';
import type { Call } from './calls.js';

export interface Request {
  call: Call;
  /** The size of its models. */
  bytes: number;
  /** What its paths are relative to. */
  folder: string;
  hasProgress: boolean;
}

/** From the child. An error of a class of ours would lose its class on the way. */
export type Message =
  | { progress: unknown }
  | { value: unknown }
  | { refusal: Pick<InputError, 'reason' | 'advice' | 'place'> }
  | { crash: Error };

/** Nothing if the call could not be handed to a process. */
type Outcome = { value: unknown } | undefined;

type OnProgress = (progress: unknown) => void;

/** Node's exit status when it aborts, on a system that has no signals. */
const ABORTED = 134;
/** A process that has run one call is twice as quick at the next, so it waits this long for one. */
const IDLE_MILLISECONDS = 1000;

function outcomeOf(child: ChildProcess, request: Request, onProgress?: OnProgress): Promise<Outcome> {
  return new Promise((resolve, reject: (error: unknown) => void) => {
    const receive = (message: Message): void => {
      if ('progress' in message) return onProgress?.(message.progress);
      if ('value' in message) return resolve(message);
      if ('crash' in message) throw message.crash;
      const { reason, advice, place } = message.refusal;
      throw new InputError(reason, advice, place);
    };
    child
      .removeAllListeners('message')
      .removeAllListeners('exit')
      .removeAllListeners('error')
      .on('message', (message: Message) => void Promise.resolve(message).then(receive).catch(reject))
      .on('error', () => resolve(undefined))
      .on('exit', (status, signal) => {
        if (signal === 'SIGABRT' || signal === 'SIGKILL' || status === ABORTED) reject(outOfMemory());
        else if (signal) reject(new Error(`The process of the check was ended by ${signal}.`));
        else resolve(undefined);
      });
    try {
      child.send(request);
    } catch {
      resolve(undefined);
    }
  });
}

/** Runs calls in a child process, one after the other. */
export class CallQueue {
  length = 0;
  private last: Promise<unknown> = Promise.resolve();
  private idle?: { child: ChildProcess; execArgv: string; timer: NodeJS.Timeout };

  /** `execArgv` has the options of Node for the process. */
  add({ name, options, paths }: Call, bytes: number, execArgv: string[]): Promise<Outcome> {
    const { onProgress, ...plain } = options as { onProgress?: OnProgress };
    const call = { name, options: plain, paths };
    const request = { call, bytes, folder: process.cwd(), hasProgress: onProgress !== undefined };
    this.length++;
    const outcome = this.last
      .then(() => this.run(request, execArgv, onProgress))
      .finally(() => this.length--);
    this.last = Promise.allSettled([outcome]).then(() => undefined);
    return outcome;
  }

  private async run(request: Request, execArgv: string[], onProgress?: OnProgress): Promise<Outcome> {
    const child = this.childWith(execArgv);
    if (!child) return undefined;
    let outcome: Outcome;
    try {
      return (outcome = await outcomeOf(child, request, onProgress));
    } finally {
      if (outcome) this.keep(child, execArgv);
      else child.kill();
    }
  }

  private childWith(execArgv: string[]): ChildProcess | undefined {
    const { idle } = this;
    this.idle = undefined;
    clearTimeout(idle?.timer);
    if (idle?.child.connected && idle.execArgv === execArgv.join()) {
      idle.child.ref();
      idle.child.channel?.ref();
      return idle.child;
    }
    idle?.child.kill();
    try {
      return fork(packagePath('dist', 'bundled', 'library-child.cjs'), {
        execArgv,
        env: childEnvironment(),
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      });
    } catch {
      // Node's permission model may forbid it.
      return undefined;
    }
  }

  /** It does not keep the caller's process from ending. */
  private keep(child: ChildProcess, execArgv: string[]): void {
    child.removeAllListeners('message').removeAllListeners('exit').unref();
    child.channel?.unref();
    const timer = setTimeout(() => child.connected && child.disconnect(), IDLE_MILLISECONDS).unref();
    this.idle = { child, execArgv: execArgv.join(), timer };
  }
}
