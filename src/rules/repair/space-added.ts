import type { Rule } from '../../findings/rule.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const SPACE_ADDED: Rule = {
  id: 'space-added',
  title: 'A repair finds no enclosed air without a space',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Enclosed air has no space',
  actor: 'author',
  why: 'The copy has a space that the model lacks. Its use, and whether it is heated, are not known.',
  mend: 'Check the added space in the report. To give it a name and a use, draw it in the model.',
};
