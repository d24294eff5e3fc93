import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { mutate, seededDraw } from '../../../scripts/fuzz/mutations.js';
import { listOf } from '../../../src/criteria/profile-format.js';
import { loadProfile } from '../../../src/criteria/profiles.js';
import { InputError } from '../../../src/input-error.js';
import { packagePath } from '../../../src/platform/node.js';
import { testMaker } from '../../../src/rules/profiles/conditions.js';
import { modelOf } from '../../support/judging.js';

describe('the quick way to the outcome of a condition', () => {
  for (const [name, example] of Object.entries({
    bpea: 'simulation',
    electrical: 'electrical',
    paces: 'paces',
    ufpor: 'ufpor',
  }))
    it(`agrees with the full answer for each requirement of ${name}, also in damaged files`, async () => {
      const profile = loadProfile(name);
      const text = readFileSync(packagePath('examples', `${example}.ifc`), 'latin1');
      const seen = new Set();
      for (let seed = 0; seed < 15; seed++) {
        const model = await modelOf(seed ? mutate(text, seededDraw(seed)) : text).catch((error) =>
          assert.ok(error instanceof InputError),
        );
        if (!model) continue;
        const graph = model.graph.fleeting();
        const testOf = testMaker(profile.conditions, graph, { model, graph: model.graph, tolerance: 0.01 });
        for (const { id, for: classes, where, must } of profile.requirements) {
          const subjects = classes ? listOf(classes).flatMap((one) => graph.all(one)) : [undefined];
          for (const test of [where, must].filter(Boolean).map(testOf))
            for (const subject of subjects) {
              const outcome = test.holds(subject);
              seen.add(outcome);
              if (outcome !== undefined) assert.equal(outcome, test.answer(subject).holds, id);
            }
        }
      }
      assert.ok(seen.has(true) && seen.has(false));
    });
});
