import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareModels, deriveVerdict, runCase } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { building, CASE_NAMES, toXml, transformed } from '../gbxml/buildings.js';
import {
  assertOnlyCause,
  assertPasses,
  changed,
  compare,
  fileOf,
  firstOf,
  run,
  withOpening,
  withStatus,
} from '../gbxml/exports.js';
import { cli, cliJson, exportPath, readExport, scratchFile, scratchFolder } from '../support/files.js';

const saved = (model, name = 'export.xml') => scratchFile(name, toXml(model));
const ifcOf = (name) => packagePath('reference-ifc', `${name === 'case1' ? 'case1-metric' : name}.ifc`);
const windowless = (name) => withOpening(building(name), () => undefined);

async function derived(reference, name = 'verdict.yaml', ...flags) {
  const out = join(scratchFolder(), name);
  const { status, stderr } = await cli(['derive', reference, '--out', out, ...flags]);
  assert.equal(status, 0, stderr);
  return out;
}

async function converted(model) {
  const out = join(scratchFolder(), 'model.xml');
  assert.equal((await cli(['convert', model, '--out', out])).status, 0);
  return out;
}

describe('run with gbXML', () => {
  it('draws what is expected beside what is there, in the coordinates of the export', async () => {
    const far = transformed(building('case1', { f: 0, grow: 0.8 }), ([x, y, z]) => [x + 100, y, z]);
    const html = join(scratchFolder(), 'report.html');
    const result = await cliJson(['run', 'case1', saved(far), '--html', html]);
    const { outlines, entity } = assertOnlyCause(result, 'energy-surface-place');
    const places = [outlines.expected, outlines.actual].map(([[[x]]]) => Number(x.toFixed(2)));
    assert.deepEqual([result.status, entity.type, places], [1, 'Surface', [110.49, 111.29]]);
    assert.match(readFileSync(html, 'utf8'), /800 mm too far outward/);
  });

  it('takes feet, and then speaks of inches', async () => {
    const file = scratchFile('feet.gbxml', toXml(windowless('case1'), { unit: 'Feet', metres: 0.3048 }));
    assertOnlyCause(await run('case1', file), 'energy-opening', /60 in by 48 in/);
  });

  it('refuses --strict', async () => {
    const { status, stderr } = await cli(['run', 'case1', saved(building('case1')), '--strict', '--no-html']);
    assert.equal(status, 2);
    assert.match(stderr, /does not apply to gbXML/);
  });

  it('knows a failure again in a baseline, whatever the ids of the export', async () => {
    const baseline = join(scratchFolder(), 'baseline.json');
    const call = (model, ...flags) => cli(['run', 'case3', saved(model), '--no-html', ...flags]);
    const model = windowless('case3');
    assert.equal((await call(model, '--save-baseline', baseline)).status, 1);
    model.surfaces.reverse();
    assert.equal((await call(model, '--baseline', baseline)).status, 0);
    assert.equal(
      (
        await call(
          withOpening(model, () => undefined),
          '--baseline',
          baseline,
        )
      ).status,
      1,
    );
  });

  it('applies rule levels', async () => {
    const result = await run('case1', windowless('case1'), { rules: { 'energy-opening': 'warn' } });
    assert.deepEqual([result.verdict, result.settings.rules[0].changedVerdict], ['pass', true]);
  });

  it('explains a criterion', async () =>
    assert.match(
      (await cli(['explain', 'window-boundary/energy-opening-size'])).stdout,
      /in proportion to the area/,
    ));

  it('passes what convert writes from each case', async () => {
    for (const name of CASE_NAMES) assertPasses(await run(name, await converted(ifcOf(name))));
  });
});

describe('suite with gbXML', () => {
  it('takes both formats, and no other XML', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'Case 1.xml'), toXml(building('case1')));
    writeFileSync(join(folder, 'case1.ifc'), readFileSync(ifcOf('case1')));
    writeFileSync(join(folder, 'case3.gbxml'), toXml(windowless('case3')));
    writeFileSync(join(folder, 'case4.xml'), '<testsuites/>');
    const { status, runs } = await cliJson(['suite', folder, '--html', join(scratchFolder(), 'index.html')]);
    assert.deepEqual(
      [status, ...runs.map((one) => `${one.case} ${one.result.verdict}`)],
      [1, 'case1 pass', 'case1 pass', 'case3 fail'],
    );
  });
});

