// The eight test buildings as gbXML, modelled from the figures that `show` prints. It shares no code with `convert`.
import { Region } from '../../src/geometry/polygons/region.js';
import { IDENTITY } from '../../src/geometry/frame.js';

const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const arc = (x, y, radius, from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / count) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
const inY = (type, y, outline) => ({ type, points: outline.map(([x, z]) => [x, y, z]) });
const inX = (type, x, outline) => ({ type, points: outline.map(([y, z]) => [x, y, z]) });
const level = (z, outline) => outline.map(([x, y]) => [x, y, z]);
const [DOOR, WINDOW] = ['NonSlidingDoor', 'FixedWindow'];

/**
 * `f` puts the envelope on the inner faces (0), the centre lines (0.5) or the outer faces (1). `p` does so for
 * partitions and floors, from their western, southern or lower face. `grow` moves the east end.
 */
const CASES = {
  case1({ f, grow }) {
    const d = 0.479425 * f;
    const [west, south, east, north] = [0.479425 - d, 0.479425 - d, 10.493375 + d + grow, 6.835775 + d];
    return {
      rooms: [{ name: 'Room', plan: box(west, south, east, north), z: [-0.256 * f, 3.048 + 0.2 * f] }],
      openings: [
        inY(DOOR, south, box(4.572, 0, 6.4008, 2.7432)),
        inX(WINDOW, east, box(2.8956, 0.9144, 4.4196, 2.1336)),
      ],
    };
  },
  case2(options) {
    const { west, south, east, north, low, high } = twoStoreys(options);
    const [x, y, upper] = [4.48, 6.4, 2.48].map((face) => face + 0.12 * options.p);
    return {
      levels: [0, 3.61],
      rooms: [
        { name: '101', plan: box(west, y, x, north), z: low },
        { name: '102', plan: box(west, south, x, y), z: low },
        { name: '103A', plan: box(x, south, east, 4.48), z: low },
        { name: '103B', plan: box(x, 4.48, east, north), z: low },
        { name: '201', plan: box(west, south, upper, north), z: high },
        { name: '202A', plan: box(upper, south, 9.6, north), z: high },
        { name: '202B', plan: box(9.6, south, east, north), z: high },
      ],
      airWalls: ['103A 103B', '202A 202B'],
    };
  },
  case3(options) {
    const { west, south, east, north, low, high } = twoStoreys(options);
    const [x, left, right] = [4.48, 6.4, 4.48].map((face) => face + 0.12 * options.p);
    return {
      levels: [0, 3.61],
      rooms: [
        { name: '101', plan: box(west, left, x, north), z: low },
        { name: '102', plan: box(west, south, x, left), z: low },
        { name: '103', plan: box(x, south, east, right), z: low },
        { name: '104', plan: box(x, right, east, north), z: low },
        { name: '201', plan: box(west, south, east, north), z: high },
      ],
      openings: [
        inY(DOOR, south, box(6.75, 0, 8.25, 2.5)),
        inY(WINDOW, south, box(10, 0, 13, 2)),
        inX(WINDOW, east, box(1.75, 0.5, 3.25, 2)),
        inX(DOOR, east, box(7, 0, 8, 2.5)),
        inY(DOOR, right, box(9.04, 0, 10.04, 2)),
      ],
    };
  },
  case4({ f, grow }) {
    const [west, east, north] = [0.48 - 0.48 * f, 14.52 + 0.48 * f + grow, 9.835 + 0.165 * f];
    const southAt = (x) => x / 3 + 0.506 * (1 - f);
    const edges = [0.48, 2.48, 4.48, 6.48, 8.48, 10.48, 12.48, 14.52];
    return {
      rooms: [
        {
          name: 'Room',
          plan: [
            [west, southAt(west)],
            [east, southAt(east)],
            [east, north],
            [west, north],
          ],
          z: [-0.256 * f, 3 + 0.2 * f],
        },
      ],
      openings: [
        inX(DOOR, west, box(2.75, 0, 4.25, 2)),
        inX(WINDOW, west, box(6, 0.5, 7.5, 2)),
        ...edges.slice(1).map((x, i) => inY(WINDOW, north, box(edges[i], 0, x, 2.5))),
      ],
      shades: [
        level(2.5, box(0, north, 15, 11)),
        level(2, box(-0.8, 2.75, west, 4.25)),
        level(2.054, box(-0.8, 6, west, 7.5)),
      ],
    };
  },
  case5({ f }) {
    const [d, radius] = [0.48 - 0.48 * f, 9.52 + 0.48 * f];
    const top = (x) => Math.min(6, 2.75 + 0.325 * x) + 0.2 * f;
    return {
      rooms: [
        {
          name: 'Room',
          plan: [[d, d], ...arc(10, 10, radius, -90, 90, 24), [d, 20 - d]],
          z: [-0.256 * f, 7],
          top,
          ridges: [10],
        },
      ],
      openings: [
        inY(WINDOW, d, box(4.49, 1, 5.99, 2.5)),
        inY(WINDOW, 20 - d, box(4.49, 1, 5.99, 2.5)),
        inX(DOOR, d, box(9.25, 0, 10.75, 2.5)),
      ],
    };
  },
  case6({ f, p, grow }) {
    const d = 0.48 * f;
    const [radius, z] = [3 + 0.124 * p, [-0.256 * f, 3 + 0.2 * f]];
    const curve = [
      ...(d > 0 ? [[radius, -d]] : []),
      ...arc(0, 0, radius, 0, 90, 16),
      ...(d > 0 ? [[-d, radius]] : []),
    ];
    const angled = [-d, 6 + d].map((y) => [5 + y / 3 + 0.1307 * p, y]);
    const tapered = [-d, 6 + d].map((y) => [(10.3 + y / 60) * (1 - p) + (10.7 - y / 60) * p, y]);
    return {
      rooms: [
        { name: '101', plan: [[-d, -d], ...curve], z },
        { name: '102', plan: [...angled, [-d, 6 + d], ...curve.toReversed()], z },
        { name: '103', plan: [...tapered, ...angled.toReversed()], z },
        { name: '104', plan: [[14 + d + grow, -d], [14 + d + grow, 6 + d], ...tapered.toReversed()], z },
      ],
    };
  },
  case7({ f, p, grow }) {
    const [d, x] = [0.48 * f, 4 + 0.124 * p];
    const [bottom, floor, top] = [-0.256 * f, 3 + 0.61 * p, 6.61 + 0.2 * f];
    return {
      levels: [0, 3.61],
      rooms: [
        { name: 'Atrium', plan: box(-d, -d, x, 6 + d), z: [bottom, top] },
        { name: '101', plan: box(x, -d, 10 + d + grow, 6 + d), z: [bottom, floor] },
        { name: '201', plan: box(x, -d, 10 + d + grow, 6 + d), z: [floor, top] },
      ],
      openings: [
        inY(DOOR, -d, [[1.4, 0], [2.6, 0], ...arc(2, 1.8, 0.6, 0, 180, 12)]),
        inY(WINDOW, -d, arc(2, 4.5, 0.75, 0, 360, 32).slice(1)),
        { type: 'Air', points: level(floor, box(7, 2, 9, 3.5)) },
      ],
    };
  },
  case8({ f, p, grow }) {
    const [d, floor] = [0.48 * f, 3 + 0.61 * p];
    const plan = box(-d, -d, 6 + d + grow, 8 + d);
    // The vault has a radius of 5 m, and rests on the inner edges of the walls.
    const top = (x) => (x < 0 || x > 6 ? 5.61 : 1.61 + Math.sqrt(25 - (x - 3) ** 2));
    return {
      levels: [0, 3.61],
      rooms: [
        { name: '101', plan, z: [-0.256 * f, floor] },
        { name: '201', plan, z: [floor, 7], top, ridges: Array.from({ length: 17 }, (_, i) => (6 * i) / 16) },
      ],
      openings: [inY(WINDOW, -d, box(1.5, 1, 4.5, 2.5))],
      shades: [level(2.6, box(-3, 2, -1, 6)), level(2.5, FREE_FORM), level(floor, box(-0.48, -2, 6.48, -d))],
    };
  },
};

