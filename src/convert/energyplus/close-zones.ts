import { SAME_CORNER } from '../../energy/engine-limits.js';
import type { Zone } from '../../energy/model.js';
import { capsOf } from './caps.js';
import { meetEdges, separateEdges } from './joints.js';
import { openEdgesOf, sidesByZone, type Edge, type OpenEdges } from './open-edges.js';
import type { Sheet } from './sheet.js';

/** From the one that changes least. The lengths are in metres. */
const REMEDIES: ((open: OpenEdges) => Sheet[])[] = [
  (open) => meetEdges(open, 0.002),
  (open) => meetEdges(open, 0.98 * SAME_CORNER),
  separateEdges,
  capsOf,
];
/** A joint is passed on from zone to zone, which ends after a few steps unless the surfaces are faulty. */
const MAX_VISITS = 60;
/** Two zones may undo each other's separations, and halve their edges each time. */
const MAX_SEPARATIONS = 12;

/** Makes each zone pass the engine's test where it can. The sheets change, and some are added or dropped. */
export function closeZones(given: readonly Sheet[]): { sheets: Sheet[]; openEdges: Map<Zone, Edge[]> } {
  const [sheets, zones] = [[...given], sidesByZone(given)];
  const waiting = new Set(zones.keys());
  const [visits, separations] = [new Map<Zone, number>(), new Map<Zone, number>()];
  const count = (counts: Map<Zone, number>, zone: Zone): number =>
    counts.set(zone, (counts.get(zone) ?? 0) + 1).get(zone)!;
  const openEdges = new Map<Zone, Edge[]>();
  for (const zone of waiting) {
    waiting.delete(zone);

    const open = openEdgesOf(zones.get(zone)!);
    openEdges.delete(zone);
    if (open.groups.length === 0) continue;
    openEdges.set(zone, open.groups.flat());
    for (const remedy of count(visits, zone) < MAX_VISITS ? REMEDIES : []) {
      const isSpent =
        remedy === separateEdges &&
        open.groups.some(({ length }) => length > 2) &&
        count(separations, zone) > MAX_SEPARATIONS;
      const changed = isSpent ? [] : remedy(open);
      for (const { sides } of changed) for (const { surface } of sides) waiting.add(surface.zone);
      for (const sheet of remedy === capsOf ? changed : []) {
        sheets.push(sheet);
        zones.get(zone)!.push({ sheet, side: sheet.sides[0]! });
      }
      if (changed.length > 0) break;
    }
  }
  return { sheets: sheets.filter(({ outline }) => outline.length > 0), openEdges };
}
