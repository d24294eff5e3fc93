// What an output may never replace, whether or not this call reads it. A shell's pattern easily names such a file.
import { readFileSync } from 'node:fs';
import { isXmlModel } from '../commands/check-each.js';
import { isZip, unzipModel } from '../ifc/file/ifczip.js';
import { MAX_MODEL_BYTES } from '../model-file.js';
import { startOf } from '../platform/node.js';
import { withoutWideEncoding } from '../text-encoding.js';

/** What is written. A `copy` is a model that bpea-test has made, and `converted` an energy model. */
export type OutputKind = 'report' | 'copy' | 'converted' | 'verdict' | 'settings';

const PROTECTED_ENDINGS = /\.(ifc|ifczip|ifcxml|ifcxmlzip|gbxml|ids|ya?ml|idf|epjson|epw)$/i;

type Content =
  'a model' | 'a copy' | 'an IDS' | 'a weather file' | 'a verdict file' | 'a profile or a settings file';

async function contentOf(path: string): Promise<Content | undefined> {
  let start = startOf(path) ?? Buffer.alloc(0);
  if (isZip(start)) {
    const model = await unzipModel(readFileSync(path), path, MAX_MODEL_BYTES).catch(() => undefined);
    if (!model) return PROTECTED_ENDINGS.test(path) ? 'a model' : undefined;
    start = model.subarray(0, start.length);
  }
  const text = withoutWideEncoding(start).bytes.toString();
  const isInput =
    /^\s*(\/\*[^]*?\*\/\s*)*ISO-10303-21/i.test(text) || isXmlModel(start) || /\.(idf|epjson)$/i.test(path);
  if (isInput && text) return /written by bpea-test/i.test(text) ? 'a copy' : 'a model';
  if (/^\s*(<[?!][^]*?>\s*)*<(\w+:)?ids[\s>]/.test(text)) return 'an IDS';
  if (text.startsWith('LOCATION,')) return 'a weather file';
  // Of our own formats, only results have a command.
  if (/^\s*</.test(text) || !/\bformatVersion"?\s*:/.test(text) || /"command"\s*:/.test(text))
    return undefined;
  return /\bunit"?\s*:[^]*\btolerance"?\s*:|^elements:/m.test(text) && !/\brequirements"?\s*:/.test(text)
    ? 'a verdict file'
    : 'a profile or a settings file';
}

/** Any kind of file may end in .xml or .yaml, so only our own are replaced. */
async function isReplaceable(path: string, kind: OutputKind, content?: Content): Promise<boolean> {
  if (startOf(path)?.length === 0) return true;
  if (kind === 'converted') return content === 'a copy';
  const { isEmptyTemplate } = await import('../convert/template.js');
  return startOf(path) !== undefined && isEmptyTemplate(readFileSync(path, 'utf8'));
}

/** Why an output of this kind may not be written to the path. Nothing if it may. */
export async function reasonToSpare(
  path: string,
  kind: OutputKind,
  exists: boolean,
): Promise<string | undefined> {
  const content = exists ? await contentOf(path) : undefined;
  if (kind === 'converted' || kind === 'settings')
    return exists && !(await isReplaceable(path, kind, content))
      ? `The output would replace this file, which ${kind === 'settings' ? 'is not an empty template' : 'bpea-test did not write'}.`
      : undefined;
  const isOwn =
    (kind === 'copy' && content === 'a copy') || (kind === 'verdict' && content === 'a verdict file');
  if (content && !isOwn)
    return `The output would replace this file, which is ${content === 'a copy' ? 'a model' : content}.`;
  const ending = PROTECTED_ENDINGS.exec(path)?.[0];
  return kind === 'report' && ending ? `A report cannot have the ending ${ending}.` : undefined;
}
