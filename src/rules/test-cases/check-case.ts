import type { CaseCriteria, ExpectedElement } from '../../criteria/case-criteria.js';
import type { CaseFindings } from '../../findings/conclude.js';
import type { Finding } from '../../findings/finding.js';
import { invert, transformPoint, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import type { CheckedModel } from '../../matching/checked-model.js';
import { splitOffExtras } from '../../matching/extras.js';
import { reportBoundaries } from './boundaries/boundaries.js';
import { CaseContext } from './case-context.js';
import type { CollectorOptions } from './criteria-collector.js';
import { reportLosses } from './data-lost.js';
import { reportCounts } from './elements/element-count.js';
import { reportElements, reportShapes } from './elements/elements.js';
import { reportExportSettings } from './export-setting.js';
import { listExtras } from './extras.js';
import { listLeftOut } from './left-out.js';
import { reportLacks } from './only-in-export.js';
import { reportOtherCase, type OtherCase } from './other-case.js';
import { reportBuilding } from './places/building.js';
import { reportProject } from './places/project.js';
import { reportSite } from './places/site.js';

/** The checks draw in the building's frame, and a report in the world's. Only a difference is worth drawing. */
function moveOutlines(finding: Finding, toWorld: Frame): void {
  const { outlines, status } = finding;
  if (!outlines) return;
  const move = (rings?: readonly Ring[]): Ring[] | undefined =>
    rings?.map((ring) => ring.map((point) => transformPoint(toWorld, point)));
  if (status === 'pass' || status === 'blocked') delete finding.outlines;
  else finding.outlines = { expected: move(outlines.expected), actual: move(outlines.actual) };
}

export interface CaseOptions extends CollectorOptions {
  /** Gives the test cases that the model may be instead. */
  otherCases?: () => OtherCase[];
}

/** One finding for each criterion, in the order of the report, as the default mode sees it. */
export function checkCase(
  whole: CheckedModel,
  criteria: CaseCriteria,
  { otherCases, ...options }: CaseOptions = {},
): CaseFindings {
  const { model, extras } = splitOffExtras(whole, criteria);
  const context = new CaseContext(model, criteria, whole.boundaries, options);
  if (otherCases) reportOtherCase(context, otherCases);
  for (const report of [
    reportExportSettings,
    listLeftOut,
    reportCounts,
    reportProject,
    reportSite,
    reportBuilding,
    reportElements,
    reportBoundaries,
    reportLacks,
    reportLosses,
  ])
    report(context);
  listExtras(context.collector, extras);
  const toWorld = invert(context.alignment.fromWorld);
  const closed = context.collector.close(model.faults);
  for (const finding of closed.findings) moveOutlines(finding, toWorld);
  return closed;
}

/** What is wrong with the presence and shape of some elements, and with the boundaries. The model has no extras. */
export function checkShapes(
  model: CheckedModel,
  criteria: CaseCriteria,
  elements: readonly ExpectedElement[],
): Finding[] {
  const context = new CaseContext(model, criteria, model.boundaries, { listsPass: () => false });
  reportShapes(context, elements);
  reportBoundaries(context);
  return context.collector.close([]).findings;
}
