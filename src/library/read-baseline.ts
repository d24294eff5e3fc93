import { basename, resolve, sep } from 'node:path';
import type { CommandOutput } from '../commands/command-output.js';
import type { SuiteOutput } from '../commands/suite.js';
import { firstViolation } from '../criteria/yaml/json-schema.js';
import { compareWithBaseline } from '../findings/baseline.js';
import type { Result } from '../findings/result.js';
import type { CheckRuns, SuiteResult } from '../findings/suite-result.js';
import { InputError } from '../input-error.js';
import { readUserFile } from '../platform/node.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { statOf } from './stat.js';

const MAX_BYTES = 500 * 2 ** 20;
const WRITE_ONE = 'Give a file that the same command wrote with --save-baseline or --json.';

/** The path of an earlier result, or that result. */
export type BaselineSource = string | Result | SuiteResult | CheckRuns;

const nameOfBaseline = (source: BaselineSource): string =>
  typeof source === 'string' ? source : 'the baseline';

function parse(file: string): unknown {
  const text = withoutWideEncoding(readUserFile(file, MAX_BYTES)).bytes.toString('utf8');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`The baseline is not JSON: ${(error as Error).message}.`, WRITE_ONE, { file });
  }
}

interface EarlierRun {
  file: string;
  /** Only a check of several files has it. */
  name?: string;
  result?: Result;
}

/** The runs in a baseline: one, or several. */
export function readBaseline(source: BaselineSource): EarlierRun[] {
  const file = nameOfBaseline(source);
  const data = typeof source === 'string' ? (parse(source) as Exclude<BaselineSource, string>) : source;
  const hasRuns = data?.command === 'suite' || (data as CheckRuns | null)?.runs !== undefined;
  const violation = firstViolation(hasRuns ? 'suite-result' : 'result', data);
  if (violation) {
    throw new InputError(
      `The baseline is not a result of bpea-test: ${violation.path.join('.') || 'it'} ${violation.reason}.`,
      WRITE_ONE,
      { file },
    );
  }
  return 'runs' in data ? data.runs : [{ file: data.file.name, result: data }];
}

export function questionOf({ command, case: testCase, profile, mode }: Result): string {
  return [command, testCase?.id, profile?.id, mode === 'strict' && '--strict'].filter(Boolean).join(' ');
}

/** The earlier run that asked the same as this one: of a file of the same name, or else the only one. */
function counterpartOf(result: Result, earlier: readonly EarlierRun[]): EarlierRun | undefined {
  const alike = earlier.filter((other) => other.result && questionOf(other.result) === questionOf(result));
  const named = alike.find(({ file }) => basename(file) === basename(result.file.name));
  return named ?? (alike.length === 1 ? alike[0] : undefined);
}

/** The folder that a run's `name` starts from. */
function rootOf({ file, name }: EarlierRun): string | undefined {
  const path = resolve(file).replaceAll(sep, '/');
  return name !== undefined && path.endsWith(`/${name}`) ? path.slice(0, -name.length) : undefined;
}

/**
 * For each file, the earlier result at the same path. A file outside the baseline's folder takes the one with the same
 * `name`, since the folder may have moved. No result serves two files.
 */
export function pairByFile(
  files: readonly { file: string; name: string }[],
  earlier: readonly EarlierRun[],
): (EarlierRun | undefined)[] {
  const byPath = new Map(earlier.map((run) => [resolve(run.file), run]));
  const paths = new Set(files.map(({ file }) => resolve(file)));
  const left = earlier.filter(({ file }) => !paths.has(resolve(file)));
  const byName = new Map(left.map((run) => [run.name ?? basename(run.file), run]));
  return files.map(({ file, name }) => {
    const path = resolve(file);
    if (byPath.has(path)) return byPath.get(path);
    const namesake = byName.get(name);
    const root = namesake && rootOf(namesake);
    return root && path.replaceAll(sep, '/').startsWith(root) ? undefined : namesake;
  });
}

