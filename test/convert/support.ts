// Small buildings in gbXML, and a reader of epJSON that shares no code with the writer.
import { convertModel } from '../../src/index.js';

export const minus = (a, b) => a.map((part, i) => part - b[i]);
export const dot = (a, b) => a.reduce((sum, part, i) => sum + part * b[i], 0);
const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const size = (a) => Math.hypot(...a);
const edges = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

export function planeOf(ring) {
  const twice = edges(ring)
    .map(([a, b]) => cross(minus(a, ring[0]), minus(b, ring[0])))
    .reduce((a, b) => a.map((part, i) => part + b[i]));
  return { ring, area: size(twice) / 2, normal: twice.map((part) => part / size(twice)) };
}

export function ringOf(fields) {
  if (fields.vertices) return fields.vertices.map((vertex) => Object.values(vertex));
  return [1, 2, 3, 4]
    .map((n) => [...'xyz'].map((axis) => fields[`vertex_${n}_${axis}_coordinate`]))
    .filter(([x]) => x !== undefined);
}

const listOf = (objects, type) =>
  Object.entries(objects[type] ?? {}).map(([name, fields]) => ({
    name,
    ...fields,
    ...planeOf(ringOf(fields)),
  }));
export const surfacesOf = (objects) => listOf(objects, 'BuildingSurface:Detailed');
export const aperturesOf = (objects) => listOf(objects, 'FenestrationSurface:Detailed');
export const shadesOf = (objects) => listOf(objects, 'Shading:Building:Detailed');
export const totalArea = (some) => some.reduce((sum, { area }) => sum + area, 0);
export const layersOf = (objects, name) => Object.values<string>(objects.Construction?.[name] ?? {});

const holds = ({ ring, normal }, point) =>
  edges(ring).every(([a, b]) => dot(cross(minus(b, a), minus(point, a)), normal) >= -1e-9);

/** What EnergyPlus would refuse, or warn of. */
export function flawsOf(objects) {
  const [surfaces, apertures, shades] = [surfacesOf(objects), aperturesOf(objects), shadesOf(objects)];
  const all = new Map([...surfaces, ...apertures, ...shades].map((one) => [one.name, one]));
  const flaws: string[] = [];
  const expect = (one, isRight, what) => isRight || flaws.push(`${one.name}: ${what}`);
  const rest = new Map(surfaces.map(({ name, area }) => [name, area]));
  for (const one of all.values()) {
    const { ring, normal, area } = one;
    expect(one, area >= 0.001, 'too small');
    expect(
      one,
      edges(ring).every(([a, b]) => size(minus(a, b)) >= 0.01),
      'short edge',
    );
    expect(
      one,
      ring.every((point) => Math.abs(dot(minus(point, ring[0]), normal)) < 1e-4),
      'not flat',
    );
    if (!one.zone_name || one.sun_exposure === 'SunExposed')
      expect(
        one,
        ring.every((point) => holds(one, point)),
        'not convex',
      );
    if (one.building_surface_name) {
      const host = all.get(one.building_surface_name);
      rest.set(host.name, rest.get(host.name) - area);
      expect(one, dot(normal, host.normal) > 0.9999, 'faces another way than its surface');
      expect(
        one,
        host.sun_exposure !== 'SunExposed' || ring.every((point) => holds(host, point)),
        'outside its surface',
      );
      expect(
        one,
        ring.length === 3 || Math.abs(size(minus(ring[0], ring[2])) - size(minus(ring[1], ring[3]))) < 0.02,
        'no rectangle',
      );
    }
    if (one.outside_boundary_condition_object) {
      const other = all.get(one.outside_boundary_condition_object);
      expect(one, other.outside_boundary_condition_object === one.name, 'its partner has another');
      expect(
        one,
        other.ring.length === ring.length && Math.abs(other.area - area) < 0.001 * area,
        'its partner has other corners',
      );
      expect(
        one,
        String(layersOf(objects, one.construction_name)) ===
          String(layersOf(objects, other.construction_name).reverse()),
        'its partner has other layers',
      );
    }
  }
  for (const one of surfaces) expect(one, rest.get(one.name) >= 0.001, 'its openings leave too little');
  for (const name of Object.keys(objects.Construction)) {
    const layers = layersOf(objects, name);
    expect(
      { name },
      layers.length <= 10 &&
        ![layers[0], layers.at(-1)].some((layer) => objects['Material:AirGap']?.[layer!]),
      'bad layers',
    );
  }
  return flaws;
}

