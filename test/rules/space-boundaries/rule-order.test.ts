import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../../src/platform/node.js';
import { BoundaryContext } from '../../../src/rules/space-boundaries/boundary-rule.js';
import { checkBoundaries } from '../../../src/rules/space-boundaries/check-boundaries.js';
import { modelOf } from '../../support/judging.js';

const { applyIfAllPass } = BoundaryContext.prototype;

function resultWith(model, replacement) {
  BoundaryContext.prototype.applyIfAllPass = replacement;
  try {
    const { findings, passes, effects } = checkBoundaries(model, 0.01);
    return { findings, effects, passes };
  } finally {
    BoundaryContext.prototype.applyIfAllPass = applyIfAllPass;
  }
}

describe('checking a space with all rules in a row', () => {
  it('gives the findings and the passes that one rule after the other gives', async () => {
    const outcomes = new Set();
    function noted(...args) {
      const passed = applyIfAllPass.apply(this, args);
      outcomes.add(passed);
      return passed;
    }
    for (const folder of ['check', 'faulty']) {
      const path = (...parts) => packagePath('test', 'fixtures', 'exports', folder, ...parts);
      for (const name of readdirSync(path()).filter((one) => one.endsWith('.ifc'))) {
        const model = await modelOf(readFileSync(path(name), 'latin1'));
        assert.deepEqual(
          resultWith(model, noted),
          resultWith(model, () => false),
          name,
        );
      }
    }
    assert.equal(outcomes.size, 2);
  });

  it('leaves a space to the usual order if a rule asks for a finding, or checks more than faces', async () => {
    const text = readFileSync(packagePath('reference-ifc', 'case1-metric.ifc'), 'latin1');
    const passing = { id: 'passing', checkFace: () => 'pass' };
    const asking = {
      id: 'asking',
      checkFace: ({ boundary }, context) => (context.findingOn('other', boundary) ? undefined : 'pass'),
    };
    const { passes } = resultWith(await modelOf(text), function (_, boundedSpace) {
      assert.equal(applyIfAllPass.call(this, [passing, asking], boundedSpace), false);
      for (const method of ['checkSpace', 'checkBoundary'])
        assert.equal(
          applyIfAllPass.call(this, [{ ...passing, [method]: () => 'pass' }], boundedSpace),
          false,
        );
      return applyIfAllPass.call(this, [passing], boundedSpace);
    });
    assert.equal(passes.passing, text.match(/IFCRELSPACEBOUNDARY\(/g).length);
    assert.equal(passes.asking, undefined);
  });
});
