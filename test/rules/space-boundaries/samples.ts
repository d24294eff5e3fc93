// Buildings whose boundaries are right.
import { circleLoop } from '../../../src/geometry/curves/loop.js';
import { edgesOf } from '../../../src/geometry/polygons/polygon.js';
import { arcPoints, atY, Building, level, rectangle, upright, UPRIGHT } from './building.js';

export const WINDOW = rectangle(1, 1, 3, 2);

/** Two rooms of 4 m by 5 m, side by side, with a window in the south wall of the first. */
export function twoRooms({ wall = 0.2 } = {}) {
  const building = new Building();
  const partition =
    wall > 0
      ? building.prism('wall', 'partition', rectangle(4, 0, 4 + wall, 5), 0, 3)
      : building.element('virtual', 'air');
  const west = building.room('West', rectangle(0, 0, 4, 5), (i) => i === 1 && partition);
  const east = building.room('East', rectangle(4 + wall, 0, 8 + wall, 5), (i) => i === 3 && partition);
  const south = west.walls[0];
  const window = building.window(south.element, WINDOW, -0.2, 0);
  const glass = building.bound(west.space, window, atY(WINDOW, 0));
  return { building, west, east, south, window, glass, partition, pair: [west.walls[1], east.walls[3]] };
}

/** A corridor along the south of `count` offices, with a 2b strip in front of each wall between them. */
export function corridor(count = 2) {
  const building = new Building();
  const length = 4 * count - 0.2;
  const spine = building.prism('wall', 'spine', rectangle(0, 2, length, 2.2), 0, 3);
  const partitions = Array.from({ length: count - 1 }, (_, i) =>
    building.prism('wall', 'partition', rectangle(4 * i + 3.8, 2.2, 4 * i + 4, 6), 0, 3),
  );
  const offices = Array.from({ length: count }, (_, i) =>
    building.room(
      `Office ${i}`,
      rectangle(4 * i, 2.2, 4 * i + 3.8, 6),
      (edge) => [spine, partitions[i], undefined, partitions[i - 1]][edge],
    ),
  );
  const stops = offices
    .flatMap((_, i) => [
      [4 * i, 2],
      [4 * i + 3.8, 2],
    ])
    .reverse();
  const hall = building.room(
    'Corridor',
    [[0, 0], [length, 0], ...stops],
    (i) => i > 1 && i <= stops.length && spine,
  );
  for (let i = 3; i < stops.length; i += 2) hall.walls[i].description = '2b';
  return { building, hall, offices, spine };
}

/** Two rooms, and a partition whose faces are the two lines of points, both from south to north. */
function parted(westFace, eastFace, { wall, westBody, eastBody } = {}) {
  const building = new Building();
  const partition = building.prism(
    'wall',
    'partition',
    wall ?? [...eastFace, ...westFace.toReversed()],
    0,
    3,
  );
  const westPlan = [...westFace, [-6, westFace.at(-1)[1]], [-6, westFace[0][1]]];
  const eastPlan = [...eastFace.toReversed(), [9, eastFace[0][1]], [9, eastFace.at(-1)[1]]];
  const west = building.room(
    'West',
    westPlan,
    (i) => i < westFace.length - 1 && partition,
    westBody?.(westPlan),
  );
  const east = building.room(
    'East',
    eastPlan,
    (i) => i < eastFace.length - 1 && partition,
    eastBody?.(eastPlan),
  );
  return { building, west, east };
}

export const taperingPartition = () =>
  parted(
    [
      [0, 0],
      [0, 5],
    ],
    [
      [0.1, 0],
      [0.6, 5],
    ],
  );

/** An arc of 80 degrees. With `isExact` the bodies are round, and else they have the facets of the boundaries. */
export function curvedPartition(westChords, eastChords, isExact) {
  const half = (40 * Math.PI) / 180;
  const [inner, outer] = [
    arcPoints([0, 0], 4, -half, half, westChords),
    arcPoints([0, 0], 4.3, -half, half, eastChords),
  ];
  if (!isExact) return parted(inner, outer);
  const arc = (points, sweep) => [
    { point: points[0], arc: { centre: [0, 0], sweep } },
    { point: points.at(-1) },
  ];
  const [westArc, eastArc] = [arc(inner, 2 * half), arc(outer.toReversed(), -2 * half)];
  const closed = (start) => (plan) => [...start, ...plan.slice(-2).map((point) => ({ point }))];
  return parted(inner, outer, {
    wall: [...westArc, ...eastArc],
    westBody: closed(westArc),
    eastBody: closed(eastArc),
  });
}

function roundWindow(corners) {
  const { building, east } = twoRooms();
  const window = building.window(east.walls[0].element, circleLoop([6, 1.5], 0.6), -0.2, 0);
  building.bound(east.space, window, atY(arcPoints([6, 1.5], 0.6, 0, 2 * Math.PI, corners).slice(1), 0));
  return { building };
}

/** A hall of 8 m by 10 m under a half cylinder. */
export function barrelVault(chords) {
  const building = new Building();
  const vault = (radius, sign) => [
    { point: [sign * radius, 0], arc: { centre: [0, 0], sweep: sign * Math.PI } },
    { point: [-sign * radius, 0] },
  ];
  const swept = (kind, outline, y0, y1) => building.prism(kind, kind, outline, -y1, -y0, { frame: UPRIGHT });
  const space = swept('space', vault(4, 1), 0, 10);
  const roof = swept('slab', [...vault(4.3, 1), ...vault(4, -1)], 0, 10);
  const gable = arcPoints([0, 0], 4, 0, Math.PI, chords);
  const plan = rectangle(-4, 0, 4, 10);
  building.bound(
    space,
    building.prism('slab', 'floor', plan, -0.2, 0),
    level(plan, 0).reverse(),
    'EXTERNAL_EARTH',
  );
  building.bound(space, swept('wall', vault(4, 1), -0.2, 0), atY(gable, 0));
  building.bound(space, swept('wall', vault(4, 1), 10, 10.2), atY(gable, 10).reverse());
  for (const edge of edgesOf(gable).slice(0, -1))
    building.bound(space, roof, [...atY(edge, 10), ...atY(edge, 0).reverse()]);
  return { building };
}

