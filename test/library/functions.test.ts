import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import * as library from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { formatJson } from '../../src/report/json.js';
import { exportFile, markedVirtual, reported, TOO_HIGH } from '../report/support.js';
import { cli, scratchFile, scratchFolder } from '../support/files.js';

describe('the library', () => {
  const assertAsCommand = async (result, args) =>
    assert.deepEqual(JSON.parse([...formatJson(result)].join('')), (await reported(args, ['json'])).json());

  it('gives what the commands write as JSON', async () => {
    const [folder, model] = [scratchFolder(), exportFile(markedVirtual(340))];
    copyFileSync(TOO_HIGH, join(folder, 'case1.ifc'));
    await assertAsCommand(await library.runCase('case1', TOO_HIGH, { strict: true }), [
      'run',
      'case1',
      TOO_HIGH,
      '--strict',
    ]);
    await assertAsCommand(await library.runSuite(folder), ['suite', folder]);
    await assertAsCommand(await library.checkModel(model), ['check', model]);
  });

  it('gives the result and the copy that generate writes', async () => {
    const [model, copy] = [exportFile(), join(scratchFolder(), 'copy.ifc')];
    const { result, ifc } = await library.generateBoundaries(model, { ground: 1 });
    const { stdout } = await cli(['generate', model, '--out', copy, '--ground', '1', '--json', '-']);
    assert.deepEqual(JSON.parse([...formatJson(result)].join('')), JSON.parse(stdout));
    assert.ok(readFileSync(copy).equals(ifc));
  });

  it("has types that need no other package's", () => {
    const entries = ['index.d.ts', 'mocha.d.ts'].map((name) => packagePath('dist', name));
    const options = {
      types: [],
      lib: ['lib.es2023.d.ts'],
      module: ts.ModuleKind.NodeNext,
      skipDefaultLibCheck: true,
    };
    assert.deepEqual(
      ts.getPreEmitDiagnostics(ts.createProgram(entries, options)).map(({ messageText }) => messageText),
      [],
    );
  });

  it('rejects with an InputError where a command gives status 2', () =>
    assert.rejects(
      library.checkModel('nowhere.ifc'),
      (error) => error instanceof library.InputError && error.place.file === 'nowhere.ifc',
    ));
});

describe('bpea-test/mocha', () => {
  /** Runs mocha in a project that has the built package installed. */
  function mochaOn(file, options = {}) {
    const source = `import { describeCase } from 'bpea-test/mocha';\nawait describeCase('case1', ${JSON.stringify(file)}, ${JSON.stringify(options)});`;
    const cwd = dirname(scratchFile('export.test.mjs', source));
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(packagePath(), join(cwd, 'node_modules', 'bpea-test'), 'junction');
    const args = [packagePath('node_modules/mocha/bin/mocha.js'), '--reporter', 'json', 'export.test.mjs'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    return { status, ...JSON.parse(stdout) };
  }

  it('makes a test of each failure, which says what to mend', () => {
    const { status, stats, failures } = mochaOn(TOO_HIGH);
    assert.notEqual(status, 0);
    assert.equal(stats.tests, 2);
    assert.match(
      failures.map(({ title }) => title).join(),
      /^passes in the default mode .*,north-wall\/shape$/,
    );
    assert.match(failures[1].err.message, /10 mm off[^]*:101 #94[^]*To fix/);
  });

  it('passes a correct export', () => {
    const { status, stats } = mochaOn(exportFile());
    assert.deepEqual([status, stats.passes], [0, 1]);
  });

  it('passes with a baseline that knows the failure', async () => {
    const { paths } = await reported(['run', 'case1', TOO_HIGH], ['save-baseline']);
    const { status, stats } = mochaOn(TOO_HIGH, { baseline: paths['save-baseline'] });
    assert.deepEqual([status, stats.passes, stats.pending], [0, 1, 1]);
  });
});
