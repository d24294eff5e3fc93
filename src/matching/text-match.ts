import type { ExpectedMaterial } from '../criteria/case-criteria.js';

/** A model has few distinct names of materials and boundaries, and uses each many times. */
const recent = new Map<string, readonly string[]>();
const MAX_RECENT = 1000;

/** Lower-case runs of letters and digits. */
export function tokensOf(text: string): readonly string[] {
  let tokens = recent.get(text);
  if (tokens) return tokens;
  if (recent.size > MAX_RECENT) recent.clear();
  recent.set(text, (tokens = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []));
  return tokens;
}

/** The text, if it has words to look for. */
export function worded(text: string | undefined): string | undefined {
  return text && tokensOf(text).length > 0 ? text : undefined;
}

function holdsRun(tokens: readonly string[], run: readonly string[]): boolean {
  for (let start = 0; run.length > 0 && start + run.length <= tokens.length; start++) {
    let held = 0;
    while (held < run.length && tokens[start + held] === run[held]) held++;
    if (held === run.length) return true;
  }
  return false;
}

/** `Basic Wall:WA34:3101` holds `WA34`, and `WA341` does not. */
export function holdsCode(text: string | undefined, code: string): boolean {
  return holdsRun(tokensOf(text ?? ''), tokensOf(code));
}

/** The words that look like a code: letters and then digits, such as WA34. */
export function codesIn(text = ''): string[] {
  return text.split(/[^\p{L}\p{N}]+/u).filter((token) => /^[A-Za-z]{1,4}\d+[A-Za-z]?$/.test(token));
}

/** Whether whole words of `text`, in a row, spell `phrase`, whatever the case, spaces and punctuation. */
export function holdsPhrase(text: string | undefined, phrase: string): boolean {
  const wanted = tokensOf(phrase).join('');
  const tokens = tokensOf(text ?? '');
  return tokens.some((_, start) => {
    let spelled = 0;
    for (let i = start; i < tokens.length && spelled < wanted.length; spelled += tokens[i++]!.length)
      if (!wanted.startsWith(tokens[i]!, spelled)) return false;
    return spelled === wanted.length;
  });
}

/** Whether the text is the title and no more, in the singular or the plural. */
export function isTitle(text: string | undefined, title: string): boolean {
  const stem = (words: string): string =>
    tokensOf(words)
      .map((token) => token.replace(/s$/, ''))
      .join('');
  return text !== undefined && stem(text) === stem(title);
}

/** A material that has no words in the vocabulary needs every word of its name. */
export function namesMaterial(
  text: string | undefined,
  { name, words, never = [], isWhole }: ExpectedMaterial,
): boolean {
  if (!words && isWhole) return tokensOf(text ?? '').join('') === tokensOf(name).join('');
  const holds = (choices: string): boolean => choices.split('|').some((word) => holdsPhrase(text, word));
  return (words ?? tokensOf(name)).every(holds) && !never.some(holds);
}