/** By the compass, with the file's own north. */
export function bearingIn(objects, [x, y, z]) {
  if (Math.abs(z) > 0.5) return z > 0 ? 'up' : 'down';
  const azimuth = (Math.atan2(x, y) * 180) / Math.PI + Object.values(objects.Building)[0].north_axis + 720;
  return ['north', 'east', 'south', 'west'][Math.round(azimuth / 90 + 1e-4) % 4];
}

/** Where the file's areas differ by over 1 % from those of the boundaries in the result's table. */
export function differingAreas(objects, result) {
  const table = new Map(result.tables.find(({ id }) => id === 'areas').rows.map((row) => [row.type, row]));
  const kinds = [
    [['Outdoors'], ['External', 'No element']],
    [['Ground'], ['Ground']],
    [
      ['Surface', 'Adiabatic'],
      ['Internal', 'To a void', 'Type 2b', 'Virtual'],
    ],
  ];
  // A cap stands for no boundary.
  const surfaces = surfacesOf(objects).filter(({ construction_name }) => construction_name !== 'Opaque cap');
  return kinds.flatMap(([conditions, rows]) =>
    ['north', 'east', 'south', 'west', 'up', 'down'].flatMap((bearing) => {
      const expected = rows.reduce((sum, row) => sum + table.get(row)[bearing], 0);
      const actual = totalArea(
        surfaces.filter(
          (one) =>
            conditions.includes(one.outside_boundary_condition) && bearingIn(objects, one.normal) === bearing,
        ),
      );
      return Math.abs(actual - expected) > 0.01 * expected + 0.02
        ? `${conditions[0]} ${bearing}: ${actual}, not ${expected}`
        : [];
    }),
  );
}

/** `model` is a path, or the text of a file. */
export async function converted(model, options = {}) {
  const input = /^(<|ISO-)/.test(model) ? Buffer.from(model) : model;
  const output = await convertModel(input, { config: false, ...options });
  return { ...output, objects: output.text.startsWith('{') ? JSON.parse(output.text) : undefined };
}

export const findingsOf = ({ result }, rule) => result.findings.filter((finding) => finding.rule === rule);
export const passesOf = ({ result }, rule) => result.rules.find(({ id }) => id === rule).passes;

const loop = (ring) =>
  `<PlanarGeometry><PolyLoop>${ring.map((point) => `<CartesianPoint>${point.map((part) => `<Coordinate>${part}</Coordinate>`).join('')}</CartesianPoint>`).join('')}</PolyLoop></PlanarGeometry>`;

export const rectangle = (x, y, toX, toY) => [
  [x, y],
  [toX, y],
  [toX, toY],
  [x, toY],
];

/** The surfaces of a room on an anticlockwise plan: the floor, the roof, and a wall for each edge. */
export function room(space, plan, height = 3) {
  const at = (z) => plan.map((point) => [...point, z]);
  return [
    { type: 'SlabOnGrade', ring: at(0).reverse() },
    { type: 'Roof', ring: at(height) },
    ...edges(plan).map(([a, b]) => ({
      type: 'ExteriorWall',
      ring: [
        [...a, 0],
        [...b, 0],
        [...b, height],
        [...a, height],
      ],
    })),
  ].map((surface) => ({ ...surface, spaces: [space] }));
}

/** A room of 5 by 4 m. The third surface is its south wall. `windows` are outlines in x and z. */
export function box(...windows) {
  const surfaces = room('A', rectangle(0, 0, 5, 4));
  surfaces[2].openings = windows.map((outline) => outline.map(([x, z]) => [x, 0, z]));
  return surfaces;
}

