import { groupBy, sumBy } from '../../collections.js';
import { counted, rounded } from '../../findings/wording.js';
import { distance } from '../../geometry/vector.js';
import { CONVERT_DOCS, relatedTo, reportOnZone, type FitRule } from './conversion-context.js';

const MAX_DRAWN = 50;

export const ENGINE_WILL_WARN: FitRule = {
  id: 'engine-will-warn',
  title: "A zone passes the engine's own tests of geometry",
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'Zones have edges or partners that EnergyPlus warns of',
  why: "EnergyPlus warns of such a zone, and goes on. The file states each zone's volume, so the results do not depend on these tests.",
  mend: 'Remove steps and slivers of a few centimetres from the space, and make the two faces of each wall parallel.',
  check({ openEdges, skewed, zones, axes }, { collector }) {
    const skewedIn = groupBy(skewed, ({ zone }) => zone);
    for (const zone of zones.keys()) {
      const [edges, surfaces] = [openEdges.get(zone), skewedIn.get(zone)];
      if (!edges && !surfaces) collector.countPasses(ENGINE_WILL_WARN);
      if (edges)
        reportOnZone(collector, ENGINE_WILL_WARN, zone, {
          message: `${counted(edges.length, 'edge')} of its surfaces, ${rounded(
            sumBy(edges, ({ from, to }) => distance(from, to)),
            2,
          )} m in all, do not meet exactly one other. EnergyPlus will say that the zone is not fully enclosed.`,
          outlines: {
            actual: edges.slice(0, MAX_DRAWN).map(({ from, to }) => [axes.toModel(from), axes.toModel(to)]),
          },
        });
      if (surfaces)
        reportOnZone(collector, ENGINE_WILL_WARN, zone, {
          message: `${counted(surfaces.length, 'surface is', 'surfaces are')} not parallel to the partner. EnergyPlus will say that their tilts or azimuths do not match.`,
          related: relatedTo(surfaces),
        });
    }
  },
};
