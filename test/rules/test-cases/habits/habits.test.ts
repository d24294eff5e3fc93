import assert from 'node:assert/strict';
import { verdictNames } from '../../../../src/criteria/catalogue.js';
import { differences } from '../../../derive/differences.js';
import { judged } from '../../../support/judging.js';
import { exportedWith, HABITS } from './exporting.js';

async function complaints(text, name) {
  const { findings } = await judged(text, name);
  return findings
    .filter(
      ({ status, subject }) =>
        !['pass', 'note'].includes(status) && (status !== 'warn' || subject !== 'File'),
    )
    .map(({ id, message }) => `${id}: ${message}`);
}

describe('the habits of exporters', () => {
  for (const [description, habit] of Object.entries(HABITS)) {
    it(`pass where ${description}`, async () => {
      const changed = verdictNames()
        .map((name) => [name, exportedWith(name, [habit])])
        .filter(([name, text]) => text !== exportedWith(name, []));
      assert.ok(changed.length > 0);
      for (const [name, text] of changed) assert.deepEqual(await complaints(text, name), [], name);
    });
  }

  for (const name of verdictNames()) {
    it(`pass all together in ${name}, fail --strict, and equal the reference either way round`, async () => {
      const [plain, text] = [[], Object.values(HABITS)].map((habits) => exportedWith(name, habits));
      assert.deepEqual(await complaints(text, name), []);
      assert.equal((await judged(text, name)).verdicts.strict, 'fail');
      assert.deepEqual([await differences(plain, text), await differences(text, plain)], [[], []]);
    });
  }
});
