// Seeded houses whose elements overlap and leave gaps, under roofs that slope or curve.
import { seeded } from '../support/rewriting.js';
import { circle, rectangle, TestModel } from './model.js';
import { FORMATS } from './office.js';

export const KINDS = ['flat', 'pitched', 'vaulted', 'round'];

/** Its one space ends too low or too high, or is left out. `external` is the area of its walls and roof. */
export function untidyHouse(seed, kind) {
  const random = seeded(seed * 7919);
  const between = (least, most) => least + random() * (most - least);
  const slip = () => between(-0.03, 0.03);
  const model = new TestModel({ ...FORMATS[seed % FORMATS.length], turn: between(0, 6) }).storey(0);
  const [width, depth, height] = [between(6, 12), between(5, 9), between(2.8, 3.5)];
  const top = [between(2.2, 2.7), between(7.5, 9), undefined][Math.floor(random() * 3)];
  if (kind === 'round') {
    const [radius, corners] = [depth / 2, Math.floor(between(24, 96))];
    for (const z of [-0.2, height]) model.prism('SLAB', 'Slab', circle(radius + 0.3, corners), z, z + 0.2);
    model.prism('WALL', 'Wall', circle(radius + 0.3, corners), slip(), height + slip(), [
      circle(radius, corners),
    ]);
    if (top) model.prism('SPACE', 'Room', circle(radius, Math.floor(between(24, 96)), between(0, 1)), 0, top);
    const side = 2 * radius * Math.sin(Math.PI / corners);
    return {
      bytes: model.bytes(),
      external: corners * side * (height + (radius * Math.cos(Math.PI / corners)) / 2),
    };
  }

  const [rise, facets] = [
    kind === 'flat' ? 0 : between(1, 2.5),
    kind === 'vaulted' ? Math.floor(between(8, 48)) : 2,
  ];
  const heightAt = (t) => height + rise * (kind === 'vaulted' ? 4 * t * (1 - t) : 1 - Math.abs(2 * t - 1));
  const profile = Array.from({ length: facets + 1 }, (_, i) => [(depth * i) / facets, heightAt(i / facets)]);
  const eaves = (lift) => [[-0.3, height], ...profile, [depth + 0.3, height]].map(([y, z]) => [y, z + lift]);
  model.slab([0, 0], [width, depth], 0);
  model.section('SLAB', 'Roof', [...eaves(0), ...eaves(0.3).reverse()], -0.4, width + 0.4);
  for (const y of [-0.3, depth])
    model.block('WALL', 'Side', [slip(), y, slip()], [width + slip(), y + 0.3, height + slip()]);
  for (const x of [-0.3, width]) {
    const foot = slip();
    model.section(
      'WALL',
      'Gable',
      [[-0.3, foot], [depth + 0.3, foot], ...eaves(slip()).reverse()],
      x,
      x + 0.3,
    );
  }
  if (top)
    model.prism('SPACE', 'Room', rectangle(slip(), slip(), width + slip(), depth + slip()), slip(), top);
  let external = 2 * width * height;
  for (const [i, [y, z]] of profile.slice(1).entries())
    external +=
      (y - profile[i][0]) * (z + profile[i][1]) + width * Math.hypot(y - profile[i][0], z - profile[i][1]);
  return { bytes: model.bytes(), external };
}
