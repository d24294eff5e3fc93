import { byId } from './dom.js';
import type { OwnFiles, Task } from './messages.js';

/**
 * What the model is checked against, and with which settings. Only the user changes these.
 * An option's value is `check:<profile>`, `run:<case>`, `own` or `settings`.
 */
export class CriteriaForm {
  private readonly select = byId<HTMLSelectElement>('criteria');
  private readonly strict = byId<HTMLInputElement>('strict');
  private readonly impact = byId<HTMLInputElement>('impact');
  private hasChosen = false;
  /** The IDS files and profiles behind the option `own`. */
  private own: File[] = [];
  /** With the requirements that it names. */
  private settings?: { file: File; named: File[] };

  constructor(onChange: () => void) {
    for (const control of [this.select, this.strict, this.impact])
      control.addEventListener('change', () => {
        this.hasChosen ||= control === this.select;
        this.showOptions();
        onChange();
      });
    this.showOptions();
  }

  get files(): OwnFiles {
    const own = this.select.value === 'own' ? this.own : [];
    return { settings: this.settings?.file, requirements: [...(this.settings?.named ?? []), ...own] };
  }

  /** The requirements that the page has, with these in the place of any that have their names. */
  requirementsWith(files: readonly File[]): File[] {
    const all = [...this.own, ...(this.settings?.named ?? []), ...files];
    return [...new Map(all.map((file) => [file.name, file])).values()];
  }

  get task(): Task {
    const [kind, name = ''] = this.select.value.split(':');
    if (kind === 'run') return { command: 'run', testCase: name, strict: this.strict.checked };
    const profiles = kind === 'settings' ? undefined : kind === 'own' ? this.own : [name];
    return { command: 'check', profiles, impact: this.impact.checked && this.hasImpact };
  }

  choose(value: string): void {
    this.select.value = value;
    this.hasChosen = true;
    this.showOptions();
  }

  /** Lists the user's IDS files or profiles, in the place of earlier ones, and chooses them. */
  useOwn(files: File[]): void {
    this.own = files;
    this.list(
      'own',
      'Your requirements',
      files.map(({ name }) => name),
    );
    this.choose('own');
  }

  /** Its `profiles` join the list. They are chosen only if the user has chosen nothing else. */
  useSettings(file: File, named: File[], profiles?: string[]): void {
    const isFree = !this.hasChosen || this.select.value === 'settings';
    this.dropSettings();
    this.settings = { file, named };
    if (profiles) this.list('settings', 'From your settings', profiles).dataset.impact = 'true';
    if (profiles && isFree) this.select.value = 'settings';
    this.showOptions();
  }

  dropSettings(): void {
    this.settings = undefined;
    byId('settings-group')?.remove();
    this.showOptions();
  }

  private list(value: string, label: string, names: string[]): HTMLOptionElement {
    const id = `${value}-group`;
    byId(id)?.remove();
    const option = new Option(names.join(', '), value);
    this.select.appendChild(Object.assign(document.createElement('optgroup'), { id, label })).append(option);
    return option;
  }

  private get hasImpact(): boolean {
    return this.select.selectedOptions[0]!.dataset.impact === 'true';
  }

  private showOptions(): void {
    this.strict.parentElement!.hidden = !this.select.value.startsWith('run:');
    this.impact.parentElement!.hidden = !this.hasImpact;
    byId('about').textContent = this.select.selectedOptions[0]!.dataset.about ?? '';
    byId('use-settings').textContent = this.settings ? `Remove ${this.settings.file.name}` : 'Use settings';
  }
}
