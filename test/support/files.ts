import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main } from '../../src/cli/main.js';
import { packagePath } from '../../src/platform/node.js';

const scratch = mkdtempSync(join(tmpdir(), 'bpea-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const exportPath = (name) => packagePath('test', 'fixtures', 'exports', name);
export const readExport = (name) => readFileSync(exportPath(name), 'latin1');
export const scratchFolder = () => mkdtempSync(join(scratch, 'f'));

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** It is all zeros, and takes no room on most file systems. */
export function sparseFile(name, megabytes) {
  const path = scratchFile(name, '');
  truncateSync(path, megabytes * 2 ** 20);
  return path;
}

/** The rows of EXPECTED.tsv. */
export function expectedRows() {
  const [, ...lines] = readExport('EXPECTED.tsv').trim().split('\n');
  return lines.map((line) => {
    const [file, command, status, globalId, remark] = line.split('\t');
    return { file, command: command.split(' '), status: Number(status), globalId, remark };
  });
}

/** Runs a command line in this process. */
export async function cli(args, { isTTY = false, env = {}, stdin = undefined } = {}) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY, write: (text) => (output[name] += text) });
  const status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr'), env, stdin });
  return { status, ...output };
}

export const inputPath = (name) => packagePath('test', 'fixtures', 'inputs', name);
export const readInput = (name) => readFileSync(inputPath(name), 'latin1');

export const PROGRAM = packagePath('dist', 'bpea-test.cjs');

/** Runs a command line, and gives its JSON result with the exit status. */
export async function cliJson(args) {
  const { status, stdout, stderr } = await cli([...args, '--json', '-']);
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}
