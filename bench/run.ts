// Times whole processes side by side. docs/performance.md has the figures.
import { spawnSync } from 'node:child_process';
import { packagePath } from '../src/package-files.js';

const ROUNDS = 15;
const file = packagePath('test', 'fixtures', 'exports', 'correct', 'case1-metric.literal.ifc');
const openInWebIfc = `const api = new (require('web-ifc').IfcAPI)();
api.Init().then(() => api.OpenModel(require('fs').readFileSync(process.argv[1])));`;
const contenders = [
  {
    name: 'bpea-test run case1 --no-html',
    args: [packagePath('dist', 'bpea-test.js'), 'run', 'case1', file, '--no-html'],
  },
  { name: 'load web-ifc and open the file', args: ['-e', openInWebIfc, file] },
].map((contender) => ({ ...contender, times: [] as number[] }));

// Taking turns spreads any other load on the machine over both.
for (let round = 0; round < ROUNDS; round++) {
  for (const { name, args, times } of contenders) {
    const start = performance.now();
    if (spawnSync(process.execPath, args, { cwd: packagePath() }).status !== 0)
      throw new Error(`"${name}" failed.`);
    times.push(performance.now() - start);
  }
}
for (const { name, times } of contenders)
  console.log(`${times.sort((a, b) => a - b)[ROUNDS >> 1]!.toFixed(0)} ms  ${name}`);
