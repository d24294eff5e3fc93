import { sumBy } from '../../collections.js';
import type { Zone } from '../../energy/model.js';
import { squareMetres } from '../../findings/areas.js';
import { add, length, ORIGIN, scale } from '../../geometry/vector.js';
import { CONVERT_DOCS, reportOnZone, type ConversionRule } from './conversion-context.js';

/** A smaller share of a zone's surface is a crack, through which no heat worth counting passes. */
const CRACK = 0.005;

/** The area vectors of a closed zone add up to nothing. That also shows a surface that the reader had to leave out. */
function leastGapOf({ surfaces }: Zone): number {
  return length(surfaces.reduce((sum, one) => add(sum, scale(one.outward, one.polygon.area)), ORIGIN));
}

/** Where cracks run all round a surface, the check of the boundaries cannot tell the surface from the gap. */
function gapText(least: number, most: number): string {
  return most > 2 * least
    ? `Its surfaces do not meet. Between ${squareMetres(least)} and ${squareMetres(most)} are missing.`
    : `${squareMetres(most)} of its surface is missing or misplaced.`;
}

export const ZONE_INCOMPLETE: ConversionRule = {
  id: 'zone-incomplete',
  title: 'Each zone of the written file has surfaces all round',
  source: CONVERT_DOCS,
  severity: 'fail',
  defect: 'Zones are missing or open',
  why: 'No heat passes where a surface is missing, so the loads come out too low. A space with no surface is not simulated.',
  mend: 'Export all boundaries of the space. `bpea-test check` says which are missing. For IFC, let bpea-test compute them.',
  check({ simulation, missing, collector }) {
    for (const zone of missing)
      reportOnZone(collector, ZONE_INCOMPLETE, zone, { message: 'It has no surface, so it is left out.' });
    for (const zone of simulation.energy.zones) {
      const least = leastGapOf(zone);
      const area = Math.max(zone.gapArea ?? 0, least);
      if (area <= CRACK * sumBy(zone.surfaces, ({ polygon }) => polygon.area))
        collector.countPasses(ZONE_INCOMPLETE);
      else
        reportOnZone(collector, ZONE_INCOMPLETE, zone, {
          area,
          message: gapText(least, area),
        });
    }
  },
};
