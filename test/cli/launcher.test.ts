import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/platform/node.js';
import { scratchFolder } from '../support/files.js';

const LAUNCHER = packagePath('dist', 'bpea-test.cjs');
const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' });

describe('starting the program', () => {
  for (const [when, program] of Object.entries({
    'it cannot be loaded': "require('node:missing');",
    'an error is not caught': "setTimeout(() => { throw new Error('late'); });",
    'a promise is rejected': "Promise.reject(new Error('lost'));",
  })) {
    it(`gives status 2 and no stack trace if ${when}`, () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, 'start.js'), `exports.start = () => { ${program} };`);
      copyFileSync(LAUNCHER, join(folder, 'bpea-test.cjs'));
      const { status, stderr } = node(join(folder, 'bpea-test.cjs'));
      assert.equal(status, 2);
      assert.match(stderr, /^error: bpea-test crashed: .*\n.*\n$/);
    });
  }
});
