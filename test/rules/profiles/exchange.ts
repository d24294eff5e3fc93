import assert from 'node:assert/strict';
import { loadProfile } from '../../../src/criteria/profiles.js';
import { readIfcModel } from '../../../src/ifc/read-model.js';
import { checkModel } from '../../../src/index.js';
import { packagePath } from '../../../src/platform/node.js';
import { checkProfile } from '../../../src/rules/profiles/check-profile.js';
import { shapesNeededBy } from '../../../src/rules/profiles/needed-shapes.js';

/** Gives the function that assesses a profile's example after `change` has had its way with it. */
export function assessorOf(name, example) {
  let profile;
  return async (change = () => {}) => {
    profile ??= loadProfile(name);
    const draft = example();
    change(draft);
    const model = await readIfcModel(Buffer.from(draft.text(), 'latin1'), 'test.ifc', () => false);
    await model.meshFinely(shapesNeededBy(profile, model));
    const { findings, passes, tables } = checkProfile(profile, {
      model,
      graph: model.graph,
      tolerance: 0.01,
    });
    const of = (rule) => findings.filter((finding) => finding.rule === `${name}-${rule}`);
    return {
      findings,
      of,
      statuses: (rule) => of(rule).map(({ status }) => status),
      passes: (rule) => passes[`${name}-${rule}`],
      rows: (id) => tables.find((table) => table.id === id).rows,
    };
  };
}

/**
 * A passing and a failing test for each rule. `faults` has, by rule, one or more changes that break it, and `uses`
 * a change that meets it, where the example gives it no subject.
 */
export function itHoldsEachRule(name, example, faults, uses = {}) {
  const assess = assessorOf(name, example);
  const { requirements } = loadProfile(name);
  let shipped;
  const checked = () => (shipped ??= checkModel(packagePath('examples', `${name}.ifc`), { profile: name }));

  it('finds nothing in its example, of validity or of its own', async () => {
    assert.deepEqual((await checked()).findings, []);
  });

  it('has faults for its rules, and no others', () => {
    assert.deepEqual(
      Object.keys(faults)
        .map((rule) => `${name}-${rule}`)
        .sort(),
      requirements.map(({ id }) => id).sort(),
    );
  });

  for (const { id, severity } of requirements) {
    const rule = id.slice(name.length + 1);
    it(`passes ${id}`, async () => {
      if (!uses[rule]) return assert.ok((await checked()).rules.find((one) => one.id === id).passes > 0);
      const result = await assess(uses[rule]);
      assert.deepEqual(result.of(rule), []);
      assert.ok(result.passes(rule) > 0);
    });
    it(`gives ${severity} for ${id}`, async () => {
      for (const [index, fault] of [faults[rule]].flat().entries()) {
        const statuses = (await assess(fault)).statuses(rule);
        assert.deepEqual([...new Set(statuses)], [severity], `fault ${index + 1}`);
      }
    });
  }
}

export const without =
  (...keys) =>
  (draft) =>
    draft.remove(...keys);
export const having = (key, attributes) => (draft) => draft.set(key, attributes);
export const adding =
  (...groups) =>
  (draft) =>
    groups.forEach((instances) => draft.add(instances));
export const both =
  (...changes) =>
  (draft) =>
    changes.forEach((change) => change(draft));
