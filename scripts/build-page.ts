// Builds the page that `bpea-test web` writes. The installed package has no bundler, so it ships the finished page.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { packagePath, readPackageText } from '../src/platform/node.js';
import { pageDocument } from '../src/web/document.js';
import { bundleWorker } from './browser-bundle.js';
import { licenceOf } from './licences.js';

const SAMPLES = [
  {
    path: 'test/fixtures/exports/check/shell-shifted.ifc',
    name: 'sample.ifc',
    title: 'An IFC model',
    about: 'The space boundaries lie 5 m away from their room.',
    criteria: 'check:bpea',
  },
  {
    path: 'test/fixtures/inputs/boundaries/spaces-interpenetrate.xml',
    name: 'sample.xml',
    title: 'A gbXML model',
    about: 'Two of its rooms overlap.',
    criteria: 'check:bpea',
  },
  {
    path: 'test/fixtures/exports/faulty/wall-too-high.ifc',
    name: 'sample-case1.ifc',
    title: 'An export of test case 1',
    about: 'One wall is 10 mm higher than it should be.',
    criteria: 'run:case1',
  },
];

const packed = (content: string | Buffer): string => gzipSync(content).toString('base64');

async function bundled(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('src', 'web', name)],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function buildPage(): Promise<string> {
  const [worker, script, style] = await Promise.all([
    bundleWorker(packagePath('src', 'web', 'worker.ts')),
    bundled('main.ts'),
    bundled('page.css'),
  ]);
  const libraries = [...worker.libraries, 'three'].sort();
  return pageDocument({
    script,
    style,
    worker: packed(worker.script),
    samples: SAMPLES.map(({ path, ...sample }) => ({
      ...sample,
      packed: packed(readFileSync(packagePath(path))),
    })),
    licences: [`bpea-test\n\n${readPackageText('LICENSE')}`, ...libraries.map(licenceOf)].join('\n\n'),
  });
}
