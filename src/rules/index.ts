import type { Rule } from '../findings/rule.js';
import { GBXML_INCOMPLETE } from './conversion/gbxml-incomplete.js';
import { CONVERSION_RULES, ENERGYPLUS_RULES } from './conversion/rules.js';
import { ENGINE_RULES } from './engine/rules.js';
import { ENERGY_MODEL_RULES } from './energy-models/rules.js';
import { GBXML_RULES } from './gbxml/rules.js';
import { GENERATION_RULES } from './generation/check-generation.js';
import { SETTING_UNUSED } from './generation/setting-unused.js';
import { REQUIREMENT_NOT_CHECKED } from './profiles/requirement-not-checked.js';
import { SIMULATION_RULES } from './profiles/simulation/rules.js';
import { REPAIR_RULES } from './repair/check-repair.js';
import { BOUNDARY_RULES } from './space-boundaries/rules.js';
import { STATED_VALUE_RULES } from './stated-values/rules.js';
import { TEST_CASE_RULES } from './test-cases/rules.js';
import { VALIDITY_RULES } from './validity/rules.js';

/** Every rule, under the headings of the docs' rule list. */
export const RULE_GROUPS: readonly { title: string; rules: readonly Rule[] }[] = [
  { title: 'Test cases', rules: TEST_CASE_RULES },
  { title: 'Test cases and references, where gbXML takes part', rules: ENERGY_MODEL_RULES },
  { title: 'Space boundaries of any model', rules: BOUNDARY_RULES },
  { title: 'Stated values, doors and windows', rules: STATED_VALUE_RULES },
  { title: 'Any profile or IDS', rules: [REQUIREMENT_NOT_CHECKED] },
  { title: 'Energy simulation', rules: SIMULATION_RULES },
  {
    title: 'Generating boundaries',
    rules: GENERATION_RULES.filter(({ id }) => !BOUNDARY_RULES.some((rule) => rule.id === id)),
  },
  { title: 'Repairing spaces', rules: REPAIR_RULES },
  { title: 'Converting', rules: [...CONVERSION_RULES, ...ENERGYPLUS_RULES, GBXML_INCOMPLETE] },
  { title: 'Simulating', rules: ENGINE_RULES },
  { title: 'Settings', rules: [SETTING_UNUSED] },
  { title: 'File validity', rules: Object.values(VALIDITY_RULES) },
  { title: 'gbXML', rules: GBXML_RULES },
];

const BY_ID = new Map(RULE_GROUPS.flatMap(({ rules }) => rules.map((rule) => [rule.id, rule] as const)));

export function findRule(id: string): Rule | undefined {
  return BY_ID.get(id);
}
