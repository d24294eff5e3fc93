// Seeded office blocks whose spaces are drawn as architects draw them, with the envelope that they truly have.
import { seeded } from '../support/rewriting.js';
import { TestModel } from './model.js';

export const HABITS = ['lowered', 'raised', 'removed', 'covered', 'shrunk', 'exact'];
export const FORMATS = [
  { schema: 'IFC2X3', unit: 'millimetre' },
  { schema: 'IFC4', unit: 'metre' },
  { schema: 'IFC4X3_ADD2', unit: 'foot' },
];
const PARTITION = 0.12;
const CEILING = 0.02;

/** Each room gets one of `habits`. `size` is the number of rooms along x and y, and of storeys. */
export function officeBlock(seed, habits = HABITS, size?) {
  const random = seeded(seed);
  const between = (least, most) => least + random() * (most - least);
  const [columns, rows, storeys] = size ?? [3, 2, 3].map((most) => 1 + Math.floor(random() * most));
  const stretches = (count) => {
    let from = 0;
    return Array.from({ length: count }, () => [from, (from += between(3, 6) + PARTITION) - PARTITION]);
  };
  const [xs, ys, height] = [stretches(columns), stretches(rows), between(3.2, 4)];
  const [width, depth] = [xs.at(-1)[1], ys.at(-1)[1]];
  const model = new TestModel({
    ...FORMATS[seed % FORMATS.length],
    turn: seed % 2 ? between(0, 6) : 0,
    at: seed % 5 === 0 ? [412_345, 5_612_345, 0] : [0, 0, 0],
  });
  for (let storey = 0; storey < storeys; storey++) {
    const floor = storey * (height + 0.2);
    const top = floor + height;
    model.storey(floor).slab([0, 0], [width, depth], floor);
    model.walls([0, 0, floor], [width, depth, top]);
    for (const [, x] of xs.slice(0, -1))
      model.block('WALL', 'Cross', [x, 0, floor], [x + PARTITION, depth, top]);
    for (const [, y] of ys.slice(0, -1))
      model.block('WALL', 'Long', [0, y, floor], [width, y + PARTITION, top]);
    for (const [x0, x1] of xs)
      for (const [y0, y1] of ys) {
        const habit = habits[Math.floor(random() * habits.length)];
        const rise = { lowered: -between(0.05, 1), raised: between(0.05, 1), covered: -between(0.35, 0.9) };
        const [end, inset] = [top + (rise[habit] ?? 0), habit === 'shrunk' ? between(0.02, 0.2) : 0];
        if (habit === 'covered') model.block('COVERING', 'Ceiling', [x0, y0, end], [x1, y1, end + CEILING]);
        if (habit === 'removed') continue;
        const [min, max] = [
          [x0 + inset, y0 + inset, floor + inset],
          [x1 - inset, y1 - inset, end],
        ];
        const volume = (max[0]! - min[0]!) * (max[1]! - min[1]!) * (end - min[2]!);
        model.quantities([model.block('SPACE', habit, min, max)], end - min[2]!, volume);
      }
  }
  model.slab([0, 0], [width, depth], storeys * (height + 0.2));
  const [netWidth, netDepth] = [width - PARTITION * (columns - 1), depth - PARTITION * (rows - 1)];
  return {
    bytes: model.bytes(),
    plan: netWidth * netDepth,
    walls: 2 * (netWidth + netDepth) * height * storeys,
  };
}
