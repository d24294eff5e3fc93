import { gather, groupBy, sumBy } from '../../collections.js';
import type { Aperture, ZoneFace } from '../../energy/model.js';
import { squareMetres } from '../../findings/areas.js';
import { counted } from '../../findings/wording.js';
import { signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import { CONVERT_DOCS, relatedTo, type FitRule } from './conversion-context.js';

/** A door or window may lose this share of its area to the rim that its surface keeps. */
const RIM_SHARE = 0.02;

const CAUSES = {
  buried:
    'lies against the ground, where EnergyPlus takes no glass. It is written as an opaque door with the same U-value',
  lost: 'lies outside its surface, under another door or window, or in a surface that takes none. It is left out',
};

export const APERTURE_CHANGED: FitRule = {
  id: 'aperture-changed',
  title: 'An external door or window is written with its whole area',
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'Doors or windows are buried, or outside their walls',
  why: 'Glass that is lost lets no sun in.',
  mend: 'Keep each door and window within one wall, and above the ground. Check the level of the ground.',
  check({ panes: bySheet }, { collector, simulation: { energy, constructions } }) {
    const panes = groupBy(
      gather([...bySheet], ([sheet, all]) => all.map((pane) => ({ pane, sheet }))),
      ({ pane }): ZoneFace => pane.face,
    );
    const flawOf = (face: Aperture): { face: Aperture; cause?: keyof typeof CAUSES; area: number } => {
      const written = panes.get(face) ?? [];
      const areaIn = (some: typeof written): number => sumBy(some, ({ pane }) => signedAreaOf(pane.outline));
      const [lost, least] = [face.polygon.area - areaIn(written), RIM_SHARE * face.polygon.area];
      const buried =
        constructions.get(face)!.kind === 'glazing'
          ? areaIn(written.filter(({ sheet }) => sheet.behind === 'ground'))
          : 0;
      return lost > least
        ? { face, cause: 'lost', area: lost }
        : { face, cause: buried > least ? 'buried' : undefined, area: buried };
    };
    const external = gather(energy.zones, ({ apertures }) => apertures).filter(
      ({ behind }) => behind === 'outdoors' || behind === 'ground',
    );
    for (const [cause, all] of groupBy(external.map(flawOf), (one) => one.cause)) {
      const [area, faces] = [sumBy(all, (one) => one.area), all.map(({ face }) => face)];
      if (!cause) collector.countPasses(APERTURE_CHANGED, all.length);
      else
        collector.report(
          APERTURE_CHANGED,
          { id: `${APERTURE_CHANGED.id}/${cause}`, label: 'The doors and windows', entity: faces[0]!.entity },
          {
            area,
            message: `Of ${counted(all.length, 'door or window', 'doors and windows')}, ${squareMetres(area)} ${CAUSES[cause]}.`,
            related: relatedTo(faces.slice(1)),
          },
        );
    }
  },
};
