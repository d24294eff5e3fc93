// Fits text into so many pixels, which SVG does not do by itself.
import { once, remembered } from '../../collections.js';

/** A shorter stump says nothing. */
const FEWEST_LETTERS = 4;

const ruler = once(() => {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.font = `600 10.5px ${getComputedStyle(document.body).fontFamily}`;
  return context;
});
const widths = new Map<string, number>();

export function widthOf(text: string): number {
  return remembered(widths, text, () => ruler().measureText(text).width);
}

/** Empty if there is too little room. */
export function shortened(text: string, room: number): string {
  if (widthOf(text) <= room) return text;
  const letters = Math.floor((text.length * (room - widthOf('…'))) / widthOf(text));
  return letters >= FEWEST_LETTERS ? `${text.slice(0, letters).trimEnd()}…` : '';
}

/** Breaks a text between its words. The last line that it may have takes the rest. */
export function wrapped(text: string, room: number, maxLines: number): string[] {
  if (maxLines < 1) return [];
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === maxLines || (lines.length > 0 && widthOf(longer) <= room))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  const fitted = lines.map((line) => shortened(line, room));
  return fitted[0] ? fitted.filter(Boolean) : [];
}
