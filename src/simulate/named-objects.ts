// Finds the objects of the input that a message of the engine speaks of.
import { append } from '../collections.js';
import type { EngineMessage } from './engine-log.js';

/** What stands before a name where the engine quotes or assigns it. */
const OPENER = /(["'=]|= |: |\[|, )$/;
const WORD = /[\p{L}\p{N}]+|[^\p{L}\p{N}\s]/gu;
const GOES_ON = /^[\p{L}\p{N}]|^\.\d/u;

const firstWordOf = (text: string): string => text.match(WORD)?.[0] ?? '';

export class NamedObjects<Source extends { name: string }> {
  /** By their first word, the longest first. */
  private readonly names = new Map<string, string[]>();

  /** `sources` are by name in capitals. */
  constructor(private readonly sources: ReadonlyMap<string, Source>) {
    for (const name of [...sources.keys()].sort((a, b) => b.length - a.length))
      append(this.names, firstWordOf(name), name);
  }

  /** In the order of the message, each once. */
  in({ lines }: EngineMessage): Source[] {
    return [...new Set(lines.flatMap((line) => this.inLine(line)))];
  }

  private inLine(line: string): Source[] {
    const found: Source[] = [];
    let end = 0;
    for (const { 0: word, index } of line.matchAll(WORD)) {
      if (index < end) continue;
      const rest = line.slice(index);
      const capitals = rest.toUpperCase();
      const name = this.names
        .get(word.toUpperCase())
        ?.find((one) => capitals.startsWith(one) && !GOES_ON.test(capitals.slice(one.length)));
      if (
        name === undefined ||
        !isUsedAsName(line.slice(0, index), rest.slice(0, name.length), rest.slice(name.length))
      )
        continue;
      found.push(this.sources.get(name)!);
      end = index + name.length;
    }
    return found;
  }
}

/** A room may be called "Zone" or "2". The engine writes names in capitals, unless it is still reading the input. */
function isUsedAsName(before: string, text: string, after: string): boolean {
  if (/["']$/.test(before) && /^["']/.test(after)) return true;
  if (/^[\d.\s-]+$/.test(text))
    return /\b(zone|surface|name|construction|material)\s*[=:]?\s*$/i.test(before);
  if (/\[[\w:]+\]\[$/.test(before)) return true;
  return !/[a-z]/.test(text) && (OPENER.test(before) || text.length > 3);
}
