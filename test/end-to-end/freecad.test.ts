import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import { caseNames } from '../../src/criteria/catalogue.js';
import { firstViolation } from '../../src/criteria/yaml/json-schema.js';
import { areaOf, areaVector } from '../../src/geometry/polygons/polygon.js';
import { compareModels, runCase, runSuite } from '../../src/index.js';
import { rulesOfCriterion } from '../../src/rules/test-cases/criterion-rules.js';
import {
  cli,
  cliJson,
  expectedRows,
  exportPath,
  inputPath,
  readExport,
  scratchFile,
} from '../support/files.js';
import { assertNear } from '../support/judging.js';
import { renumbered, seeded } from '../support/rewriting.js';

const NO_DATA = ['boundaries-missing', 'fills-missing', 'layer-set-missing'];
const MILLIMETRES = 'lengths-1000-times-too-large';
/** CAUSES.tsv has the same in words. */
const CAUSES = {
  'case1.ifc4': [MILLIMETRES],
  'case3.ifc2x3': ['storey-unplaced'],
  'case3.ifc4': [MILLIMETRES],
  'case5.ifc4': [MILLIMETRES, 'arc-lost', 'trimmed-by-opening'],
  'case7.ifc2x3': ['storey-unplaced'],
  'case8.ifc4': [MILLIMETRES, 'arc-lost'],
};
const pathOf = (name) => exportPath(`freecad/${name}.ifc`);
const failuresOf = ({ findings }) =>
  findings.filter(({ status }) => status === 'fail').map(({ id, count }) => [id, count]);

describe("FreeCAD's exports", () => {
  for (const [name, own] of Object.entries(CAUSES))
    it(`${name} has one failure for each cause`, async () => {
      const { causes, counts } = await runCase(name.split('.')[0], pathOf(name));
      assert.deepEqual(causes.map(({ id }) => id).sort(), [...NO_DATA, ...own].sort());
      assert.equal(counts.fail, causes.length);
    });

  it('says how large ten sizes are, and where the expected boundaries come from', async () => {
    const { stdout } = await cli(['run', 'case3', pathOf('case3.ifc4'), '--no-html']);
    assert.match(stdout, /1,000 times too large\. There are 9 more of this kind: East door, Interior door/);
    assert.match(stdout, /No IfcRelFillsElement says that it fills/);
    assert.match(stdout, /bpea-test generate/);
  });

  it('has ids that explain takes, each with its rule', async () => {
    const results = await Promise.all([
      ...Object.keys(CAUSES).map((name) => runCase(name.split('.')[0], pathOf(name))),
      ...['case2', 'case4', 'case5'].map((name) => runCase(name, exportPath(`correct/${name}.literal.ifc`))),
      compareModels(inputPath('regressions/compare-ref.ifc'), inputPath('regressions/compare-ref.ifc')),
    ]);
    const unknown = results
      .flatMap(({ findings }) => findings)
      .filter(({ id, rule }) => !rulesOfCriterion(id).includes(rule));
    assert.deepEqual(
      unknown.map(({ id, rule }) => `${id} ${rule}`),
      [],
    );
    assert.match((await cli(['explain', 'west-wall/layer-set'])).stdout, /^layer-set: /);
  });

  it('lists the failures of the default verdict first under --strict', async () => {
    const [plain, strict] = await Promise.all(
      [false, true].map((one) => runCase('case1', pathOf('case1.ifc4'), { strict: one })),
    );
    assert.deepEqual(failuresOf(strict).slice(0, 4), failuresOf(plain));
    assert.deepEqual(strict.causes.slice(0, 4), plain.causes);
    assert.equal(strict.causes.flatMap(({ findings }) => findings).length, strict.counts.fail);
  });

  it("gives the strict verdict one line, and none for a case that is not NIST's", async () => {
    const linesOf = async (name) =>
      (await cli(['run', name.split('.')[0], pathOf(name), '--no-html'])).stdout.match(/^.*strict.*$/gm);
    assert.equal((await linesOf('case1.ifc4')).length, 1);
    assert.equal(await linesOf('case7.ifc2x3'), null);
  });
});

