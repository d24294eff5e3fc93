import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { verdictNames } from '../../src/criteria/catalogue.js';
import { packagePath } from '../../src/platform/node.js';
import { expectedRows, exportPath, readExport } from '../support/files.js';
import { exportWith } from '../support/judging.js';
import { renumbered, rewriteFrames, seeded } from '../support/rewriting.js';
import { differences } from './differences.js';

const referenceOf = (name) => readFileSync(packagePath('reference-ifc', `${name}.ifc`), 'latin1');

describe('compare', () => {
  for (const name of verdictNames()) {
    it(`finds any two correct exports of ${name} equal, either way round`, async () => {
      const random = seeded(7);
      const texts = [
        referenceOf(name),
        ...readdirSync(exportPath('correct'))
          .filter((file) => file.startsWith(`${name}.`))
          .map((file) => readExport(`correct/${file}`)),
      ];
      if (texts.length < 3)
        texts.push(
          renumbered(
            exportWith(name, (_, verdict) => rewriteFrames(verdict, random)),
            random,
          ),
        );
      for (const [i, reference] of texts.entries())
        for (const [k, text] of texts.entries())
          if (i !== k) assert.deepEqual(await differences(reference, text), [], `${i}, ${k}`);
    });
  }

  for (const { file, command } of expectedRows().filter(({ file }) => file.startsWith('faulty/'))) {
    const isPeculiar = /millimetres|wall-as-brep/.test(file);
    it(`finds ${file} ${isPeculiar ? 'equal to' : 'different from'} the correct export, either way round`, async () => {
      const texts = [readExport(`correct/${command[1]}.literal.ifc`), readExport(file)];
      for (const [reference, text] of [texts, texts.toReversed()]) {
        const found = await differences(reference, text);
        assert.ok(isPeculiar ? found.length === 0 : found.length >= 1 && found.length <= 3, found.join('\n'));
      }
    });
  }
});
