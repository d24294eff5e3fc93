import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Bands, U_VALUE_BANDS } from '../../src/viewer/bands.js';

describe('a scale of colours', () => {
  it('puts a U-value in the band that its label names', () => {
    assert.deepEqual(
      [0.1, 0.2, 1.4, 3.2].map((uValue) => U_VALUE_BANDS.legend[U_VALUE_BANDS.colourOf(uValue)]),
      ['Under 0.2', '0.2–0.4', '0.8–1.6', '3.2 or more'],
    );
  });

  it('tells the least load from the greatest, whatever their size', () => {
    const loads = fc.uniqueArray(fc.integer({ min: 0, max: 1000 }), { minLength: 2, maxLength: 100 });
    fc.assert(
      fc.property(loads, fc.constantFrom(0.001, 1, 1000), (some, factor) => {
        const values = some.map((one) => one * factor);
        const bands = Bands.around(values);
        assert.equal(new Set(Object.values(bands.legend)).size, 6);
        assert.ok(bands.colourOf(Math.min(...values)) < bands.colourOf(Math.max(...values)));
      }),
      { seed: 1 },
    );
  });
});