const FREE_FORM = [
  [6.48, 1],
  ...arc(7.48, 2, 1, -90, 90, 8),
  ...arc(7.48, 3.5, 0.5, 270, 90, 6).slice(1, -1),
  ...arc(7.48, 5.5, 1.5, -90, 90, 10),
  [6.48, 7],
];

function twoStoreys({ f, p, grow }) {
  const floor = 3 + 0.61 * p;
  return {
    ...{
      west: 0.48 - 0.48 * f,
      east: 14.52 + 0.48 * f + grow,
      south: 0.48 - 0.41 * f,
      north: 9.52 + 0.41 * f,
    },
    ...{ low: [-0.256 * f, floor], high: [floor, 6.61 + 0.2 * f] },
  };
}

export const CASE_NAMES = Object.keys(CASES);

function holds(ring, [x, y]) {
  let isInside = false;
  ring.forEach(([x0, y0], i) => {
    const [x1, y1] = ring.at(i - 1);
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) isInside = !isInside;
  });
  return isInside;
}

const sortedOnce = (numbers) =>
  numbers.sort((a, b) => a - b).filter((one, i) => i === 0 || one - numbers[i - 1] > 1e-6);
const steps = (numbers) => numbers.slice(1).map((to, i) => [numbers[i], to]);

function wallsOf(room, rooms, airWalls) {
  return room.plan.flatMap(([x0, y0], i) => {
    const [x1, y1] = room.plan[(i + 1) % room.plan.length];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const at = (t) => [x0 + t * dx, y0 + t * dy];
    const behind = (t, z) =>
      rooms.find(
        (one) =>
          one.z[0] < z && z < one.z[1] && holds(one.plan, [at(t)[0] + dy * 1e-4, at(t)[1] - dx * 1e-4]),
      );
    const beside = rooms.filter((one) => one !== room && one.z[0] < room.z[1] && one.z[1] > room.z[0]);
    const cuts = beside
      .flatMap(({ plan }) => plan)
      .filter(([x, y]) => Math.abs((x - x0) * dy - (y - y0) * dx) < 1e-6)
      .map(([x, y]) => ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy))
      .filter((t) => t > 0 && t < 1);
    return steps(sortedOnce([0, 1, ...cuts])).flatMap(([from, to]) => {
      const middle = (from + to) / 2;
      const isShared = beside.some((one) => behind(middle, (one.z[0] + one.z[1]) / 2) === one);
      const heights = isShared
        ? beside.flatMap(({ z }) => z).filter((z) => z > room.z[0] && z < room.z[1])
        : [];
      return steps(sortedOnce([...room.z, ...heights])).flatMap(([low, high]) => {
        const other = behind(middle, (low + high) / 2);
        if (other && rooms.indexOf(other) < rooms.indexOf(room)) return [];
        const ridges = (room.ridges ?? []).map((x) => (x - x0) / dx).filter((t) => t > from && t < to);
        const crest = sortedOnce([from, to, ...ridges]).map((t) => [...at(t), room.top?.(at(t)[0]) ?? high]);
        const isAir = airWalls.includes(`${room.name} ${other?.name}`);
        return {
          type: isAir ? 'Air' : other ? 'InteriorWall' : 'ExteriorWall',
          spaces: other ? [room.name, other.name] : [room.name],
          points: [[...at(from), low], [...at(to), low], ...crest.reverse()],
        };
      });
    });
  });
}

