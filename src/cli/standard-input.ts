import { InputError } from '../input-error.js';
import type { ModelFile } from '../model-file.js';
import type { Terminal } from './terminal.js';

export const STDIN_ARGUMENT = '-';
/** What the reports call it. */
export const STDIN_NAME = '<stdin>';

/** On a terminal it gives nothing, since it would wait without a word. */
export async function readStandardInput(): Promise<Buffer> {
  const { maxBytesFor, tooLargeModel } = await import('../commands/open-model.js');
  const chunks: Buffer[] = [];
  let [size, maxBytes] = [0, 0];
  for await (const chunk of process.stdin.isTTY ? [] : (process.stdin as AsyncIterable<Buffer>)) {
    chunks.push(chunk);
    maxBytes ||= maxBytesFor(chunk);
    if ((size += chunk.length) > maxBytes) throw tooLargeModel(STDIN_NAME, chunks[0]!);
  }
  return Buffer.concat(chunks);
}

export function pipedModel({ stdin }: Terminal): ModelFile {
  if (stdin?.length) return { path: STDIN_NAME, content: stdin };
  throw new InputError('Standard input is empty.', 'Pipe a model in, or give the name of its file.', {
    file: STDIN_NAME,
  });
}
