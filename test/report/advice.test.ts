import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruleGroups } from '../../src/commands/explain.js';
import { checkModel } from '../../src/index.js';
import { inPageWords, nextSteps, onPage } from '../../src/report/advice.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';
import { exportFile, GBXML } from './support.js';

const COMMAND = /`bpea-test|--[a-z]/;
const IDS = `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Stairs</title></info><specifications>
<specification name="Stairs" ifcVersion="IFC2X3"><applicability minOccurs="1" maxOccurs="unbounded">
<entity><name><simpleValue>IFCSTAIR</simpleValue></name></entity></applicability></specification></specifications></ids>`;
const lowRoom = () => exportFile(['(#221,#223,#8,3.048)', '(#221,#223,#8,3.)']);

describe('advice', () => {
  it('names a control of the page in place of a command, and leaves out what the page cannot do', () => {
    assert.equal(
      inPageWords('Replace them with `bpea-test generate`. Or add --xsd. It fails only with --strict.'),
      'Replace them with "Generate a copy with boundaries". It fails only with the option "Strict".',
    );
  });

  it('has no command on the page for any rule that can fail there', () => {
    const rules = ruleGroups().flatMap(({ rules }) =>
      rules.filter(({ id }) => !/^(gbxml-xsd|engine-)/.test(id)),
    );
    const texts = rules.flatMap(({ mend, why = '' }) => [mend, why]).map(inPageWords);
    assert.deepEqual(
      texts.filter((text) => COMMAND.test(text)),
      [],
    );
  });

  it('names flags in the terminal, and buttons on the page', async () => {
    const result = await checkModel(exportPath('check/shell-shifted.ifc'));
    assert.match(nextSteps(result).join(), /--impact.*bpea-test generate/);
    assert.match(nextSteps(onPage(result)).join(), /"Show the impact on areas".*"Generate a copy/);
  });

  it('names no command for gbXML that refuses it, with any profile', async () => {
    for (const profile of ['bpea', 'simulation']) {
      const result = await checkModel(scratchFile('open.xml', GBXML), { profile });
      assert.deepEqual([result.verdict, nextSteps(result)], ['fail', []]);
    }
  });

  it('offers a repair, but not after one', async () => {
    const printed = async (...flags) =>
      (await cli(['generate', lowRoom(), '--out', join(scratchFolder(), 'a.ifc'), ...flags])).stdout;
    assert.match(await printed(), /Add `--repair`/);
    assert.doesNotMatch(await printed('--repair'), /Add `--repair`/);
  });

  it('sends the author of a generated copy to the model, and not to generate', async () => {
    const copy = join(scratchFolder(), 'a.ifc');
    await cli(['generate', lowRoom(), '--out', copy]);
    const spoilt = readFileSync(copy, 'utf8').replace('.PHYSICAL.,.EXTERNAL.', '.PHYSICAL.,.INTERNAL.');
    const result = await checkModel(scratchFile('spoilt.ifc', spoilt));
    assert.deepEqual(new Set(result.causes.map(({ actor }) => actor)), new Set(['author']));
    assert.match(nextSteps(result).join(), /^These boundaries were computed[^`]*$/);
  });

  it('asks the author for what an IDS or a simulation needs', async () => {
    const path = exportPath('correct/case1-metric.literal.ifc');
    const ids = scratchFile('a.ids', IDS);
    for (const profile of ['simulation', ids]) {
      const { causes } = await checkModel(path, { profile });
      assert.deepEqual(new Set(causes.map(({ actor }) => actor)), new Set(['author']));
    }
  });
});
