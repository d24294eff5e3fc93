import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { reported } from '../test/report/support.js';
import { corpusPath } from './corpus.js';

describe('SARIF of real models', () => {
  // Ajv knows drafts from 7 on, and this schema uses nothing that has changed since its own.
  const schema = {
    ...JSON.parse(readFileSync(corpusPath('sarif', 'sarif-schema-2.1.0.json'), 'utf8')),
    $schema: undefined,
    id: undefined,
  };
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(
    JSON.parse(JSON.stringify(schema)),
  );
  const house = corpusPath('ifc', 'archicad20_fzk-haus.ifc');

  for (const args of [
    [
      'check',
      house,
      '--profile',
      'simulation',
      '--profile',
      corpusPath('ids/examples', 'IDS_wooden-windows.ids'),
    ],
    ['check', corpusPath('gbxml', 'revit2014_trk.xml')],
    ['run', 'case1', house],
    ['compare', corpusPath('ifc', 'archicad18_one-zone.ifc'), corpusPath('ifc', 'archicad18_two-zones.ifc')],
  ]) {
    it(`is valid for ${args[0]} with ${args.length - 1} arguments`, async () => {
      const sarif = JSON.parse((await reported(args, ['sarif'])).read('sarif'));
      assert.ok(validate(sarif), JSON.stringify(validate.errors));
      const prints = sarif.runs[0].results.map(
        ({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash,
      );
      assert.ok(prints.length > 0);
      assert.equal(new Set(prints).size, prints.length);
    });
  }
});
