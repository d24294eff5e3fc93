import { gather, groupBy, maxBy } from '../collections.js';
import { azimuthOf } from '../geometry/bearing.js';
import { IDENTITY, type Frame } from '../geometry/frame.js';
import { areaVector } from '../geometry/polygons/polygon.js';
import { boxAround, centreOf, unionOf, type Box } from '../geometry/search/box.js';
import { length, normalise } from '../geometry/vector.js';
import type { SceneObject, Shape } from '../model/evidence.js';
import { hasShape } from '../report/drawing/triangles.js';
import type { PageModel, PageObject } from '../report/html/page-data.js';
import { rounded } from '../rounding.js';

/** In metres. */
const LEAST_STOREY_HEIGHT = 2;

export interface ModelObject extends SceneObject {
  role: 'space' | 'boundary' | 'body' | 'overlay';
  storey: number;
  box: Box;
  /** For a space, itself. */
  space?: ModelObject;
  /** For a boundary. */
  element?: ModelObject;
  /** Its boundaries, parts and openings. */
  members: ModelObject[];
}

export interface Storey {
  index: number;
  name: string;
  objects: ModelObject[];
  box: Box;
}

export function isEmpty({ min, max }: Box): boolean {
  return !(min[0] <= max[0]);
}

/** Slabs are left out, since roads and terraces are slabs too. */
function showsExtent({ role, layer, box }: ModelObject): boolean {
  if (role === 'body') return layer === 'element' && box.max[2] - box.min[2] > LEAST_STOREY_HEIGHT;
  return layer !== 'uncounted';
}

/** The box around the spaces, boundaries and walls, or else all objects, less those that would make the rest a dot. */
export function boxOfBuilding(objects: readonly ModelObject[]): Box {
  const drawn = objects.filter(hasShape);
  const inner = drawn.filter(showsExtent);
  const boxes = (inner.length > 0 ? inner : drawn).map(({ box }) => box);
  const reaches = boxes.map((box) => length(centreOf(box)));
  const typical = Float64Array.from(reaches).sort()[boxes.length >> 1] ?? 0;
  return unionOf(boxes.filter((_, i) => reaches[i]! <= 10 * typical + 50));
}

export function nameOf({ name, longName, entity }: ModelObject): string {
  return [...new Set([name, longName])].filter(Boolean).join(' ') || `#${entity.id}`;
}

export function labelOf(object: ModelObject): string {
  const { role, entity, name, space, element } = object;
  if (role === 'overlay') return name!;
  if (role === 'space') return `Space ${nameOf(object)}`;
  if (role === 'body') return `${entity.type} ${nameOf(object)}`;
  const own = name ? `${entity.type} ${name}` : 'Boundary';
  return `${own}${space ? ` of ${nameOf(space)}` : ''}${element ? ` on ${labelOf(element)}` : ''}`;
}

/** Of a boundary or an overlay. A face that slopes by more than 60 degrees is a wall, as in the energy model. */
export function lieOf({ faces, box, space }: ModelObject): 'wall' | 'floor' | 'ceiling' {
  if (faces.every(({ outer }) => !(Math.abs(normalise(areaVector(outer))[2]) > 0.5))) return 'wall';
  return space && box.max[2] < centreOf(space.box)[2] ? 'floor' : 'ceiling';
}

function roleOf({ set, bounds, layer }: PageObject): ModelObject['role'] {
  return set ? 'overlay' : bounds ? 'boundary' : layer === 'space' ? 'space' : 'body';
}

function boxOf({ faces, meshes }: Shape): Box {
  return unionOf([
    ...faces.map(({ outer }) => boxAround(outer)),
    ...meshes.map((one) => one.extentIn(IDENTITY)),
  ]);
}

function linkedObjects({ objects: given, storeys }: PageModel, shapes: readonly Shape[]): ModelObject[] {
  const objects = given.map((one, i): ModelObject => ({
    entity: { id: one.id, type: one.type, globalId: one.globalId, line: 0 },
    name: one.name,
    longName: one.longName,
    layer: one.layer,
    set: one.set,
    uValue: one.uValue,
    role: roleOf(one),
    storey: one.storey ?? storeys.length,
    faces: shapes[i]!.faces,
    meshes: shapes[i]!.meshes,
    box: boxOf(shapes[i]!),
    members: [],
  }));
  const elements = new Map<number | undefined, ModelObject>(
    objects.filter(({ role }) => role === 'space' || role === 'body').map((one) => [one.entity.id, one]),
  );
  objects.forEach((object, i) => {
    const { id, bounds, parent } = given[i]!;
    const bounded = gather(bounds ?? [], (one) => (elements.has(one) ? [elements.get(one)!] : []));
    const whole = elements.get(parent);
    object.bounds = bounds && bounded.map(({ entity }) => entity);
    object.parent = whole?.entity;
    object.element = bounded.find(({ role }) => role === 'body');
    object.space = [...bounded, elements.get(id)].find((one) => one?.role === 'space');
    for (const owner of whole ? [whole] : bounded) owner.members.push(object);
  });
  for (const object of objects)
    if (object.role === 'space' && !hasShape(object))
      object.box = unionOf(object.members.map(({ box }) => box));
  return objects;
}

/** Gives the spaces that have no storey one for each height of floor, and returns the names of all storeys. */
function addStoreys(spaces: readonly ModelObject[], given: readonly string[], frame: Frame): string[] {
  const names = [...given, 'No storey'];
  const homeless = spaces.filter(({ storey, box }) => storey === given.length && !isEmpty(box));
  let floor = -Infinity;
  for (const space of homeless.sort((a, b) => a.box.min[2] - b.box.min[2])) {
    if (space.box.min[2] > floor + LEAST_STOREY_HEIGHT) {
      floor = space.box.min[2];
      names.push(`Floor at z = ${rounded(frame.origin[2] + floor, 2)} m`);
    }
    for (const one of [space, ...space.members]) one.storey = names.length - 1;
  }
  return names;
}

/** The model, in the coordinates of a frame that lies near it and along its walls. */
export class Building {
  readonly objects: ModelObject[];
  readonly spaces: ModelObject[];
  /** Those that have something on them. */
  readonly storeys: Storey[];
  readonly frame: Frame;
  /** The azimuth of true north in that frame, in degrees. */
  readonly north: number;
  /** Whether there is an energy model to draw. */
  readonly hasBoundaries: boolean;

  constructor(model: PageModel, shapes: readonly Shape[]) {
    this.objects = linkedObjects(model, shapes);
    this.spaces = this.objects.filter(({ role }) => role === 'space');
    const names = addStoreys(this.spaces, model.storeys, model.frame);
    this.storeys = [...groupBy(this.objects, ({ storey }) => storey)]
      .sort(([a], [b]) => a - b)
      .map(([index, objects]) => ({
        index,
        name: names[index]!,
        objects,
        box: boxOfBuilding(objects),
      }));
    this.frame = model.frame;
    this.north = model.north - azimuthOf(model.frame.y);
    this.hasBoundaries = this.objects.some(({ role, layer }) => role === 'boundary' && layer !== 'uncounted');
  }
}

/** The one whose middle is nearest to a height. */
export function storeyAt(z: number, storeys: readonly Storey[]): Storey | undefined {
  return maxBy(
    storeys.filter(({ box }) => !isEmpty(box)),
    ({ box }) => -Math.abs(centreOf(box)[2] - z),
  );
}
