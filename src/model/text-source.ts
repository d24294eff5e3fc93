import type { Source, SourceLine } from './evidence.js';

const MAX_LINE_LENGTH = 400;

/** Quotes a file in which an entity starts at its line and goes on while the lines are indented, as in XML. */
export function textSource(text: string): Source {
  const lines = text.split(/\r\n?|\n/);
  const indentOf = (line: string): number => line.search(/\S|$/);
  return {
    quote({ line: first }, maxLines) {
      const some = lines.slice(first - 1, first - 1 + maxLines);
      const depths = some.map((line) => Math.ceil((indentOf(line) - indentOf(some[0]!)) / 2));
      const end = depths.findIndex((depth, i) => i > 0 && depth <= 0);
      return some.slice(0, end < 0 ? maxLines : end).map((line, i): SourceLine => {
        const whole = line.trim();
        const cut = whole.length > MAX_LINE_LENGTH ? `${whole.slice(0, MAX_LINE_LENGTH)}…` : whole;
        return { line: first + i, text: cut, depth: depths[i]! };
      });
    },
    placementChain: () => [],
  };
}
