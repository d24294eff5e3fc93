import { coverOnDrag } from './drop.js';

/** A frame with `srcdoc` resolves links against the page's address, so they would load the page into it. */
function keepLinksInside(frame: Window): void {
  frame.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link) return;
    event.preventDefault();
    frame.location.hash = link.hash;
  });
}

/** The HTML report. Its own policy lets no script run in it but the viewer. */
export function reportFrame(html: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.title = 'Report';
  // On a file:// page, a frame with a blob: URL has another origin, and hides its events.
  frame.srcdoc = html;
  frame.onload = () => {
    keepLinksInside(frame.contentWindow!);
    coverOnDrag(frame.contentWindow!);
    // The page hears no key while the report has the focus.
    frame.contentWindow!.addEventListener(
      'keydown',
      ({ key }) => dispatchEvent(new KeyboardEvent('keydown', { key })),
      true,
    );
  };
  return frame;
}
