import { byId, offer, stemOf } from './dom.js';
import type { Reports } from './messages.js';

/** The place where a file that the page has made stays on offer, whichever model is checked. */
export class MadeFile {
  private files?: { made: File; source: File };
  private shown?: File;

  /** `what` is the file in a button's words, such as "the copy". */
  constructor(
    private readonly id: string,
    private readonly what: string,
    check: (file: File) => void,
  ) {
    this.part('check').onclick = () => {
      const { made, source } = this.files!;
      check(this.shown === made ? source : made);
    };
  }

  /** `isModel` says whether the page can check the file. */
  show(
    name: string,
    source: File,
    { verdict, counts, cause, made, html, bcf, template }: Reports,
    isModel: boolean,
  ): void {
    const file = new File([made!], name);
    this.files = { made: file, source };
    offer(this.part('save'), made, name);
    offer(this.part('report'), new Blob([html], { type: 'text/html' }), `${name}.html`);
    offer(this.part('bcf'), bcf, `${stemOf(file)}.bcf`);
    offer(this.part('template'), template, 'bpea-test.yaml');
    this.part('check').hidden = !isModel;
    this.part('text').textContent =
      verdict === 'pass'
        ? `${name} is ready (${counts}).`
        : `${name} is written, but it has faults (${counts}). The largest: ${cause?.replace(/\.$/, '')}.`;
    byId(this.id).className = `notice ${verdict}`;
    byId(this.id).hidden = false;
    this.follow(this.shown);
    this.part('save').focus();
  }

  /** Tells it which model is being checked. */
  follow(shown: File | undefined): void {
    this.shown = shown;
    this.part('check').textContent = shown === this.files?.made ? 'Check the original' : `Check ${this.what}`;
  }

  clear(): void {
    this.files = undefined;
    for (const link of byId(this.id).querySelectorAll('a')) offer(link, undefined, '');
    byId(this.id).hidden = true;
  }

  private part(name: string): HTMLAnchorElement {
    return byId(`${this.id}-${name}`);
  }
}
