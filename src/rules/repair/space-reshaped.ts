import type { Rule } from '../../findings/rule.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const SPACE_RESHAPED: Rule = {
  id: 'space-reshaped',
  title: 'A repair leaves each space as it was drawn',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Spaces do not end at their elements',
  actor: 'author',
  why: 'The copy has another body for the space than the model, so its volume and its areas differ from the drawing.',
  mend: 'Check the new body in the report. To keep it, let the space end at its walls, slabs and roof in the model.',
};
