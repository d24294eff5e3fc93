import assert from 'node:assert/strict';
import { compareModels, runCase } from '../../../src/index.js';
import { generatedFrom, referenceText } from '../../boundaries/generation/support.js';
import { EditableFile, listOf } from '../../support/editable-file.js';
import { inputPath, readExport, readInput } from '../../support/files.js';
import { edited } from '../../support/judging.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const [REFERENCE, CASE_2] = ['compare-ref', 'case2-good'].map((name) => readInput(`regressions/${name}.ifc`));
const CASE_1 = readExport('correct/case1-metric.literal.ifc');
const flagged = ({ findings }, status = 'fail') =>
  findings.filter((one) => one.status === status && one.rule !== 'left-out');
const rulesOf = (result, status?) => [...new Set(flagged(result, status).map(({ rule }) => rule))].sort();
const compared = (reference, text) => compareModels(bytes(reference), bytes(text));
const changed = (text, change) => {
  const file = new EditableFile(text);
  change(file);
  return String(file);
};

describe('the right words in run', () => {
  for (const [testCase, file, cause, words] of [
    ['case2', 'case2-no-2b', '2b-left-out', /no type 2b boundary.*4 more/],
    ['case7', 'case7-24-chords', 'too-few-chords', /chords/],
  ])
    it(`gives ${file} one failure, ${cause}`, async () => {
      const result = await runCase(testCase, inputPath(`regressions/${file}.ifc`));
      assert.deepEqual([result.causes.map(({ id }) => id), result.counts.fail], [[cause], 1]);
      assert.match(flagged(result)[0].message, words);
      assert.doesNotMatch(result.causes[0].mend, /switch on|placement/i);
    });
});

describe('slab-class', () => {
  const asRoof = changed(referenceText('case1-metric'), (file) =>
    Object.assign(file.named('Floor slab'), { type: 'IFCROOF' }).args.splice(8, 1, '.FLAT_ROOF.'),
  );
  it('passes a floor that is a slab', async () =>
    assert.deepEqual(rulesOf(await runCase('case1', bytes(CASE_1))), []));
  it('fails a ground slab that is written as an IfcRoof, in run and in compare', async () => {
    assert.ok(rulesOf(await runCase('case1', bytes(asRoof))).includes('slab-class'));
    assert.ok(rulesOf(await compared(referenceText('case1-metric'), asRoof)).includes('slab-class'));
    assert.equal((await compared(asRoof, asRoof)).verdict, 'pass');
  });
  it('fails a roof that is written as a base slab', async () => {
    const text = changed(
      referenceText('case1-metric'),
      (file) => (file.named('Roof slab').args[8] = '.BASESLAB.'),
    );
    assert.deepEqual(rulesOf(await runCase('case1', bytes(text))), ['slab-class']);
  });
});

describe("a type's layer set", () => {
  const typed = (setOf) =>
    changed(referenceText('case1-metric'), (file) => {
      const type = file.rooted('WALLTYPE', "'WA34'", '$', '$', '$', '$', '$', '$', '.STANDARD.');
      file.relate('RELDEFINESBYTYPE', listOf([file.named('West wall')]), type);
      file.relate('RELASSOCIATESMATERIAL', listOf([type]), file.usageOf(file.named(setOf)).args[0]);
    });
  it("passes if it is the occurrence's", async () =>
    assert.deepEqual(rulesOf(await runCase('case1', bytes(typed('West wall')))), []));
  it('fails if it has other layers', async () => {
    assert.deepEqual(
      (await runCase('case1', bytes(typed('Roof slab')))).causes.map(({ id }) => id),
      ['layer-set-of-type'],
    );
    assert.deepEqual(rulesOf(await compared(typed('West wall'), typed('Roof slab'))), ['only-in-export']);
  });
});

describe('thermal-value', () => {
  it('passes the same values', async () =>
    assert.equal((await compared(REFERENCE, REFERENCE)).verdict, 'pass'));
  it('fails once for conductivities that are all 1,000 times as large, and once for the solar gain', async () => {
    const result = await compared(REFERENCE, readInput('regressions/compare-conductivity-x1000.ifc'));
    assert.deepEqual([rulesOf(result), result.counts.fail], [['property', 'thermal-value'], 2]);
  });
  it('fails for values that only one file has', async () => {
    const without = edited(REFERENCE, [/^.*IFCMATERIALPROPERTIES.*\n/gm, '']);
    assert.deepEqual(rulesOf(await compared(REFERENCE, without)), ['thermal-value']);
    assert.deepEqual(rulesOf(await compared(without, REFERENCE)), ['only-in-export']);
  });
});

describe('data-lost', () => {
  it('passes an export that keeps everything', async () =>
    assert.deepEqual(rulesOf(await compared(CASE_2, CASE_2), 'warn'), []));
  for (const [what, text] of Object.entries({
    CorrespondingBoundary: () => readInput('regressions/case2-lost-corresponding.ifc'),
    'type 2a or 2b': () => edited(CASE_2, [/'2[ab]'/g, '$']),
  }))
    it(`warns when every ${what} is gone`, async () => {
      const result = await compared(CASE_2, text());
      assert.equal(result.verdict, 'pass');
      assert.match(
        flagged(result, 'warn')
          .map(({ message }) => message)
          .join(),
        new RegExp(`^The reference states ${what} \\d+ times, and the export never\\.$`),
      );
    });
  it('warns when every ParentBoundary is gone', async () => {
    const linked = (await generatedFrom(readInput('regressions/compare-ref.ifc'))).text;
    const result = await compared(linked, edited(linked, [/(TERNAL\.),#\d+,/g, '$1,$$,']));
    assert.match(flagged(result, 'warn')[0].message, /^The reference states ParentBoundary/);
  });
  it('leaves it to a failure when EXTERNAL_EARTH is lost in the same schema', async () =>
    assert.deepEqual(rulesOf(await compared(REFERENCE, readInput('regressions/compare-lost-earth.ifc'))), [
      'boundary-attributes',
    ]));
});

describe('value-implausible', () => {
  const messagesOf = async (text) =>
    flagged(await runCase('case1', bytes(text)), 'warn')
      .filter(({ rule }) => rule === 'value-implausible')
      .map(({ message }) => message);
  const withFlooring = (value) =>
    changed(referenceText('case1-metric'), (file) => (file.all('SPACE')[0].args[10] = value));
  it('passes a map coordinate', async () => assert.deepEqual(await messagesOf(withFlooring('3.25E7')), []));
  for (const value of ['1.79769313486232E+305', '-5000000000000.', '1.e12'])
    it(`warns of a length of ${value}`, async () =>
      assert.match(
        (await messagesOf(withFlooring(value))).join(),
        /in ElevationWithFlooring, which is no real length/,
      ));
});
