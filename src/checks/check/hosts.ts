import { BoxTree } from '../../geometry/box-tree.js';
import { widePartsOf } from '../../geometry/flat-face.js';
import { Region } from '../../geometry/region.js';
import { sumBy } from '../../collections.js';
import type { Rule } from '../rule.js';
import { elementOf, isDoorOrWindow, isVirtual, type Patch, type Room } from './room.js';
import { blockedBy, type Sheet } from './sheet.js';
import { IDM, IFC_BOUNDARY } from './sources.js';
import { squareMetres } from './areas.js';

export const OUTSIDE_HOST: Rule = {
  id: 'opening-outside-host',
  title: "A door's or window's boundary lies inside a host boundary, in its plane",
  source: IDM,
  severity: 'fail',
  why: 'An engine subtracts each door and window from the surface that holds it, and rejects one that sticks out or floats beside it.',
  mend: "Project the door's or window's boundary onto the face of its host, and clip it to the space.",
};

export const HOLE_CUT: Rule = {
  id: 'hole-cut-for-opening',
  title: 'Doors and windows lie over an uncut host boundary',
  source: IFC_BOUNDARY,
  severity: 'warn',
  why: 'A reader that subtracts the door or window from its host takes the area off twice.',
  mend: "Write the host's boundary whole, with no hole or notch for its doors and windows.",
};

/** Finds the hosts of each insert. `isOverOpening` tells an empty opening from an air wall where neither names one. */
export function findHosts(room: Room, tolerance: number, isOverOpening: (patch: Patch) => boolean): void {
  const mayBeOpening = (patch: Patch): boolean => isVirtual(patch.boundary) || !elementOf(patch);
  const candidates = room.patches.filter(
    (patch) => patch.isInsert || (mayBeOpening(patch) && isOverOpening(patch)),
  );
  if (candidates.length === 0) return;
  const inserts = new Set(candidates);
  const tree = new BoxTree(
    room.patches.filter((patch) => !inserts.has(patch)),
    ({ face }) => face.box,
  );
  for (const patch of candidates) {
    const { face } = patch;
    patch.isInsert = true;
    patch.hosts = tree.near(face.box, tolerance).filter((host) => host.face.holdsInPlane(face, tolerance));
    if (patch.hosts.some((host) => host.face.surrounds(face.outer, tolerance))) continue;
    const covered = Region.union(patch.hosts.map((host) => face.regionOf(host.face)));
    patch.uncovered = widePartsOf(face.regionOf().minus(covered), face.frame, tolerance);
  }
}

/** Whether what the hosts leave uncovered is a hole or a notch in them, and not beyond their edge. */
function fillsCut({ hosts, uncovered, room }: Patch, tolerance: number): boolean {
  const host = hosts[0]?.face;
  if (!host) return false;
  if (uncovered.every((part) => room.shell?.some(({ face }) => face === part))) return true;
  const around = host.extentOf(hosts.flatMap(({ face }) => face.outer));
  const { min, max } = host.extentOf(uncovered.flatMap(({ outer }) => outer));
  return [0, 1].every((i) => min[i]! >= around.min[i]! - tolerance && max[i]! <= around.max[i]! + tolerance);
}

export function checkHosts(room: Room, sheet: Sheet): void {
  const { tolerance } = sheet;
  sheet.onPatches(OUTSIDE_HOST, room, (patch) => {
    if (!isDoorOrWindow(elementOf(patch))) return undefined;
    if (patch.uncovered.length === 0 || fillsCut(patch, tolerance)) return 'pass';
    if (room.incomplete) return blockedBy(room.incomplete);
    if (patch.hosts.length === 0)
      return { cause: 'no-host', message: 'No boundary of the space lies around it in its plane.' };
    const outside = squareMetres(sumBy(patch.uncovered, ({ area }) => area));
    return {
      message: `${outside} of its ${squareMetres(patch.face.area)} lie beyond the edge of its host boundary.`,
      related: patch.hosts.map(({ boundary }) => boundary.entity),
      outlines: { expected: patch.hosts.map(({ face }) => face.outer) },
    };
  });
  sheet.onPatches(HOLE_CUT, room, (patch) => {
    if (!isDoorOrWindow(elementOf(patch)) || patch.hosts.length === 0) return undefined;
    if (patch.uncovered.length === 0) return 'pass';
    if (!fillsCut(patch, tolerance)) return undefined;
    return {
      message: 'Its host boundary is cut out around it.',
      related: patch.hosts.map(({ boundary }) => boundary.entity),
    };
  });
}
