import type { Shape } from '../model/evidence.js';
import { unpackShapes } from '../report/drawing/packed-shapes.js';
import type { PageFinding, PageModel, PagePart } from '../report/html/page-data.js';

function inflated(name: PagePart): Response[] {
  return [...document.querySelectorAll(`script[data-part=${name}]`)].map(({ textContent }) => {
    const text = atob(textContent);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')));
  });
}

export async function unpackPage(): Promise<{ model: PageModel; shapes: Shape[]; findings: PageFinding[] }> {
  const [model, shapes, findings] = await Promise.all([
    inflated('model')[0]!.json() as Promise<PageModel>,
    inflated('shapes')[0]!.arrayBuffer(),
    Promise.all(inflated('findings').map((part) => part.json() as Promise<PageFinding[]>)),
  ]);
  return { model, shapes: unpackShapes(new Int32Array(shapes)), findings: findings.flat() };
}
