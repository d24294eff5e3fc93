import { ACTOR_NAMES } from '../findings/actor.js';
import { squareMetres } from '../findings/areas.js';
import type { Cause } from '../findings/causes.js';
import type { Finding } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { counted } from '../findings/wording.js';

export interface ShownCause extends Cause {
  /** Such as "5 failures, 4 spaces, 8.6 m²". */
  extent: string;
  /** Who must act, in words. */
  who?: string;
  example: Finding;
}

/** The causes that a report leads with. A result of an earlier release may have none. */
export function causesIn({ command, causes = [], findings }: Result): ShownCause[] {
  if (command === 'generate' || causes.length === 0) return [];
  const byId = new Map(
    findings.filter(({ status }) => status === 'fail').map((finding) => [finding.id, finding]),
  );
  return causes.map((cause) => {
    const { count, spaces, area, blocked, actor } = cause;
    const extent = [
      counted(count, 'failure'),
      spaces && counted(spaces, 'space'),
      area && squareMetres(area),
      blocked && `${counted(blocked, 'criterion', 'criteria')} blocked`,
    ];
    return {
      ...cause,
      extent: extent.filter(Boolean).join(', '),
      who: actor && ACTOR_NAMES[actor],
      example: byId.get(cause.findings[0]!)!,
    };
  });
}

/** Such as "19 failures have 3 causes, the largest effect first". */
export function causesLine({ counts, causes = [] }: Result): string {
  const failures = counted(counts.fail, 'failure has', 'failures have');
  return `${failures} ${counted(causes.length, 'cause')}${causes.length > 1 ? ', the largest effect first' : ''}`;
}
