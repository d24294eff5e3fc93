import { find } from './dom.js';

/** Radio buttons that choose a part of the page. The style sheet reads the choice from the body. */
export class Tabs<Value extends string> {
  onChange?: () => void;

  constructor(private readonly name: 'page' | 'view') {
    for (const input of document.querySelectorAll<HTMLInputElement>(`input[name=${name}]`))
      input.addEventListener('change', () => {
        this.value = input.value as Value;
        this.onChange?.();
      });
  }

  get value(): Value {
    return document.body.dataset[this.name] as Value;
  }

  set value(value: Value) {
    document.body.dataset[this.name] = value;
    this.inputOf(value).checked = true;
  }

  inputOf(value: Value): HTMLInputElement {
    return find(`input[name=${this.name}][value=${value}]`);
  }
}
