import { GraphObject } from '../../../model/object-graph.js';
import { problemAmong } from '../../../model/objects.js';
import { readingsOf } from '../../../model/properties.js';
import { Unreadable } from '../../../model/unreadable.js';
import { unknownAnswer, type Answer, type ProfileContext, type Test } from '../answer.js';
import { shownWithUnit } from '../values.js';
import { Design, TOTALS } from './design.js';

/** Each space's figure may have been rounded. */
const ALLOWED_SHARE = 0.005;

/** Holds if a building's or a storey's net totals are the sums of its spaces', and its gross totals no less. */
export function totalsAgree({ graph }: ProfileContext): Test {
  const design = new Design(graph);
  return (object) => {
    if (!(object instanceof GraphObject))
      return unknownAnswer(new Unreadable('It is not a building or a storey.'));
    const cases = TOTALS.flatMap((name): Answer[] => {
      const [stated] = design.named(object, name).flatMap((owner) => readingsOf({ owner }));
      const sum = design.sumOfSpaces(object, name);
      if (!stated || stated.value === 0 || sum === undefined) return [];
      if (sum instanceof Unreadable) return [unknownAnswer(sum)];
      if (stated.value instanceof Unreadable) return [unknownAnswer(stated.value)];
      const share = Number(stated.value) / sum - 1;
      const holds = (name.startsWith('Gross') ? -share : Math.abs(share)) <= ALLOWED_SHARE;
      return [
        {
          holds,
          fact: () =>
            `has ${name} ${shownWithUnit(stated)}, and its spaces ${shownWithUnit({ ...stated, value: sum })} in all`,
        },
      ];
    });
    const whole = cases.find(({ holds }) => holds === false) ?? {
      holds: problemAmong(cases.map(({ holds }) => holds)) ?? true,
      fact: () => 'has no total that its spaces contradict',
    };
    // With nothing to compare, no pass is counted.
    return cases.length > 0 ? whole : { ...whole, cases: [] };
  };
}