describe('the order and the numbers of instances', () => {
  const faulty = expectedRows().filter(
    ({ file, command, status }) => command[0] === 'run' && status === 1 && file.startsWith('faulty/'),
  );
  const files = [
    ...Object.keys(CAUSES).map((name) => [name.split('.')[0], `freecad/${name}.ifc`]),
    ...faulty.map(({ file, command }) => [command[1], file]),
  ];
  for (const [i, [testCase, file]] of files.entries())
    it(`change no failure of ${file}`, async () => {
      const expected = failuresOf(await runCase(testCase, exportPath(file))).map(([id]) =>
        id.replace(/^(file\/[^/]+).*/, '$1'),
      );
      for (const seed of [i, 100 + i]) {
        const shuffled = Buffer.from(renumbered(readExport(file), seeded(seed)), 'latin1');
        const found = failuresOf(await runCase(testCase, shuffled)).map(([id]) =>
          id.replace(/^(file\/[^/]+).*/, '$1'),
        );
        assert.deepEqual(found, expected);
      }
    });
});

describe('rule levels in run', () => {
  const LOWERED = {
    'layer-set': 'warn',
    'boundary-count': 'off',
    relationship: 'warn',
    'filling-size': 'warn',
  };

  it('can make it pass, and say so', async () => {
    const settings = scratchFile('levels.yaml', `formatVersion: 1\nrules: ${JSON.stringify(LOWERED)}`);
    const {
      status,
      findings,
      settings: applied,
    } = await cliJson(['run', 'case1', pathOf('case1.ifc4'), '--no-html', '--config', settings]);
    assert.equal(status, 0);
    assert.equal(findings.filter((one) => one.rule === 'filling-size' && one.status === 'warn').length, 1);
    assert.ok(applied.rules.every(({ changedVerdict }) => changedVerdict));
  });

  it('let a lowered failure hide no other', async () => {
    const { verdict, counts } = await runCase('case2', exportPath('correct/case4.literal.ifc'), {
      rules: { 'other-case': 'off' },
    });
    assert.deepEqual([verdict, counts.fail > 1], ['fail', true]);
  });

  it('apply to compare and suite, and can raise a warning', async () => {
    const [reference, lost] = ['case2-good', 'case2-lost-corresponding'].map((name) =>
      inputPath(`regressions/${name}.ifc`),
    );
    assert.equal((await compareModels(reference, lost, { rules: { 'data-lost': 'fail' } })).verdict, 'fail');
    const folder = dirname(scratchFile('case1.ifc', readExport('freecad/case1.ifc4.ifc')));
    assert.equal((await runSuite(folder, { rules: LOWERED })).verdict, 'pass');
  });
});

describe('show --json', () => {
  for (const name of caseNames())
    it(`gives ${name} by its schema, with no rounding noise`, async () => {
      const { stdout } = await cli(['show', name, '--json', '-']);
      assert.equal(firstViolation('brief', JSON.parse(stdout)), undefined);
      assert.doesNotMatch(stdout, /\de-\d|\.\d{10}|-0\b(?!\.)/);
    });

  it('has exact outlines in the coordinates of the building', async () => {
    const [{ elements, boundaries }] = (await cliJson(['show', 'case1-metric'])).buildings;
    const ringOf = ({ outline }) => outline.map(({ at }) => at);
    const floor = boundaries.find(({ id }) => id === 'floor-boundary');
    assertNear(
      areaVector(ringOf(floor)),
      [0, 0, -areaOf(ringOf(elements.find(({ name }) => name).body))],
      0.02,
    );
    assert.deepEqual([floor.normal, floor.description], [[0, 0, -1], '2a']);
    assert.match((await cli(['show', 'case2'])).stdout, /"2a" or "2b", is written in its Description/);
  });
});
