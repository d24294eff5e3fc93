import assert from 'node:assert/strict';
import { Region } from '../../../src/geometry/polygons/region.js';

describe('a polygon with a spike', () => {
  it('has the area of the polygon without it', () => {
    const spiked = Region.of([
      [5.78185, 3.29688],
      [5.71789, 3.40382],
      [5.80848, 3.29688],
      [5.85454, 3.29688],
      [5.856, 3.29688],
    ]);
    assert.equal(Region.union([spiked]).area().toFixed(6), ((0.02663 * 0.10694) / 2).toFixed(6));
  });

  it('is empty if it is only a spike', () => {
    const line = Region.of([0, 1, 2, 3, 1.5].map((x) => [x, 0] as const));
    assert.ok(Region.union([line, line]).isEmpty);
  });
});
