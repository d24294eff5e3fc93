import { basename } from 'node:path';
import type { ComparedResult } from '../checks/baseline.js';
import type { Evidence } from '../model/evidence.js';
import { titleOf } from './description.js';
import { filters, viewerPanel } from './html/controls.js';
import { listFindings, listingOf } from './html/findings.js';
import { heading } from './html/heading.js';
import { packScene } from './html/pack-scene.js';
import { page } from './html/page.js';
import { appendices } from './html/tables.js';
import { markup } from './safe-text.js';

/** One page that works offline. Without evidence it has no 3D view, and quotes no lines. */
export function formatHtml(result: ComparedResult, evidence?: Evidence): string {
  const listing = listingOf(result);
  const scene = evidence?.scene.objects.length ? evidence.scene : undefined;
  return page(
    `${result.verdict.toUpperCase()}: ${basename(result.file.name)}, ${titleOf(result)}`,
    markup`${heading(result)}
<main>
${scene && viewerPanel(scene)}
<section aria-label="Findings">
${filters(listing.findings)}
${listFindings(result, listing, evidence?.source)}
${appendices(result)}
</section>
</main>`,
    scene ? packScene(scene, listing.findings) : null,
  );
}
