import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { checkModel, compareModels, runCase } from '../../../../src/index.js';
import { packagePath } from '../../../../src/platform/node.js';
import { cli, exportPath, readExport, scratchFile } from '../../../support/files.js';
import { edited, judged } from '../../../support/judging.js';

const having = ({ findings }, wanted) => findings.filter(({ status }) => status === wanted);
const referenceOf = (name) => packagePath('reference-ifc', `${name === 'case1' ? 'case1-metric' : name}.ifc`);
const habit = (name) => readExport(`habits/${name}.ifc`);

// The one finding that each file must give.
const FINDINGS = {
  'roof-against-earth.ifc': ['boundary-attributes', /EXTERNAL_EARTH, but the outside air/],
  'window-parent-is-roof.ifc': ['boundary-links', /ParentBoundary/],
  'window-far-from-opening.ifc': ['filling-position', /20\.\d+ m off/],
  'layers-thinner-than-slab.ifc': ['layer-thickness', /18 mm off/],
  'reference-contradicts-name.ifc': ['construction-code', /"WA26"/],
  'layer-parts.ifc': ['export-setting', /^4 walls .* into parts/],
  'reference-view.ifc': ['export-setting', /Reference View.*Design Transfer View/],
  'unset-inner-boundaries.ifc': ['schema-empty-set', /The file has 58 like it/],
  'layers-outside-wall.ifc': ['layer-usage', /off the body/],
  'map-conversion-unturned.ifc': ['true-north', /30° from it/],
};

describe('exports with one habit or one fault', () => {
  for (const line of readExport('habits/EXPECTED.tsv').trim().split('\n').slice(1)) {
    const [file, command, status, warns, remark] = line.split('\t');
    it(`${file}: ${remark}`, async () => {
      const [name, path] = [command.split(' ')[1], exportPath(`habits/${file}`)];
      const result = await runCase(name, path);
      assert.equal(result.verdict, status === '0' ? 'pass' : 'fail');
      const found = having(result, status === '0' ? 'warn' : 'fail');
      if (warns) assert.ok(found.length > 0);
      if (FINDINGS[file]) {
        assert.deepEqual(
          found.map(({ rule }) => rule),
          [FINDINGS[file][0]],
        );
        assert.match(found[0].message, FINDINGS[file][1]);
      }
      if (status !== '0') return;
      const equality = found.some(({ rule }) => rule === 'layer-usage') ? 'fail' : 'pass';
      assert.equal((await compareModels(referenceOf(name), path)).verdict, equality);
      assert.equal((await compareModels(path, referenceOf(name))).verdict, equality);
    });
  }

  for (const file of readdirSync(exportPath('authored'))) {
    it(`passes ${file}, from the authoring API of IfcOpenShell`, async () => {
      const path = exportPath(`authored/${file}`);
      assert.equal((await runCase(file.split('.')[0], path)).verdict, 'pass');
      assert.equal((await checkModel(path)).verdict, 'pass');
    });
  }

  it('notes what stands beside the building', async () => {
    for (const name of ['first-level-too', 'outside-space'])
      assert.equal(
        having(await judged(habit(name)), 'note').filter(({ rule }) => rule === 'extras').length,
        1,
      );
  });

  it('fails layers that are listed from the other side and not laid from there', async () => {
    const text = edited(readExport('correct/case1-metric.literal.ifc'), [
      /(IFCMATERIALLAYERSET\(\()([^)]*)(\),'[^']*WA34)/,
      (_, start, layers, end) => start + layers.split(',').reverse().join() + end,
    ]);
    assert.match((await judged(text)).failures[0].message, /another order/);
  });

  it('fails a map conversion that is turned more than a grid can be', async () => {
    const text = edited(habit('map-conversion-unturned'), [
      /(IFCMAPCONVERSION\((?:[^,]*,){5})[^,]*,[^,]*/,
      '$10.9,-0.3',
    ]);
    assert.deepEqual((await judged(text)).ids('fail'), ['building/true-north']);
  });

  it('does not hide a wrong site behind an export setting', async () => {
    for (const name of ['reference-view', 'layer-parts']) {
      const { failures } = await judged(edited(habit(name), ['(38,55,0', '(39,55,0']));
      assert.deepEqual(
        failures.map(({ rule }) => rule),
        ['export-setting', 'site-coordinates'],
      );
    }
  });

  it('knows an export setting in a baseline that lists only its effects', async () => {
    const path = exportPath('habits/reference-view.ifc');
    const result = await runCase('case1', path);
    const findings = result.findings
      .filter(({ rule }) => rule !== 'export-setting')
      .map(({ blockedBy, ...one }) =>
        blockedBy && one.message.startsWith('Follows') ? { ...one, status: 'fail' } : one,
      );
    const baseline = scratchFile('baseline.json', JSON.stringify({ ...result, findings }));
    assert.equal((await cli(['run', 'case1', path, '--baseline', baseline, '--no-html'])).status, 0);
  });
});

describe('a file of another test case', () => {
  for (const [asked, file, meant] of [
    ['case2', 'correct/case3.recentred.ifc', 'case3'],
    ['case3', 'correct/case2.ifc4.ifc', 'case2'],
    ['case5', 'correct/case1-imperial.literal.ifc', 'case1'],
  ]) {
    it(`is one failure that names ${meant}`, async () => {
      const failures = having(await runCase(asked, exportPath(file)), 'fail');
      assert.deepEqual(
        failures.map(({ rule, actual }) => [rule, actual]),
        [['other-case', meant]],
      );
    });
  }

  it('is not suspected of a faulty export of the right case', async () => {
    const { findings } = await runCase('case1', exportPath('faulty/wall-too-high.ifc'));
    assert.ok(!findings.some(({ rule }) => rule === 'other-case'));
  });
});

describe('show', () => {
  it('gives the side and the sum of the layers, and the boundaries of each space', async () => {
    const { stdout } = await cli(['show', 'case3']);
    const text = stdout.replace(/\s+/g, ' ');
    assert.match(
      text,
      /Layer 1 is on the outside\. The layers add up to 0\.4128 m, and the plan has 0\.41 m/,
    );
    assert.match(text, /add up to 0\.124 m, and the plan has 0\.12 m/);
    assert.equal(text.match(/: type 2[ab]/g).length, 48);
    assert.match(text, /type 2b \(in front of 1st floor right horizontal wall\)/);
  });
});
