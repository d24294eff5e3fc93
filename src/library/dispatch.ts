// A large model needs options of Node that the library must not set in its user's process.
import { availableParallelism } from 'node:os';
import { maxBy } from '../collections.js';
import { heapOptionsFor, speedOptionsFor } from '../platform/engine.js';
import { basename } from '../platform/node.js';
import { execute, type CallName, type CALLS } from './calls.js';
import { CallQueue } from './child-process.js';

/** These list every criterion that passes. To send such a result takes longer than fewer threads gain. */
const WITH_LONG_RESULTS: readonly CallName[] = ['compare', 'run', 'suite'];

/** One for each core, so that a hundred calls at once do not start a hundred processes. */
const queues = Array.from({ length: availableParallelism() }, () => new CallQueue());

/** Runs a call here, or in a child process if models of so many `bytes` call for one. */
export async function dispatch<Name extends CallName>(
  bytes: number,
  name: Name,
  ...[options, ...paths]: Parameters<(typeof CALLS)[Name]>
): Promise<Awaited<ReturnType<(typeof CALLS)[Name]>>> {
  const call = { name, options, paths };
  const onlyChecks = name === 'check' && !('impact' in options && options.impact);
  const execArgv = [
    ...heapOptionsFor(bytes),
    ...(WITH_LONG_RESULTS.includes(name) ? [] : speedOptionsFor(bytes, onlyChecks)),
  ];
  // In Electron or a single executable, `fork` may start the whole application again.
  const usesChild = execArgv.length > 0 && /^node/i.test(basename(process.execPath));
  const queue = usesChild ? maxBy(queues, ({ length }) => -length) : undefined;
  const outcome = await queue?.add(call, bytes, execArgv);
  return (outcome ? outcome.value : await execute(call)) as Awaited<ReturnType<(typeof CALLS)[Name]>>;
}
