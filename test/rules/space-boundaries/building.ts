// Builds small models in memory. Everything is given in world coordinates.
import assert from 'node:assert/strict';
import { Ground } from '../../../src/boundaries/generation/ground.js';
import { summarise } from '../../../src/findings/summarise.js';
import { polygonLoop } from '../../../src/geometry/curves/loop.js';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { edgesOf } from '../../../src/geometry/polygons/polygon.js';
import { checkBoundaries } from '../../../src/rules/space-boundaries/check-boundaries.js';
import { BOUNDARY_RULES } from '../../../src/rules/space-boundaries/rules.js';

const CLASSES = {
  wall: 'IfcWall',
  slab: 'IfcSlab',
  space: 'IfcSpace',
  opening: 'IfcOpeningElement',
  window: 'IfcWindow',
  door: 'IfcDoor',
  virtual: 'IfcVirtualElement',
};
/** Its plane is the world's (x, z), and it sweeps towards -y. */
export const UPRIGHT = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 0, 1], z: [0, -1, 0] };

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
export const level = (points, z) => points.map(([x, y]) => [x, y, z]);
/** Faces to the right of the way from one point to the other. */
export const upright = (from, to, z0, z1) => [
  [...from, z0],
  [...to, z0],
  [...to, z1],
  [...from, z1],
];
export const atY = (points, y) => points.map(([x, z]) => [x, y, z]);
export const arcPoints = ([x, y], radius, from, to, chords) =>
  Array.from({ length: chords + 1 }, (_, i) => from + ((to - from) * i) / chords).map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ]);

export class Building {
  schema = 'IFC4';
  views = 'ViewDefinition [SpaceBoundary2ndLevelAddOnView]';
  elements = [];
  boundaries = [];
  #count = 0;

  #entity(type) {
    const id = ++this.#count;
    return { id, type, globalId: `G${id}`, line: id };
  }

  element(kind, name, more = {}) {
    const type = CLASSES[kind];
    const blank = {
      classes: new Set([type]),
      placement: IDENTITY,
      properties: () => new Map(),
      classifications: [],
    };
    this.elements.push({ entity: this.#entity(type), kind, name, ...blank, ...more });
    return this.elements.at(-1);
  }

  /** `outline`, a loop or its points, is swept from `from` to `to` along the z of `frame`. */
  prism(kind, name, outline, from, to, { frame = IDENTITY, ...more } = {}) {
    const entity = this.#entity('IfcExtrudedAreaSolid');
    const area = { outer: outline[0].point ? outline : polygonLoop(outline), holes: [] };
    const position = { ...frame, origin: frame.z.map((part) => part * from) };
    const extrusion = {
      profile: { entity, area },
      position,
      direction: [0, 0, 1],
      depth: to - from,
      cuts: [],
    };
    return this.element(kind, name, {
      body: { entity, items: [{ entity, mapping: IDENTITY, extrusion }] },
      ...more,
    });
  }

  bound(space, element, outer, side = 'EXTERNAL', { holes = [], ...more } = {}) {
    element.isBounding = true;
    this.boundaries.push({
      entity: this.#entity('IfcRelSpaceBoundary'),
      name: '2ndLevel',
      description: '2a',
      space,
      element,
      physical: element.kind === 'virtual' || element.kind === 'opening' ? 'VIRTUAL' : 'PHYSICAL',
      internalOrExternal: side,
      surface: { faces: [{ outer, holes }] },
      ...more,
    });
    return this.boundaries.at(-1);
  }

  /** An outer wall, with its boundary, along an edge of an anticlockwise outline. */
  outerWall(space, from, to, z0 = 0, z1 = 3) {
    const step = 0.2 / Math.hypot(to[0] - from[0], to[1] - from[1]);
    const out = ([x, y]) => [x + (to[1] - from[1]) * step, y - (to[0] - from[0]) * step];
    return this.bound(
      space,
      this.prism('wall', 'outer', [from, out(from), out(to), to], z0, z1),
      upright(from, to, z0, z1),
    );
  }

  /** A room 3 m high with its own floor and roof. `inner` gives the element behind an edge, if it is no outer wall. */
  room(name, plan, inner = () => undefined, body = plan) {
    const space = this.prism('space', name, body, 0, 3);
    const floor = this.bound(
      space,
      this.prism('slab', 'floor', body, -0.2, 0),
      level(plan, 0).reverse(),
      'EXTERNAL_EARTH',
    );
    const roof = this.bound(space, this.prism('slab', 'roof', body, 3, 3.2), level(plan, 3));
    const walls = edgesOf(plan).map(([from, to], i) => {
      const element = inner(i);
      return element
        ? this.bound(space, element, upright(from, to, 0, 3), 'INTERNAL')
        : this.outerWall(space, from, to);
    });
    return { space, floor, roof, walls };
  }

  /** A window in a wall that runs along x, between `y0` and `y1`. */
  window(host, outline, y0, y1) {
    const opening = this.prism('opening', 'hole', outline, -y1, -y0, { frame: UPRIGHT, host });
    return this.element('window', 'W', { opening });
  }

  remove(...boundaries) {
    this.boundaries = this.boundaries.filter((boundary) => !boundaries.includes(boundary));
  }

  assess(tolerance = 0.01) {
    const ground = new Ground(this.elements[0]?.placement.origin?.[2] ?? 0, this.terrain ?? []);
    const checked = checkBoundaries(this, tolerance, { ground });
    const { findings, causes } = summarise([checked], BOUNDARY_RULES, new Set());
    const assessment = { ...checked, findings, causes };
    const having = (status) => assessment.findings.filter((finding) => finding.status === status);
    return {
      ...assessment,
      failures: having('fail'),
      warnings: having('warn'),
      rows: assessment.tables[0]?.rows,
    };
  }
}

export function reshape(boundary, outer, holes = []) {
  boundary.surface = { faces: [{ outer, holes }] };
}

export function shift(boundary, step) {
  reshape(
    boundary,
    boundary.surface.faces[0].outer.map((point) => point.map((value, i) => value + step[i])),
  );
}

export function assertClean(building) {
  assert.deepEqual(
    building.assess().findings.map(({ id, message }) => `${id}: ${message}`),
    [],
  );
}

/** The one finding of that status, which must be of that rule. */
export function only(building, rule, status = 'fail') {
  const { findings } = building.assess();
  const found = findings.filter((finding) => finding.status === status || finding.status === 'fail');
  assert.deepEqual(
    found.map((finding) => [finding.rule, finding.status]),
    [[rule, status]],
    found.map(({ message }) => message).join('\n'),
  );
  return found[0];
}

export const stateExternal = (element, value) =>
  (element.properties = () => new Map([['Pset_WallCommon', new Map([['IsExternal', value]])]]));
