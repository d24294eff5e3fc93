// The folder of --keep. A list of checksums tells the files of an earlier run from the user's, which are never replaced.
import { createHash } from 'node:crypto';
import { constants, createReadStream, lstatSync } from 'node:fs';
import { appendFile, copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../input-error.js';
import { statOf } from '../stat.js';

const LIST = 'bpea-test.sha256';
const ENTRY = /^([\da-f]{64}) {2}([^/\\]+)$/;
/** The names that the engine's input and output may have. */
const ENGINE_FILE = /^(in\.(epjson|epw)|eplus[\w.-]*|sqlite\.err|readvars\.audit)$/i;

async function checksumOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

function refusal(file: string, reason: string): InputError {
  return new InputError(reason, 'Give --keep a new or an empty folder.', { file });
}

async function orRefusal<T>(folder: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? refusal(folder, `The files of the engine cannot be kept here (${code}).`) : error;
  }
}

/** The unchanged files of an earlier run. It refuses a folder in which a new run could replace any other file. */
export function replaceableIn(folder: string): Promise<string[]> {
  return orRefusal(folder, async () => {
    const stats = statOf(folder);
    if (!stats) return [];
    if (!stats.isDirectory()) throw refusal(folder, 'This is a file, not a folder.');
    const names = await readdir(folder);
    const lines = names.includes(LIST) ? (await readFile(join(folder, LIST), 'utf8')).split('\n') : [];
    const entries = lines.filter(Boolean).map((line) => ENTRY.exec(line));
    const listed = new Map(entries.map((entry) => [entry?.[2], entry?.[1]]));
    const own = names.filter((name) => ENGINE_FILE.test(name) || name === LIST);
    for (const name of own) {
      const path = join(folder, name);
      const isOurs =
        lstatSync(path).isFile() &&
        (name === LIST
          ? !entries.includes(null)
          : listed.has(name) && listed.get(name) === (await checksumOf(path)));
      if (!isOurs)
        throw refusal(path, 'The engine would replace this file, which bpea-test did not write so.');
    }
    return own;
  });
}

export async function keepFiles(from: string, folder: string): Promise<void> {
  const old = await replaceableIn(folder);
  await orRefusal(folder, async () => {
    await mkdir(folder, { recursive: true });
    for (const name of old.filter((one) => one !== LIST)) await rm(join(folder, name));
    await writeFile(join(folder, LIST), '');
    for (const name of await readdir(from)) {
      if (!ENGINE_FILE.test(name)) continue;
      await appendFile(join(folder, LIST), `${await checksumOf(join(from, name))}  ${name}\n`);
      await copyFile(join(from, name), join(folder, name), constants.COPYFILE_EXCL);
    }
  });
}
