import { randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  fstatSync,
  mkdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
  type BigIntStats,
} from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import stubborn from 'stubborn-fs';
import { InputError } from '../input-error.js';
import { statOf } from '../library/stat.js';
import { reasonToSpare, type OutputKind } from './protected-files.js';
import type { OutputStream, Terminal } from './terminal.js';

export interface OutputFile {
  path: string;
  content: string | Uint8Array | Iterable<string>;
  /** `report` by default. */
  kind?: OutputKind;
}

const CHOOSE_ANOTHER = 'Choose another path to write to.';
const CHUNK_LENGTH = 2 ** 18;
/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
const RENAME_MILLISECONDS = process.platform === 'win32' ? 5000 : 0;

/** Where a path will lead once its folders are made. "new/../a.ifc" leads to "a.ifc", though it cannot be opened yet. */
function placeOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const place = join(placeOf(dirname(path)), basename(path));
    return place !== path && statOf(place) ? placeOf(place) : place;
  }
}

const identityOf = (stats?: BigIntStats): string | undefined => stats && `${stats.dev} ${stats.ino}`;

/** The open file that a path such as /dev/stdout stands for. To open it anew would lose what it holds. */
function descriptorOf(path: string): number | undefined {
  const [, name, number] = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path) ?? [];
  if (name ?? number) return name ? (name === 'out' ? 1 : 2) : Number(number);
  const stats = statOf(path);
  return stats?.isFile()
    ? [1, 2].find((fd) => identityOf(fstatSync(fd, { bigint: true })) === identityOf(stats))
    : undefined;
}

export async function refuseClashes(
  files: readonly Omit<OutputFile, 'content'>[],
  inputs: readonly string[],
): Promise<void> {
  if (files.length === 0) return;
  const read = new Set(inputs.map((input) => identityOf(statOf(input))));
  const places = new Set<string>();
  for (const { path, kind = 'report' } of files) {
    const place = placeOf(path);
    const target = statOf(place);
    const refuse = (reason: string): InputError => new InputError(reason, CHOOSE_ANOTHER, { file: path });
    if (target?.isDirectory()) throw refuse('This is a folder.');
    if (target && read.has(identityOf(target))) throw refuse('The output would overwrite this input file.');
    if (target && !target.isFile()) continue;
    const reason = await reasonToSpare(place, kind, target !== undefined);
    if (reason)
      throw new InputError(
        reason,
        `${CHOOSE_ANOTHER} If you gave a pattern such as *.ifc, put a file name before it.`,
        { file: path },
      );
    const key = process.platform === 'linux' ? place : place.toLowerCase();
    if (places.has(key)) throw refuse('Two outputs would be written to this file.');
    places.add(key);
  }
}

function* chunksOf(content: OutputFile['content']): Generator<string | Uint8Array, void, void> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let chunk = '';
  for (const piece of content) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Waits for a slow reader, so that a long text is never in memory as a whole. */
export async function writeTo(stream: OutputStream, content: OutputFile['content']): Promise<void> {
  for (const chunk of chunksOf(content)) {
    stream.write(chunk);
    await stream.drain?.();
  }
}

async function writeDraft(draft: string, { content }: OutputFile, replaced?: BigIntStats): Promise<void> {
  const handle = await open(draft, 'wx', replaced && 0o600);
  try {
    await writeFile(handle, chunksOf(content));
    if (!replaced) return;
    await stubborn.attempt.chown(draft, Number(replaced.uid), Number(replaced.gid));
    await stubborn.attempt.chmod(draft, Number(replaced.mode));
  } finally {
    await handle.close();
  }
}

/** Writes every file beside its place first and then moves them in, so that no report is ever half written. */
export async function writeFiles(
  files: readonly OutputFile[],
  inputs: readonly string[],
  terminal: Terminal,
): Promise<void> {
  await refuseClashes(files, inputs);
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const file of files) {
      const { path, content } = file;
      const [existing, descriptor] = [statOf((current = path)), descriptorOf(path)];
      if (descriptor === 1 || descriptor === 2)
        await writeTo(descriptor === 1 ? terminal.stdout : terminal.stderr, content);
      else if (descriptor !== undefined)
        for (const chunk of chunksOf(content)) writeFileSync(descriptor, chunk);
      // A device or a pipe, such as /dev/null, must be written to and not replaced.
      else if (existing && !existing.isFile()) await writeFile(path, chunksOf(content));
      else {
        if (existing) accessSync(path, constants.W_OK);
        mkdirSync(dirname(path), { recursive: true });
        const target = existing ? realpathSync(path) : path;
        const draft = join(dirname(target), `.bpea-test-${randomBytes(6).toString('hex')}.tmp`);
        drafts.set(target, draft);
        await terminal.leftovers?.add(draft);
        await writeDraft(draft, file, existing);
      }
    }
    for (const [target, draft] of drafts)
      stubborn.retry.renameSync({ timeout: RENAME_MILLISECONDS })(draft, (current = target));
  } catch (error) {
    for (const draft of drafts.values()) if (statOf(draft)) rmSync(draft);
    const { code } = error as NodeJS.ErrnoException;
    throw code
      ? new InputError(`The file cannot be written (${code}).`, CHOOSE_ANOTHER, { file: current })
      : error;
  } finally {
    for (const draft of drafts.values()) terminal.leftovers?.forget(draft);
  }
}
