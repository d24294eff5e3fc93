// Finds the spaces that are in the open air: terraces, balconies, courtyards, and those far from the building.
import { gather, sumBy } from '../../collections.js';
import { areaOf } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround } from '../../geometry/search/box.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { cosineTo } from '../../geometry/solids/triangle-probe.js';
import { advanced, mean, vec3, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import type { Bodies } from '../bodies.js';
import { escapes } from './exposure.js';
import { Surroundings } from './surroundings.js';

/** In metres above the floor: over a floor's finish, and over a parapet. */
const [ANKLE, EYE] = [0.3, 1.5];
const MAX_SAMPLES = 6;
/** At odd angles, to miss the edges of a building. */
const AROUND = Array.from({ length: 8 }, (_, i) =>
  vec3(Math.cos(0.3 + (i * Math.PI) / 4), Math.sin(0.3 + (i * Math.PI) / 4), 0),
);
/** The share of the view that is open: for a space with no roof, and for one under a roof. */
const [OPEN_TERRACE, OPEN_PORCH] = [0.3, 0.6];
/** A loggia looks like a room that lacks a wall, so only its name can tell. */
const LOGGIA =
  /balcon|balkon|balcão|loggia|lodžie|terras|terrace|terraz|veranda|porch|patio|carport|freisitz|laubengang|altan|parveke|балкон|лоджи|террас|веранд|крыльц/i;

interface View {
  space: Element;
  solids: readonly Solid[];
  area: number;
  eyes: Vec3[];
  isRoofed: boolean;
  /** The share of the level directions in which no element stands. */
  open: number;
}

/** It looks from the floor, since the body of a room may reach through its roof. */
function viewFrom(space: Element, solids: readonly Solid[], construction: Surroundings): View | undefined {
  const floor = gather(solids, ({ mesh, box }) =>
    mesh
      .triangles()
      .filter((_, i) => cosineTo(mesh, i, Z_AXIS) < -0.7)
      .map((triangle) => ({ point: mean(triangle), area: areaOf(triangle), top: box.max[2] })),
  ).sort((a, b) => b.area - a.area);
  const samples = floor.slice(0, MAX_SAMPLES).map(({ point, area, top }) => {
    const above = (height: number): Vec3 => advanced(point, Z_AXIS, Math.min(height, (top - point[2]) * 0.6));
    const isRoofed = !escapes(construction, above(ANKLE), Z_AXIS);
    // Near the eaves, the eye would be above the roof.
    const eye = isRoofed && escapes(construction, above(EYE), Z_AXIS) ? above(ANKLE) : above(EYE);
    const open = AROUND.filter((way) => escapes(construction, eye, way)).length / AROUND.length;
    return { eye, area, isRoofed, open };
  });
  const area = sumBy(samples, (one) => one.area);
  if (!(area > 0)) return undefined;
  return {
    space,
    solids,
    area: sumBy(floor, (one) => one.area),
    eyes: samples.map(({ eye }) => eye),
    isRoofed: sumBy(samples, (one) => (one.isRoofed ? one.area : 0)) >= area / 2,
    open: sumBy(samples, (one) => one.open * one.area) / area,
  };
}

/** A room that lacks its roof has the open air behind its walls, or more such rooms. */
function isCourtyard({ solids, eyes }: View, roofed: BoxTree<Solid>): boolean {
  const leadsToRoom = (way: Vec3): boolean => {
    const exit = gather(solids, (solid) => solid.hitsOf(eyes[0]!, way)).find((hit) => hit > 0) ?? 0;
    const beyond = advanced(eyes[0]!, way, exit + EYE);
    return roofed.near(boxAround([beyond]), 0).some((room) => room.contains(beyond));
  };
  return AROUND.filter(leadsToRoom).length >= 0.75 * AROUND.length;
}

export function findOpenAir(
  shapes: ReadonlyMap<Element, readonly Solid[]>,
  elements: readonly Element[],
  bodies: Bodies,
): Element[] {
  const construction = new Surroundings(elements, new Map(), bodies);
  const views = [...shapes].flatMap(([space, solids]) => viewFrom(space, solids, construction) ?? []);
  const roofed = views.filter(({ isRoofed }) => isRoofed);
  const tree = new BoxTree(
    gather(roofed, ({ solids }) => solids),
    ({ box }) => box,
  );
  // Where many rooms are open, it is the facade that is missing.
  const porches = roofed.filter(({ open }) => open >= OPEN_PORCH);
  const hasFacade = sumBy(porches, ({ area }) => area) < sumBy(roofed, ({ area }) => area) / 4;
  const outdoors = views.filter((view) => {
    const { space, isRoofed, open } = view;
    if (LOGGIA.test(`${space.name} ${space.longName}`) && (open > 0 || !isRoofed)) return true;
    return isRoofed ? hasFacade && open >= OPEN_PORCH : open >= OPEN_TERRACE || isCourtyard(view, tree);
  });
  return outdoors.length < views.length ? outdoors.map(({ space }) => space) : [];
}
