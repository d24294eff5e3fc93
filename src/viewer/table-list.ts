import type { Building, ModelObject } from './building.js';
import { find } from './dom.js';
import { patternOf, type Matches } from './findings/filter.js';

/** The tables, and the buttons that lead to them. */
export class TableList {
  onOpen?: () => void;
  /** Those that are about a space. */
  private readonly rows: { row: HTMLElement; space: ModelObject }[];

  constructor({ spaces }: Building) {
    const byGlobalId = new Map(spaces.map((space) => [space.entity.globalId, space]));
    this.rows = [...document.querySelectorAll<HTMLElement>('tr[data-id]')].flatMap((row) => {
      const space = byGlobalId.get(row.dataset.id);
      return space ? { row, space } : [];
    });
    const tables = document.querySelectorAll<HTMLDetailsElement>('#tables > details');
    document.querySelectorAll('#causes nav button').forEach((button, i) =>
      button.addEventListener('click', () => {
        this.onOpen?.();
        tables[i]!.open = true;
        tables[i]!.scrollIntoView();
        find('summary', tables[i]).focus();
      }),
    );
  }

  show({ filter: { storey, object, words } }: Matches): void {
    const patterns = words.map(patternOf);
    for (const { row, space } of this.rows)
      row.hidden =
        (storey ?? space.storey) !== space.storey ||
        (object?.space ?? space) !== space ||
        !patterns.every((pattern) => pattern.test(row.textContent));
  }
}
