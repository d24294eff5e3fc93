import { gather, remembered, sumBy } from '../collections.js';
import type { BaselineComparison } from '../findings/baseline.js';
import type { Finding } from '../findings/finding.js';
import type { Result } from '../findings/result.js';
import { counted, identified, rounded } from '../findings/wording.js';
import { findRule } from '../rules/index.js';
import { inPageWords, type ShownResult } from './advice.js';

/** What the file was held to. */
export function titleOf(result: Result): string {
  if (result.command === 'generate') return 'Space boundaries from the solids';
  if (result.command === 'convert') return 'Energy model';
  if (result.command === 'simulate') return 'A year in EnergyPlus';
  return result.case?.title ?? result.profile?.title ?? result.command;
}

/** What `generate` has made. */
function yieldOf({ tables }: Result): string {
  const rows = tables?.find(({ id }) => id === 'spaces')?.rows ?? [];
  const count = sumBy(rows, ({ boundaries }) => Number(boundaries));
  return `The copy has ${count} new boundaries for ${counted(rows.length, 'space')}.`;
}

const MAX_SUPPLIED = 12;

function settingsLines({ settings, verdict }: Result): string[] {
  if (!settings) return [];
  const { file, profiles, tolerance, rules, supplied = [] } = settings;
  const levelOf = ({ rule, level }: (typeof rules)[number]): string => `${rule}: ${level}`;
  const used = [
    ...(profiles ? [`profiles: ${profiles.join(' and ')}`] : []),
    ...(tolerance === undefined ? [] : [`tolerance: ${rounded(tolerance * 1000, 2)} mm`]),
    ...supplied.slice(0, MAX_SUPPLIED),
    ...(supplied.length > MAX_SUPPLIED ? [`${supplied.length - MAX_SUPPLIED} more entries`] : []),
    ...rules
      .filter(({ findings }) => findings > 0)
      .map((one) => `${levelOf(one)} (${counted(one.findings, 'finding')})`),
  ];
  const decisive = rules.filter(({ changedVerdict }) => changedVerdict).map(levelOf);
  const source = file ? `The settings in ${file}` : 'The settings';
  return [
    used.length > 0 ? `${source} apply: ${used.join(', ')}.` : `${source} changed nothing.`,
    ...(decisive.length > 0
      ? [`These settings changed the verdict to ${verdict}: ${decisive.join(', ')}.`]
      : []),
  ];
}

/** What a reader must know beside the findings. */
export function remarksOf(result: Result): string[] {
  const { command, file, reference, assumptions = [] } = result;
  return [
    file.boundariesGenerated &&
      'bpea-test wrote the space boundaries of this file, so they say nothing about its exporter.',
    reference?.boundariesGenerated && 'bpea-test wrote the space boundaries of the reference.',
    command === 'generate' && yieldOf(result),
    ...assumptions,
    ...settingsLines(result),
  ].flatMap((line) => line || []);
}

/** A profile's rules are known only to the result. */
export function ruleIn(
  { rules, isOnPage }: ShownResult,
  id: string,
): { title?: string; defect?: string; mend?: string; why?: string } {
  const rule = { ...findRule(id), ...rules?.find((one) => one.id === id) };
  if (!isOnPage) return rule;
  return { ...rule, mend: rule.mend && inPageWords(rule.mend), why: rule.why && inPageWords(rule.why) };
}

const mends = new WeakMap<Result, Map<string, string>>();

/** How to fix a finding: by its cause if it has one, since that says more than its rule. */
function mendOf({ id, rule }: Finding, result: Result): string | undefined {
  const byFinding = remembered(
    mends,
    result,
    () =>
      new Map(
        gather(result.causes ?? [], ({ findings, mend }) => findings.map((one) => [one, mend] as const)),
      ),
  );
  return byFinding.get(id) ?? ruleIn(result, rule).mend;
}

export function baselineLine({ file, new: fresh, known, mended }: BaselineComparison): string {
  return `Against ${file}: ${fresh.length} new, ${known.length} known, ${mended.length} fixed`;
}

/** A finding in full, for formats that hold plain text. */
export function linesOf(finding: Finding, result: Result): string[] {
  const { message, entity, erratum, clause } = finding;
  const mend = mendOf(finding, result);
  return [
    message,
    entity && `${result.file.name}${entity.line > 0 ? `:${entity.line}` : ''} ${identified(entity)}`,
    erratum,
    mend && `To fix: ${mend}`,
    clause && `Clause: ${clause}`,
    ...remarksOf(result),
  ].flatMap((line) => line || []);
}
