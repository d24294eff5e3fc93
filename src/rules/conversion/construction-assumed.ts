import { lackingConstructions } from '../../convert/uses.js';
import { squareMetres } from '../../findings/areas.js';
import { listed, quoted } from '../../findings/wording.js';
import { CONVERT_DOCS, relatedTo, type ConversionRule } from './conversion-context.js';

export const CONSTRUCTION_ASSUMED: ConversionRule = {
  id: 'construction-assumed',
  title: 'A construction has thermal values from the model or from the settings',
  source: CONVERT_DOCS,
  severity: 'warn',
  actor: 'author',
  defect: 'Constructions have no thermal values',
  why: 'With generic values, the results are those of another building.',
  mend: 'Give the values in the settings file. `bpea-test convert --template` writes one with all that is missing.',
  check({ resolutions, collector }) {
    const lacking = lackingConstructions(resolutions);
    const all = new Set([...resolutions.values()].map(({ assembly }) => assembly?.name));
    collector.countPasses(CONSTRUCTION_ASSUMED, Math.max(0, all.size - lacking.length));
    for (const { assembly, faces, area } of lacking) {
      const taken = new Set(
        faces.map((face) => resolutions.get(face)!.construction.name.replace(/ (reversed|\(\d+\))$/, '')),
      );
      const cause = assembly ? 'It lacks thermal values' : 'No element gives them a construction';
      collector.report(
        CONSTRUCTION_ASSUMED,
        {
          id: `${CONSTRUCTION_ASSUMED.id}/${assembly?.name ?? ''}`,
          label: assembly ? `Construction ${quoted(assembly.name)}` : 'Surfaces with no element',
          entity: assembly?.entity ?? faces[0]!.entity,
        },
        {
          area,
          message: `${cause}, so ${squareMetres(area)} are written as ${listed([...taken].slice(0, 3).map(quoted))}.`,
          related: relatedTo(faces),
        },
      );
    }
  },
};