function floorsOf(room, rooms) {
  const common = (plan) => Region.of(room.plan).intersect(Region.of(plan)).rings(IDENTITY).outers;
  const above = rooms.filter(({ z }) => z[0] === room.z[1]);
  const bands = room.ridges
    ? steps([-99, ...room.ridges, 99]).flatMap(([from, to]) => common(box(from, -99, to, 99)))
    : [room.plan];
  return [
    ...(rooms.some(({ z }) => z[1] === room.z[0])
      ? []
      : [{ type: 'SlabOnGrade', spaces: [room.name], points: level(room.z[0], room.plan).reverse() }]),
    ...above.flatMap(({ name, plan }) =>
      common(plan).map((ring) => ({
        type: 'Ceiling',
        spaces: [room.name, name],
        points: level(room.z[1], ring),
      })),
    ),
    ...(above.length > 0 ? [] : bands).map((ring) => ({
      type: 'Roof',
      spaces: [room.name],
      points: ring.map(([x, y]) => [x, y, room.top?.(x) ?? room.z[1]]),
    })),
  ];
}

const extent = (points, i) => [
  Math.min(...points.map((one) => one[i])),
  Math.max(...points.map((one) => one[i])),
];

function normalOf(points) {
  return [0, 1, 2].map((i) =>
    points.reduce(
      (sum, one, k) =>
        sum +
        points.at(k - 1)[(i + 1) % 3] * one[(i + 2) % 3] -
        points.at(k - 1)[(i + 2) % 3] * one[(i + 1) % 3],
      0,
    ),
  );
}

