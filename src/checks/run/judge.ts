import { invert, transformPoint, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygon.js';
import type { Verdict } from '../../suite/verdict.js';
import type { Finding } from '../finding.js';
import { checkBoundaries } from './boundaries.js';
import { checkBuilding } from './building.js';
import { RunContext } from './context.js';
import { checkCounts } from './counts.js';
import { checkElements } from './elements.js';
import { checkProject } from './project.js';
import { checkSite } from './site.js';
import { comparedPart, type JudgedModel } from './judged-model.js';
import { checkLacks } from './lacks.js';
import { listLeftOut } from './left-out.js';

/** The checks draw in the building's frame, and a report in the world's. Only a difference is worth drawing. */
function withOutlinesIn(world: Frame, { outlines, ...finding }: Finding): Finding {
  if (!outlines || finding.status === 'pass' || finding.status === 'blocked') return finding;
  const move = (rings?: readonly Ring[]): Ring[] | undefined =>
    rings?.map((ring) => ring.map((point) => transformPoint(world, point)));
  return { ...finding, outlines: { expected: move(outlines.expected), actual: move(outlines.actual) } };
}

/** One finding for each criterion, in the order of the report, as the default mode sees it. */
export function judge(model: JudgedModel, verdict: Verdict): Finding[] {
  const { ignoreConventions } = verdict;
  const context = new RunContext(ignoreConventions ? comparedPart(model) : model, verdict);
  for (const check of [
    listLeftOut,
    checkCounts,
    checkProject,
    checkSite,
    checkBuilding,
    checkElements,
    checkBoundaries,
    checkLacks,
  ])
    check(context);
  const toWorld = invert(context.alignment.fromWorld);
  return context.ledger.close(model.faults).map((finding) => withOutlinesIn(toWorld, finding));
}
