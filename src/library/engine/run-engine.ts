import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../input-error.js';
import { EXPORTED_RUN, type Engine, type EngineExit, type EngineJob } from '../../simulate/engine.js';
import { REMOVAL, type Leftovers } from '../leftovers.js';
import { statOf } from '../stat.js';
import type { EngineOptions } from './engine-options.js';
import { findEngine, thisComputer, type Computer } from './find-engine.js';
import { keepFiles, replaceableIn } from './kept-files.js';

interface Setting {
  program: string;
  env: Computer['env'];
  leftovers?: Leftovers;
}

// The engine gets only these names, since on Windows it cannot open every path.
const [INPUT, WEATHER] = ['in.epJSON', 'in.epw'];

async function runIn(
  folder: string,
  { onOutput }: EngineJob,
  setting: Setting,
): Promise<EngineExit['status']> {
  const { program, env, leftovers } = setting;
  let pid: number | undefined;
  try {
    const child = spawn(program, ['-w', WEATHER, INPUT], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
    // A caller's own error in `onOutput` ends the engine, and is then thrown.
    let failure: { error: unknown } | undefined;
    const onLine = (line: string): void => {
      try {
        if (!failure) onOutput(line);
      } catch (error) {
        failure = { error };
        child.kill();
      }
    };
    for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', onLine);
    const ended = once(child, 'close') as Promise<[number | null, string | null]>;
    pid = child.pid;
    const [[status, signal]] = await Promise.all([ended, pid !== undefined && leftovers?.add(pid)]);
    if (failure) throw failure.error;
    return status ?? signal!;
  } catch (error) {
    if (pid !== undefined) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `This program cannot be started (${code}).`,
      'Give --energyplus the program energyplus of an installation for this system.',
      { file: program },
    );
  } finally {
    if (pid !== undefined) leftovers?.forget(pid);
  }
}

function noRoom(error: unknown): never {
  throw new InputError(
    `The input of the engine cannot be written (${(error as NodeJS.ErrnoException).code}).`,
    'Make room in the folder for temporary files, or choose another with the variable TMPDIR, or TEMP on Windows.',
    { file: tmpdir() },
  );
}

/** The engine always runs in a new temporary folder, where it can harm nothing. */
async function run(job: EngineJob, keep: string | undefined, setting: Setting): Promise<EngineExit> {
  const folder = await mkdtemp(join(tmpdir(), 'bpea-test-')).catch(noRoom);
  try {
    await setting.leftovers?.add(folder);
    await writeFile(join(folder, INPUT), job.epJson).catch(noRoom);
    await writeFile(join(folder, WEATHER), job.weather).catch(noRoom);
    const status = await runIn(folder, job, setting);
    const [log, results] = [join(folder, 'eplusout.err'), join(folder, 'eplusout.eso')];
    if (keep !== undefined) await keepFiles(folder, join(keep, job.name ?? ''));
    if (statOf(results))
      await once(createInterface({ input: createReadStream(results) }).on('line', job.onResult), 'close');
    return { status, log: statOf(log) ? await readFile(log, 'utf8') : '' };
  } finally {
    await rm(folder, REMOVAL);
    setting.leftovers?.forget(folder);
  }
}

/** Finds the program and checks the folder to keep, so that a mistake in either costs no long run. */
export async function openEngine(
  { energyplus, keep, impact }: EngineOptions<string> & { impact?: boolean },
  env: Computer['env'],
  leftovers?: Leftovers,
): Promise<Engine> {
  const program = findEngine(energyplus, thisComputer(env));
  if (keep !== undefined)
    for (const name of impact ? ['', EXPORTED_RUN] : ['']) await replaceableIn(join(keep, name));
  return { program, run: (job) => run(job, keep, { program, env, leftovers }) };
}
