import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { bytesHeldBy } from '../../src/cli/restart.js';
import { speedOptionsFor } from '../../src/platform/engine.js';
import { heapFor } from '../../src/platform/heap.js';
import { packagePath } from '../../src/platform/node.js';
import { scratchFile, sparseFile } from '../support/files.js';

const heapNeededBy = (args) => heapFor(bytesHeldBy(args));

/**
 * Runs the built program on a file of this size, by default with an unknown test case so that it need not read the file.
 * `heaps` has the heap limit in MB of each process that started. Each runs `script` first, and sees so many `cores`.
 */
function start(
  megabytes,
  { flags = [], nodeOptions = '', script = '', cores = 8, command = ['run', 'case99'], args = [] } = {},
) {
  const probe = scratchFile(
    'probe.cjs',
    `const heap = require('node:v8').getHeapStatistics().heap_size_limit / 2 ** 20;
    require('node:fs').writeSync(1, heap + '\\n');
    require('node:os').availableParallelism = () => ${cores};
    require('node:module').syncBuiltinESMExports();
    ${script}`,
  );
  const program = [packagePath('dist', 'bpea-test.cjs'), ...command, sparseFile('a.ifc', megabytes), ...args];
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', probe, ...flags, ...program],
    {
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS: nodeOptions },
    },
  );
  return { status, signal, stderr, heaps: stdout.trim().split('\n').map(Number) };
}

describe('the heap for a huge model', () => {
  it('is the default for ordinary models, and grows with the files', () => {
    assert.equal(heapNeededBy(['check', sparseFile('a.ifc', 100), '--json', '-']), undefined);
    assert.equal(heapNeededBy(['check', sparseFile('a.ifc', 1000)]), 6000);
    assert.equal(heapNeededBy(['compare', sparseFile('a.ifczip', 50), sparseFile('b.ifc', 100)]), 3000);
  });

  it('counts the models in the folder of a suite', () =>
    assert.equal(heapNeededBy(['suite', dirname(sparseFile('case1.ifc', 1000)), '--no-html']), 6000));

  it('is what the program starts again with', () => {
    const { heaps } = start(1000);
    assert.equal(heaps.length, 2);
    assert.ok(heaps[0] < 6000 && heaps[1] >= 6000, `The heaps have ${heaps} MB.`);
  });

  it('is asked for from 342 MB on, and is then at least 4 GB', () => {
    assert.equal(start(341).heaps.length, 1);
    assert.ok(start(342).heaps[1] >= 4096);
  });

  it('is left alone if the user has set a limit', () => {
    const limit = '--max-old-space-size=512';
    for (const options of [{ flags: [limit] }, { nodeOptions: limit }])
      assert.equal(start(1000, options).heaps.length, 1);
  });

  it("hands on the second run's output and exit status", () => {
    const { status, stderr } = start(1000);
    assert.equal(status, 2);
    assert.equal(stderr, start(1).stderr);
    assert.match(stderr, /case99/);
    for (const code of [0, 1])
      assert.equal(start(1000, { script: `if (heap >= 6000) process.exit(${code});` }).status, code);
  });

  it('ends with status 2 if the second run is killed, as for lack of memory', () => {
    const { status, stderr } = start(1000, {
      script: "if (heap >= 6000) process.kill(process.pid, 'SIGKILL');",
    });
    assert.equal(status, 2);
    assert.match(stderr, /memory/);
  });
});

describe('the threads for a large model', () => {
  const IS_SECOND = "process.execArgv.includes('--v8-pool-size=1')";

  it('leave one core free, on a machine with two to four', () =>
    assert.deepEqual(
      [1, 2, 4, 5].map((cores) => speedOptionsFor(2 ** 24, false, cores)),
      [[], ['--v8-pool-size=1'], ['--v8-pool-size=3'], []],
    ));

  it('come with a larger initial heap, from 32 MB on', () => {
    const script = "if (process.execArgv.includes('--initial-old-space-size=512')) process.exit(1);";
    assert.deepEqual(
      [start(31, { cores: 2, script }).status, start(32, { cores: 2, script }).status],
      [2, 1],
    );
  });

  it('come with a small young generation for check, unless it generates boundaries or the user has set the size', () => {
    const script = `if (${IS_SECOND}) process.exit(Number(process.execArgv.includes('--max-semi-space-size=2')));`;
    const statusOf = (options) => start(4, { cores: 2, script, command: ['check'], ...options }).status;
    assert.equal(statusOf({}), 1);
    assert.equal(statusOf({ args: ['--impact'] }), 0);
    assert.equal(statusOf({ command: ['generate'] }), 0);
    assert.equal(statusOf({ nodeOptions: '--max-semi-space-size=64' }), 0);
  });

  it('are what the program starts again with, from 4 MB on', () => {
    const options = { cores: 2, script: `if (${IS_SECOND}) process.exit(1);` };
    assert.deepEqual([start(3, options).status, start(4, options).status], [2, 1]);
  });

  it('are left alone if the user has set their number, or names a pipe of this process', () => {
    for (const options of [{ nodeOptions: '--v8-pool-size=2' }, { args: ['--baseline', '/dev/fd/63'] }])
      assert.equal(start(4, { cores: 2, ...options }).heaps.length, 1);
  });

  it('are done without if no process can be started', () => {
    const { status, stderr } = start(4, { cores: 2, script: "process.execPath += '-missing';" });
    assert.deepEqual([status, stderr], [2, start(1).stderr]);
  });

  it('end with the first process, if that is told to end', () => {
    // If the second process lived on, it would hold the output open and then write to it.
    const script = `if (${IS_SECOND}) {
      const waitFor = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
      process.kill(process.ppid, 'SIGTERM');
      waitFor(60_000);
    }`;
    const { signal, stderr } = start(4, { cores: 2, script });
    assert.deepEqual([signal, stderr], ['SIGTERM', '']);
  });
});
