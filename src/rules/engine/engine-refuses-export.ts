import type { Rule } from '../../findings/rule.js';

export const ENGINE_REFUSES_EXPORT: Rule = {
  id: 'engine-refuses-export',
  title: 'EnergyPlus also runs the boundaries as they were exported',
  source: 'docs/simulate.md',
  severity: 'warn',
  why: "A tool that takes the file's own boundaries gets no result, or one that cannot be trusted.",
  mend: 'Check the model, and correct the faults of its boundaries.',
};
