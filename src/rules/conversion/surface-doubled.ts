import { sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import { counted } from '../../findings/wording.js';
import { CONVERT_DOCS, relatedTo, type ConversionRule } from './conversion-context.js';

export const SURFACE_DOUBLED: ConversionRule = {
  id: 'surface-doubled',
  title: 'No surface of the file has to be left out because it doubles another',
  source: CONVERT_DOCS,
  severity: 'warn',
  defect: 'Surfaces are in the file twice',
  why: 'A simulation would count the heat through it twice. The two may have different constructions, and only one is written.',
  mend: 'Export each surface once. In gbXML, one Surface names the spaces on both its sides.',
  check({ doubles, collector }) {
    const area = sumBy(doubles, ({ polygon }) => polygon.area);
    if (doubles.length === 0) collector.countPasses(SURFACE_DOUBLED);
    else
      collector.report(
        SURFACE_DOUBLED,
        { id: `${SURFACE_DOUBLED.id}/file`, label: 'The file', entity: doubles[0]!.entity },
        {
          area,
          message: `${counted(doubles.length, 'surface doubles', 'surfaces double')} another, so ${squareMetres(area)} are left out.`,
          related: relatedTo(doubles.slice(1)),
        },
      );
  },
};
