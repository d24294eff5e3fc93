import type { Rule } from '../../findings/rule.js';
import type { GbxmlModel } from '../../model/gbxml.js';
import { meaningOf } from '../../model/gbxml-types.js';
import type { GbxmlContext } from './gbxml-context.js';
import { SURFACE_DEFINITIONS } from './sources.js';

export const GBXML_CONSTRUCTION_MISSING: Rule = {
  id: 'gbxml-construction-missing',
  title: 'A wall, floor or roof names its construction',
  source: SURFACE_DEFINITIONS,
  severity: 'warn',
  why: 'A surface gets its thickness and materials from its construction. Without one, the analyst must assign them.',
  mend: 'Write a Construction, and refer to it with constructionIdRef.',
  actor: 'author',
};

export function checkConstructions({ surfaces }: GbxmlModel, context: GbxmlContext): void {
  const built = surfaces.filter((surface) => meaningOf(surface)?.lie);
  const what = 'walls, floors and roofs have no constructionIdRef';
  context.onAll(
    GBXML_CONSTRUCTION_MISSING,
    'surfaces',
    built,
    ({ hasConstruction }) => !hasConstruction,
    what,
  );
}
