import type { Generation } from '../../boundaries/generate.js';
import { sumBy } from '../../collections.js';
import { nameOfSpace } from '../../energy/model.js';
import { amountOf } from '../../findings/areas.js';
import { Measures } from '../../findings/measures.js';
import type { CheckResult, Table } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { listed } from '../../findings/wording.js';
import { addedKindOf } from '../../model/new-space.js';
import type { Change, Repair } from '../../repair/repair.js';
import { RuleContext } from '../space-boundaries/rule-context.js';
import { BUILDING_NOT_ENCLOSED, checkEnclosed } from './building-not-enclosed.js';
import { SPACE_ADDED } from './space-added.js';
import { SPACE_RESHAPED } from './space-reshaped.js';

export const REPAIR_RULES: readonly Rule[] = [BUILDING_NOT_ENCLOSED, SPACE_RESHAPED, SPACE_ADDED];

/** In cubic metres: less is not worth a word beside the other figure. */
const LEAST_NAMED = 0.005;

const cubicMetres = (volume: number): string => `${amountOf(volume)} m³`;

/** What happened to a space, such as "grew by 3.2 m³". */
export function describeChange({ before, gained, lost }: Change): string {
  if (!before) return `was added with ${cubicMetres(gained)}`;
  return listed([
    ...(gained >= Math.min(lost, LEAST_NAMED) && gained > 0 ? [`grew by ${cubicMetres(gained)}`] : []),
    ...(lost >= Math.min(gained, LEAST_NAMED) && lost > 0 ? [`was cut by ${cubicMetres(lost)}`] : []),
  ]);
}

function tableOf(changes: readonly Change[]): Table {
  const volumes = (some: readonly Change[]): Record<string, number> => ({
    gained: amountOf(sumBy(some, ({ gained }) => gained)),
    lost: amountOf(sumBy(some, ({ lost }) => lost)),
  });
  return {
    id: 'repair',
    title: 'Repaired spaces',
    columns: [
      { key: 'space', title: 'Space' },
      { key: 'globalId', title: 'GlobalId' },
      { key: 'change', title: 'Change', brief: true },
      { key: 'gained', title: 'Gained', unit: 'm³' },
      { key: 'lost', title: 'Lost', unit: 'm³' },
    ],
    rows: changes.map((change) => ({
      space: nameOfSpace(change.space),
      globalId: change.space.entity.globalId ?? null,
      change: change.before ? 'reshaped' : 'added',
      ...volumes([change]),
    })),
  };
}

/** Reports each change, the largest first. */
export function checkRepair(
  { model, changes: all }: Repair,
  generation: Generation,
  tolerance: number,
): CheckResult {
  const context = new RuleContext(new Measures('metre', tolerance));
  context.onFile(BUILDING_NOT_ENCLOSED, checkEnclosed(model, generation));
  const changes = all.toSorted((a, b) => b.gained + b.lost - a.gained - a.lost);
  for (const change of changes) {
    const { space, before, gained, lost } = change;
    context.onElement(before ? SPACE_RESHAPED : SPACE_ADDED, space, {
      message: before
        ? `It ${describeChange(change)}, so that it ends at the elements and spaces around it.`
        : `This ${addedKindOf(space)} ${describeChange(change)}, since the building encloses it and no space held it.`,
      expected: 0,
      actual: gained + lost,
    });
  }
  const changed = new Set(all.map(({ space }) => space));
  const unchanged = [...generation.boundaries.keys()].filter((room) => !changed.has(room)).length;
  if (unchanged > 0) context.countPasses(SPACE_RESHAPED, unchanged);
  if (changes.every(({ before }) => before)) context.countPasses(SPACE_ADDED);
  return context.collector.result(changes.length > 0 ? [tableOf(changes)] : []);
}
