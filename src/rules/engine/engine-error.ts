import type { Rule } from '../../findings/rule.js';

export const ENGINE_ERROR: Rule = {
  id: 'engine-error',
  title: 'EnergyPlus runs the model with no severe error',
  source: 'docs/simulate.md',
  severity: 'fail',
  defect: 'EnergyPlus reports severe errors',
  actor: 'author',
  why: 'After a severe error the engine stops, or gives loads that cannot be trusted.',
  mend: 'Correct the space, boundary or material that the message names, or give it other values in the settings file.',
};
