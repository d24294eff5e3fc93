import type { Rule } from '../../findings/rule.js';

export const ENGINE_WARNING: Rule = {
  id: 'engine-warning',
  title: 'EnergyPlus runs the model with no warning',
  source: 'docs/simulate.md',
  severity: 'warn',
  why: 'The engine has changed or doubts something in its input. The loads may still be right.',
  mend: 'Read the message, and check the space, boundary or material that it names.',
};
