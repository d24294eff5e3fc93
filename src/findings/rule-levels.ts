import type { Finding } from './finding.js';
import type { Rule } from './rule.js';

export type RuleLevel = 'off' | 'warn' | 'fail';

/** What a project's settings did to a result. */
export interface AppliedSettings {
  /** Absent if the levels were given to the library. */
  file?: string;
  /** Set if the file chose them, and no flag did. */
  profiles?: string[];
  /** In metres. */
  tolerance?: number;
  /** The entries that supplied data, such as `materials: Brick`. */
  supplied?: string[];
  /** The levels of the rules that ran, each with the number of findings that it changed or left out. */
  rules: { rule: string; level: RuleLevel; findings: number; changedVerdict: boolean }[];
}

/** The id of an IDS's specification stands for its requirements too. */
export function coversRule(name: string, ruleId: string): boolean {
  return ruleId === name || ruleId.startsWith(`${name}.`);
}

/** The most specific entry counts. */
export function levelsOf(
  rules: readonly Rule[],
  given: Readonly<Record<string, RuleLevel>>,
): Map<string, RuleLevel> {
  const names = Object.keys(given).sort((a, b) => b.length - a.length);
  return new Map(
    rules.flatMap(({ id }) => {
      const name = names.find((one) => coversRule(one, id));
      return name === undefined ? [] : [[id, given[name]!] as const];
    }),
  );
}

export function atLevel(finding: Finding, level: RuleLevel | undefined): Finding {
  const isChanged =
    (level === 'warn' && finding.status === 'fail') || (level === 'fail' && finding.status === 'warn');
  return isChanged ? { ...finding, status: level } : finding;
}
