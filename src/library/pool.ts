// A heap cannot grow past its limit, and a process that reaches it aborts. So a large model is read in a thread.
import { totalmem } from 'node:os';
import { pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Tinypool } from 'tinypool';
import { asInputError, InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';
import { packagePath } from '../platform/node.js';
import { statOf } from './stat.js';

/** Below this, a thread costs more to start than the model takes to check. */
export const LARGE_MODEL_BYTES = 4 * 2 ** 20;
/** About what STEP text shrinks by in an archive. */
const ZIP_RATIO = 8;
/** A thread that has run one task is twice as quick at the next, so it waits this long for one. */
const IDLE_MILLISECONDS = 1000;

/** Gives a message to whoever started the task, and settles when they have dealt with it. */
export type Send<Message> = (message: Message) => Promise<void>;

export interface Task {
  /** A key of `TASKS` in worker.ts. */
  name: string;
  input: unknown;
  port: MessagePort;
}

/** An error of a class of ours would lose its class on the way from a thread. */
export type Refusal = Pick<InputError, 'reason' | 'advice' | 'place'>;
export type Reply<T> = { value: T } | { refusal: Refusal };

export function refusalOf(error: unknown): Refusal {
  const { reason, advice, place } = asInputError(error);
  return { reason, advice, place };
}

export function errorOf({ reason, advice, place }: Refusal): InputError {
  return new InputError(reason, advice, place);
}

/** A container may have less than its machine. */
export function memoryBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** Unpacked. A pipe does not tell its size, so it counts as large. */
export function modelBytes(source: ModelSource): number {
  if (typeof source !== 'string') return source.content.length * (source.content[0] === 0x50 ? ZIP_RATIO : 1);
  const stats = statOf(source);
  if (stats?.isFIFO()) return LARGE_MODEL_BYTES;
  return stats?.isFile() ? Number(stats.size) * (/zip$/i.test(source) ? ZIP_RATIO : 1) : 0;
}

function outOfMemory(): InputError {
  return new InputError(
    'The check ran out of memory.',
    'Use a machine with more memory, or split the model. If NODE_OPTIONS has --max-old-space-size, raise it or take it out.',
  );
}

/** Threads whose heap may take most of the machine's memory. They do not keep the process from ending. */
export class Pool {
  private pool?: Promise<Tinypool>;

  constructor(private readonly maxThreads: number) {}

  async run<T, Message>(
    name: string,
    input: unknown,
    { onMessage, signal }: { onMessage?: (message: Message) => unknown; signal?: AbortSignal } = {},
  ): Promise<T> {
    const pool = await (this.pool ??= this.start());
    const { port1: own, port2: port } = new MessageChannel();
    const failed = new AbortController();
    const stop = signal ? AbortSignal.any([signal, failed.signal]) : failed.signal;
    let last: Promise<unknown> = Promise.resolve();
    own.on('message', (message: Message) => {
      last = last
        .then(() => stop.aborted || onMessage?.(message))
        .then(
          () => own.postMessage(undefined),
          (error) => failed.abort(error),
        );
    });
    try {
      const reply = (await pool.run({ name, input, port } satisfies Task, {
        transferList: [port],
        signal: stop,
      })) as Reply<T>;
      if ('refusal' in reply) throw errorOf(reply.refusal);
      return reply.value;
    } catch (error) {
      stop.throwIfAborted();
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : error;
    } finally {
      own.close();
    }
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    return new Tinypool({
      filename: pathToFileURL(packagePath('dist', 'worker.js')).href,
      // A thread that has run out of memory is replaced only up to this number, and waiting tasks need one.
      minThreads: 1,
      maxThreads: this.maxThreads,
      idleTimeout: IDLE_MILLISECONDS,
      useAtomics: false,
      // The bundle needs none of the loaders that this process may have.
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: Math.floor((0.75 * memoryBytes()) / 2 ** 20) },
    });
  }
}
