// Advice must fit the file, and the way in which the reader works: with commands, or with the buttons of the page.
import type { Result } from '../findings/result.js';
import { RULE_GROUPS } from '../rules/index.js';
import { impactOf } from './impact.js';

/** A result as a report gets it. */
export interface ShownResult extends Result {
  /** Set if the page made it. Its readers have no command line. */
  isOnPage?: true;
}

/** The labels of the page's controls. */
export const CONTROLS = {
  criteria: 'Check against',
  impact: 'Show the impact on areas',
  strict: 'Strict',
  generate: 'Generate a copy with boundaries',
  repair: 'Repair the spaces',
  template: 'Download a settings template',
} as const;

const ON_PAGE: readonly [command: RegExp, control: string][] = [
  [/Run it as `bpea-test run (\S+?)`/g, `Choose $1 under "${CONTROLS.criteria}"`],
  [/`bpea-test generate[^`]*`/g, `"${CONTROLS.generate}"`],
  [/`bpea-test convert --template[^`]*`/g, `After a conversion, "${CONTROLS.template}"`],
  [/`bpea-test check`/g, 'The report of the check'],
  [/`bpea-test convert`/g, 'The conversion'],
  [/`?--strict`?/g, `the option "${CONTROLS.strict}"`],
  [/`?--repair`?/g, `the option "${CONTROLS.repair}"`],
  [/`?--impact`?/g, `the option "${CONTROLS.impact}"`],
];

const NAMES_COMMAND = /`bpea-test |(^|[\s`(])--[a-z]/;

/** Names the page's controls in place of commands and flags. A sentence that needs the command line is left out. */
export function inPageWords(text: string): string {
  if (!NAMES_COMMAND.test(text)) return text;
  const reworded = ON_PAGE.reduce((all, [command, control]) => all.replace(command, control), text);
  const sentences = reworded.split(/(?<=\.) /).filter((sentence) => !NAMES_COMMAND.test(sentence));
  return sentences.length > 0 ? sentences.join(' ') : `On the command line: ${text}`;
}

/** The result for the page's reports. Its JSON stays that of the command line. */
export function onPage(result: Result): ShownResult {
  const withMend = <T extends { mend: string }>(one: T): T => ({ ...one, mend: inPageWords(one.mend) });
  return {
    ...result,
    isOnPage: true,
    causes: result.causes?.map(withMend),
    rules: result.rules?.map(withMend),
    assumptions: result.assumptions?.map(inPageWords),
    tables: result.tables?.map((table) => ({ ...table, notes: table.notes?.map(inPageWords) })),
    // A message quotes the model, whose names may look like flags.
    findings: result.findings.map((one) =>
      one.message.includes('`bpea-test ') ? { ...one, message: inPageWords(one.message) } : one,
    ),
  };
}

const BOUNDARY_GROUP = RULE_GROUPS.find(({ rules }) => rules.some(({ id }) => id === 'boundaries-missing'))!;
const BOUNDARY_RULE_IDS = new Set(BOUNDARY_GROUP.rules.map(({ id }) => id));

const REPAIRABLE = ['void-behind-element', 'space-off-element', 'element-not-found'];

/** Where to go from boundaries that fail. Each way needs solids, which only IFC has. */
function afterCheck(result: ShownResult): string[] {
  const { file, findings, causes, isOnPage } = result;
  const hasFailed = findings.some(({ status, rule }) => status === 'fail' && BOUNDARY_RULE_IDS.has(rule));
  if (file.schema.startsWith('gbXML') || !hasFailed) return [];
  if (file.boundariesGenerated)
    return [
      'These boundaries were computed from the solids. Correct the spaces and elements in the original model.',
    ];
  const impact = isOnPage ? `Tick "${CONTROLS.impact}"` : 'Add `--impact`';
  const generate = isOnPage
    ? `"${CONTROLS.generate}" makes`
    : '`bpea-test generate <file> --out <copy>` writes';
  const offersImpact = !impactOf(result) && !causes?.some(({ id }) => id === 'no-boundaries');
  return [
    ...(offersImpact
      ? [`${impact} to see how these boundaries change the areas and volumes of the energy model.`]
      : []),
    `${generate} a copy with boundaries that are computed from the solids.`,
  ];
}

function afterGenerate({ rules, findings, isOnPage }: ShownResult): string[] {
  const wasRepaired = rules?.some(({ id }) => id === 'space-reshaped');
  if (wasRepaired || !findings.some(({ rule }) => REPAIRABLE.includes(rule))) return [];
  const repair = isOnPage ? `Tick "${CONTROLS.repair}"` : 'Add `--repair`';
  return [`${repair} to extend the rooms to their walls and slabs, and to add spaces for the voids.`];
}

export function nextSteps(result: ShownResult): string[] {
  return result.command === 'check'
    ? afterCheck(result)
    : result.command === 'generate'
      ? afterGenerate(result)
      : [];
}