/** The models of a baseline that no file was paired with. One that is still in its place was only left out. */
export function vanishedFrom(
  earlier: readonly EarlierRun[],
  paired: readonly (EarlierRun | undefined)[],
  files: readonly string[],
): string[] {
  const hasMoved = paired.some((run, i) => run && resolve(run.file) !== resolve(files[i]!));
  const found = new Set(paired);
  return earlier.filter((run) => !found.has(run) && (hasMoved || !statOf(run.file))).map(({ file }) => file);
}

function misfit(question: string, earlier: readonly Result[], file: string): InputError {
  const held = earlier.slice(0, 3).map((one) => `"${questionOf(one)}" on ${basename(one.file.name)}`);
  return new InputError(
    `The baseline has no result of ${question}. It holds ${held.join(', ') || 'none'}.`,
    WRITE_ONE,
    { file },
  );
}

/** A baseline of another command, or of other profiles than all of `results`, was given by mistake. */
export function requireQuestion(results: readonly Result[], runs: readonly EarlierRun[], file: string): void {
  const earlier = runs.flatMap(({ result }) => result ?? []);
  if (earlier.some(({ command }) => command !== 'check')) throw misfit('"check"', earlier, file);
  const asked = new Set(earlier.map(questionOf));
  if (results[0] && asked.size > 0 && !results.some((result) => asked.has(questionOf(result))))
    throw misfit(`"${questionOf(results[0])}"`, earlier, file);
}

/** A baseline that fits none of the results is a mistake. */
function requireCounterpart(results: readonly Result[], runs: readonly EarlierRun[], file: string): void {
  if (results[0] && !results.some((result) => counterpartOf(result, runs)))
    throw misfit(
      `"${questionOf(results[0])}" for this file`,
      runs.flatMap(({ result }) => result ?? []),
      file,
    );
}

/** The result of one file, set against the baseline if there is one. */
export function againstBaseline(
  { result, model }: CommandOutput,
  source: BaselineSource | undefined,
): Result {
  if (source === undefined) return result;
  const [runs, file, path] = [readBaseline(source), nameOfBaseline(source), result.file.name];
  if (runs.every(({ name }) => name === undefined)) {
    requireCounterpart([result], runs, file);
    return compareWithBaseline(result, model, counterpartOf(result, runs)?.result, file);
  }
  requireQuestion([result], runs, file);
  const [paired] = pairByFile([{ file: path, name: basename(path) }], runs);
  const compared = compareWithBaseline(
    result,
    model,
    paired && counterpartOf(result, [paired])?.result,
    file,
  );
  // A shell's pattern gives one file once the others are gone.
  const vanished =
    paired && resolve(paired.file) === resolve(path) ? vanishedFrom(runs, [paired], [path]) : [];
  return vanished.length > 0 ? { ...compared, baseline: { ...compared.baseline!, vanished } } : compared;
}

export function suiteAgainstBaseline(
  { suite, outputs }: SuiteOutput,
  source: BaselineSource | undefined,
): SuiteResult {
  if (source === undefined) return suite;
  const [earlier, file] = [readBaseline(source), nameOfBaseline(source)];
  requireCounterpart(
    suite.runs.flatMap(({ result }) => result ?? []),
    earlier,
    file,
  );
  const paired = suite.runs.map(({ result }) => result && counterpartOf(result, earlier));
  const runs = suite.runs.map((run, i) =>
    run.result
      ? { ...run, result: compareWithBaseline(run.result, outputs[i]!.model, paired[i]?.result, file) }
      : run,
  );
  const names = new Set(suite.runs.map((run) => basename(run.file)));
  const vanished = earlier.filter((run) => !paired.includes(run) && !names.has(basename(run.file)));
  return { ...suite, runs, ...(vanished.length > 0 && { vanished: vanished.map((run) => run.file) }) };
}
