import type { Supply } from '../../energy/supply.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { quoted } from '../../findings/wording.js';

export const SETTING_UNUSED: Rule = {
  id: 'setting-unused',
  title: 'Each name in the settings file matches something in the model',
  source: 'docs/settings.md',
  severity: 'warn',
  why: 'The values under a name that is misspelt are not used, and nothing else shows that.',
  mend: 'Correct the name, or delete the entry. `bpea-test convert --template` writes the names that the model has.',
  actor: 'author',
};

/** To be called last, when every name has been looked up. */
export function checkSupply(supply: Supply): CheckResult {
  const collector = new FindingCollector();
  for (const key of supply.unmatchedKeys())
    collector.report(
      SETTING_UNUSED,
      { id: `${SETTING_UNUSED.id}/${key}`, label: 'The settings' },
      { message: `The entry ${quoted(key)} matches nothing in the model.` },
    );
  return collector.result();
}
