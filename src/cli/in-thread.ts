// Runs a command line in a thread of the pool. What it prints goes through the process's own thread.
import { leftoversVia, type LeftoverMessage } from '../library/leftovers.js';
import { Pool, type Send } from '../library/pool.js';
import type { OutputStream, Terminal } from './terminal.js';

type StreamName = 'stdout' | 'stderr';

interface Input {
  args: readonly string[];
  env: Terminal['env'];
  stdin?: Uint8Array;
  isTTY: Record<StreamName, boolean | undefined>;
}

type Message = { stream: StreamName; text: string | Uint8Array } | LeftoverMessage;

export async function mainInThread(args: readonly string[], terminal: Terminal): Promise<number> {
  const { stdout, stderr, env, stdin, leftovers } = terminal;
  const input: Input = {
    args,
    env: { ...env },
    stdin,
    isTTY: { stdout: stdout.isTTY, stderr: stderr.isTTY },
  };
  const onMessage = async (message: Message): Promise<void> => {
    if ('keep' in message) return leftovers?.add(message.keep);
    if ('forget' in message) return leftovers?.forget(message.forget);
    terminal[message.stream].write(message.text);
    await terminal[message.stream].drain?.();
  };
  const pool = new Pool(1);
  return pool.run<number, Message>('commandLine', input, { onMessage }).finally(() => pool.close());
}

export async function serveCommandLine(
  { args, env, stdin, isTTY }: Input,
  send: Send<Message>,
): Promise<number> {
  let last = Promise.resolve();
  const streamOf = (stream: StreamName): OutputStream => ({
    isTTY: isTTY[stream],
    write: (text) => (last = send({ stream, text })),
    drain: () => last,
  });
  const leftovers = leftoversVia(send);
  const { main } = await import('./main.js');
  return main(args, { stdout: streamOf('stdout'), stderr: streamOf('stderr'), env, stdin, leftovers });
}
