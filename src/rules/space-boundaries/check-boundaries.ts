// A rule may be blocked by the findings of those before it.
import { analyseBoundaries, type BoundaryAnalysis } from '../../boundaries/analyse.js';
import type { Bodies } from '../../boundaries/bodies.js';
import { isOutdoors } from '../../boundaries/bounded-space.js';
import { Ground } from '../../boundaries/generation/ground.js';
import { OutsideConditions } from '../../boundaries/outside-conditions.js';
import { energyOfBoundaries } from '../../energy/from-boundaries.js';
import type { EnergyModel } from '../../energy/model.js';
import { spaceTable } from '../../energy/space-table.js';
import type { Finding } from '../../findings/finding.js';
import { Measures } from '../../findings/measures.js';
import type { CheckResult } from '../../findings/result.js';
import type { Model } from '../../model/building.js';
import { northOf } from '../../model/north.js';
import type { ValidationError } from '../../model/unreadable.js';
import { BOUNDARIES_MISSING, describeAbsence } from './boundaries-missing.js';
import { BOUNDARIES_OVERLAP } from './boundaries-overlap.js';
import { BOUNDARY_AXIS_INWARD } from './boundary-axis-inward.js';
import { BOUNDARY_DESCRIPTION_WRONG } from './boundary-description-wrong.js';
import { BOUNDARY_ELEMENT_WRONG } from './boundary-element-wrong.js';
import { BOUNDARY_GROUND_WRONG } from './boundary-ground-wrong.js';
import { BOUNDARY_LINK_WRONG } from './boundary-link-wrong.js';
import { BOUNDARY_MALFORMED } from './boundary-malformed.js';
import { BOUNDARY_NAME_WRONG } from './boundary-name-wrong.js';
import { BOUNDARY_NOT_SPLIT } from './boundary-not-split.js';
import { BOUNDARY_OFF_ELEMENT } from './boundary-off-element.js';
import { BOUNDARY_OFF_OPENING } from './boundary-off-opening.js';
import { BOUNDARY_OFF_SPACE, describeCentreLines } from './boundary-off-space.js';
import { BoundaryContext } from './boundary-rule.js';
import { BOUNDARY_SIDE_WRONG, describeNoEnvelope } from './boundary-side-wrong.js';
import { BOUNDARY_TYPE_WRONG } from './boundary-type-wrong.js';
import { BOUNDARY_UNPAIRED } from './boundary-unpaired.js';
import { BOUNDARY_VIEW_MISSING } from './boundary-view-missing.js';
import { BOUNDARY_WINDING_INWARD } from './boundary-winding-inward.js';
import { ELEMENT_SIDE_DIFFERS } from './element-side-differs.js';
import { checkExportedEnvelope } from './exported-envelope.js';
import { HOLE_CUT_FOR_OPENING } from './hole-cut-for-opening.js';
import { OPENING_BOUNDARY_MISSING } from './opening-boundary-missing.js';
import { OPENING_OUTSIDE_HOST } from './opening-outside-host.js';
import { SPACE_NOT_CLOSED } from './space-not-closed.js';
import { SPACE_NOT_EVALUATED } from './space-not-evaluated.js';
import { SPACE_VOLUME_DIFFERS } from './space-volume-differs.js';
import { SPACES_OVERLAP } from './spaces-overlap.js';
import { VIRTUAL_BOUNDARY_APART } from './virtual-boundary-apart.js';

const ON_OWN_SPACE = [
  BOUNDARY_OFF_SPACE,
  SPACE_NOT_CLOSED,
  BOUNDARIES_OVERLAP,
  BOUNDARY_ELEMENT_WRONG,
  BOUNDARY_OFF_ELEMENT,
  SPACE_VOLUME_DIFFERS,
  BOUNDARY_AXIS_INWARD,
  BOUNDARY_WINDING_INWARD,
  OPENING_OUTSIDE_HOST,
  HOLE_CUT_FOR_OPENING,
  BOUNDARY_OFF_OPENING,
];
const ON_OTHER_SIDE = [
  BOUNDARY_NOT_SPLIT,
  BOUNDARY_SIDE_WRONG,
  BOUNDARY_UNPAIRED,
  VIRTUAL_BOUNDARY_APART,
  BOUNDARY_TYPE_WRONG,
  BOUNDARY_GROUND_WRONG,
];
const ON_MODEL = [
  BOUNDARY_ELEMENT_WRONG,
  BOUNDARY_LINK_WRONG,
  OPENING_BOUNDARY_MISSING,
  ELEMENT_SIDE_DIFFERS,
  BOUNDARY_NAME_WRONG,
  BOUNDARY_DESCRIPTION_WRONG,
  BOUNDARY_VIEW_MISSING,
];

interface BoundaryOptions {
  /** Gets the share that is done. */
  onProgress?: (share: number) => void;
  bodies?: Bodies;
  /** The level z = 0 by default. */
  ground?: Ground;
  /** The findings on the validity of the file, so that one defect is not reported twice. */
  faults?: ReadonlyMap<ValidationError, Finding>;
}

/** Checks a model's second-level space boundaries. */
export function checkBoundaries(
  model: Model,
  tolerance: number,
  options: BoundaryOptions = {},
): CheckResult & { analysis: BoundaryAnalysis; energy: EnergyModel } {
  const {
    onProgress,
    bodies,
    ground = new Ground(0, []),
    faults = new Map<ValidationError, Finding>(),
  } = options;
  const measures = new Measures('metre', tolerance);
  const analysis = analyseBoundaries(model, measures.tolerance, onProgress, bodies);
  const conditions = new OutsideConditions(
    model.elements,
    analysis.bodies,
    ground,
    measures.tolerance,
    analysis.gross,
  );
  const context = new BoundaryContext(model, analysis, measures, conditions, faults);
  const { indoors, collector } = context;
  const { boundedSpaces } = analysis;
  const energy = energyOfBoundaries(analysis, ground, northOf(model), measures.tolerance);
  if (!analysis.hasSurfaces) {
    context.onFile(BOUNDARIES_MISSING, describeAbsence(context));
    return { ...collector.result(), analysis, energy };
  }
  SPACES_OVERLAP.checkModel!(context);
  context.applyToFile(BOUNDARY_OFF_SPACE, describeCentreLines(context));
  context.applyToFile(BOUNDARY_SIDE_WRONG, describeNoEnvelope(context));
  for (const one of indoors) context.apply(BOUNDARIES_MISSING, one);
  for (const one of boundedSpaces) {
    context.apply(BOUNDARY_MALFORMED, one);
    if (!isOutdoors(one) && one.faces.length > 0) for (const rule of ON_OWN_SPACE) context.apply(rule, one);
  }
  for (const rule of ON_OTHER_SIDE) for (const one of indoors) context.apply(rule, one);
  for (const one of indoors) context.apply(SPACE_NOT_EVALUATED, one);
  checkExportedEnvelope(energy, context);
  for (const rule of ON_MODEL) rule.checkModel!(context);
  return { ...collector.result([spaceTable(energy)]), analysis, energy };
}
