import { gather, maxBy } from '../collections.js';
import type { BoundaryEntry } from '../criteria/verdict-format.js';
import { MIN_CHORDS } from '../geometry/curves/arc-fitting.js';
import { facetRows, type FacetRow } from '../geometry/curves/facet-rows.js';
import { arcLength } from '../geometry/curves/facets.js';
import { polygonLoop, type Loop } from '../geometry/curves/loop.js';
import {
  compose,
  frameFromAxes,
  offsetAlong,
  toLocal,
  transformVector,
  type Frame,
} from '../geometry/frame.js';
import { areaOf, areaVector, type Ring } from '../geometry/polygons/polygon.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  cross,
  distance2,
  dot,
  dropZ,
  length,
  lift,
  mean,
  normalise,
  scale,
  subtract,
  X_AXIS,
  Z_AXIS,
  type Vec3,
} from '../geometry/vector.js';
import type { Boundary } from '../model/building.js';
import { facesInward } from '../rules/test-cases/boundaries/boundary-facing.js';
import { joinedFaces, type PlacedSurface } from '../rules/test-cases/boundaries/boundary-shape.js';
import { measuresOfFaces } from '../rules/test-cases/elements/shape-measures.js';
import type { Derivation } from './derivation.js';
import {
  arcEntry,
  holesEntry,
  lengthEntry,
  measuresEntry,
  outlineEntry,
  placedEntry,
  pointEntry,
} from './entries.js';
import { wholeFacets } from './facet-pairs.js';
import { outwardOf } from './facing.js';

/** A boundary in the building's frame. */
export interface Placed extends PlacedSurface {
  boundary: Boundary;
}

/** A space's body in the building's frame, and the way from there to the frame that its boundaries are stated in. */
interface Room {
  solids: readonly Solid[];
  fromBuilding: Frame;
}

type ShapeEntry = Pick<
  BoundaryEntry,
  'facing' | 'origin' | 'axes' | 'points' | 'holes' | 'facets' | 'measures'
>;

function planeEntry(derivation: Derivation, room: Room, placed: Placed): ShapeEntry | undefined {
  const { faces, axis, boundary } = placed;
  const largest = faces.length > 1 ? maxBy(faces, ({ outer }) => areaOf(outer))! : faces[0]!;
  const winding = normalise(areaVector(largest.outer));
  const known = outwardOf(largest, room.solids);
  const normal = known ?? winding;
  const level = cross(Z_AXIS, normal);
  const frame = frameFromAxes(largest.outer[0]!, normal, length(level) > 1e-3 ? level : X_AXIS);
  if (!frame) return undefined;
  const [face, ...apart] = joinedFaces(faces, frame, derivation.tolerance);
  const isFlat = faces.every(({ outer }) =>
    outer.every((point) => Math.abs(offsetAlong(frame.origin, frame.z, point)) <= derivation.slack),
  );
  if (!face || apart.length > 0 || !isFlat) return undefined;
  const loopOf = (ring: Ring): Loop | undefined =>
    derivation.tidied(
      polygonLoop(ring.map((point) => dropZ(toLocal(frame, point)))),
      derivation.formOf(boundary),
    );
  const [outline, holes] = [loopOf(face.outer), face.holes.map(loopOf)];
  if (!outline) return undefined;
  // With no space to tell out from in, only a boundary whose axis and winding agree has a direction.
  const isUndecided = !known && axis && dot(axis, winding) < 0;
  const { origin, axes } = placedEntry(compose(room.fromBuilding, frame));
  return {
    facing: isUndecided ? 'any' : facesInward(placed, () => normal) ? 'inward' : undefined,
    origin,
    axes,
    points: outlineEntry(outline),
    holes: holesEntry(holes),
  };
}

export function stateBoundaryShape(derivation: Derivation, room: Room, placed: Placed): ShapeEntry {
  if (placed.faces.length === 0) return {};
  const exact =
    derivation.formOf(placed.boundary) === 'by measures' ? undefined : planeEntry(derivation, room, placed);
  return exact ?? { measures: measuresEntry(measuresOfFaces(placed.faces)) };
}

function facetsEntry(
  room: Room,
  { facets, frame, from, to, arc, depth }: FacetRow,
  members: readonly Placed[],
): ShapeEntry {
  const radial = (point: Vec3): Vec3 =>
    transformVector(frame, subtract(lift(dropZ(toLocal(frame, point))), lift(arc.centre)));
  const middle = facets[facets.length >> 1]!;
  const outward = outwardOf({ outer: middle, holes: [] }, room.solids);
  const sign = Math.sign(dot(outward ?? radial(mean(middle)), radial(mean(middle))));
  const isInward = members.every((one) => facesInward(one, (point) => scale(radial(point), sign)));
  const radius = distance2(from, arc.centre);
  const chord = 2 * radius * Math.sin(arcLength(from, arc) / facets.length / (2 * radius));
  return {
    facing: !outward ? 'any' : isInward ? 'inward' : undefined,
    ...placedEntry(compose(room.fromBuilding, frame)),
    facets: {
      from: pointEntry(from),
      arc: arcEntry(from, arc),
      to: pointEntry(distance2(from, to) < 1e-4 ? from : to),
      depth: lengthEntry(depth),
      chord: Math.max(lengthEntry(chord), 1e-6),
      count: members.length,
      spaceIs: sign > 0 ? 'inside' : 'outside',
    },
  };
}

/** It takes several faces that are not all parallel. */
export function mayBeCurved(placed: readonly Placed[]): boolean {
  const faces = gather(placed, (one) => one.faces);
  if (faces.length < MIN_CHORDS) return false;
  const normals = faces.map(({ outer }) => normalise(areaVector(outer)));
  // A face with no area has no normal.
  const first = normals.find((normal) => length(normal) > 0);
  return first !== undefined && normals.some((normal) => length(cross(normal, first)) >= 1e-9);
}

/** The curved surfaces among boundaries that are alike in all but their geometry. */
export function stateCurvedSurfaces(
  derivation: Derivation,
  room: Room,
  alike: readonly Placed[],
): { members: Placed[]; entry: ShapeEntry }[] {
  const owners = new Map(
    alike
      .filter(
        ({ boundary, faces }) =>
          derivation.formOf(boundary) === 'with arcs' && faces.every(({ holes }) => holes.length === 0),
      )
      .flatMap((placed) => placed.faces.map(({ outer }) => [outer, placed] as const)),
  );
  const facets = wholeFacets([...owners.keys()], derivation.slack);
  return facetRows([...facets.keys()], derivation.slack).flatMap((row) => {
    const rings = row.facets.flatMap((facet) => facets.get(facet)!);
    const members = [...new Set(rings.map((ring) => owners.get(ring)!))];
    const isWhole = members.flatMap(({ faces }) => faces).length === rings.length;
    return isWhole ? { members, entry: facetsEntry(room, row, members) } : [];
  });
}
