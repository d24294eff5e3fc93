import { note } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { listed, located } from '../../findings/wording.js';
import type { Extra, Extras } from '../../matching/extras.js';
import type { CriteriaCollector } from './criteria-collector.js';

export const EXTRAS: Rule = {
  id: 'extras',
  title: 'The file contains only what the test case lists',
  source: VERDICT_CRITERIA,
  severity: 'note',
  why: 'An importer may count extra objects, such as a second set of boundaries, as part of the building. They fail only with --strict.',
  defect: 'The file has objects that the test case does not list',
  mend: 'Do not export the instances that the message names.',
};

const DESCRIPTIONS: Record<Extra, string> = {
  'first-level': 'First-level boundaries, beside the second-level ones',
  'outside-space': 'The outside as a spatial element, with its boundaries',
  'filled-openings': 'Boundaries on openings, beside those on the doors and windows in them',
  'empty-buildings': 'Buildings that hold nothing',
};
const MAX_RELATED = 100;

export function listExtras(collector: CriteriaCollector, extras: Extras): void {
  const subject = collector.about({ id: 'extras', label: 'Not counted' }, undefined);
  for (const [extra, found] of Object.entries(extras)) {
    const entities = found.map(({ entity }) => entity);
    if (entities.length === 0) continue;
    const message = `${DESCRIPTIONS[extra as Extra]} (${entities.length}): ${listed(entities.map(located))}.`;
    subject.record(
      extra,
      EXTRAS,
      note(message, { entity: entities[0], related: entities.slice(1, MAX_RELATED) }),
    );
  }
}
