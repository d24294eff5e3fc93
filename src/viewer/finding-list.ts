interface Row {
  card: HTMLDetailsElement;
  subject: string;
  /** What a search looks in. */
  text?: string;
}

/** Filters the findings of the page, and keeps track of the one that is chosen. A finding is known by its index. */
export class FindingList {
  chosen?: number;
  onChoice?: (index: number) => void;
  onReset?: () => void;
  private readonly form = document.querySelector<HTMLFormElement>('#filters')!;
  private readonly groups = [...document.querySelectorAll<HTMLDetailsElement>('.group')].map((group) => ({
    group,
    wasOpen: group.open,
  }));
  private readonly rows: Row[] = [...document.querySelectorAll<HTMLDetailsElement>('.finding')].map(
    (card) => ({
      card,
      subject: card.querySelector('strong')!.textContent,
    }),
  );
  private narrowing?: { label: string; includes: (index: number) => boolean };

  constructor() {
    const { form, rows } = this;
    form.hidden = rows.length === 0;
    form.addEventListener('input', () => this.filter());
    form.addEventListener('submit', (event) => event.preventDefault());
    form.querySelector('button')!.addEventListener('click', () => {
      this.showAll();
      this.onReset?.();
    });
    rows.forEach(({ card }, index) => {
      card.querySelector('summary')!.addEventListener('click', (event) => {
        // The first click on an open finding chooses it, and only the second closes it.
        if (card.open && this.chosen !== index) event.preventDefault();
        this.choose(index);
      });
    });
    addEventListener('hashchange', () => this.followLink());
    if (rows[0]?.card.dataset.status === 'fail') this.choose(0);
    this.followLink();
  }

  subjectOf(index: number): string {
    return this.rows[index]!.subject;
  }

  /** Shows only the findings of something that was picked. */
  narrowTo(label: string, includes: (index: number) => boolean): void {
    this.form.reset();
    this.narrowing = { label, includes };
    this.choose(undefined);
    this.filter();
    this.form.scrollIntoView({ block: 'nearest' });
  }

  private showAll(): void {
    this.form.reset();
    this.narrowing = undefined;
    this.filter();
  }

  private choose(index: number | undefined): void {
    this.rows[this.chosen ?? -1]?.card.removeAttribute('aria-current');
    this.chosen = index;
    if (index === undefined) return;
    this.rows[index]!.card.setAttribute('aria-current', 'true');
    this.onChoice?.(index);
  }

  private followLink(): void {
    const index = this.rows.findIndex(({ card }) => `#${encodeURI(card.id)}` === location.hash);
    const card = this.rows[index]?.card;
    if (!card) return;
    if (card.hidden) this.showAll();
    card.open = card.closest<HTMLDetailsElement>('.group')!.open = true;
    card.scrollIntoView();
    this.choose(index);
  }

  private filter(): void {
    const { form, rows, narrowing } = this;
    const value = (name: string): string => (form.elements.namedItem(name) as HTMLInputElement).value;
    const [status, rule, subject] = [value('status'), value('rule'), value('subject')];
    const words = value('text').toLowerCase().split(/\s+/).filter(Boolean);
    const textOf = (row: Row): string =>
      (row.text ??= [...row.card.querySelectorAll(':scope > summary, .meta')]
        .map((part) => part.textContent)
        .join(' ')
        .toLowerCase());
    let shown = 0;
    rows.forEach((row, index) => {
      const { dataset } = row.card;
      const isShown =
        (!status || dataset.status === status) &&
        (!rule || dataset.rule === rule) &&
        (!subject || row.subject === subject) &&
        (narrowing?.includes(index) ?? true) &&
        words.every((word) => textOf(row).includes(word));
      row.card.hidden = !isShown;
      if (isShown) shown++;
    });
    const isFiltered = Boolean(status || rule || subject || narrowing || words.length);
    for (const { group, wasOpen } of this.groups) {
      group.hidden = !group.querySelector('.finding:not([hidden])');
      group.open = isFiltered || wasOpen;
    }
    form.querySelector('p')!.hidden = !isFiltered;
    form.querySelector('output')!.textContent =
      `${shown} of ${rows.length} findings${narrowing ? `, for ${narrowing.label}` : ''}`;
  }
}
