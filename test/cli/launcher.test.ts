import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { pathToFileURL } from 'node:url';
import { crc32 } from '../../src/platform/crc32.js';
import { packagePath } from '../../src/platform/node.js';
import { referenceText } from '../generation/support.js';
import { scratchFile, scratchFolder } from '../support/files.js';

const LAUNCHER = packagePath('dist', 'bpea-test.js');
const node = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8' });

describe('starting the program', () => {
  for (const [when, program] of Object.entries({
    'it cannot be loaded': "require('node:missing');",
    'an error is not caught': "setTimeout(() => { throw new Error('late'); });",
    'a promise is rejected': "Promise.reject(new Error('lost'));",
  })) {
    it(`gives status 2 and no stack trace if ${when}`, () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      mkdirSync(join(folder, 'bundled'));
      writeFileSync(join(folder, 'bundled', 'program.cjs'), program);
      copyFileSync(LAUNCHER, join(folder, 'bpea-test.js'));
      const { status, stderr } = node(join(folder, 'bpea-test.js'));
      assert.equal(status, 2);
      assert.match(stderr, /^error: bpea-test crashed: .*\n.*\n$/);
    });
  }

  it('has a code cache that a new process accepts', () => {
    const module = pathToFileURL(packagePath('dist', 'platform', 'code-cache.js'));
    const script = `const { commandsScript, readCodeCache } = await import('${module}');
      console.log(commandsScript(readCodeCache()).cachedDataRejected);`;
    assert.equal(node('--input-type=module', '-e', script).stdout, 'false\n');
  });

  it('gives the same result where V8 refuses that cache', () => {
    const model = scratchFile('model.ifc', referenceText('case2'));
    const [cached, refused] = [[], ['--no-flush-bytecode']].map((settings) =>
      node(...settings, LAUNCHER, 'check', model),
    );
    assert.match(cached.stdout, /PASS/);
    assert.deepEqual([refused.status, refused.stdout, refused.stderr], [0, cached.stdout, '']);
  });

  it('reads an archive on a Node that has no zlib.crc32', () => {
    assert.equal(crc32(Buffer.from('123456789')), 0xcbf43926);
    const older = scratchFile('older.cjs', "delete require('node:zlib').crc32;");
    const archive = scratchFile(
      'model.ifczip',
      zipSync({ 'model.ifc': Buffer.from(referenceText('case2'), 'latin1') }),
    );
    assert.equal(node('--require', older, LAUNCHER, 'check', archive).status, 0);
  });
});
