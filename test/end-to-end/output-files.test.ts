import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync, zipSync } from 'fflate';
import { packagePath } from '../../src/platform/node.js';
import { referenceText } from '../boundaries/generation/support.js';
import { GBXML } from '../report/support.js';
import { idsFile } from '../rules/profiles/ids/support.js';
import { cli, cliJson, PROGRAM, scratchFile, scratchFolder, sparseFile } from '../support/files.js';

const MODEL = referenceText('case1-metric');
const onPosix = process.platform === 'win32' ? it.skip : it;
const model = () => scratchFile('model.ifc', MODEL);
const program = (args, options = {}) =>
  spawnSync(process.execPath, [PROGRAM, ...args], { encoding: 'utf8', ...options });
const into = (path, flags, args) => {
  const descriptor = openSync(path, flags);
  const outcome = program(args, { stdio: ['ignore', descriptor, 'pipe'] });
  closeSync(descriptor);
  return outcome;
};

describe('an output', () => {
  const precious = {
    'a.ifc': MODEL,
    'model.txt': MODEL,
    'wide.step': Buffer.from(`\ufeff${MODEL}`, 'utf16le'),
    'a.zip': zipSync({ 'a.ifc': Buffer.from(MODEL) }),
    'building.xml': GBXML,
    'client.xml': readFileSync(idsFile()),
    'profile.txt': readFileSync(packagePath('profiles', 'bpea.yaml')),
    'bpea-test.yaml': 'formatVersion: 1\n',
  };
  for (const [name, content] of Object.entries(precious))
    it(`never replaces ${name}, though the call does not read it`, async () => {
      const path = scratchFile(name, content);
      for (const args of [
        ...['html', 'json', 'junit', 'sarif', 'bcf', 'save-baseline'].map((format) => [
          'check',
          `--${format}`,
          path,
          model(),
        ]),
        ['generate', '--out', path, model()],
        ['derive', '--out', path, model()],
        ['show', 'case1', '--json', path],
        ['web', '--out', path],
      ])
        assert.equal((await cli(args)).status, 2, args.join(' '));
      assert.equal((await cli(['check', '-', '--json', path], { stdin: Buffer.from(MODEL) })).status, 2);
      assert.ok(readFileSync(path).equals(Buffer.from(content)));
    });

  it('replaces what the same command wrote', async () => {
    const at = (name) => join(folder, name);
    const folder = scratchFolder();
    for (let round = 0; round < 2; round++)
      for (const args of [
        [
          'check',
          model(),
          '--html',
          at('r.html'),
          '--json',
          at('r.json'),
          '--junit',
          at('r.xml'),
          '--bcf',
          at('r.bcf'),
          '--save-baseline',
          at('b.json'),
        ],
        ['generate', model(), '--out', at('copy.ifc')],
        ['generate', model(), '--out', at('copy.ifczip')],
        ['derive', model(), '--out', at('v.yaml')],
        ['derive', model(), '--out', at('v.json')],
      ])
        assert.equal((await cli(args)).status, 0, args.join(' '));
  });

  it('is not named after another option, and has an ending that fits', async () => {
    assert.match(
      (await cli(['check', model(), '--html', '--json', 'r.json'])).stderr,
      /looks like an option/,
    );
    assert.match(
      (await cli(['generate', model(), '--out', join(scratchFolder(), 'x.idf')])).stderr,
      /ends in \.ifc or \.ifczip/,
    );
    assert.equal(
      (await cli(['generate', model(), '--ground', '-.5', '--out', join(scratchFolder(), 'x.ifc')])).status,
      0,
    );
  });

  it('keeps the other files of an archive', async () => {
    const archive = scratchFile(
      'a.ifczip',
      zipSync({ 'house/a.ifc': Buffer.from(MODEL), 'house/brick.png': Buffer.from('png') }),
    );
    const copy = join(dirname(archive), 'b.ifczip');
    await cli(['generate', archive, '--out', copy]);
    const entries = unzipSync(readFileSync(copy));
    assert.deepEqual(Object.keys(entries), ['house/a.ifc', 'house/brick.png']);
    assert.match(Buffer.from(entries['house/a.ifc']).toString(), /written by bpea-test/);
  });

  onPosix('keeps the mode of the file that it replaces', async () => {
    const path = scratchFile('r.json', 'old');
    chmodSync(path, 0o640);
    await cli(['check', model(), '--json', path]);
    assert.deepEqual(
      [statSync(path).mode & 0o777, JSON.parse(readFileSync(path, 'utf8')).verdict],
      [0o640, 'pass'],
    );
  });

  onPosix('is added to a log through /dev/stdout', () => {
    const log = scratchFile('log', 'earlier\n');
    assert.equal(into(log, 'a', ['check', model(), '--json', '/dev/stdout']).status, 0);
    assert.match(readFileSync(log, 'utf8'), /^earlier\n\{[^]*\n\}\nPASS/);
  });

  onPosix('gives status 2 if standard output takes only a part', () => {
    const path = scratchFile('r.json', '');
    const script = `trap '' XFSZ; ulimit -f 8; "$0" "$1" check "$2" --json - > "$3"`;
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, PROGRAM, model(), path], {
      encoding: 'utf8',
    });
    assert.equal(status, 2);
    assert.match(stderr, /The output cannot be written \(EFBIG\)/);
  });

  onPosix('leaves no temporary file after an interrupt', async () => {
    const folder = scratchFolder();
    const [writer, cleaner] = ['cli/write-files', 'library/leftovers'].map((name) =>
      pathToFileURL(packagePath('dist', `${name}.js`)),
    );
    const script = `import { writeFiles } from '${writer}'; import { leftovers } from '${cleaner}';
      function* endless() { for (let i = 0; ; i++) { if (i === 3) console.log('writing'); yield 'x'.repeat(2 ** 18); } }
      await writeFiles([{ path: 'r.json', content: endless() }], [], { leftovers });`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
    await once(child.stdout, 'data');
    assert.equal(readdirSync(folder).length, 1);
    child.kill('SIGINT');
    assert.deepEqual([(await once(child, 'exit'))[1], readdirSync(folder)], ['SIGINT', []]);
  });
});