describe('compare with one file of each format', () => {
  for (const name of ['case2', 'case7', 'case8'])
    it(`passes ${name} in either order`, async () => {
      assertPasses(await compare(ifcOf(name), building(name)));
      assertPasses(await compare(building(name), ifcOf(name)));
    });

  it('says which side lacks a window', async () => {
    assertOnlyCause(await compare(ifcOf('case3'), windowless('case3')), 'energy-opening');
    const { entity } = assertOnlyCause(await compare(windowless('case3'), ifcOf('case3')), 'opening-extra');
    assert.match(entity.type, /^IfcRelSpaceBoundary/);
  });

  it('fails a room that is too long, in either order', async () => {
    const long = building('case7', { grow: 0.8 });
    assertOnlyCause(await compare(ifcOf('case7'), long), 'energy-surface-place', /too large/);
    assertOnlyCause(await compare(long, ifcOf('case7')), 'energy-surface-place', /too small/);
  });

  it('infers the ground under IFC2X3', async () => {
    const raised = changed(
      building('case3'),
      (model) => (firstOf(model, 'SlabOnGrade').type = 'RaisedFloor'),
    );
    assertOnlyCause(await compare(exportPath('correct/case3.literal.ifc'), raised), 'ground-as-outdoors');
  });

  it('only warns where the inferred ground depends on a terrain', async () => {
    const typed = (from, type) =>
      compare(
        exportPath('correct/case3.literal.ifc'),
        changed(building('case3'), (model) => (firstOf(model, from).type = type)),
      );
    assertOnlyCause(await typed('Roof', 'UndergroundCeiling'), 'outdoors-as-ground');
    const wall = await typed('ExteriorWall', 'UndergroundWall');
    assert.deepEqual(
      [wall.verdict, withStatus(wall, 'warn').map(({ rule }) => rule)],
      ['pass', ['energy-surface-side']],
    );
  });

  it('warns of a space where the IFC model has a void, such as one that the settings leave out', async () => {
    const supplied = { spaces: { 'Room 101': { leaveOut: true } } };
    const result = await compare(ifcOf('case3'), building('case3'), { supplied });
    assert.deepEqual([result.verdict, result.settings.supplied], ['pass', ['spaces: Room 101']]);
    assert.match(withStatus(result, 'warn')[0].message, /has a void there/);
  });

  it('computes the boundaries of a model that has none, also for its verdict', async () => {
    const bare = scratchFile(
      'bare.ifc',
      readExport('correct/case3.literal.ifc').replace(/^#\d+= ?IFCRELSPACEBOUNDARY.*$/gm, ''),
    );
    const result = await compare(bare, building('case3'));
    assertPasses(result);
    assert.match(result.assumptions.join(), /computed from its solids/);
    assertOnlyCause(await run(await derived(bare), windowless('case3')), 'energy-opening');
  });

  for (const name of ['small.ifc4.ifc', 'small.millimetres.ifc'])
    it(`passes what convert writes from the tower ${name}`, async () => {
      const tower = exportPath(`towers/${name}`);
      assertPasses(await compare(tower, await converted(tower)));
    });

  it('refuses a reference with no spaces', async () => {
    const empty = saved({ ...building('case1'), spaces: [], surfaces: [] });
    const { status, stderr } = await cli(['compare', empty, ifcOf('case1')]);
    assert.equal(status, 2);
    assert.match(stderr, /no space with surfaces/);
    assertOnlyCause(await run('case1', empty), 'other-building', /no space with surfaces/);
  });
});

describe('derive with gbXML', () => {
  for (const [name, file] of [
    ['case3', 'verdict.yaml'],
    ['case7', 'verdict.json'],
    ['case8', 'verdict.yaml'],
  ])
    it(`writes a verdict of ${name} that both formats meet`, async () => {
      const verdict = await derived(saved(building(name)), file);
      assertPasses(await run(verdict, building(name)));
      assertPasses(await run(verdict, ifcOf(name)));
      assertOnlyCause(await run(verdict, windowless(name)), 'energy-opening');
    });

  it('keeps the tolerance that it is given', async () => {
    const [reference, longer] = [saved(building('case1')), building('case1', { grow: 0.1 })];
    assertPasses(await run(await derived(reference), longer));
    assertOnlyCause(
      await run(await derived(reference, 'v.yaml', '--tolerance', '2cm'), longer),
      'energy-surface-place',
    );
  });

  it('names the line of a mistake in an edited verdict', async () => {
    const text = readFileSync(await derived(saved(building('case3'))), 'utf8');
    const verdict = scratchFile('v.yaml', text.replace(/adjacent: \S+/, 'adjacent: cellar'));
    const { status, stderr } = await cli(['run', verdict, ifcOf('case3'), '--no-html']);
    assert.equal(status, 2);
    assert.match(stderr, /v\.yaml:\d+.*names "cellar", which is no space/);
  });

  it('lets a verdict from IFC judge gbXML, also a stored one', async () => {
    const verdict = await derived(ifcOf('case6'));
    assertPasses(await run(verdict, building('case6')));
    assertOnlyCause(await run(verdict, building('case6', { grow: 0.8 })), 'energy-surface-place');
    const stored = await run(packagePath('test', 'fixtures', 'format-1', 'derived.yaml'), building('case5'));
    assert.deepEqual(withStatus(stored, 'fail'), []);
  });

  it('works in the library, with bytes', async () => {
    const [right, wrong] = [building('case1'), windowless('case1')].map((model) => fileOf(model).content);
    assert.equal((await runCase('case1', right)).verdict, 'pass');
    assertOnlyCause(await compareModels(right, wrong), 'energy-opening');
    assertOnlyCause(
      await runCase(scratchFile('v.yaml', await deriveVerdict(right)), wrong),
      'energy-opening',
    );
  });
});

describe('show for an exporter of gbXML', () => {
  it('says what a case asks for', async () => {
    const section = (await cli(['show', 'case3'])).stdout.split('As gbXML')[1];
    for (const text of [
      'CADModelAzimuth 30',
      'Longitude -77',
      '5 in all',
      '3 doors and 2 windows',
      'centre line',
    ])
      assert.ok(section.includes(text), text);
  });

  it('lists the surfaces of a verdict from gbXML', async () => {
    const verdict = await derived(saved(building('case1')));
    assert.match((await cli(['show', verdict])).stdout, /floor su-5: from .* towards the ground/);
    const folder = scratchFolder();
    assert.equal((await cli(['show', verdict, '--html', join(folder, 'brief.html')])).status, 0);
    assert.match((await cli(['show', verdict, '--json', '-'])).stderr, /no walls and slabs/);
  });
});
