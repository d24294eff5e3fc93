import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { readPackageJson } from '../../src/package-files.js';
import { packagePath } from '../../src/platform/node.js';
import { changed, withoutBody } from '../boundaries/generation/edits.js';
import { referenceText } from '../boundaries/generation/support.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';
import { exportFile, GBXML, northWallTooHigh, reported, TOO_HIGH } from './support.js';

/** The published schemas allow fields that later releases may add. Today's results must have none. */
function closed(schema) {
  if (Array.isArray(schema) || typeof schema !== 'object') return schema;
  const inner = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, closed(value)]));
  return schema.type === 'object' && schema.properties ? { additionalProperties: false, ...inner } : inner;
}

const ajv = new Ajv({ allowUnionTypes: true });
for (const name of ['result.schema.json', 'suite-result.schema.json'])
  ajv.addSchema(closed(readPackageJson('schemas', name)), name);

async function assertDescribed(args, schema = 'result.schema.json') {
  const { json, paths } = await reported(args, ['json']);
  assert.ok(ajv.validate(schema, json()), JSON.stringify(ajv.errors));
  return paths.json;
}

describe('the JSON schemas describe every field', () => {
  it('of run, with a baseline', async () => {
    const baseline = await assertDescribed(['run', 'case1', exportFile(northWallTooHigh)]);
    await assertDescribed([
      'run',
      'case1',
      exportPath('faulty/boundary-flipped.ifc'),
      '--baseline',
      baseline,
    ]);
  });

  const profiles = readdirSync(packagePath('profiles')).flatMap(
    (name) => /^(.*)\.yaml$/.exec(name)?.[1] ?? [],
  );
  for (const profile of profiles) {
    it(`of check, with the profile ${profile}`, () =>
      assertDescribed(['check', exportPath('check/window-left-out.ifc'), '--profile', profile]));
  }

  it('of check, on gbXML', () => assertDescribed(['check', scratchFile('model.xml', GBXML)]));

  it('of compare', () => assertDescribed(['compare', exportFile(), TOO_HIGH]));

  it('of generate, and of check on its copy', async () => {
    const copy = join(scratchFolder(), 'copy.ifc');
    const { stdout } = await cli(['generate', TOO_HIGH, '--out', copy, '--tolerance', '2mm', '--json', '-']);
    assert.ok(ajv.validate('result.schema.json', JSON.parse(stdout)), JSON.stringify(ajv.errors));
    await assertDescribed(['check', copy]);
    const faulty = scratchFile('model.ifc', changed(referenceText('case2'), withoutBody('Room 101')));
    const result = JSON.parse((await cli(['generate', faulty, '--out', copy, '--json', '-'])).stdout);
    assert.ok(result.counts.fail > 0 && result.counts.warn > 0);
    assert.ok(ajv.validate('result.schema.json', result), JSON.stringify(ajv.errors));
  });

  it('of suite', async () => {
    const folder = scratchFolder();
    copyFileSync(TOO_HIGH, join(folder, 'case1.ifc'));
    for (const name of ['case2.ifc', 'other.ifc']) writeFileSync(join(folder, name), '');
    await assertDescribed(['suite', folder], 'suite-result.schema.json');
  });

  it('and refuse what is no result', async () => {
    const result = (await reported(['run', 'case1', TOO_HIGH], ['json'])).json();
    result.findings[0].status = 'fine';
    assert.equal(ajv.validate('result.schema.json', result), false);
  });
});
