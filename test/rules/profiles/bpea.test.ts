import assert from 'node:assert/strict';
import { loadProfile } from '../../../src/criteria/profiles.js';
import { RULE_GROUPS } from '../../../src/rules/index.js';
import { rulesOf } from '../../../src/rules/profiles/check-profile.js';
import { readExport } from '../../support/files.js';
import { added, edited, instance } from '../../support/judging.js';
import { assess } from './assess.js';

const CASE = readExport('correct/case1-metric.literal.ifc');
const within = (id, from, to) => [new RegExp(`^#${id}= .*$`, 'm'), (line) => line.replace(from, to)];
const without = (...ids) => ids.map((id) => instance(id, ''));
const moveWindow = (x, y, z) => [
  within(283, '#282', '#9001'),
  added(`#9001= IFCAXIS2PLACEMENT3D(#9002,$,$);`, `#9002= IFCCARTESIANPOINT((${x},${y},${z}));`),
];

/** The test building, with what the IDM asks for beyond the test case. */
const COMPLETE = edited(CASE, within(227, "'Room',$,$", "'Room',$,'Office'"));

/** For each requirement, edits that break it. */
const FAULTS = {
  'project-present': without(35),
  'project-name': [within(20, /'(Default Project|BPEA Test Case 1)'/g, "' '")],
  'project-length-unit': [within(19, '#12,', '')],
  'context-type': [within(11, 'Model', 'Design')],
  'site-present': without(24),
  'site-location': [within(24, '(-77,0,0)', () => '$')],
  'site-location-range': [within(24, '(38,', '(138,')],
  'site-elevation': [within(24, ',3.,', ',$,')],
  'building-name': [within(28, /'(Default Building|TC1)'/g, () => '$')],
  'building-orientation': [within(11, '#6)', '$)')],
  'building-elevation': [within(28, ',3.,', ',$,')],
  'storey-name': [within(35, '1st Floor', '')],
  'storey-elevation': [within(35, ',0.)', ',$)')],
  'element-class': [within(167, /IFCSLAB(.*)\.BASESLAB\./, 'IFCBUILDINGELEMENTPROXY$1.ELEMENT.')],
  'element-construction': [within(58, 'WA34', ''), ...without(62, 75)],
  'element-reference': [within(61, '#59,', '')],
  'element-is-external': [within(60, 'IFCBOOLEAN(.T.)', "IFCLABEL('True')")],
  'element-geometry': [within(57, ',#52', '')],
  'filling-geometry': [within(275, '#274', () => '$')],
  'element-material': without(62, 75),
  'element-layers': [within(75, '#74', '#65')],
  'layer-set-name': [within(178, /'.*'/, () => '$')],
  'layer-set-thickness': [within(173, '0.1524', '-0.1524')],
  'layer-material': [instance(173, 'IFCMATERIALLAYER($,0.1524,.F.)')],
  'space-name': [within(227, /'Room'/g, () => '$')],
  'space-type': [within(227, 'Office', '')],
  'space-inside-or-outside': [within(227, 'INTERNAL', 'NOTDEFINED')],
  'space-geometry': [within(225, "'Body','SweptSolid'", "'FootPrint','Curve2D'")],
  'opening-meets-host': moveWindow('40.', '0.', '1.'),
  'opening-within-host': [within(289, '0.4794', '0.6')],
};

describe('the BPEA profile', () => {
  const profile = loadProfile('bpea');
  const findingsOf = async (rule, text) =>
    (await assess(profile, text)).findings.filter((finding) => finding.rule === rule);

  it('has rule ids of its own, and a test for each', () => {
    const ids = rulesOf(profile).map(({ id }) => id);
    assert.deepEqual([...ids].sort(), [...Object.keys(FAULTS), 'layer-description'].sort());
    const others = RULE_GROUPS.flatMap(({ rules }) => rules).filter((rule) => ids.includes(rule.id));
    assert.deepEqual(
      others,
      rulesOf(profile).filter(({ id }) => others.some((rule) => rule.id === id)),
    );
  });

  it('passes a complete export on every requirement', async () => {
    const { findings, passes } = await assess(profile, COMPLETE);
    assert.deepEqual(findings, []);
    for (const id of Object.keys(FAULTS)) assert.ok(passes[id] > 0, id);
  });

  for (const [id, edits] of Object.entries(FAULTS)) {
    it(`finds a breach of ${id}, once`, async () => {
      const found = await findingsOf(id, edited(COMPLETE, ...edits));
      assert.deepEqual(
        found.map(({ status }) => status),
        [profile.requirements.find((one) => one.id === id).severity],
      );
    });
  }

  it('asks for layer descriptions where the schema has them', async () => {
    const bare = edited(COMPLETE, ["'IFC2X3'", "'IFC4'"]);
    const described = edited(
      bare,
      [/(IFCMATERIALLAYER\(.*)\);/g, "$1,'a','b',$,$);"],
      [/(IFCMATERIALLAYERSET\(.*)\);/g, "$1,'c');"],
    );
    assert.equal((await findingsOf('layer-description', bare)).length, 3);
    assert.equal((await assess(profile, described)).passes['layer-description'], 3);
  });

  it('lets an air gap go without a material', async () => {
    assert.deepEqual(
      await findingsOf('layer-material', edited(COMPLETE, instance(173, 'IFCMATERIALLAYER($,0.05,.U.)'))),
      [],
    );
  });

  it('asks no construction of a shade, and no body of an outside space', async () => {
    const shade = added("#9000= IFCSLAB('0000000000000000000001',#5,$,$,$,#155,#166,$,.FLOOR.);");
    const text = edited(COMPLETE, shade, ...FAULTS['space-geometry'], within(227, 'INTERNAL', 'EXTERNAL'));
    const { findings } = await assess(profile, text);
    assert.deepEqual(
      findings.filter(({ status }) => status !== 'warn'),
      [],
    );
  });

  it('asks no coordinates of a site that is only terrain', async () => {
    const terrain = added(
      "#9000= IFCSITE('0000000000000000000001',#5,'Terrain',$,$,$,$,$,.ELEMENT.,$,$,$,$,$);",
    );
    assert.deepEqual(
      await findingsOf('site-location', edited(COMPLETE, terrain, within(36, '#24', '#24,#9000'))),
      [],
    );
  });

  it('names rule and subject in an id that outlasts renumbering', async () => {
    const faulty = edited(COMPLETE, ...FAULTS['opening-within-host']);
    for (const text of [faulty, faulty.replace(/#(\d+)/g, '#7$1')]) {
      const [{ id, message }] = await findingsOf('opening-within-host', text);
      assert.equal(id, 'opening-within-host/04ZSJaty15q2ar6IcLbe8Y');
      assert.match(message, /^Reaches 120\.6 mm beyond the bounding box of #\d+ IfcWallStandardCase/);
    }
  });
});