/**
 * Two storeys with an opening in the slab between them. `void` says what becomes of the air in it:
 * 'between' leaves it out of both spaces, and 'lower' adds it to the lower one.
 */
export function slabOpening(voidGoesTo) {
  const building = new Building();
  const [plan, well] = [rectangle(0, 0, 8, 6), rectangle(2, 2, 5, 4)];
  const slab = building.prism('slab', 'middle', plan, 3, 3.3);
  const opening = building.prism('opening', 'well', well, 3, 3.3, { host: slab });
  const [lower, upper] = [
    building.prism('space', 'Lower', plan, 0, 3),
    building.prism('space', 'Upper', plan, 3.3, 6),
  ];
  building.bound(
    lower,
    building.prism('slab', 'floor', plan, -0.2, 0),
    level(plan, 0).reverse(),
    'EXTERNAL_EARTH',
  );
  building.bound(upper, building.prism('slab', 'roof', plan, 6, 6.2), level(plan, 6));
  for (const [from, to] of edgesOf(plan)) {
    building.outerWall(lower, from, to, 0, 3);
    building.outerWall(upper, from, to, 3.3, 6);
  }
  const isBetween = voidGoesTo === 'between';
  const holes = (z) => ({ holes: isBetween ? [] : [level(well, z)] });
  building.bound(lower, slab, level(plan, 3), 'INTERNAL', holes(3));
  building.bound(upper, slab, level(plan, 3.3).reverse(), 'INTERNAL', holes(3.3));
  const air = isBetween ? opening : building.element('virtual', 'air');
  const pair = [
    building.bound(lower, air, level(well, isBetween ? 3 : 3.3), 'INTERNAL'),
    building.bound(upper, air, level(well, 3.3).reverse(), 'INTERNAL'),
  ];
  if (isBetween) return { building, pair };
  lower.body.items.push(...opening.body.items);
  for (const [from, to] of edgesOf(well))
    building.bound(lower, slab, upright(from, to, 3, 3.3), 'INTERNAL', { description: '2b' });
  return { building, pair };
}

/** A hall two storeys high, with a closed room below an open gallery to the east of it. */
function atrium() {
  const building = new Building();
  const [tall, side] = [rectangle(0, 0, 4, 5), rectangle(4.2, 0, 8, 5)];
  const deck = rectangle(4, 0, 8, 5);
  const hall = building.prism('space', 'Atrium', tall, 0, 6);
  const below = building.prism('space', 'Room', side, 0, 3);
  const gallery = building.prism('space', 'Gallery', deck, 3.3, 6);
  const slab = building.prism('slab', 'middle', rectangle(0, 0, 8, 5), 3, 3.3);
  building.prism('opening', 'well', tall, 3, 3.3, { host: slab });
  const [floor, roof] = [-0.2, 6].map((z) =>
    building.prism('slab', 'slab', rectangle(0, 0, 8, 5), z, z + 0.2),
  );
  const wall = building.prism('wall', 'partition', rectangle(4, 0, 4.2, 5), 0, 3);
  const air = building.element('virtual', 'air');
  const inner = (space, element, outer, description = '2a') =>
    building.bound(space, element, outer, 'INTERNAL', { description });
  for (const [space, plan, z0, z1, shared] of [
    [hall, tall, 0, 6, 1],
    [below, side, 0, 3, 3],
    [gallery, deck, 3.3, 6, 3],
  ]) {
    edgesOf(plan).forEach(([from, to], i) => i === shared || building.outerWall(space, from, to, z0, z1));
    if (z0 === 0) building.bound(space, floor, level(plan, 0).reverse(), 'EXTERNAL_EARTH');
    if (z1 === 6) building.bound(space, roof, level(plan, 6));
  }
  inner(hall, wall, upright([4, 0], [4, 5], 0, 3));
  inner(hall, slab, upright([4, 0], [4, 5], 3, 3.3), '2b');
  inner(hall, air, upright([4, 0], [4, 5], 3.3, 6));
  inner(below, wall, upright([4.2, 5], [4.2, 0], 0, 3));
  inner(below, slab, level(side, 3));
  inner(gallery, air, upright([4, 5], [4, 0], 3.3, 6));
  inner(gallery, slab, level(side, 3.3).reverse());
  inner(gallery, slab, level(rectangle(4, 0, 4.2, 5), 3.3).reverse(), '2b');
  return { building };
}

export const SAMPLES = {
  'two rooms': twoRooms,
  'an air wall': () => twoRooms({ wall: 0 }),
  'a corridor': () => corridor(3),
  'a tapering partition': taperingPartition,
  'a curved partition': () => curvedPartition(12, 12, true),
  'a curved partition with other facets on each side': () => curvedPartition(9, 14, true),
  'a curved partition that is modelled in facets': () => curvedPartition(5, 5, false),
  'a round window of 8 corners': () => roundWindow(8),
  'a round window of 48 corners': () => roundWindow(48),
  'a barrel vault': () => barrelVault(24),
  'a slab opening between two spaces': () => slabOpening('between'),
  'a slab opening that the lower space fills': () => slabOpening('lower'),
  'an atrium': atrium,
};
