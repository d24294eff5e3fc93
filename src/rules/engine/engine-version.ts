import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { ENGINE_VERSION, isExpectedVersion } from '../../simulate/engine.js';

export const ENGINE_VERSION_DIFFERS: Rule = {
  id: 'engine-version',
  title: 'EnergyPlus has the version that its input is written for',
  source: 'docs/simulate.md',
  severity: 'warn',
  why: 'The input is written for one version. Another may read it differently, and gives other loads.',
  mend: `Install EnergyPlus ${ENGINE_VERSION}, and name its program if there are several.`,
};

export function checkVersion(version: string | undefined): RuleResult {
  if (isExpectedVersion(version)) return 'pass';
  return {
    message: `It ${version ? `is EnergyPlus ${version}` : 'does not state its version'}, but its input is for version ${ENGINE_VERSION}.`,
    expected: ENGINE_VERSION,
    actual: version ?? null,
  };
}
