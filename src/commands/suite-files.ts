import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';
import { filesIn, joinPath, startOf } from '../platform/node.js';
import { asBuffer } from '../text-encoding.js';

const MODEL_FILE = /\.(ifc(xml)?(zip)?|gbxml)$/i;

/** Reads only the start of a file. */
export function holdsGbxml(source: ModelSource): boolean {
  const start = typeof source === 'string' ? startOf(source) : asBuffer(source.content);
  return start !== undefined && isGbxml(start);
}

/** `case3` is in `Case_3.ifc` and `Test Case 03.ifc`, but not in `case31.ifc` or `staircase3.ifc`. */
export function namesCase(fileName: string, caseName: string): boolean {
  const parts = (text: string): string[] =>
    (text.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).map((part) => part.replace(/^0+(?=\d)/, ''));
  const wanted = parts(caseName);
  const found = parts(fileName.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/test(?=\p{L})/giu, '$& '));
  return found.some((_, start) => wanted.every((part, i) => found[start + i] === part));
}

export function modelsIn(folder: string): string[] {
  try {
    const isModel = (name: string): boolean =>
      MODEL_FILE.test(name) || (/\.xml$/i.test(name) && holdsGbxml(joinPath(folder, name)));
    return filesIn(folder).filter((name) => !name.startsWith('.') && isModel(name));
  } catch {
    throw new InputError(
      'This is not a folder that can be read.',
      'Give the folder that holds the exports.',
      { file: folder },
    );
  }
}

/** The paths of the models that `suite` may read. None if it is no folder. */
export function modelsOfSuite(folder: string): string[] {
  try {
    return modelsIn(folder).map((name) => joinPath(folder, name));
  } catch {
    return [];
  }
}
