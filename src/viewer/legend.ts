import { markup } from '../report/safe-text.js';
import { fill, find } from './dom.js';
import { FABRIC, type Painting } from './painting.js';

const ALWAYS = { uncounted: 'Not in the energy model', [FABRIC]: 'Walls and slabs' };

/** The colours that are in use, each with a box that turns it off. */
export class Legend {
  onChange?: () => void;
  private readonly root = find('#legend');

  constructor(readonly hidden: Set<string>) {
    this.root.addEventListener('change', ({ target }) => {
      const { value, checked } = target as HTMLInputElement;
      if (checked) hidden.delete(value);
      else hidden.add(value);
      this.onChange?.();
      find(`[value="${value}"]`, this.root).focus();
    });
  }

  show({ colouring: { legend, unit }, colours }: Painting): void {
    const used = new Set(colours.values());
    // A scale is shown whole.
    const keys = Object.entries({ ...legend, ...ALWAYS }).filter(
      ([colour]) => used.has(colour) || colour.startsWith('band-'),
    );
    fill(this.root, [
      unit && markup`<b>${unit}</b>`,
      keys.map(
        ([colour, label]) =>
          markup`<label><input type="checkbox" value="${colour}" style="--key:var(--${colour})"${!this.hidden.has(colour) && markup` checked`}>${label}</label>`,
      ),
    ]);
  }
}
