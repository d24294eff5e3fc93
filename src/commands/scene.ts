import { isNeededInShape } from '../boundaries/bodies.js';
import { gather, NONE, sumBy } from '../collections.js';
import { facesOfZone, isAperture, type EnergyModel, type ZoneFace } from '../energy/model.js';
import type { Finding } from '../findings/finding.js';
import { IDENTITY } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import { overlapOf } from '../geometry/search/box.js';
import { boxMesh } from '../geometry/solids/extrusion.js';
import type { Mesh } from '../geometry/solids/mesh.js';
import { extentIn, Solid } from '../geometry/solids/solid.js';
import {
  isDoorOrWindow,
  type Boundary,
  type Element,
  type ElementKind,
  type Model,
  type Storey,
} from '../model/building.js';
import type { BoundaryKind, Scene, SceneLayer, SceneObject } from '../model/evidence.js';
import { solidsOf, transformFace } from '../model/shape.js';
import { Unreadable, valueOf } from '../model/unreadable.js';

/** A door's handles or a tree's leaves can outweigh the rest of a building, so these become boxes. */
const MAX_DETAIL_TRIANGLES = 400;
const MAX_FABRIC_TRIANGLES = 20_000;

const LAYERS: Partial<Record<ElementKind, SceneLayer>> = {
  door: 'filling',
  window: 'filling',
  space: 'space',
  opening: 'void',
};

const LAYERS_BEHIND = { outdoors: 'external', ground: 'ground', zone: 'internal', adiabatic: '2b' } as const;

/** A face of a space that is drawn although the file does not have it. */
export interface Overlay extends Required<Pick<SceneObject, 'set' | 'layer'>> {
  space: Element;
  face: Face;
  remark: string;
}

interface Extras {
  overlays?: readonly Overlay[];
  uValues?: ReadonlyMap<number, number | null>;
}

type StoreyIndices = ReadonlyMap<Storey | undefined, number>;

/** A surface with no element that faces outdoors is external, as in the tables. */
export function layerOf(face: ZoneFace): BoundaryKind {
  if (isAperture(face)) return face.isVirtual ? 'virtual' : 'opening';
  return face.isVirtual && face.behind === 'zone' ? 'virtual' : LAYERS_BEHIND[face.behind];
}

function isFabric(element: Element): boolean {
  return element.kind === 'wall' || element.kind === 'slab' || isNeededInShape(element);
}

/** A door or window is drawn as its opening, since its own body is costly and shows no more of the heat flow. */
function isDrawnAsOpening(element: Element): boolean {
  return isDoorOrWindow(element) && valueOf(element.opening?.body) !== undefined;
}

/** Many exporters make an opening deeper than its wall. This is the part within the wall, if a box shows that. */
function plugOf(opening: Element): Mesh[] | Unreadable {
  const solids = solidsOf(opening, IDENTITY);
  if (solids instanceof Unreadable) return solids;
  const frame = valueOf(opening.placement) ?? IDENTITY;
  const host = (opening.host && valueOf(solidsOf(opening.host, IDENTITY))) ?? [];
  const box = overlapOf(extentIn(frame, solids), extentIn(frame, host));
  const plug = box && new Solid(boxMesh(frame, box));
  const isSmaller = plug && plug.volume() < sumBy(solids, (solid) => solid.volume());
  return (isSmaller ? [plug] : solids).map(({ mesh }) => mesh);
}

function meshesOf(element: Element): Mesh[] | Unreadable {
  if (isDrawnAsOpening(element)) return plugOf(element.opening!);
  const solids = solidsOf(element, IDENTITY);
  if (solids instanceof Unreadable) return solids;
  const meshes = solids.map(({ mesh }) => mesh);
  const limit = isFabric(element) && !isDoorOrWindow(element) ? MAX_FABRIC_TRIANGLES : MAX_DETAIL_TRIANGLES;
  if (sumBy(meshes, ({ size }) => size) <= limit) return meshes;
  const frame = valueOf(element.placement) ?? IDENTITY;
  return [boxMesh(frame, extentIn(frame, solids))];
}

