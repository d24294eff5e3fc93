import { isFailure } from '../../findings/baseline.js';
import type { Finding } from '../../findings/finding.js';
import type { Result, Table } from '../../findings/result.js';
import { linesOf, remarksOf, titleOf } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';

interface TestCase {
  name: string;
  classname: string;
  outcome?: 'failure' | 'error' | 'skipped';
  message?: string;
  /** Put off, so that the words of all failures are not in memory together. */
  lines?: () => string[];
}

/** A file with its result, or else the reason why it could not be checked. */
interface Run {
  file: string;
  result?: Result;
  error?: string;
}

function caseOf(finding: Finding, result: Result, known: ReadonlySet<string>): TestCase {
  const { id, rule, status, message } = finding;
  const base = { name: id, classname: rule };
  if (status === 'pass') return base;
  if (known.has(id)) return { ...base, outcome: 'skipped', message: `Known failure: ${message}` };
  if (status === 'warn' || status === 'note') return { ...base, lines: () => [`${status}: ${message}`] };
  if (!isFailure(finding, result)) return { ...base, outcome: 'skipped', message: `${status}: ${message}` };
  return {
    ...base,
    outcome: status === 'fail' ? 'failure' : 'error',
    message,
    lines: () => linesOf(finding, result),
  };
}

function casesOf({ result, error }: Run): TestCase[] {
  if (!result) return [{ name: 'can be checked', classname: 'file', outcome: 'error', message: error }];
  const known = new Set(result.baseline?.known);
  return [
    ...result.findings.map((finding) => caseOf(finding, result, known)),
    ...(result.rules ?? [])
      .filter(({ passes }) => passes > 0)
      .map(({ id, passes }) => ({ name: `${id}/passes`, classname: id, lines: () => [`${passes} passed`] })),
    ...(result.ignored ?? []).map((id): TestCase => ({
      name: `${id}/ignored`,
      classname: id,
      outcome: 'skipped',
      message: 'Skipped by --ignore or by the settings.',
    })),
  ];
}

function text(lines: readonly string[] = []): Content {
  return lines.map((line) => markup`${line}\n`);
}

function tableLines({ title, columns, rows }: Table): string[] {
  const heads = columns.map((column) => (column.unit ? `${column.title} (${column.unit})` : column.title));
  return [
    title,
    ...[heads, ...rows.map((row) => columns.map(({ key }) => row[key]))].map((cells) => cells.join(' | ')),
  ];
}

function countOf(cases: readonly TestCase[], outcome: TestCase['outcome']): number {
  return cases.filter((one) => one.outcome === outcome).length;
}

// The schema of Jenkins's xUnit plugin allows no file or line on a test case, and no skipped on the root.
function totals(cases: readonly TestCase[]): Markup {
  return markup`tests="${cases.length}" failures="${countOf(cases, 'failure')}" errors="${countOf(cases, 'error')}"`;
}

function* testSuite({ file, result }: Run, cases: readonly TestCase[]): Generator<Markup> {
  const name = result ? `${titleOf(result)}: ${file}` : file;
  const properties = Object.entries({
    case: result?.case?.id,
    profile: result?.profile?.id,
    mode: result?.mode,
    sha256: result?.file.sha256,
  });
  // GitLab keeps one test case of each name and class, so the class holds the file too.
  const testCase = ({ name, classname, outcome, message, lines }: TestCase): Markup =>
    markup`    <testcase name="${name}" classname="${file}: ${classname}">${
      outcome
        ? markup`<${outcome} message="${message}">${text(lines?.())}</${outcome}>`
        : lines && markup`<system-out>${text(lines?.())}</system-out>`
    }</testcase>\n`;
  yield markup`  <testsuite name="${name}" ${totals(cases)} skipped="${countOf(cases, 'skipped')}" file="${file}">
    <properties>${properties.map(([key, value]) => value && markup`<property name="${key}" value="${value}"/>`)}</properties>\n`;
  for (const one of cases) yield testCase(one);
  yield markup`    <system-out>${text(result && [...remarksOf(result), ...(result.tables ?? []).flatMap(tableLines)])}</system-out>
  </testsuite>\n`;
}

/** A test suite for each file, and a test case for each finding. */
export function* formatJunit(runs: readonly Run[]): Generator<string> {
  const cases = runs.map(casesOf);
  yield markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="bpea-test" ${totals(cases.flat())}>\n`
    .text;
  for (const [i, run] of runs.entries()) for (const piece of testSuite(run, cases[i]!)) yield piece.text;
  yield '</testsuites>\n';
}