describe('a large model', () => {
  /** Above the size from which a thread reads it. */
  const padded = (count) =>
    MODEL.replace(
      /ENDSEC;\s*END-ISO/,
      (end) =>
        `${Array.from({ length: count }, (_, i) => `#${9000 + i}= IFCBUILDINGELEMENTPROXY('${String(i).padStart(22, '0')}',$,'${'x'.repeat(60)}',$,$,$,$,$,$);\n`).join('')}${end}`,
    );
  const LARGE = padded(40_000);

  it('gives the same result from a thread, by path and on standard input', async () => {
    const path = scratchFile('large.ifc', LARGE);
    const { counts } = await cliJson(['check', path]);
    for (const [file, input] of [[path], ['-', LARGE]])
      assert.deepEqual(
        JSON.parse(program(['check', file, '--json', '-'], { input, maxBuffer: 2 ** 28 }).stdout).counts,
        counts,
      );
  });

  it('gives status 2 when the memory runs out, also on standard input', () => {
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=40', PROGRAM, 'check', '-'],
      { input: padded(150_000), encoding: 'utf8' },
    );
    assert.deepEqual([status, /ran out of memory/.test(stderr)], [2, true]);
  });

  onPosix('leaves nothing at work after SIGKILL', async () => {
    const copy = join(scratchFolder(), 'copy.ifc');
    const child = spawn(process.execPath, [
      PROGRAM,
      'generate',
      scratchFile('large.ifc', LARGE),
      '--out',
      copy,
    ]);
    setTimeout(() => child.kill('SIGKILL'), 300);
    // The pipes close only when every process that holds them has ended.
    await once(child, 'close');
    assert.equal(existsSync(copy), false);
  });

  it('is refused as gbXML before it is read', async () => {
    const path = sparseFile('huge.xml', 1500);
    writeFileSync(path, GBXML, { flag: 'r+' });
    const before = process.memoryUsage().arrayBuffers;
    assert.match((await cli(['check', path])).stderr, /larger than the limit for gbXML/);
    assert.ok(process.memoryUsage().arrayBuffers - before < 2 ** 27);
  });
});

describe('on Windows', () => {
  it('a pattern is expanded, and rule ids may be separated by spaces', async () => {
    const folder = dirname(scratchFile('a (1).ifc', MODEL));
    writeFileSync(join(folder, 'b.ifcxmlzip'), zipSync({ 'b.ifc': Buffer.from(MODEL) }));
    const { runs } = await cliJson([
      'check',
      join(folder, '*.ifc*'),
      '--ignore',
      'boundary-name-wrong zero-axis',
    ]);
    assert.deepEqual(
      runs.map(({ name, result }) => [name, result.ignored.length]),
      [
        ['a (1).ifc', 2],
        ['b.ifcxmlzip', 2],
      ],
    );
    assert.equal((await cliJson(['check', folder])).runs.length, 2);
    assert.equal((await cli(['run', 'case1', join(folder, '? (1).ifc'), '--no-html'])).status, 0);
  });
});
