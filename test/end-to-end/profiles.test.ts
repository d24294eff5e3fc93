import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { electricalExample } from '../../scripts/examples/electrical.js';
import { ruleGroups } from '../../src/commands/explain.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, scratchFile } from '../support/files.js';

const OWN = `formatVersion: 1
title: Fire safety
source: Office standard 12
tables: [circuits]
requirements:
  - { id: wall-rating, title: Walls are rated., severity: fail, clause: section 4, mend: Rate it., for: IfcWall, must: { property: FireRating } }
`;

describe('profiles on the command line', () => {
  const example = (name) => packagePath('examples', `${name}.ifc`);

  it('lists them', async () => {
    const { stdout } = await cli(['list']);
    for (const name of ['bpea', 'electrical', 'paces', 'ufpor'])
      assert.match(stdout, new RegExp(`^${name}  .+\\n  \\d+ rules`, 'm'));
  });

  it('gives no two of their rules one id', () => {
    const ids = ruleGroups().flatMap(({ title, rules }) =>
      title.startsWith('Profile') ? rules.map(({ id }) => id) : [],
    );
    assert.equal(new Set(ids).size, ids.length);
  });

  it('explains a rule, and leaves it out on request', async () => {
    assert.match((await cli(['explain', 'electrical-input-connected'])).stdout, /CR-13-2, section 4\.2\.29/);
    const check = [
      'check',
      scratchFile('open.ifc', electricalExample().remove('fixture: fed').text()),
      '--profile',
      'electrical',
    ];
    assert.equal((await cli(check)).status, 1);
    assert.equal((await cli([...check, '--ignore', 'electrical-input-connected'])).status, 0);
  });

  it('offers the name that was meant, and none for a name like no other', async () => {
    const advice = async (name) => (await cli(['check', example('paces'), '--profile', name])).stderr;
    for (const [typed, meant] of Object.entries({
      electric: 'electrical',
      PACES: 'paces',
      ufpro: 'ufpor',
      bpae: 'bpea',
    }))
      assert.match(await advice(typed), new RegExp(`Did you mean ${meant}\\?`));
    assert.match(await advice('structural'), /^Name one of bpea, electrical, paces, simulation, ufpor/m);
  });

  it('gives tables in the terminal and as JSON, and runs no energy rule', async () => {
    const check = ['check', example('paces'), '--profile', 'paces'];
    assert.match((await cli(check)).stdout, /Reserve centre +1, 2, 3 +752\.05 +8095\.00 +2 +0 +1 +1$/m);
    const { tables, rules } = JSON.parse((await cli([...check, '--json', '-'])).stdout);
    assert.deepEqual(
      tables.map(({ id }) => id),
      ['facilities', 'functional-areas', 'facility-parameters'],
    );
    assert.deepEqual(
      ['schema-attribute', 'space-not-closed', 'element-geometry'].map((id) =>
        rules.some((rule) => rule.id === id),
      ),
      [true, false, false],
    );
  });

  it("shows a profile's tables open in the HTML report, though there are findings", async () => {
    const report = scratchFile('report.html', '');
    await cli(['check', example('electrical'), '--profile', 'paces', '--html', report]);
    assert.match(readFileSync(report, 'utf8'), /<details class="appendix" open><summary><h2>Derived inputs/);
  });

  it("runs a user's own file", async () => {
    const { status, stdout } = await cli([
      'check',
      example('electrical'),
      '--profile',
      scratchFile('fire.yaml', OWN),
    ]);
    assert.equal(status, 1);
    assert.match(stdout, /wall-rating[^]*Has no property FireRating[^]*A1: Office/);
  });
});
