import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/platform/node.js';

export interface Contender {
  title: string;
  program: string;
  args: string[];
  /** The exit statuses that show it did its work. Only 0 by default. */
  statuses?: number[];
  /** A file that it must write. */
  output?: string;
  /** Too slow for more than one run. */
  runsOnce?: boolean;
}

export interface Measurement {
  seconds: number;
  /** The peak of its resident memory, for a Node process. */
  megabytes?: number;
}

export const script = (name: string): string => packagePath('bench', 'processes', name);

export function inNode(...args: string[]): Pick<Contender, 'program' | 'args'> {
  return { program: process.execPath, args: ['--require', script('peak-memory.cjs'), ...args] };
}

/** Nothing if the process fails. It may write figures of its own to the file that BENCH_FIGURES names. */
export function measure(contender: Contender, folder: string): Measurement | undefined {
  const { title, program, args, statuses = [0], output } = contender;
  const figures = join(folder, 'figures.json');
  for (const file of output ? [figures, output] : [figures]) rmSync(file, { force: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    env: { ...process.env, BENCH_FIGURES: figures },
  });
  const seconds = (performance.now() - start) / 1000;
  if (status === null || !statuses.includes(status) || (output && !existsSync(output))) {
    console.error(`${title} did not do its work, and ended with status ${status}.\n${stderr}`);
    process.exitCode = 1;
    return undefined;
  }
  const own = existsSync(figures) ? (JSON.parse(readFileSync(figures, 'utf8')) as Partial<Measurement>) : {};
  return { seconds, ...own };
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;

/** The medians of whole processes. Taking turns spreads any other load over all. */
export function contest(
  contenders: readonly Contender[],
  rounds: number,
  folder: string,
): (Measurement | undefined)[] {
  const runs = contenders.map((): (Measurement | undefined)[] => []);
  for (let round = 0; round < rounds; round++)
    contenders.forEach((one, i) => {
      if (round === 0 || (runs[i]![0] && !one.runsOnce)) runs[i]!.push(measure(one, folder));
    });
  return runs.map((all) =>
    all.every((one) => one !== undefined)
      ? {
          seconds: median(all.map(({ seconds }) => seconds)),
          megabytes: all[0]!.megabytes && median(all.map(({ megabytes }) => megabytes!)),
        }
      : undefined,
  );
}
