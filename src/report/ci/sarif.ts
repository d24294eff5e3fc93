// SARIF 2.1.0, for code scanning.
import type * as Sarif from 'sarif';
import { groupBy } from '../../collections.js';
import { isFailure } from '../../findings/baseline.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { identified } from '../../findings/wording.js';
import type { EntityRef } from '../../model/unreadable.js';
import { packageVersion } from '../../package-files.js';
import { sha256 } from '../../platform/node.js';
import { findRule } from '../../rules/index.js';
import { remarksOf, ruleIn } from '../description.js';
import { printable } from '../safe-text.js';

/** GitHub's limits: on the results of a run, and on the length of a description. */
const [MAX_RESULTS, MAX_DESCRIPTION] = [25_000, 1024];
const LEVELS = ['error', 'warning', 'note'] as const;

type Level = (typeof LEVELS)[number];

interface SarifRun {
  /** The model's path as a URI reference. */
  uri: string;
  result?: Result;
  error?: string;
}

interface Entry {
  uri: string;
  result: Result;
  finding: Finding;
  level: Level;
}

function levelOf(finding: Finding, result: Result): Level | undefined {
  if (isFailure(finding, result)) return 'error';
  return finding.status === 'note'
    ? 'note'
    : finding.status === 'warn' || finding.status === 'unchecked'
      ? 'warning'
      : undefined;
}

/** In a message, square brackets start a link and braces a placeholder. */
function message(text: string): { text: string } {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function description(text: string): { text: string } {
  const plain = printable(text);
  return { text: plain.length > MAX_DESCRIPTION ? `${plain.slice(0, MAX_DESCRIPTION - 1)}…` : plain };
}

function descriptorOf({ result, finding: { rule: id, clause }, level }: Entry): Sarif.ReportingDescriptor {
  const { title = id, why, mend } = ruleIn(result, id);
  const severity = findRule(id)?.severity;
  return {
    id,
    shortDescription: description(title),
    fullDescription: description(why ?? title),
    help: {
      text: [why ?? title, mend && `To fix: ${mend}`, clause && `Source: ${clause}`]
        .flatMap((line) => (line ? printable(line) : []))
        .join('\n\n'),
    },
    defaultConfiguration: {
      level: severity ? ({ fail: 'error', warn: 'warning', note: 'note' } as const)[severity] : level,
    },
  };
}

function locationOf(uri: string, entity?: EntityRef): Sarif.Location {
  // The lines of a zipped model are not those of the file. Code scanning needs a line all the same.
  const startLine = /zip$/i.test(uri) ? 1 : Math.max(1, entity?.line ?? 1);
  return {
    physicalLocation: { artifactLocation: { uri }, region: { startLine } },
    ...(entity && { logicalLocations: [{ name: printable(identified(entity)), kind: 'object' }] }),
  };
}

/** One run for all files, since GitHub takes only 20 runs in a file. */
export function formatSarif(runs: readonly SarifRun[]): string {
  const all = runs.flatMap(({ uri, result }) =>
    (result?.findings ?? []).flatMap((finding): Entry | [] => {
      const level = levelOf(finding, result!);
      return level ? { uri, result: result!, finding, level } : [];
    }),
  );
  const entries = LEVELS.flatMap((level) => all.filter((one) => one.level === level)).slice(0, MAX_RESULTS);
  const byRule = groupBy(entries, ({ finding }) => finding.rule);
  const indices = new Map([...byRule.keys()].map((id, i) => [id, i]));
  const known = new Map(runs.map(({ result }) => [result, new Set(result?.baseline?.known)]));
  const results = entries.map(({ uri, result, finding, level }): Sarif.Result => ({
    ruleId: finding.rule,
    ruleIndex: indices.get(finding.rule),
    level,
    message: message(`${finding.subject}: ${finding.message}`),
    locations: [locationOf(uri, finding.entity)],
    // A finding's id has no line and no instance number, so an alert outlasts a new export.
    partialFingerprints: { primaryLocationLineHash: `${sha256(`${uri}\n${finding.id}`).slice(0, 16)}:1` },
    ...(result.baseline &&
      level === 'error' && { baselineState: known.get(result)!.has(finding.id) ? 'unchanged' : 'new' }),
    properties: { id: printable(finding.id), status: finding.status },
  }));
  const notifications: Sarif.Notification[] = [
    ...runs.flatMap(({ uri, result, error = '' }) =>
      (result ? remarksOf(result) : [error]).map((text): Sarif.Notification => ({
        level: result ? 'note' : 'error',
        message: message(text),
        locations: [locationOf(uri)],
      })),
    ),
    ...(all.length > entries.length
      ? [
          {
            level: 'warning' as const,
            message: message(`Only the first ${MAX_RESULTS} of ${all.length} results are listed.`),
          },
        ]
      : []),
  ];
  const run: Sarif.Run = {
    tool: {
      driver: {
        name: 'bpea-test',
        semanticVersion: packageVersion(),
        rules: [...byRule.values()].map(([first]) => descriptorOf(first!)),
      },
    },
    invocations: [
      { executionSuccessful: runs.every(({ result }) => result), toolExecutionNotifications: notifications },
    ],
    results,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 1)}\n`;
}
