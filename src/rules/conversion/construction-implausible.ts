import { groupBy } from '../../collections.js';
import { areaOfFaces, isImplausible } from '../../convert/uses.js';
import { isExposed } from '../../energy/model.js';
import { squareMetres } from '../../findings/areas.js';
import { quoted, rounded } from '../../findings/wording.js';
import type { OpaqueConstruction } from '../../convert/simulation-model.js';
import { CONVERT_DOCS, relatedTo, type ConversionRule } from './conversion-context.js';

export const CONSTRUCTION_IMPLAUSIBLE: ConversionRule = {
  id: 'construction-implausible',
  title: 'An opaque construction towards the outdoor air has a U-value of at most 5 W/(m²K)',
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'Constructions insulate no more than a sheet of metal',
  why: 'Hardly any wall or roof insulates so little. The value is most often a placeholder, or has no surface resistances, and it then decides the whole result.',
  mend: 'Give its real U-value or layers in the settings file. `bpea-test convert --template` lists it.',
  check({ resolutions, collector }) {
    const exposed = [...resolutions].filter(([face, { assembly }]) => assembly && isExposed(face));
    for (const [name, all] of groupBy(exposed, ([, { assembly }]) => assembly!.name)) {
      const faces = all
        .filter(([face, { construction }]) => isImplausible(face, construction))
        .map(([face]) => face);
      if (faces.length === 0) {
        collector.countPasses(CONSTRUCTION_IMPLAUSIBLE);
        continue;
      }
      const { assembly, construction } = resolutions.get(faces[0]!)!;
      const [area, actual] = [areaOfFaces(faces), rounded((construction as OpaqueConstruction).uValue, 2)];
      const stated = rounded(Number(assembly!.uValue), 2);
      const remark =
        stated > actual ? ` It states ${stated}, which the surface resistances alone rule out.` : '';
      collector.report(
        CONSTRUCTION_IMPLAUSIBLE,
        {
          id: `${CONSTRUCTION_IMPLAUSIBLE.id}/${name}`,
          label: `Construction ${quoted(name)}`,
          entity: assembly!.entity,
        },
        {
          area,
          actual,
          message: `${squareMetres(area)} are written with a U-value of ${actual} W/(m²K).${remark}`,
          related: relatedTo(faces),
        },
      );
    }
  },
};
