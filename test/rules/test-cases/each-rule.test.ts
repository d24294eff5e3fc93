import assert from 'node:assert/strict';
import { compareModels, runCase } from '../../../src/index.js';
import { exportPath, readExport, scratchFile } from '../../support/files.js';
import { edited, instance, judged, verdictNamed } from '../../support/judging.js';
import { assertGives, once, statusesOf } from '../support.js';

const CASE_1 = 'correct/case1-metric.literal.ifc';
const LITERAL = readExport(CASE_1);

const fixture = (file, name?) => once(() => judged(readExport(`${file}.ifc`), name));
const literal = (...edits) => once(() => judged(edited(LITERAL, ...edits)));
const comparedWith = (reference) => compareModels(scratchFile('a.ifc', reference), exportPath(CASE_1));

const case1 = once(() => runCase('case1', exportPath(CASE_1)));
const case5 = fixture('correct/case5.literal', 'case5');
const recentred = fixture('correct/case1-metric.recentred');

/** `isSilent` marks a rule that gives no finding at all for a correct export. */
function describeRule(rule, status, what, faulty, { correct = case1, isSilent = false } = {}) {
  describe(rule, () => {
    it('passes a correct export', async () => {
      const result = await correct();
      assert.equal(result.verdict, 'pass');
      assert.deepEqual(statusesOf(rule, result), isSilent ? [] : ['pass']);
    });
    it(`gives ${status} for ${what}`, async () => assertGives(rule, status, await faulty()));
  });
}

describeRule('boundary-attributes', 'fail', 'a virtual wall', literal(['#408,.PHYSICAL.', '#408,.VIRTUAL.']));
describeRule('boundary-count', 'fail', 'none at all', literal([/^.*IFCRELSPACEBOUNDARY.*$/gm, '']));
describeRule(
  'boundary-division',
  'fail',
  'an undivided ceiling',
  fixture('faulty/ceiling-not-split', 'case2'),
  {
    correct: fixture('correct/case2.literal', 'case2'),
    isSilent: true,
  },
);
describeRule('boundary-facets', 'fail', 'too few facets', fixture('faulty/six-facets', 'case5'), {
  correct: case5,
});
describeRule('boundary-facing', 'fail', 'one that faces inward', fixture('faulty/boundary-flipped'));
describeRule('boundary-links', 'fail', 'a wrong parent', fixture('habits/window-parent-is-roof'));
describeRule('boundary-plane', 'note', 'other origins', recentred);
describeRule('boundary-shape', 'fail', 'a hole for the door', literal(['#424,#432,()', '#424,#432,(#353)']));
describeRule('clipping', 'note', 'other half spaces', fixture('correct/case5.recentred', 'case5'), {
  correct: case5,
});
describeRule('construction-code', 'fail', 'a longer code', literal([/'WIA2'/g, "'WIA22'"]));
describeRule(
  'containment',
  'warn',
  'elements in no storey',
  literal([/^.*IFCRELCONTAINEDINSPATIAL.*$/gm, '']),
);
describeRule('element-count', 'fail', 'surplus slabs', fixture('correct/case4.literal'));
describeRule('element-shape', 'fail', 'a wall that is too high', fixture('faulty/wall-too-high'));
describeRule('elevation', 'fail', 'a site that is too high', literal(['(-77,0,0),3.', '(-77,0,0),30.']));
describeRule('export-setting', 'fail', 'a Reference View', fixture('habits/reference-view'), {
  isSilent: true,
});
describeRule('extras', 'note', 'first-level boundaries too', fixture('habits/first-level-too'), {
  isSilent: true,
});
describeRule('extrusion', 'note', 'centred profiles', recentred);
describeRule('filling-position', 'fail', 'a stray window', fixture('habits/window-far-from-opening'));
describeRule(
  'filling-size',
  'fail',
  'width and height swapped',
  literal(['2.7432,1.8288)', '1.8288,2.7432)']),
);
describeRule('layer-set', 'fail', 'a layer left out', literal(['(#173,#175,#177)', '(#173,#177)']));
describeRule('layer-thickness', 'fail', 'a thin layer', literal(['#176,0.1016', '#176,0.09']));
describeRule('layer-usage', 'warn', 'layers outside their wall', fixture('habits/layers-outside-wall'));
describeRule(
  'left-out',
  'warn',
  'criteria that list something as not compared',
  () => judged(LITERAL, { ...verdictNamed('case1-metric'), leftOut: ['Furniture'] }),
  { isSilent: true },
);
describeRule('length-unit', 'fail', 'millimetres', fixture('faulty/millimetres'));
describeRule('local-placement', 'note', 'other origins', recentred);
describeRule('material', 'fail', 'another concrete', literal(['6 in. Heavyweight', '6 in. Lightweight']));
describeRule('name', 'fail', 'another project', literal([/'BPEA Test Case 1'/g, "'BPEA Test Case 12'"]));

const WITHOUT_MATERIAL = edited(LITERAL, instance(180));
describeRule(
  'only-in-export',
  'fail',
  'layers that the reference lacks',
  () => comparedWith(WITHOUT_MATERIAL),
  {
    correct: () =>
      compareModels(scratchFile('a.ifc', WITHOUT_MATERIAL), scratchFile('b.ifc', WITHOUT_MATERIAL)),
  },
);
describeRule('other-case', 'fail', 'case 1 run as case 2', () => runCase('case2', exportPath(CASE_1)), {
  isSilent: true,
});
describeRule('position', 'fail', 'a moved storey', literal(instance(32, 'IFCCARTESIANPOINT((6.,0.,0.5))')));
describeRule('present', 'fail', 'a missing boundary', fixture('faulty/window-boundary-missing'));
describeRule('property', 'fail', 'two storeys declared', literal(['IFCINTEGER(1)', 'IFCINTEGER(2)']));
describeRule('relationship', 'fail', 'an opening in the wrong wall', literal(['#146,#240', '#94,#240']));
describeRule('representation', 'fail', 'a wall as a B-rep', fixture('faulty/wall-as-brep'));
describeRule('site-coordinates', 'fail', 'an eastern longitude', literal(['(-77,0,0)', '(77,0,0)']));
describeRule('true-north', 'fail', 'a mirrored direction', fixture('faulty/north-mirrored'));
describeRule('uniformat', 'fail', 'another code', literal(['B1020 Roof', 'B1010 Roof']));
describeRule('wall-join', 'note', 'butt joins', recentred);
