import { Region } from '../../src/geometry/polygons/region.js';
import { assertNear } from '../support/judging.js';

describe('the offset of a region', () => {
  it('keeps one whose hole touches its outermost corner', () => {
    const ring = (...points) => Region.of(points);
    const strips = Region.union([
      ring([0, 0], [3.88902, 0], [3.92206, 0.11015], [0.03304, 0.11015]),
      ring([3.88902, 0], [3.93078, 0], [5.04568, 3.71636], [5.00393, 3.71636]),
    ]);
    const paths = [
      [
        [111491, 371637],
        [500393, 371636],
        [392206, 11015],
        [3305, 11015],
      ],
      [
        [504568, 371636],
        [111491, 371637],
        [3304, 11015],
        [0, 0],
        [393078, 0],
      ],
    ].map((path) => path.map(([x, y]) => ({ x, y })));
    assertNear(new Region(paths).healed().area(), strips.area(), 1e-3);
  });
});
