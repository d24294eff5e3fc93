import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { mutantNumbered, tryMutant } from './fuzz/trial.js';
import { startWatchdog } from './fuzz/watchdog.js';

const PROGRESS_EVERY = 1000;

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '100000' },
    from: { type: 'string', default: '0' },
    save: { type: 'string' },
  },
});
const [count, from] = [Number(values.count), Number(values.from)];
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(from) && from >= 0)) {
  console.error('Usage: npm run fuzz -- [--count <mutants>] [--from <number>] [--save <file for the first>]');
  process.exit(2);
}
if (values.save) writeFileSync(values.save, mutantNumbered(from));

const announce = startWatchdog();
const tally = { refused: 0, failed: 0, passed: 0, crashed: 0 };
const slowest = { number: from, seconds: 0 };
for (let done = 1; done <= count; done++) {
  const number = from + done - 1;
  const start = process.cpuUsage();
  announce(number);
  try {
    tally[await tryMutant(mutantNumbered(number))]++;
  } catch (error) {
    tally.crashed++;
    console.error(`Mutant ${number} crashes:`, error);
  }
  const seconds = process.cpuUsage(start).user / 1e6;
  if (seconds > slowest.seconds) Object.assign(slowest, { number, seconds });
  if (done % PROGRESS_EVERY === 0 || done === count) {
    const endings = Object.entries(tally).map(([ending, total]) => `${total} ${ending}`);
    console.log(
      `${done} mutants: ${endings.join(', ')}. Slowest: ${slowest.number}, ${slowest.seconds.toFixed(1)} s.`,
    );
  }
}
process.exitCode = tally.crashed > 0 ? 1 : 0;
