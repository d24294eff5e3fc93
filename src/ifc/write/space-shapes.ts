import { remembered } from '../../collections.js';
import { compose, frameFromAxes, invert, toLocal, type Frame } from '../../geometry/frame.js';
import { areaVector, type Face, type Ring } from '../../geometry/polygons/polygon.js';
import { dropZ, normalise, X_AXIS, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Shell } from '../../model/new-space.js';
import { Enumeration, type Reference } from '../../step/values.js';
import type { NewInstances } from './new-instances.js';

/** The z of a normal may be so far from that of a level or an upright face. */
const ROUNDING = 1e-9;
const TRUE = new Enumeration('T');

/** The top of an upright prism, and its height. */
function asPrism({ faces, voids }: Shell): { top: Face; height: number } | undefined {
  const riseOf = ({ outer }: Face): number => normalise(areaVector(outer))[2];
  const ends = faces.filter((face) => Math.abs(riseOf(face)) > Math.sqrt(ROUNDING));
  const [bottom, top] = ends.sort((a, b) => riseOf(a) - riseOf(b));
  const isPrism =
    voids.length === 0 && ends.length === 2 && ends.every((end) => Math.abs(riseOf(end)) > 1 - ROUNDING);
  return isPrism ? { top: top!, height: top!.outer[0]![2] - bottom!.outer[0]![2] } : undefined;
}

function extrusion(top: Face, height: number, placement: Frame, out: NewInstances): Reference {
  const { lines } = out;
  const [x, y, z] = top.outer[0]!;
  const origin: Vec3 = [x, y, z - height];
  const base = frameFromAxes(origin, Z_AXIS, X_AXIS)!;
  const curve = (ring: Ring): Reference => {
    const corners = ring.map((corner) => out.point(dropZ(toLocal(base, corner))));
    return lines.add('IFCPOLYLINE', [...corners, corners[0]!]);
  };
  const start = [new Enumeration('AREA'), null, curve(top.outer)];
  const profile =
    top.holes.length > 0
      ? lines.add('IFCARBITRARYPROFILEDEFWITHVOIDS', ...start, top.holes.map(curve))
      : lines.add('IFCARBITRARYCLOSEDPROFILEDEF', ...start);
  const position = out.axes(compose(invert(placement), base));
  return lines.add('IFCEXTRUDEDAREASOLID', profile, position, out.direction(Z_AXIS), out.length(height));
}

function brep({ faces, voids }: Shell, placement: Frame, out: NewInstances): Reference {
  const { lines } = out;
  const points = new Map<Vec3, Reference>();
  const loop = (ring: Ring): Reference =>
    lines.add(
      'IFCPOLYLOOP',
      ring.map((corner) => remembered(points, corner, () => out.point(toLocal(placement, corner)))),
    );
  const face = ({ outer, holes }: Face): Reference =>
    lines.add('IFCFACE', [
      lines.add('IFCFACEOUTERBOUND', loop(outer), TRUE),
      ...holes.map((hole) => lines.add('IFCFACEBOUND', loop(hole), TRUE)),
    ]);
  const shell = (all: readonly Face[]): Reference => lines.add('IFCCLOSEDSHELL', all.map(face));
  return voids.length > 0
    ? lines.add('IFCFACETEDBREPWITHVOIDS', shell(faces), voids.map(shell))
    : lines.add('IFCFACETEDBREP', shell(faces));
}

/** The items of a body in the coordinates of `placement`. Many importers read extrusions best, so prisms are those. */
export function writeShells(
  shells: readonly Shell[],
  placement: Frame,
  out: NewInstances,
): { RepresentationType: string; Items: Reference[] } {
  const prisms = shells.flatMap((shell) => asPrism(shell) ?? []);
  return prisms.length === shells.length
    ? {
        RepresentationType: 'SweptSolid',
        Items: prisms.map(({ top, height }) => extrusion(top, height, placement, out)),
      }
    : { RepresentationType: 'Brep', Items: shells.map((shell) => brep(shell, placement, out)) };
}
