import type { ChalkInstance } from 'chalk';
import { counted, listed } from '../../findings/wording.js';
import { FIGURE_TITLES, figureCells, signed, type Impact, type SpaceFigures } from '../impact.js';
import { printable } from '../safe-text.js';
import { shortened, wrapped } from './columns.js';

const FIRST_SPACES = 5;
const NAME_WIDTH = 28;
const FIRST_FIGURES = 3;

function buildingLines({ building }: Impact, chalk: ChalkInstance): string[] {
  const line = (name: string, cells: readonly string[]): string =>
    `${name.padEnd(20)}${cells.map((cell) => cell.padStart(14)).join('')}`.trimEnd();
  return [
    chalk.bold(line('Building', FIGURE_TITLES)),
    ...building.map((figure) => {
      const text = line(`${figure.title} ${figure.unit}`, figureCells(figure));
      return figure.difference ? chalk.yellow(text) : text;
    }),
  ];
}

function spaceLine({ name, differing }: SpaceFigures, verbose: boolean): string {
  const parts = differing
    .slice(0, verbose ? undefined : FIRST_FIGURES)
    .map(({ title, difference, unit }) => `${title.toLowerCase()} ${signed(difference!)} ${unit}`);
  if (parts.length < differing.length) parts.push('…');
  return `  ${shortened(printable(name), verbose ? Infinity : NAME_WIDTH).padEnd(NAME_WIDTH)}  ${parts.join(', ')}`;
}

/** The building, and the spaces that differ most. */
export function impactLines(impact: Impact, chalk: ChalkInstance, verbose: boolean): string[] {
  const { title, spaces, notes } = impact;
  const compared = spaces.filter(({ figures }) => figures[0]!.difference !== null);
  const differing = compared.filter((space) => space.differing.length > 0);
  const shown = verbose ? differing : differing.slice(0, FIRST_SPACES);
  const unbounded = spaces.filter(({ isComputed }) => !isComputed).map(({ name }) => printable(name));
  const summary =
    differing.length > 0
      ? `Differences in ${differing.length} of ${counted(compared.length, 'space')} (exported minus computed):`
      : 'No space differs.';
  return [
    chalk.bold(title),
    ...buildingLines(impact, chalk),
    ...(compared.length > 0 ? [chalk.bold(summary)] : []),
    ...shown.map((space) => spaceLine(space, verbose)),
    ...(shown.length < differing.length
      ? [chalk.dim(`  ${differing.length - shown.length} more. --verbose lists them.`)]
      : []),
    ...(unbounded.length > 0
      ? [`Spaces that cannot be bounded: ${verbose ? unbounded.join(', ') : listed(unbounded)}`]
      : []),
    ...notes.map((note) => chalk.dim(printable(note))),
    '',
  ].flatMap((line) => wrapped(line));
}
