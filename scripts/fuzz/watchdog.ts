import { Worker } from 'node:worker_threads';

/** Of the processor, so that a busy machine raises no false alarm. */
const MAX_SECONDS = 30;

/** A hung thread runs no timer, so another one watches it. */
const WATCHER = `
  const { workerData: current } = require('node:worker_threads');
  const seconds = () => process.cpuUsage().user / 1e6;
  let [number, since] = [-1, 0];
  setInterval(() => {
    if (current[0] !== number) [number, since] = [current[0], seconds()];
    if (seconds() - since < ${MAX_SECONDS}) return;
    require('node:fs').writeSync(2, 'Mutant ' + number + ' hangs.\\n');
    process.kill(process.pid, 'SIGKILL');
  }, 1000);`;

/** Gives the function to call as each mutant starts. One that hangs is named, and ends this process. */
export function startWatchdog(): (number: number) => void {
  const current = new Int32Array(new SharedArrayBuffer(4));
  new Worker(WATCHER, { eval: true, workerData: current, execArgv: [] }).unref();
  return (number) => void Atomics.store(current, 0, number);
}
