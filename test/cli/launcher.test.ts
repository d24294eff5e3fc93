import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { pathToFileURL } from 'node:url';
import { crc32 } from '../../src/platform/crc32.js';
import { speedOptionsFor } from '../../src/platform/engine.js';
import { packagePath } from '../../src/platform/node.js';
import { referenceText } from '../generation/support.js';
import { scratchFile, scratchFolder } from '../support/files.js';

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
      mkdirSync(join(folder, 'bundled'));
      writeFileSync(join(folder, 'bundled', 'program.cjs'), program);
      copyFileSync(LAUNCHER, join(folder, 'bpea-test.cjs'));
      const { status, stderr } = node(join(folder, 'bpea-test.cjs'));
      assert.equal(status, 2);
      assert.match(stderr, /^error: bpea-test crashed: .*\n.*\n$/);
    });
  }

  it('also starts as dist/bpea-test.js', () => {
    assert.match(node(packagePath('dist', 'bpea-test.js'), '--help').stdout, /what to model/);
  });

  it('has a code cache that a new process accepts, also with the options for a large model', () => {
    const module = pathToFileURL(packagePath('dist', 'platform', 'code-cache.js'));
    const script = `const { commandsScript } = await import('${module}');
      console.log(commandsScript().cachedDataRejected);`;
    for (const options of [
      [],
      speedOptionsFor(2 ** 26, false, 2),
      speedOptionsFor(2 ** 24, true, 2),
      speedOptionsFor(2 ** 26, true, 2),
    ])
      assert.equal(node(...options, '--input-type=module', '-e', script).stdout, 'false\n');
  });

  it('gives the same result where V8 refuses that cache', () => {
    const model = scratchFile('model.ifc', referenceText('case2'));
    const [cached, refused] = [[], ['--no-flush-bytecode']].map((settings) =>
      node(...settings, LAUNCHER, 'check', model),
    );
    assert.match(cached.stdout, /PASS/);
    assert.deepEqual([refused.status, refused.stdout, refused.stderr], [0, cached.stdout, '']);
  });

  describe('with a copy of the package', () => {
    function helpAfter(change) {
      const root = scratchFolder();
      const bundled = join(root, 'dist', 'bundled');
      for (const path of ['package.json', 'dist/bpea-test.cjs', 'dist/bundled'])
        cpSync(packagePath(path), join(root, path), { recursive: true });
      change(
        join(
          bundled,
          readdirSync(bundled).find((name) => name.endsWith('.cache')),
        ),
        join(bundled, 'commands.cjs'),
      );
      const { status, stdout } = node(join(root, 'dist', 'bpea-test.cjs'), '--help');
      assert.equal(status, 0);
      return stdout;
    }

    it('does without a code cache that is damaged or missing', () => {
      assert.match(
        helpAfter((cache) => writeFileSync(cache, readFileSync(cache).fill(0, 4096, 2 ** 20))),
        /what to model/,
      );
      assert.match(
        helpAfter((cache) => rmSync(cache)),
        /what to model/,
      );
    });

    it('runs a changed source, and not its old cache', () => {
      const edit = (_, source) =>
        writeFileSync(source, readFileSync(source, 'utf8').replaceAll('what to model', 'WHAT TO MODEL'));
      assert.match(helpAfter(edit), /WHAT TO MODEL/);
    });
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
