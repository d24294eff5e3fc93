import { STATUS_HEADINGS } from '../../report/html/labels.js';
import type { PageGroup } from '../../report/html/page-data.js';
import { markup, type Content } from '../../report/safe-text.js';
import { labelOf, nameOf, type Building } from '../building.js';
import { fill, find } from '../dom.js';
import type { Filter, Matches } from './filter.js';

export const NO_FILTER: Filter = {
  words: [],
  group: undefined,
  status: undefined,
  storey: undefined,
  object: undefined,
};

/** In milliseconds: how long typing must pause before the search is made. */
const PAUSE = 150;

function option(value: string | number, text: string): Content {
  return markup`<option value="${value}">${text}</option>`;
}

function chip(name: keyof Filter, text: string): Content {
  return markup`<button type="button" value="${name}" title="${text}" aria-label="Remove the filter: ${text}"><span>${text}</span> ✕</button>`;
}

/** The search, and the other filters. */
export class FilterBar {
  onChange?: (change: Partial<Filter>) => void;
  private readonly form = find<HTMLFormElement>('#filters');
  private readonly search = find<HTMLInputElement>('[name=words]', this.form);
  private readonly storey = find<HTMLSelectElement>('[name=storey]', this.form);
  private readonly space = find<HTMLSelectElement>('[name=space]', this.form);
  private readonly status = find<HTMLSelectElement>('[name=status]', this.form);
  private readonly clear = find('[name=clear]', this.form);
  private readonly chips = find('.chips', this.form);
  /** The storey whose spaces are offered, once any are. */
  private offered?: Pick<Filter, 'storey'>;
  private words: readonly string[] = [];

  constructor(
    private readonly building: Building,
    private readonly groups: readonly PageGroup[],
    hasNew: boolean,
  ) {
    const { form, search, storey, space, status } = this;
    const statuses = [...new Set(groups.map((group) => group.status))];
    fill(status, [
      option('', 'Any status'),
      hasNew && option('new', 'New failures'),
      statuses.map((one) => option(one, STATUS_HEADINGS[one])),
    ]);
    fill(storey, [option('', 'All storeys'), building.storeys.map(({ index, name }) => option(index, name))]);
    status.hidden = status.length < 3;
    storey.hidden = building.storeys.length < 2;
    space.hidden = building.spaces.length < 2;

    let timer = 0;
    search.addEventListener('input', () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        this.words = search.value.split(/\s+/).filter(Boolean);
        this.onChange?.({ words: this.words });
      }, PAUSE);
    });
    storey.addEventListener('change', () =>
      this.onChange?.({ storey: storey.value ? Number(storey.value) : undefined }),
    );
    space.addEventListener('change', () =>
      this.onChange?.({ object: space.value ? building.spaces[Number(space.value)] : undefined }),
    );
    status.addEventListener('change', () => this.onChange?.({ status: status.value || undefined }));
    this.chips.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest('button');
      if (button) this.onChange?.({ [button.value]: undefined });
    });
    this.clear.addEventListener('click', () => this.onChange?.(NO_FILTER));
    form.addEventListener('submit', (event) => event.preventDefault());
    document.addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.target === search) return;
      event.preventDefault();
      search.select();
    });
  }

  show({ filter }: Matches): void {
    const { words, group, status, storey, object } = filter;
    if (words !== this.words) this.search.value = (this.words = words).join(' ');
    if (!this.offered || this.offered.storey !== storey) this.offerSpaces(storey);
    const space = object ? this.building.spaces.indexOf(object) : -1;
    this.storey.value = String(storey ?? '');
    this.space.value = space < 0 ? '' : String(space);
    this.status.value = status ?? '';
    fill(this.chips, [
      group !== undefined && chip('group', this.groups[group]!.title),
      object && (space < 0 || this.space.hidden) && chip('object', labelOf(object)),
    ]);
    this.clear.hidden = words.length === 0 && (group ?? status ?? storey ?? object) === undefined;
  }

  private offerSpaces(storey: number | undefined): void {
    const { compare } = new Intl.Collator('en', { numeric: true });
    const spaces = this.building.spaces
      .flatMap((one, i) => (storey === undefined || one.storey === storey ? { i, name: nameOf(one) } : []))
      .sort((a, b) => compare(a.name, b.name));
    fill(this.space, [option('', 'All spaces'), spaces.map(({ i, name }) => option(i, name))]);
    this.offered = { storey };
  }
}
