import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertModel, InputError } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { box, converted, gbxml, surfacesOf } from '../convert/support.js';
import { cli, inputPath, scratchFile, scratchFolder } from '../support/files.js';

const CASE = packagePath('reference-ifc', 'case1-metric.ifc');
const fresh = (name) => join(scratchFolder(), name);
const read = (path) => readFileSync(path, 'utf8');
const convert = (...args) => cli(['convert', ...args, ...(args.includes('--config') ? [] : ['--no-config'])]);

describe('bpea-test convert', () => {
  for (const [name, start] of [
    ['a.epJSON', /^\{/],
    ['a.IDF', /^! Written by bpea-test/],
    ['a.gbxml', /^<\?xml/],
  ] as const)
    it(`writes ${name} by its ending, and the same again over its own file`, async () => {
      const out = fresh(name);
      const { status, stdout } = await convert(CASE, '--out', out);
      const text = read(out);
      assert.equal(status, 0);
      assert.match(text, start);
      assert.match(stdout, /Assumed values make up 100 % of the envelope/);
      assert.equal((await convert(CASE, '--out', out)).status, 0);
      assert.equal(read(out), text);
    });

  it('writes the file and the reports with status 1 if a zone is open', async () => {
    const [out, html] = [fresh('a.idf'), fresh('a.html')];
    const { status, stdout } = await convert(
      scratchFile('open.xml', gbxml(box().slice(0, 5))),
      '--out',
      out,
      '--html',
      html,
      '--json',
      '-',
    );
    assert.deepEqual(
      [status, JSON.parse(stdout).command, existsSync(out), existsSync(html)],
      [1, 'convert', true, true],
    );
  });

  it("computes the boundaries, or takes the file's own", async () => {
    const model = inputPath('boundaries/envelope-all-internal.ifc');
    const [computed, exported] = [await converted(model), await converted(model, { boundaries: 'exported' })];
    const isSunlit = ({ objects }) =>
      surfacesOf(objects).some(({ sun_exposure }) => sun_exposure === 'SunExposed');
    assert.deepEqual(
      [computed, exported].map((one) => [one.result.verdict, isSunlit(one)]),
      [
        ['pass', true],
        ['fail', false],
      ],
    );
  });

  it('makes an unheated zone of the void over a ceiling, whatever the settings say of all spaces', async () => {
    const config = scratchFile(
      'bpea-test.yaml',
      "formatVersion: 1\nspaces:\n  '*': { heated: true, lighting: 8 }",
    );
    const { objects } = await converted(inputPath('envelope/ceiling-under-roof.ifc'), { config });
    assert.equal(Object.keys(objects.Zone).length - Object.keys(objects.Lights).length, 1);
    assert.equal(Object.keys(objects.Zone).length - Object.keys(objects['ZoneControl:Thermostat']).length, 1);
  });

  it('writes nothing, with status 2, for a wrong call or a model with no surface', async () => {
    const out = fresh('a.idf');
    for (const [args, reason] of [
      [[CASE], /nothing to write/],
      [[CASE, '--out', fresh('a.txt')], /\.epJSON, \.idf, \.xml or \.gbxml/],
      [[CASE, '--out', out, '--boundaries', 'mine'], /computed, exported/],
      [[scratchFile('empty.xml', gbxml([])), '--out', out], /nothing to convert/],
    ] as const) {
      const { status, stderr } = await convert(...args);
      assert.deepEqual([status, existsSync(out)], [2, false]);
      assert.match(stderr, reason);
    }
    await assert.rejects(convertModel(CASE, { format: 'osm' }), InputError);
  });

  it('replaces no file that it did not write', async () => {
    for (const [flag, name, text] of [
      ['--out', 'mine.idf', 'Version, 26.1;'],
      ['--out', 'mine.epJSON', '{}'],
      ['--out', 'pom.xml', '<project/>'],
      ['--out', 'export.xml', gbxml(box())],
      ['--template', 'other.yaml', 'jobs: []'],
    ]) {
      const path = scratchFile(name, text);
      assert.deepEqual([(await convert(CASE, flag, path)).status, read(path)], [2, text]);
    }
  });
});

describe('bpea-test convert --template', () => {
  it('changes nothing while it is empty, and leaves nothing assumed once it is filled in', async () => {
    const template = fresh('bpea-test.yaml');
    assert.equal((await convert(CASE, '--template', template)).status, 0);
    const areas = [
      .../^constructions:\n([^]*?)\n\n/m.exec(read(template))![1].matchAll(/# ([\d.]+) m²/g),
    ].map(([, area]) => Number(area));
    assert.ok(areas.length > 2);
    assert.deepEqual(
      areas,
      areas.toSorted((a, b) => b - a),
    );
    assert.equal((await converted(CASE, { config: template })).text, (await converted(CASE)).text);

    const values = {
      conductivity: 0.5,
      density: 900,
      specificHeat: 1000,
      solarHeatGain: 0.5,
      uValue: 1,
      heated: true,
      areaPerPerson: 20,
      lighting: 5,
      equipment: 5,
      infiltration: 0.3,
      heating: 20,
      cooling: 26,
    };
    writeFileSync(
      template,
      read(template).replace(/(\w+): #/g, (all, key) => (key in values ? `${key}: ${values[key]} #` : all)),
    );
    const { result } = await converted(CASE, { config: template });
    assert.deepEqual(result.findings, []);
    assert.ok(result.settings!.supplied!.length > 0);
  });

  it('replaces an empty template, but none with a value or a comment', async () => {
    const template = fresh('t.yaml');
    for (let i = 0; i < 2; i++) assert.equal((await convert(CASE, '--template', template)).status, 0);
    const empty = read(template);
    for (const text of [empty.replace('uValue:', 'uValue: 0.3'), `${empty}# Ask the architect.\n`]) {
      writeFileSync(template, text);
      assert.deepEqual([(await convert(CASE, '--template', template)).status, read(template)], [2, text]);
    }
  });
});
