// Node takes the size of its heap and the number of its threads only when it starts.
import { spawn, type ChildProcess } from 'node:child_process';
import { sumBy } from '../collections.js';
import { modelsOfSuite } from '../commands/suite-files.js';
import { childEnvironment, hasNodeOption, heapOptionsFor, speedOptionsFor } from '../platform/engine.js';
import { modelBytes } from '../platform/heap.js';
import { packagePath } from '../platform/node.js';

const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The size of the models that are in memory together. A thread of `check` holds one at a time, and `suite` holds all. */
export function bytesHeldBy([command = '', ...args]: readonly string[]): number {
  if (command === 'check') return Math.max(0, ...args.map(modelBytes));
  return sumBy(command === 'suite' ? args.flatMap(modelsOfSuite) : args, modelBytes);
}

/** A second process has neither the debugger of the first, nor the pipe that a shell makes for `<(…)`. */
function isTiedToProcess(args: readonly string[]): boolean {
  return hasNodeOption(/--inspect|-prof\b/) || args.some((one) => /\/dev\/fd\/|\/proc\/self\//.test(one));
}

/**
 * Runs the program again, if its models call for other options of Node, and gives that run's exit status.
 * Nothing if there is no need, or if no process can be started.
 */
export async function restart(args: readonly string[]): Promise<number | undefined> {
  const bytes = bytesHeldBy(args);
  const onlyChecks = args[0] === 'check' && !args.includes('--impact');
  const options = [
    ...heapOptionsFor(bytes),
    ...(isTiedToProcess(args) ? [] : speedOptionsFor(bytes, onlyChecks)),
  ];
  if (options.length === 0) return undefined;
  const { execPath, execArgv, stderr } = process;
  let received: NodeJS.Signals | undefined;
  let child: ChildProcess | undefined;
  const pass = (signal: NodeJS.Signals): void => void child?.kill((received = signal));
  for (const signal of PASSED_SIGNALS) process.on(signal, pass);
  const status = await new Promise<number | null>((resolve, reject) => {
    child = spawn(execPath, [...execArgv, ...options, packagePath('dist', 'bpea-test.cjs'), ...args], {
      stdio: 'inherit',
      env: childEnvironment(),
    });
    child.on('exit', resolve).on('error', reject);
  }).catch(() => undefined);
  for (const signal of PASSED_SIGNALS) process.off(signal, pass);
  if (received) process.kill(process.pid, received);
  if (status === undefined || (status !== null && status <= 2)) return status;
  stderr.write(
    'error: The run was stopped, most likely for lack of memory.\nUse a machine with more memory, or split the model.\n',
  );
  return 2;
}
