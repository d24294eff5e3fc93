import { Filters } from './filters.js';

/** The findings of the page, and the one that is chosen. A finding is known by its index. */
export class FindingList {
  chosen?: number;
  onChoice?: (index: number) => void;
  private readonly findings = [...document.querySelectorAll<HTMLElement>('.finding')];
  readonly filters = new Filters(this.findings);

  constructor(hasShape: (index: number) => boolean) {
    this.findings.forEach((finding, index) => {
      // A subject's card stands for the first of its lines.
      const card = finding.closest('details')!;
      if (card !== finding && card.querySelector('.finding') !== finding) return;
      card.querySelector('summary')!.addEventListener('click', (event) => {
        // The first click on a failure that the page came with open chooses it, and only the second closes it.
        if (card === finding && card.open && this.chosen !== index) event.preventDefault();
        this.choose(index);
      });
    });
    addEventListener('hashchange', () => this.followLink());
    document.addEventListener('click', ({ target }) => {
      if ((target as Element).closest('a')?.hash === location.hash) this.followLink();
    });
    const open = this.findings.flatMap((finding, index) => (finding.matches('[open]') ? index : []));
    this.choose(open.find(hasShape));
    this.followLink();
  }

  choose(index: number | undefined): void {
    this.findings[this.chosen ?? -1]?.removeAttribute('aria-current');
    this.chosen = index;
    if (index === undefined) return;
    this.findings[index]!.setAttribute('aria-current', 'true');
    this.onChoice?.(index);
  }

  private followLink(): void {
    const index = this.findings.findIndex(({ id }) => `#${encodeURI(id)}` === location.hash);
    const finding = this.findings[index];
    if (!finding) return;
    if (finding.hidden) this.filters.showAll();
    finding.closest('details')!.open = finding.closest<HTMLDetailsElement>('.group')!.open = true;
    finding.scrollIntoView();
    this.choose(index);
  }
}