function facesOf({ surface, space }: Boundary): Face[] | Unreadable {
  const placement = valueOf(space)?.placement ?? IDENTITY;
  if (surface instanceof Unreadable) return surface;
  if (placement instanceof Unreadable) return placement;
  return surface?.faces.map((face) => transformFace(placement, face)) ?? [];
}

function idsNamedBy(findings: readonly Finding[]): Set<number> {
  const ids = new Set<number>();
  for (const { entity, related = NONE } of findings) {
    if (entity) ids.add(entity.id);
    for (const { id } of related) ids.add(id);
  }
  return ids;
}

function faceObject(face: ZoneFace, storeys: StoreyIndices, { uValues }: Extras): SceneObject {
  const { entity, element, polygon } = face;
  const { space } = face.zone;
  return {
    entity,
    // A gbXML surface is its own element.
    name: element?.entity === entity ? element.name : undefined,
    layer: layerOf(face),
    storey: storeys.get(space.storey),
    bounds: element ? [element.entity, space.entity] : [space.entity],
    uValue: uValues?.get(entity.id),
    faces: [polygon],
    meshes: NONE,
  };
}

/**
 * The energy model, the boundaries that are no part of it, the fabric, and whatever else has failed. Furniture, services
 * and trees have no bearing on heat flow, so they are not even meshed.
 */
export async function sceneOf(
  model: Model,
  energy: EnergyModel,
  findings: readonly Finding[],
  extras: Extras = {},
): Promise<Scene> {
  const heightOf = (storey: Storey): number => valueOf(storey.placement)?.origin[2] ?? storey.elevation ?? 0;
  const sorted = model.storeys.toSorted((a, b) => heightOf(a) - heightOf(b));
  const storeys: StoreyIndices = new Map(sorted.map((storey, i) => [storey, i]));
  let undrawn = 0;
  const readable = <T>(parts: readonly T[] | Unreadable): readonly T[] => {
    if (parts instanceof Unreadable) undrawn++;
    return valueOf(parts) ?? NONE;
  };

  const objects = gather(energy.zones, facesOfZone).map((face) => faceObject(face, storeys, extras));
  const counted = new Set(objects.map(({ entity }) => entity.id));
  for (const boundary of model.boundaries) {
    const { entity } = boundary;
    if (counted.has(entity.id)) continue;
    const [element, space] = [valueOf(boundary.element), valueOf(boundary.space)];
    objects.push({
      entity,
      layer: 'uncounted',
      storey: storeys.get(space?.storey),
      bounds: [element, space].flatMap((one) => one?.entity ?? []),
      faces: readable(facesOf(boundary)),
      meshes: NONE,
    });
  }

  const failed = idsNamedBy(findings.filter(({ status }) => status === 'fail'));
  const hasFailed = (element?: Element): boolean =>
    element !== undefined && (failed.has(element.entity.id) || hasFailed(element.whole));
  const drawn = new Set(
    model.elements.filter((one) => isFabric(one) || isDrawnAsOpening(one) || hasFailed(one)),
  );
  await model.meshForDrawing?.((element) => drawn.has(element) && !isDrawnAsOpening(element));
  const named = idsNamedBy(findings);
  for (const element of model.elements) {
    const { entity, name, longName, kind, storey, host, whole } = element;
    const meshes = drawn.has(element) ? readable(meshesOf(element)) : NONE;
    if (meshes.length === 0 && counted.has(entity.id)) continue;
    if (!drawn.has(element) && !element.isBounding && !named.has(entity.id)) continue;
    objects.push({
      entity,
      name,
      longName,
      layer: LAYERS[kind] ?? (isFabric(element) ? 'element' : 'item'),
      storey: storeys.get(storey ?? (host ?? whole)?.storey),
      parent: (host ?? whole)?.entity,
      faces: NONE,
      meshes,
    });
  }

  for (const { set, layer, space, face, remark } of extras.overlays ?? []) {
    const [name, storey] = [`${space.name ?? ''}: ${remark}`, storeys.get(space.storey)];
    objects.push({ entity: space.entity, name, layer, set, storey, faces: [face], meshes: NONE });
  }
  return {
    objects,
    storeys: sorted.map(({ name, entity }) => name || `#${entity.id}`),
    north: energy.north,
    undrawn,
  };
}
