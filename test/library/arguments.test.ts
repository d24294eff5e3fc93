import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import * as library from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { scratchFolder } from '../support/files.js';

const MODEL = packagePath('reference-ifc', 'case1-metric.ifc');

describe('the arguments of the library', () => {
  const CALLS = {
    checkModel: [MODEL],
    runCase: ['case1', MODEL],
    runSuite: [packagePath('reference-ifc')],
    compareModels: [MODEL, MODEL],
    deriveVerdict: [MODEL],
    generateBoundaries: [MODEL],
  };
  const BAD_OPTIONS = [
    null,
    5,
    'strict',
    [],
    { tolerance: '5mm' },
    { tolerance: NaN },
    { ignore: 'a' },
    { profile: 3 },
    { rules: { a: 'no' } },
    { signal: {} },
    { onProgress: 1 },
    { tolerence: 1 },
    { baseline: 4 },
  ];
  for (const [name, args] of Object.entries(CALLS))
    it(`give an InputError from ${name} if they are wrong`, async () => {
      const wrong = args.flatMap((_, i) =>
        [undefined, null, 7, {}, [], '', new URL('https://example.org/a.ifc')].map((one) =>
          args.with(i, one),
        ),
      );
      for (const call of [...wrong, ...BAD_OPTIONS.map((options) => [...args, options])])
        await assert.rejects(library[name](...call), library.InputError, JSON.stringify(call));
    });

  it('may be a URL or bytes', async () => {
    const bytes = new Uint8Array(readFileSync(MODEL));
    const results = await Promise.all(
      [MODEL, pathToFileURL(MODEL), bytes, bytes.buffer].map((model) =>
        library.checkModel(model, { name: 'a.ifc' }),
      ),
    );
    assert.deepEqual(
      results.map(({ file }) => file.name),
      [MODEL, MODEL, 'a.ifc', 'a.ifc'],
    );
    assert.equal(new Set(results.map(({ file, counts }) => file.sha256 + counts.pass)).size, 1);
  });

  it('may have a signal that stops the work', async () => {
    const [controller, reason] = [new AbortController(), new Error('enough')];
    const onProgress = () => controller.abort(reason);
    await assert.rejects(
      library.generateBoundaries(MODEL, { signal: controller.signal, onProgress }),
      (error) => error === reason,
    );
    await assert.rejects(
      library.runCase('case1', MODEL, { signal: controller.signal }),
      (error) => error === reason,
    );
  });

  it('give the same result and the same error from a thread', async () => {
    const { signal } = new AbortController();
    assert.deepEqual(await library.checkModel(MODEL, { signal }), await library.checkModel(MODEL));
    await assert.rejects(
      library.checkModel('nowhere.ifc', { signal }),
      (error) => error instanceof library.InputError && error.place.file === 'nowhere.ifc',
    );
  });
});

describe('the library in a bundle', () => {
  it('says how to mark it external', () => {
    const outfile = join(scratchFolder(), 'bundle.mjs');
    const contents = `import { checkModel } from './dist/index.js'; checkModel(${JSON.stringify(MODEL)}).catch((error) => console.log(error.name, error.advice));`;
    buildSync({
      stdin: { contents, resolveDir: packagePath() },
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
      logLevel: 'error',
    });
    assert.match(
      spawnSync(process.execPath, [outfile], { encoding: 'utf8' }).stdout,
      /^InputError Mark the package bpea-test as external/,
    );
  });
});
