import { isDoorOrWindow, isVirtual } from '../boundaries/bounded-space.js';
import { gather, groupBy, sumBy } from '../collections.js';
import { statedCondition } from '../energy/from-boundaries.js';
import { facesOfZone, isAperture, type EnergyModel, type ZoneFace } from '../energy/model.js';
import { IDENTITY } from '../geometry/frame.js';
import type { Face, Triangle } from '../geometry/polygons/polygon.js';
import { boxMesh } from '../geometry/solids/extrusion.js';
import { pierce } from '../geometry/solids/pierce.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import type { Boundary, Element, ElementKind, Model, Storey } from '../model/building.js';
import type { BoundaryKind, Scene, SceneLayer, SceneObject } from '../model/evidence.js';
import { solidsOf, transformFace, trianglesOfFace } from '../model/shape.js';
import { Unreadable, valueOf } from '../model/unreadable.js';

/** A door's handles or a railing's bars can outweigh the rest of a building, so these become boxes. */
const MAX_FILLING_TRIANGLES = 400;
const MAX_TRIANGLES = 20_000;
const MAX_PIERCED_TRIANGLES = 3000;

const LAYERS: Partial<Record<ElementKind, SceneLayer>> = {
  door: 'filling',
  window: 'filling',
  space: 'space',
  opening: 'void',
};

/** A face of a space that is drawn although the file does not have it. */
export interface Overlay extends Required<Pick<SceneObject, 'set' | 'layer'>> {
  space: Element;
  face: Face;
  remark: string;
}

/** Furniture, services and railings have no bearing on heat flow, and would bury the rest. */
export function isFabric({ kind, classes }: Element): boolean {
  const isBuilt = ['IfcBuildingElement', 'IfcBuiltElement', 'IfcBuildingElementPart'].some((name) =>
    classes.has(name),
  );
  return kind !== 'other' || (isBuilt && !classes.has('IfcRailing'));
}

const LAYERS_BEHIND = { outdoors: 'external', ground: 'ground', zone: 'internal', adiabatic: '2b' } as const;

/** A surface with no element that faces outdoors is external, as in the tables. */
export function layerOf(face: ZoneFace): BoundaryKind {
  if (isAperture(face)) return face.isVirtual ? 'virtual' : 'opening';
  return face.isVirtual && face.behind === 'zone' ? 'virtual' : LAYERS_BEHIND[face.behind];
}

/** For one that is no part of the energy model, such as a first-level boundary. */
function statedLayerOf(boundary: Boundary): BoundaryKind {
  return isVirtual(boundary)
    ? 'virtual'
    : isDoorOrWindow(valueOf(boundary.element))
      ? 'opening'
      : LAYERS_BEHIND[statedCondition(boundary)];
}

function surfaceOfElement(element: Element, openings: readonly Element[]): Triangle[] | Unreadable {
  const solids = solidsOf(element, IDENTITY);
  if (solids instanceof Unreadable) return solids;
  const countOf = (some: readonly Solid[]): number => sumBy(some, ({ triangles }) => triangles.length);
  const limit = LAYERS[element.kind] === 'filling' ? MAX_FILLING_TRIANGLES : MAX_TRIANGLES;
  const frame = valueOf(element.placement) ?? IDENTITY;
  if (countOf(solids) > limit) return boxMesh(frame, extentIn(frame, solids)).triangles();
  const voids = openings.flatMap((opening) => valueOf(solidsOf(opening, IDENTITY)) ?? []);
  const isPierced = voids.length > 0 && countOf([...solids, ...voids]) <= MAX_PIERCED_TRIANGLES;
  return solids.flatMap((solid) => (isPierced ? pierce(solid, voids) : solid.triangles));
}

function surfaceOfBoundary({ surface, space }: Boundary): Triangle[] | Unreadable {
  const placement = valueOf(space)?.placement ?? IDENTITY;
  if (surface instanceof Unreadable) return surface;
  if (placement instanceof Unreadable) return placement;
  return surface?.faces.flatMap((face) => trianglesOfFace(transformFace(placement, face))) ?? [];
}

/** The boundaries of a model, and those of its elements that `isDrawn` picks, with their openings cut. */
export function sceneOf(
  model: Model,
  energy: EnergyModel,
  isDrawn: (element: Element) => boolean,
  overlays: readonly Overlay[] = [],
  uValues?: ReadonlyMap<number, number | null>,
): Scene {
  const heightOf = (storey: Storey): number => valueOf(storey.placement)?.origin[2] ?? storey.elevation ?? 0;
  const storeys = model.storeys.toSorted((a, b) => heightOf(a) - heightOf(b));
  const indices = new Map<Storey | undefined, number>(storeys.map((storey, i) => [storey, i]));
  const openings = groupBy(model.elements, ({ host }) => host);
  const scene: Scene = {
    objects: [],
    storeys: storeys.map(({ name, entity }) => name || `#${entity.id}`),
    undrawn: 0,
  };
  const add = (triangles: Triangle[] | Unreadable, object: Omit<SceneObject, 'triangles'>): void => {
    if (triangles instanceof Unreadable) scene.undrawn++;
    else if (triangles.length > 0) scene.objects.push({ ...object, triangles });
  };
  for (const element of model.elements.filter(isDrawn)) {
    const { entity, name, kind, storey } = element;
    add(surfaceOfElement(element, openings.get(element) ?? []), {
      entity,
      name,
      layer: LAYERS[kind] ?? 'element',
      storey: indices.get(storey),
    });
  }
  const faces = groupBy(gather(energy.zones, facesOfZone), ({ entity }) => entity.id);
  for (const boundary of model.boundaries) {
    const { entity } = boundary;
    const [element, space] = [valueOf(boundary.element), valueOf(boundary.space)];
    const object = (layer: BoundaryKind): Omit<SceneObject, 'triangles'> => ({
      entity,
      name: [space?.name, element?.name].filter(Boolean).join(' / '),
      layer,
      storey: indices.get(space?.storey),
      bounds: [element, space].flatMap((one) => one?.entity ?? []),
      uValue: uValues?.get(entity.id),
    });
    // gbXML has one surface for two zones.
    const own = faces.get(entity.id)?.filter(({ zone }, _, [first]) => zone === first!.zone);
    if (!own) add(surfaceOfBoundary(boundary), object(statedLayerOf(boundary)));
    for (const [layer, some] of groupBy(own ?? [], layerOf))
      add(
        gather(some, ({ polygon }) => trianglesOfFace(polygon)),
        object(layer),
      );
  }
  for (const { set, layer, space, face, remark } of overlays) {
    const name = `${space.name ?? ''}: ${remark}`;
    add(trianglesOfFace(face), { entity: space.entity, name, layer, set, storey: indices.get(space.storey) });
  }
  return scene;
}
