import type { Result } from '../../findings/result.js';
import type { Evidence } from '../../model/evidence.js';
import { basename } from '../../platform/node.js';
import { titleOf } from '../description.js';
import { packScene } from '../drawing/pack-scene.js';
import { markup, type Content } from '../safe-text.js';
import { listCauses } from './causes.js';
import { filters, viewerPanel } from './controls.js';
import { listFindings } from './findings.js';
import { heading } from './heading.js';
import { impactSection } from './impact.js';
import { listingOf } from './listing.js';
import { pageWriter } from './page.js';
import { appendices } from './tables.js';

/** Illustrations are left out beyond these sizes: of a test case's page, and of any other. */
const [CASE_BYTES, MODEL_BYTES] = [1_400_000, 8_000_000];

/** One page that works offline. */
export function formatHtml(result: Result, evidence: Evidence): string {
  const listing = listingOf(result);
  const scene = evidence.scene.objects.length > 0 ? evidence.scene : undefined;
  const title = `${result.verdict.toUpperCase()}: ${basename(result.file.name)}, ${titleOf(result)}`;
  const write = pageWriter(title, scene ? packScene(scene, listing) : null);
  const [top, panel, lead, form, tables] = [
    heading(result, listing[0]),
    scene && viewerPanel(scene),
    [listCauses(result), impactSection(result)],
    filters(listing),
    appendices(result),
  ];
  const around = (findings: Content): string =>
    write(
      markup`${top}\n<main>${panel}\n<section aria-label="Findings">${lead}${form}\n${findings}${tables}</section></main>`,
    );
  const room = (result.command === 'run' ? CASE_BYTES : MODEL_BYTES) - Buffer.byteLength(around(''));
  return around(listFindings(result, listing, evidence, room));
}
