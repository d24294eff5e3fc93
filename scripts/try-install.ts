// Installs the package in empty folders, from a tarball and from a git URL, and uses it there as a vendor would.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/platform/node.js';

const CONSUMER = `import { checkModel, compareModels, runCase, type Result } from 'bpea-test';
import { describeCase } from 'bpea-test/mocha';

const results: Result[] = [
  await runCase('case4', 'export.ifc'),
  await checkModel('export.ifc'),
  await compareModels('export.ifc', 'export.ifc'),
];
if (results.some(({ verdict }) => verdict !== 'pass')) throw new Error('The library fails the reference file.');
await describeCase('case4', 'export.ifc');
`;

function node(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `node ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** Through Node, since on Windows `npm` is a batch file. */
function npm(cwd: string, ...args: string[]): string {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error('Start this with `npm run test:install`.');
  return node(cwd, cli, ...args);
}

function tarball(scratch: string): string {
  npm(packagePath(), 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
}

/** A repository of the working tree, so that what is not yet committed is tried too. */
function gitUrl(scratch: string): string {
  const repository = join(scratch, 'repository');
  const isOwn = (path: string): boolean => !/^(\.git|node_modules|dist)$/.test(relative(packagePath(), path));
  cpSync(packagePath(), repository, { recursive: true, filter: isOwn });
  const identity = [
    '-c',
    'user.name=bpea-test',
    '-c',
    'user.email=bpea-test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Try installing']])
    execFileSync('git', args, { cwd: repository, stdio: 'pipe' });
  return `git+${pathToFileURL(repository).href}`;
}

function use(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  const installed = (...parts: string[]): string => join(folder, 'node_modules', 'bpea-test', ...parts);
  const npx = (...args: string[]): string => npm(folder, 'exec', '--no', '--', 'bpea-test', ...args);
  copyFileSync(installed('reference-ifc', 'case4.ifc'), join(folder, 'export.ifc'));

  assert.match(npx('run', 'case4', 'export.ifc'), /PASS/);
  assert.match(readFileSync(join(folder, 'reports', 'case4.html'), 'utf8'), /three\.js/);
  assert.match(npx('check', installed('examples', 'paces.ifc'), '--profile', 'paces'), /PASS/);
  // A Brep is meshed, which takes web-ifc's WebAssembly.
  const brep = packagePath('test', 'fixtures', 'exports', 'faulty', 'wall-as-brep.ifc');
  assert.match(npx('compare', installed('reference-ifc', 'case1-metric.ifc'), brep), /PASS/);
  npx('web', '--out', 'page.html');
  assert.match(readFileSync(join(folder, 'page.html'), 'utf8'), /Nothing is uploaded/);
  assert.ok(existsSync(installed('schemas', 'result.schema.json')));
  // The advice of some rules cites this page.
  assert.ok(existsSync(installed('docs', 'formats.md')));

  writeFileSync(join(folder, 'use.mts'), CONSUMER);
  const tool = (...parts: string[]): string => packagePath('node_modules', ...parts);
  node(
    folder,
    tool('typescript', 'bin', 'tsc'),
    'use.mts',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
  );
  assert.match(node(folder, tool('mocha', 'bin', 'mocha.js'), 'use.mjs', '--reporter', 'dot'), /\b1 passing/);
}

const scratch = mkdtempSync(join(tmpdir(), 'bpea-test-install-'));
try {
  for (const [way, sourceIn] of Object.entries({ tarball, 'git URL': gitUrl })) {
    use(join(scratch, `from ${way}`), sourceIn(scratch));
    console.log(`Installed from a ${way}: the command, the library and the mocha entry work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
