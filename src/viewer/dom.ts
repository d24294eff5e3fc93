import { markup, type Content } from '../report/safe-text.js';

/** A part of the page that the report always has. */
export function find<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T {
  return root.querySelector<T>(selector)!;
}

/** The only way in which markup gets into the page, so that a model's text stays text. */
export function fill(element: Element, content: Content): void {
  element.innerHTML = markup`${content}`.text;
}

/** Gives a function that has `draw` called once before the next frame. */
export function perFrame(draw: () => void): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      draw();
    });
  };
}

/** By the `key` of each. The browser keeps its own shortcuts. */
export function onKeys(element: HTMLElement, actions: Record<string, () => void>): void {
  element.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/** In pixels. */
const CLICK_SLOP = 4;

/** A click that does not end a drag, at so many pixels from the element's top left corner. */
export function onTap(element: HTMLElement, action: (x: number, y: number) => void): void {
  let pressed = { x: 0, y: 0 };
  element.addEventListener('pointerdown', (event) => (pressed = event));
  element.addEventListener('click', ({ x, y }) => {
    const { left, top } = element.getBoundingClientRect();
    if (Math.hypot(x - pressed.x, y - pressed.y) <= CLICK_SLOP) action(x - left, y - top);
  });
}
