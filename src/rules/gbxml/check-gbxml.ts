import { enclosedVolume } from '../../boundaries/shell.js';
import { append, groupBy } from '../../collections.js';
import { energyOfGbxml, type ShellFacts } from '../../energy/from-gbxml.js';
import type { EnergyModel } from '../../energy/model.js';
import { spaceTable } from '../../energy/space-table.js';
import type { CheckResult, Table } from '../../findings/result.js';
import { counted } from '../../findings/wording.js';
import { declaredTypeOf } from '../../model/gbxml-types.js';
import type { GbxmlModel, Space } from '../../model/gbxml.js';
import type { EntityRef } from '../../model/unreadable.js';
import { BOUNDARIES_MISSING } from '../space-boundaries/boundaries-missing.js';
import type { CheckedSurface } from './checked-surface.js';
import { checkDocument } from './document.js';
import { checkEnclosure, type Enclosure, type Enclosures, type ShapedSurface } from './enclosure.js';
import { checkAdjacency, GBXML_ADJACENCY } from './gbxml-adjacency.js';
import { checkBuildingAreas } from './gbxml-area.js';
import { azimuthOrigin, checkAzimuth } from './gbxml-azimuth.js';
import { checkBackToBack } from './gbxml-back-to-back.js';
import { checkConstructions } from './gbxml-construction-missing.js';
import { GbxmlContext } from './gbxml-context.js';
import { checkEnvelope } from './gbxml-envelope-missing.js';
import { checkGroundContact } from './gbxml-ground-contact.js';
import { checkInsertionPoint } from './gbxml-insertion-point.js';
import { checkLocation } from './gbxml-location.js';
import { checkNames } from './gbxml-name-repeated.js';
import { checkNormal, noteUnknownNormals, type Facing } from './gbxml-normal-reversed.js';
import { checkShape } from './gbxml-polyloop-missing.js';
import { checkShades } from './gbxml-shade-in-space.js';
import { checkShellPlace } from './gbxml-shell-apart.js';
import { checkSize } from './gbxml-size.js';
import { checkSpaceBoundaries } from './gbxml-space-boundary.js';
import { checkStoreyOf, checkStoreys } from './gbxml-storeys.js';
import { checkSunExposure } from './gbxml-sun-exposure.js';
import { checkTilt } from './gbxml-tilt.js';
import { checkColumns } from './gbxml-type-place.js';
import { checkSurfaceTilt, GBXML_TYPE_TILT } from './gbxml-type-tilt.js';
import { checkTypeName, GBXML_TYPE_UNKNOWN } from './gbxml-type-unknown.js';
import { checkGrade } from './gbxml-wall-across-grade.js';
import { traceShellLeak, traceToHoles, traceToPlugs, traceToStrays } from './leaks.js';
import { checkLoop } from './loops.js';
import { checkOpenings } from './openings.js';
import { inFixedOrder } from './order.js';
import { OverlappingSpaces } from './overlapping-spaces.js';
import { viewOf } from './rectangles.js';
import { checkShell, type Shell } from './shells.js';
import { solidsOf } from './solids.js';
import { ENVELOPE_NOT_CLOSED, judgeEnvelopes } from '../space-boundaries/envelope-not-closed.js';
import { checkAmounts } from './stated-amounts.js';

function checkSurfaces(
  model: GbxmlModel,
  surfaces: readonly ShapedSurface[],
  enclosures: Enclosures,
  origin: number,
  context: GbxmlContext,
): CheckedSurface[] {
  const modelAzimuth = model.location?.modelAzimuth ?? 0;
  return surfaces.map((surface) => {
    const { polygon, rectangle } = surface;
    const facing = polygon
      ? checkNormal(surface, polygon, enclosures, context)
      : { isEnclosing: surface.type !== 'Shade' };
    const adjacency = checkSurfaceType(surface, facing, context);
    checkTilt(surface, facing, context);
    checkAzimuth(surface, facing, origin, modelAzimuth, context);
    if (polygon) checkSize(surface, viewOf(polygon, rectangle?.azimuth), context);
    checkInsertionPoint(surface, facing, modelAzimuth, context);
    return { surface, facing, adjacency, ...checkOpenings(surface, facing, context) };
  });
}

function factsOf({ boundedSpace, faces }: Enclosure): ShellFacts {
  const outward = new Map([...faces].map(([{ entity }, face]) => [entity, face.outward]));
  return { outward, volume: enclosedVolume(boundedSpace), gapArea: boundedSpace.gapArea };
}

function tableOf(energy: EnergyModel, enclosures: Enclosures): Table {
  const all = energy.zones.map(({ space }) => enclosures.get(space as Space)!);
  const { columns, rows, ...table } = spaceTable(energy);
  return {
    ...table,
    columns: columns.map((column) => (column.key === 'globalId' ? { ...column, title: 'Id' } : column)),
    // Which surfaces are floors is known only from the inside.
    rows: rows.map((row, i) => (all[i]!.obstacle ? { ...row, floorArea: null } : row)),
  };
}

