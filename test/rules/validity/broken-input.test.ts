import assert from 'node:assert/strict';
import { zipSync } from 'fflate';
import { checkModel, generateBoundaries, runCase } from '../../../src/index.js';
import { cli, expectedRows, exportPath, scratchFile } from '../../support/files.js';
import { added, edited, instance } from '../../support/judging.js';
import { REFERENCE } from './faults.js';

const zip = (files, level: 0 | 6 = 6) =>
  Buffer.from(zipSync(Object.fromEntries(files.map((name) => [name, Buffer.from(REFERENCE)])), { level }));

describe('input that cannot be checked', () => {
  for (const [name, content, message] of [
    ['cut off', REFERENCE.slice(0, REFERENCE.indexOf('#100=') + 10), /:107:11: The file is cut off/],
    [
      'with no ending',
      edited(REFERENCE, ['END-ISO-10303-21;\n', '']),
      /:\d+:1: .*END-ISO-10303-21; should be/,
    ],
    [
      'with an open string',
      edited(REFERENCE, ["'Generated'", "'Generated"]),
      /:9:17: This string is not closed/,
    ],
    ['with an open comment', edited(REFERENCE, ['#2=', '/* #2=']), /:9:1: This comment is never closed/],
    [
      'with a lost semicolon',
      edited(REFERENCE, [';\n#3=', '\n#3=']),
      /:9:41: Instance #2 does not end with a semicolon/,
    ],
    ['written twice over', REFERENCE + REFERENCE, /:\d+:1: Expected nothing after END-ISO/],
    ['of binary data', Buffer.from([7, 0, 0, 200, 1, 255]), /:1:1: .*binary data/],
    ['of empty ifcXML', '<?xml version="1.0"?>\n<ifcXML xmlns="x"/>', /ifcXML file holds no instances/],
    ['of JSON', '{"type":"ifcJSON"}', /it is JSON/],
    ['of DWG', 'AC1032\0\0', /it is a DWG drawing/],
    ['of Revit', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Revit project/],
    ['that is a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', /git lfs pull/],
    ['zipped and cut off', zip(['a.ifc']).subarray(0, 2000), /zip archive is damaged/],
    [
      'zipped, with a changed digit',
      Buffer.from(zip(['a.ifc'], 0).toString('latin1').replace('3.048', '3.049'), 'latin1'),
      /checksum/,
    ],
    ['zipped with another model', zip(['a.ifc', 'b.ifc']), /holds 2 models: "a.ifc", "b.ifc"/],
    ['zipped with two ifcXML models', zip(['a.ifcXML', 'b.ifcxml']), /holds 2 models/],
    ['zipped with no model', zip(['a.txt']), /holds no .ifc file, only "a.txt"/],
  ] as const) {
    it(`gives status 2 and the cause for a file ${name}`, async () => {
      for (const command of [['check'], ['run', 'case1', '--no-html']]) {
        const { status, stdout, stderr } = await cli([...command, scratchFile('a.ifc', content)]);
        assert.deepEqual([status, stdout], [2, '']);
        assert.match(stderr, /^error: .*a\.ifc:/);
        assert.match(stderr, message);
      }
    });
  }

  it('tells generate that gbXML is no IFC', () =>
    assert.rejects(generateBoundaries(scratchFile('a.xml', '<?xml version="1.0"?><gbXML/>')), /it is gbXML/));
});

describe('a file that reads, but is nonsense', () => {
  /** A fault far from the others, which must still be found. */
  const WINDOW_BOUNDARY_LOST = instance(382, '');
  const MAPPED_CYCLE = added(
    '#900= IFCMAPPEDITEM(#901,#902);#901= IFCREPRESENTATIONMAP(#57,#59);',
    '#902= IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#7,$,$);',
  );

  for (const [name, edits, rule, id] of [
    ['a cycle of placements', [instance(46, 'IFCLOCALPLACEMENT(#46,#45)')], 'reference-cycle', 46],
    ['a cycle of mapped items', [['(#58)', '(#900)'], MAPPED_CYCLE], 'reference-cycle', 900],
    ['a zero axis', [instance(43, 'IFCDIRECTION((0.,0.,0.))')], 'zero-axis', 43],
    [
      'a reference to the wrong type',
      [instance(45, 'IFCAXIS2PLACEMENT3D(#43,#43,#44)')],
      'schema-attribute',
      45,
    ],
    [
      'an unset mandatory attribute',
      [instance(58, 'IFCEXTRUDEDAREASOLID(#53,#57,#47,$)')],
      'schema-attribute',
      58,
    ],
    ['a lost instance', [instance(53, '')], 'step-dangling-reference', 58],
  ] as const) {
    it(`has one located failure for ${name}, and the rest is checked`, async () => {
      const text = edited(REFERENCE, ...edits, WINDOW_BOUNDARY_LOST);
      const line = text.slice(0, text.indexOf(`#${id}=`)).split('\n').length;
      const path = scratchFile('a.ifc', text);
      for (const { findings } of [await checkModel(path), await runCase('case1', path)]) {
        const failures = findings.filter(({ status }) => status === 'fail');
        const ofFile = failures.filter(({ subject }) => subject === 'File');
        assert.deepEqual(
          ofFile.map((one) => [one.rule, one.entity.id, one.entity.line]),
          [[rule, id, line]],
        );
        assert.ok(failures.some(({ subject, message }) => /window/i.test(subject + message)));
      }
    });
  }

  for (const [name, edit, inRun, inCheck] of [
    ['an unset attribute that no criterion needs', instance(1, 'IFCORGANIZATION($,$,$,$,$)'), 'warn', 'fail'],
    ['a repeated GlobalId', ['3bydSpxqNNR8oQ_ot2pDbC', '3Sd3bkC6OmyAuG9bqDdyBc'], 'warn', 'fail'],
    ['a WHERE rule on unused geometry', added('#900= IFCAXIS2PLACEMENT2D(#7,$);'), 'warn', 'fail'],
    ['a zero axis that nothing uses', added('#900= IFCDIRECTION((0.,0.));'), 'fail', 'fail'],
    ['a repeated instance number', added("#70= IFCMATERIAL('m');"), 'fail', 'fail'],
    ['a repeated application', added("#900= IFCAPPLICATION(#1,'2','x','bpea-test');"), 'warn', 'warn'],
  ] as const) {
    it(`takes ${name} as a ${inRun} in run, and a ${inCheck} in check`, async () => {
      const path = scratchFile('a.ifc', edited(REFERENCE, edit));
      const statuses = ({ findings }) =>
        findings.filter(({ subject }) => subject === 'File').map(({ status }) => status);
      assert.deepEqual(
        [statuses(await runCase('case1', path)), statuses(await checkModel(path))],
        [[inRun], [inCheck]],
      );
    });
  }

  for (const [name, rule] of [
    ['check/holes-unset.ifc', 'schema-empty-set'],
    ['check/void-without-opening.ifc', 'schema-attribute'],
  ]) {
    it(`gives ${name} its expected status, with ${rule}`, async () => {
      const { status, stdout } = await cli(['check', exportPath(name), '--json', '-']);
      assert.equal(status, expectedRows().find(({ file }) => file === name).status);
      const statuses = JSON.parse(stdout).findings.flatMap((one) => (one.rule === rule ? one.status : []));
      assert.deepEqual(new Set(statuses), new Set([status === 0 ? 'warn' : 'fail']));
    });
  }
});