function withOpenings(surface, openings) {
  const fits = ({ points }) =>
    [0, 1, 2].every((i) => {
      const [[low, high], [from, to]] = [extent(surface.points, i), extent(points, i)];
      return low - 1e-4 <= from && to <= high + 1e-4 && (to > from || high - low < 1e-4);
    });
  const isAlike = (points) =>
    normalOf(points).reduce((sum, one, i) => sum + one * normalOf(surface.points)[i], 0) > 0;
  const wound = ({ type, points }) => ({ type, points: isAlike(points) ? points : points.toReversed() });
  return { ...surface, openings: openings.filter(fits).map(wound) };
}

/** Plain data, for a test to change before it is written. */
export function building(name, { f = 0.5, p = 0.5, grow = 0 } = {}) {
  const { rooms, openings = [], shades = [], airWalls = [], levels = [0] } = CASES[name]({ f, p, grow });
  const surfaces = rooms.flatMap((room) => [...wallsOf(room, rooms, airWalls), ...floorsOf(room, rooms)]);
  return {
    azimuth: 30,
    place: [38.9167, -77],
    levels,
    constructions: '',
    spaces: rooms.map(({ name, z }) => ({ name, storey: z[0] > 2 ? 1 : 0 })),
    surfaces: [
      ...surfaces.map((surface) => withOpenings(surface, openings)),
      ...shades.map((points) => ({ type: 'Shade', spaces: [], points, openings: [] })),
    ],
  };
}

/** `move` takes each point to its new place. A mirror image keeps its loops facing outward. */
export function transformed(model, move, { mirrors = false } = {}) {
  const moved = (one) => ({ ...one, points: (mirrors ? one.points.toReversed() : one.points).map(move) });
  return {
    ...model,
    surfaces: model.surfaces.map((one) => ({ ...moved(one), openings: one.openings.map(moved) })),
  };
}

/** Clockwise, with north turning too. */
export function turned(model, degrees) {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const other = transformed(model, ([x, y, z]) => [x * cos + y * sin, y * cos - x * sin, z]);
  return { ...other, azimuth: (model.azimuth - degrees + 720) % 360 };
}

export function toXml(
  { azimuth, place, levels, spaces, surfaces, constructions },
  { unit = 'Meters', metres = 1 } = {},
) {
  const point = (xyz) =>
    `<CartesianPoint>${xyz.map((one) => `<Coordinate>${(one / metres).toFixed(6)}</Coordinate>`).join('')}</CartesianPoint>`;
  const loop = (points) =>
    `<PlanarGeometry><PolyLoop>${points.map(point).join('')}</PolyLoop></PlanarGeometry>`;
  const surface = ({ type, spaces, points, openings, construction }, i) =>
    [
      `<Surface id="su-${i + 1}" surfaceType="${type}"${construction ? ` constructionIdRef="${construction}"` : ''}>`,
      ...spaces.map((name) => `<AdjacentSpaceId spaceIdRef="sp-${name}"/>`),
      loop(points),
      ...openings.map(
        (one, k) =>
          `<Opening id="op-${i + 1}-${k + 1}" openingType="${one.type}">${loop(one.points)}</Opening>`,
      ),
      '</Surface>',
    ].join('\n');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<gbXML xmlns="http://www.gbxml.org/schema" version="7.03" temperatureUnit="C" lengthUnit="${unit}" areaUnit="SquareMeters" volumeUnit="CubicMeters" useSIUnitsForResults="true">`,
    '<Campus id="campus"><Location>',
    place ? `<Latitude>${place[0]}</Latitude><Longitude>${place[1]}</Longitude>` : '',
    `<CADModelAzimuth>${azimuth}</CADModelAzimuth></Location>`,
    '<Building id="building" buildingType="Office">',
    ...levels.map(
      (z, i) =>
        `<BuildingStorey id="storey-${i}"><Name>Level ${i + 1}</Name><Level>${z / metres}</Level></BuildingStorey>`,
    ),
    ...spaces.map(
      ({ name, storey }) =>
        `<Space id="sp-${name}" buildingStoreyIdRef="storey-${storey}"><Name>${name}</Name></Space>`,
    ),
    '</Building>',
    ...surfaces.map(surface),
    `</Campus>${constructions}</gbXML>`,
  ].join('\n');
}
