import type { ChalkInstance } from 'chalk';
import type { Result } from '../../findings/result.js';
import { nextSteps } from '../advice.js';
import { causesIn } from '../causes.js';
import { impactOf } from '../impact.js';
import { allCauseLines, briefLines } from './causes.js';
import { impactLines } from './impact.js';
import { ignoredLines, linesByRule } from './rules.js';
import { tableLines } from './table.js';

/** The other tables of these commands would push what matters off the screen. */
const BRIEF_TABLES: Partial<Record<string, string[]>> = {
  convert: ['envelope', 'repair'],
  simulate: ['loads', 'load-impact'],
};

/** What stands between the heading and the verdict of `check` and `generate`. A failing check aims for `room` lines. */
export function wholeModelLines(
  result: Result,
  chalk: ChalkInstance,
  verbose: boolean,
  room: number,
): string[] {
  const hasCauses = causesIn(result).length > 0;
  const isBrief = hasCauses && !verbose;
  const tables = (result.tables ?? [])
    .filter(({ id }) => id !== 'impact' && !(isBrief && id === 'spaces'))
    .filter(({ id }) => verbose || (BRIEF_TABLES[result.command]?.includes(id) ?? true))
    .flatMap((table) => tableLines(table, chalk, verbose));
  const impact = impactOf(result);
  if (impact) tables.push(...impactLines(impact, chalk, verbose));
  if (!isBrief) {
    const causes = hasCauses ? allCauseLines(result, chalk) : [];
    return [...causes, ...tables, ...linesByRule(result, chalk, verbose), ...nextSteps(result)];
  }
  const advice = [
    ...ignoredLines(result, chalk),
    chalk.dim('--verbose lists every finding and space. `bpea-test explain <rule>` says why a rule matters.'),
    ...nextSteps(result),
  ];
  const findings = briefLines(result, chalk, room - advice.length - 1);
  return [...findings, ...(findings.at(-1) ? [''] : []), ...tables, ...advice];
}
