import { find } from '../dom.js';
import type { Matches } from './filter.js';

/** The causes and the other groups of findings, of which one may be chosen. */
export class CauseList {
  /** Gets nothing if the choice is taken back. */
  onChoice?: (group?: number) => void;
  private readonly groups = [...document.querySelectorAll<HTMLButtonElement>('.cause > button')].map(
    (button) => ({
      button,
      index: Number(button.value),
      total: Number(find<HTMLDataElement>('data', button).value),
    }),
  );

  constructor() {
    for (const { button, index } of this.groups)
      button.addEventListener('click', () => {
        this.onChoice?.(button.ariaPressed === 'true' ? undefined : index);
        button.parentElement!.scrollIntoView({ block: 'nearest' });
      });
  }

  show({ filter, counts }: Matches): void {
    for (const { button, index, total } of this.groups) {
      const count = counts.get(index) ?? 0;
      button.ariaPressed = String(index === filter.group);
      button.classList.toggle('unmatched', count === 0);
      find('data', button).textContent = count === total ? String(total) : `${count}/${total}`;
    }
  }
}