/** Each layer is [thickness, conductivity, density], from the outside. One with no conductivity is named only. */
export function gbxml(
  surfaces,
  {
    layers = [
      [0.1, 0.04, 30],
      [0.2, 2, 2300],
    ],
    azimuth = 0,
    names = {},
    inSpace = '',
    windowU = 1.5,
  } = {},
) {
  const spaces = [...new Set(surfaces.flatMap((surface) => surface.spaces))];
  const value = (tag, unit, figure) =>
    figure === undefined ? '' : `<${tag} unit="${unit}">${figure}</${tag}>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<gbXML xmlns="http://www.gbxml.org/schema" version="7.03" lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters" temperatureUnit="C" useSIUnitsForResults="true">
<Campus id="campus"><Location><Longitude>-77.47</Longitude><Latitude>38.98</Latitude><CADModelAzimuth>${azimuth}</CADModelAzimuth></Location>
<Building id="building" buildingType="Office">${spaces.map((id) => `<Space id="${id}"><Name>${names[id] ?? id}</Name>${inSpace}</Space>`).join('\n')}</Building>
${surfaces
  .map(({ type, ring, spaces: own, openings = [] }, i) => {
    const inserts = openings.map(
      (one, k) =>
        `<Opening id="o${i}-${k}" openingType="FixedWindow" windowTypeIdRef="glass">${loop(one)}</Opening>`,
    );
    return `<Surface id="s${i}" surfaceType="${type}" constructionIdRef="fabric">${own.map((id) => `<AdjacentSpaceId spaceIdRef="${id}"/>`).join('')}${loop(ring)}${inserts.join('')}</Surface>`;
  })
  .join('\n')}
</Campus>
<Construction id="fabric"><Name>Fabric</Name><LayerId layerIdRef="layers"/></Construction>
<Layer id="layers">${layers.map((_, i) => `<MaterialId materialIdRef="m${i}"/>`).join('')}</Layer>
${layers.map(([thickness, conductivity, density, name], i) => `<Material id="m${i}"><Name>${name ?? `Layer ${i}`}</Name>${value('Thickness', 'Meters', thickness)}${value('Conductivity', 'WPerMeterK', conductivity)}${value('Density', 'KgPerCubicM', density)}${value('SpecificHeat', 'JPerKgK', density && 1000)}</Material>`).join('\n')}
<WindowType id="glass"><Name>Glass</Name>${value('U-value', 'WPerSquareMeterK', windowU)}${value('SolarHeatGainCoeff', 'Fraction', 0.5)}</WindowType>
</gbXML>`;
}

/** Turns the surfaces anticlockwise about the z axis, and moves them. */
export function moved(surfaces, degrees, [dx, dy, dz] = [0, 0, 0]) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const move = (ring) => ring.map(([x, y, z]) => [x * cos - y * sin + dx, x * sin + y * cos + dy, z + dz]);
  return surfaces.map((one) => ({ ...one, ring: move(one.ring), openings: one.openings?.map(move) }));
}

/** The fourth surface is the wall between them. */
export function twoRooms() {
  const [a, b] = [room('A', rectangle(0, 0, 5, 4)), room('B', rectangle(5, 0, 9, 4))];
  Object.assign(a[3], { type: 'InteriorWall', spaces: ['A', 'B'] });
  return [...a, ...b.slice(0, 5)];
}

/** Plans that try the engine: concave, with steps and slots of a few centimetres, and curved. */
export const HARD_PLANS = {
  comb: [
    [0, 0],
    [9, 0],
    [9, 6],
    [7, 6],
    [7, 2],
    [5, 2],
    [5, 6],
    [3, 6],
    [3, 2],
    [1, 2],
    [1, 6],
    [0, 6],
  ],
  steps: [
    [0, 0],
    [2, 0],
    [2, 0.008],
    [4, 0.008],
    [4, 0.023],
    [6, 0.023],
    [6, 4],
    [3.02, 4],
    [3.02, 3.5],
    [3, 3.5],
    [3, 4],
    [0, 4],
  ],
  crescent: [
    [-6, 0],
    [-6, -3],
    [6, -3],
    [6, 0],
    ...Array.from({ length: 25 }, (_, i) => [
      5 * Math.cos((i * Math.PI) / 24),
      -2 * Math.sin((i * Math.PI) / 24),
    ]),
  ],
};