/** Holds a model to the gbXML Implementation Guide. `onProgress` gets the share that is done. */
export function checkGbxml(
  asWritten: GbxmlModel,
  tolerance: number,
  onProgress?: (share: number) => void,
): CheckResult & { energy: EnergyModel } {
  const model = inFixedOrder(asWritten);
  const context = new GbxmlContext(model, tolerance);
  const { spaces, root } = model;
  checkDocument(model, context);
  for (const check of [checkLocation, checkStoreys, checkConstructions, checkNames]) check(model, context);
  if (spaces.length === 0 || model.surfaces.length === 0) {
    const message = `The file has ${counted(spaces.length, 'space')} and ${counted(model.surfaces.length, 'surface')}.`;
    context.on(BOUNDARIES_MISSING, root, { message });
    return {
      ...context.collector.result(),
      energy: energyOfGbxml(asWritten, () => ({ outward: new Map() })),
    };
  }

  const onDocument = context.collector.findings.length;
  let steps = 0;
  const step = (): void => onProgress?.(++steps / (2 * spaces.length));
  const surfaces = model.surfaces.map((surface) => ({ ...surface, ...checkShape(surface, context) }));
  const around = new Map<Space | undefined, ShapedSurface[]>();
  for (const surface of surfaces)
    for (const space of new Set(surface.adjacent)) append(around, space, surface);
  const enclosures = new Map<Space | undefined, Enclosure>();
  for (const space of spaces) {
    enclosures.set(space, checkEnclosure(space, around.get(space) ?? [], context));
    step();
  }
  const origin = azimuthOrigin(model, surfaces, context);
  const checked = checkSurfaces(model, surfaces, enclosures, origin, context);
  const shells = new Map(spaces.map((space) => [space, checkShell(space, context)]));
  checkSides(checked, enclosures, shells, root, context);

  const byId = groupBy(checked, ({ surface }) => surface.entity.globalId);
  const holes = new Map(checked.map((one) => [one.surface, one.holes]));
  for (const enclosure of enclosures.values()) {
    const shell = shells.get(enclosure.space);
    if (shell) {
      checkShellPlace(shell, enclosure, context);
      traceShellLeak(shell, enclosure, context);
    }
    traceToHoles(enclosure, (surface) => holes.get(surface), context);
    traceToStrays(enclosure, context);
    noteUnknownNormals(enclosure, context);
    checkSpaceBoundaries(enclosure, byId, context);
    checkStoreyOf(enclosure, model, context);
    step();
  }
  checkAmounts(enclosures, shells, context);
  checkBuildingAreas(model, context);
  for (const { owner, loop } of model.otherLoops) checkLoop(loop, owner, context, true);
  const energy = energyOfGbxml(asWritten, (space) => factsOf(enclosures.get(space)!), origin);
  // Any other failure of the surfaces is the more exact cause.
  const cause = context.collector.findings.slice(onDocument).find(({ status }) => status === 'fail');
  for (const { result } of judgeEnvelopes(energy, { area: (area) => context.area(area) }))
    context.follows(context.on(ENVELOPE_NOT_CLOSED, root, result), cause?.id);
  return { ...context.collector.result([tableOf(energy, enclosures)]), energy };
}

/** The rules on what lies behind the surfaces. */
function checkSides(
  checked: readonly CheckedSurface[],
  enclosures: Enclosures,
  shells: ReadonlyMap<Space, Shell | undefined>,
  root: EntityRef,
  context: GbxmlContext,
): void {
  const surfaces = checked.map(({ surface }) => surface);
  const solids = solidsOf(enclosures, shells);
  const overlaps = new OverlappingSpaces(context);
  overlaps.check(solids);
  checkBackToBack(checked, overlaps, context);
  overlaps.claimEffects(enclosures, checked);
  traceToPlugs(enclosures, checked, context);
  checkColumns(checked, context);
  checkEnvelope(checked, root, context);
  checkGrade(surfaces, enclosures, root, context);
  checkGroundContact(checked, context);
  checkSunExposure(checked, context);
  checkShades(surfaces, solids, context);
}

/** Gives the id of its failure of gbxml-adjacency. */
function checkSurfaceType(surface: ShapedSurface, facing: Facing, context: GbxmlContext): string | undefined {
  const type = declaredTypeOf(surface);
  context.onSurface(GBXML_TYPE_UNKNOWN, surface, checkTypeName(surface));
  if (!type) return undefined;
  const result = checkAdjacency(surface, type, facing.isEnclosing);
  const id = context.onSurface(GBXML_ADJACENCY, surface, result);
  const failure = typeof result === 'object' && result.status !== 'warn' ? id : undefined;
  // Both show that its type is wrong.
  context.follows(context.onSurface(GBXML_TYPE_TILT, surface, checkSurfaceTilt(surface, facing)), failure);
  return failure;
}
