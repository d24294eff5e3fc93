import type { Model } from '../../model/building.js';
import type { Verdict } from '../../suite/verdict.js';
import type { Finding } from '../finding.js';
import { checkBoundaries } from './boundaries.js';
import { checkBuilding } from './building.js';
import { RunContext } from './context.js';
import { checkCounts } from './counts.js';
import { checkElements } from './elements.js';
import { checkProject } from './project.js';
import { checkSite } from './site.js';

/** One finding for each criterion, in the order of the report, as the default mode sees it. */
export function judge(model: Model, verdict: Verdict): Finding[] {
  const context = new RunContext(model, verdict);
  for (const check of [checkCounts, checkProject, checkSite, checkBuilding, checkElements, checkBoundaries])
    check(context);
  return context.ledger.close(model.faults);
}
