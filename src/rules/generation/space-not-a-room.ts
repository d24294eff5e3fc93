import type { Generation } from '../../boundaries/generate.js';
import type { NotRoom } from '../../boundaries/generation/rooms.js';
import type { Rule } from '../../findings/rule.js';
import { listed } from '../../findings/wording.js';
import { labelOf } from '../space-boundaries/labels.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const SPACE_NOT_A_ROOM: Rule = {
  id: 'space-not-a-room',
  title: 'Each space is a room, or says that it is not',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Spaces that are no rooms are not marked',
  why: 'A gross volume, a doubled or replaced space, or a space in the open air would add envelope that the building does not have, so it gets no boundaries.',
  mend: 'Leave the space out of the export, or mark it as external or as a gross floor area. If it is a room, export its body, and model its walls and its roof.',
};

const MESSAGES: Record<NotRoom['reason'], (others: string) => string> = {
  gross: (others) => `It is a gross volume that overlaps ${others}, and gets no boundaries.`,
  doubled: (others) => `It overlaps ${others}, which is in the same place, and gets no boundaries.`,
  outdoors: () => 'It is in the open air, and gets no boundaries.',
  replaced: (others) => `It has no body, and gets no boundaries. A repair added ${others} there.`,
  'left-out': () => 'The settings leave it out.',
};

export function reportNotRooms({ notRooms, boundaries }: Generation, context: RuleContext): void {
  context.countPasses(SPACE_NOT_A_ROOM, boundaries.size);
  for (const [space, { reason, others }] of notRooms)
    context.onElement(SPACE_NOT_A_ROOM, space, {
      cause: reason,
      status: reason === 'left-out' ? 'note' : 'warn',
      message: MESSAGES[reason](listed(others.map(labelOf))),
      related: others.map(({ entity }) => entity),
    });
}
