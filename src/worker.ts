// What the threads of library/pool.ts run. Each task loads only the code that it needs.
import { refusalOf, type Reply, type Send, type Task } from './library/pool.js';

type Run = (input: never, send: Send<unknown>) => Promise<unknown>;

const TASKS: Record<string, () => Promise<Run>> = {
  commandLine: async () => (await import('./cli/in-thread.js')).serveCommandLine,
  checkJob: async () => (await import('./cli/check-job.js')).serveJob,
  call: async () => (await import('./library/calls.js')).serveCall,
};

export default async function runTask({ name, input, port }: Task): Promise<Reply<unknown>> {
  const waiting: (() => void)[] = [];
  port.on('message', () => waiting.shift()?.());
  let last = Promise.resolve();
  const send: Send<unknown> = (message) =>
    (last = new Promise((resolve) => {
      waiting.push(resolve);
      port.postMessage(message);
    }));
  try {
    return { value: await (await TASKS[name]!())(input as never, send) };
  } catch (error) {
    return { refusal: refusalOf(error) };
  } finally {
    await last;
  }
}
