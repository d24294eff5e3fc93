import { counted } from '../../findings/wording.js';
import { card } from '../../report/html/card.js';
import { badge } from '../../report/html/labels.js';
import type { CardContext } from '../../report/html/page-data.js';
import { markup, type Content } from '../../report/safe-text.js';
import { fill, find, onKeys, perFrame } from '../dom.js';
import type { Entry } from './entry.js';

/** In pixels. */
const ROW_HEIGHT = 66;
/** Browsers lay out nothing much taller. In a longer list, a pixel of scrolling moves the rows by more than one. */
const MAX_HEIGHT = 8_000_000;

/** The findings that the filter leaves, and the one that is chosen in full. Only the rows in view exist. */
export class FindingList {
  onChoice?: (entry?: Entry) => void;
  private readonly viewport = find('#rows');
  private readonly rows = find('#rows > div');
  private readonly detail = find('#detail');
  private entries: readonly Entry[] = [];
  /** The place of the chosen finding among the entries, or -1. */
  private place = -1;

  constructor(
    private readonly total: number,
    private readonly context: CardContext,
  ) {
    const { viewport } = this;
    viewport.style.setProperty('--row', `${ROW_HEIGHT}px`);
    const redraw = perFrame(() => this.drawRows());
    viewport.addEventListener('scroll', redraw);
    new ResizeObserver(redraw).observe(viewport);
    viewport.addEventListener('click', ({ target }) => {
      const row = (target as Element).closest('.row');
      if (row) this.moveTo(Number(row.ariaPosInSet) - 1);
    });
    const page = (): number => Math.max(1, Math.floor(viewport.clientHeight / ROW_HEIGHT));
    onKeys(viewport, {
      ArrowDown: () => this.moveTo(this.place + 1),
      ArrowUp: () => this.moveTo(this.place - 1),
      PageDown: () => this.moveTo(this.place + page()),
      PageUp: () => this.moveTo(this.place - page()),
      Home: () => this.moveTo(0),
      End: () => this.moveTo(Infinity),
      Enter: () => this.moveTo(this.place),
    });
    const close = (): void => {
      this.onChoice?.();
      viewport.focus();
    };
    find('.close', this.detail).addEventListener('click', close);
    onKeys(find('#findings'), { Escape: close });
  }

  show(entries: readonly Entry[]): void {
    const { length } = (this.entries = entries);
    const all = counted(this.total, 'finding');
    find('#findings output').textContent = length === this.total ? all : `${length} of ${all}`;
    this.rows.style.height = `${Math.min(length * ROW_HEIGHT, MAX_HEIGHT)}px`;
    this.viewport.scrollTop = 0;
  }

  choose(entry: Entry | undefined): void {
    const { viewport, detail } = this;
    this.place = entry ? this.entries.indexOf(entry) : -1;
    detail.hidden = !entry;
    fill(detail.lastElementChild!, entry && card(entry.data, this.context));
    detail.lastElementChild!.scrollTop = 0;
    if (entry) {
      const [top, start] = [this.place * ROW_HEIGHT, viewport.scrollTop * this.gearing];
      const least = top + ROW_HEIGHT - viewport.clientHeight;
      viewport.scrollTop = Math.min(top, Math.max(start, least)) / this.gearing;
      viewport.setAttribute('aria-activedescendant', `row-${this.place}`);
    } else viewport.removeAttribute('aria-activedescendant');
    this.drawRows();
  }

  /** How far the rows move for a pixel of scrolling. */
  private get gearing(): number {
    const [height, { clientHeight }] = [this.entries.length * ROW_HEIGHT, this.viewport];
    return Math.max(1, (height - clientHeight) / (MAX_HEIGHT - clientHeight));
  }

  private moveTo(place: number): void {
    this.onChoice?.(this.entries[Math.max(0, Math.min(place, this.entries.length - 1))]);
  }

  private drawRows(): void {
    const { entries, gearing } = this;
    const { scrollTop, clientHeight } = this.viewport;
    const first = Math.max(0, Math.floor((scrollTop * gearing) / ROW_HEIGHT) - 2);
    const row = ({ data: { finding, age } }: Entry, i: number): Content => {
      const place = first + i;
      const top = place * ROW_HEIGHT - scrollTop * (gearing - 1);
      return markup`<div class="row" id="row-${place}" role="option" aria-selected="${String(place === this.place)}" aria-posinset="${place + 1}" aria-setsize="${entries.length}" data-id="${finding.id}" style="top:${top}px"><strong>${badge(finding.status)} ${age && badge(age)} ${finding.subject}</strong><span>${finding.message}</span></div>`;
    };
    fill(this.rows, entries.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 5).map(row));
  }
}
