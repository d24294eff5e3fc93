import { append, gather, maxBy } from '../../collections.js';
import type { Topic } from '../../criteria/case-criteria.js';
import { compareModels } from '../../energy/compare/compare.js';
import type { ComparedFace, ComparedModel, Panel, Tolerances } from '../../energy/compare/compared-model.js';
import { areParallel } from '../../energy/compare/cover.js';
import type { Difference, Kind } from '../../energy/compare/difference.js';
import { pairsByZone, type ZonePair } from '../../energy/compare/zone-pairs.js';
import type { CaseFindings } from '../../findings/conclude.js';
import type { Finding } from '../../findings/finding.js';
import type { CheckResult } from '../../findings/result.js';
import { note, pass, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { counted, quoted, rounded } from '../../findings/wording.js';
import type { ValidationError } from '../../model/unreadable.js';
import type { CollectorOptions } from '../test-cases/criteria-collector.js';
import { isHiding, ownFailuresOf, reportDocumentFinding } from './document-findings.js';
import { checkBuilding, ENERGY_BUILDING } from './energy-building.js';
import { reportConstructions } from './energy-construction.js';
import { BUILDING, EnergyContext, type ExpectedEnergyModel } from './energy-context.js';
import { checkLocation, ENERGY_LOCATION } from './energy-location.js';
import { checkMirrored, ENERGY_MIRRORED } from './energy-mirrored.js';
import { checkNorth, ENERGY_NORTH } from './energy-north.js';
import { describeOpeningPlace, ENERGY_OPENING_PLACE } from './energy-opening-place.js';
import { describeOpeningSize, ENERGY_OPENING_SIZE } from './energy-opening-size.js';
import { describeOpening, ENERGY_OPENING } from './energy-opening.js';
import { describeShade, ENERGY_SHADE } from './energy-shade.js';
import { describeSpaces, ENERGY_SPACE } from './energy-space.js';
import { reportStoreys } from './energy-storeys.js';
import { describeArea, ENERGY_SURFACE_AREA } from './energy-surface-area.js';
import { describeNeighbour, ENERGY_SURFACE_NEIGHBOUR } from './energy-surface-neighbour.js';
import { describePlace, ENERGY_SURFACE_PLACE } from './energy-surface-place.js';
import { describeSide, ENERGY_SURFACE_SIDE } from './energy-surface-side.js';

export interface ExportedEnergyModel {
  model: ComparedModel;
  /** What `check` finds in gbXML, or the validation errors of IFC. */
  checked?: CheckResult;
  faults: readonly ValidationError[];
}

/** Each function gets only the kinds that have the fields it asks for. */
const RULE_OF: Record<Kind, [Rule, (difference: never, context: EnergyContext) => CriterionResult]> = {
  'spaces-merged': [ENERGY_SPACE, describeSpaces],
  'space-split': [ENERGY_SPACE, describeSpaces],
  'space-missing': [ENERGY_SPACE, describeSpaces],
  'space-extra': [ENERGY_SPACE, describeSpaces],
  'surface-displaced': [ENERGY_SURFACE_PLACE, describePlace],
  'surface-neighbour': [ENERGY_SURFACE_NEIGHBOUR, describeNeighbour],
  'surface-side': [ENERGY_SURFACE_SIDE, describeSide],
  'surface-of-other-space': [ENERGY_SURFACE_NEIGHBOUR, describeNeighbour],
  'surface-doubled': [ENERGY_SURFACE_PLACE, describePlace],
  'surface-missing': [ENERGY_SURFACE_PLACE, describePlace],
  'surface-extra': [ENERGY_SURFACE_PLACE, describePlace],
  'surface-area': [ENERGY_SURFACE_AREA, describeArea],
  'opening-kind': [ENERGY_OPENING, describeOpening],
  'opening-size': [ENERGY_OPENING_SIZE, describeOpeningSize],
  'opening-moved': [ENERGY_OPENING_PLACE, describeOpeningPlace],
  'opening-missing': [ENERGY_OPENING, describeOpening],
  'opening-extra': [ENERGY_OPENING, describeOpening],
  'shade-missing': [ENERGY_SHADE, describeShade],
  'shade-extra': [ENERGY_SHADE, describeShade],
};

const OTHER_BUILDING = `${BUILDING.id}/${ENERGY_BUILDING.id}`;
const MIRRORED = `${BUILDING.id}/${ENERGY_MIRRORED.id}`;
const NORTH = `${BUILDING.id}/${ENERGY_NORTH.id}`;

/** Something that only the export has is known by its place, since exporters renumber their ids. */
function topicOf({ expected, actual, pair }: Difference): Topic {
  const zone = pair?.expected[0];
  if (expected) return expected;
  if (zone && !actual) return zone;
  const { polygon } = actual ?? pair!.actual[0]!.surfaces[0]!;
  const place = polygon.inner.map((value) => rounded(value + 1e-4, 1)).join();
  return { id: `${zone?.id ?? 'extra'}@${place}`, label: (actual ?? pair!.actual[0]!).label };
}

/** The surface of the export that should hold an opening. */
function surfaceAt(opening: Panel, { actual }: ZonePair): Panel | undefined {
  const { inner } = opening.polygon;
  return maxBy(
    gather(actual, ({ surfaces }) => surfaces).filter(
      (one) => areParallel(opening, one) && one.polygon.covers(inner),
    ),
    ({ polygon }) => -Math.abs(polygon.heightOf(inner)),
  );
}

class EnergyModelCheck {
  /** The ids of the findings on differences: by each, by room, and by the expected thing. */
  private readonly ids = new Map<Difference | undefined, string>();
  private readonly idsByRoom = new Map<ZonePair | undefined, string[]>();
  private readonly idsByTopic = new Map<string, string[]>();
  private readonly recorded = new Set<string>();
  private readonly pairOf: ReturnType<typeof pairsByZone>;
  private readonly failures: Finding[];
  private readonly hiding: string[];
  /** The rooms that each instance of the export belongs to. */
  private readonly rooms = new Map<number | undefined, ZonePair[]>();

  constructor(
    private readonly context: EnergyContext,
    private readonly exported: ExportedEnergyModel,
  ) {
    this.pairOf = pairsByZone(context.comparison.pairs);
    this.failures = exported.checked ? ownFailuresOf(exported.checked) : [];
    this.hiding = this.failures.filter(isHiding).map(({ id }) => `file/${id}`);
    for (const pair of context.comparison.pairs)
      for (const zone of pair.actual)
        for (const { entity } of [zone, ...zone.surfaces, ...zone.apertures])
          append(this.rooms, entity?.id, pair);
  }

  run(): CaseFindings {
    const { context } = this;
    context.on(BUILDING, ENERGY_BUILDING, checkBuilding(context), this.hiding);
    context.on(BUILDING, ENERGY_MIRRORED, checkMirrored(context), [OTHER_BUILDING]);
    if (!context.comparison.turn.isMirrored)
      context.on(BUILDING, ENERGY_NORTH, checkNorth(context), [OTHER_BUILDING]);
    const location = checkLocation(context);
    if (location) context.on(BUILDING, ENERGY_LOCATION, location, [OTHER_BUILDING]);
    for (const difference of context.comparison.differences) this.reportDifference(difference);
    const ofSpaces = context.comparison.differences.filter(
      ({ kind }) => kind.startsWith('space') || kind === 'surface-displaced',
    );
    reportStoreys(context, [OTHER_BUILDING, ...ofSpaces.slice(0, 1).map((one) => this.ids.get(one)!)]);
    this.reportPasses();
    reportConstructions(context, (face) => [OTHER_BUILDING, ...(this.idsByTopic.get(face.id) ?? [])]);
    this.noteShades();
    for (const failure of this.failures) this.reportFailure(failure);
    return context.collector.close(this.exported.faults);
  }

  private reportDifference(difference: Difference): void {
    const { context } = this;
    const { kind, pair, actual, area, outlines, follows } = difference;
    // The surfaces around a void are right if the void is.
    if (follows && context.isVoid(follows)) return;
    const [rule, describe] = RULE_OF[kind];
    const spaces = pair?.actual.map(({ entity }) => entity!) ?? [];
    const panel = kind === 'opening-missing' ? surfaceAt(difference.expected!, pair!) : actual;
    const [entity, ...related] = [...(panel?.entity ? [panel.entity] : []), ...spaces];
    const result = {
      area,
      entity,
      ...(related.length > 0 && { related }),
      outlines: context.inExport(outlines),
      ...describe(difference as never, context),
    };
    const hiding = /missing|area|side/.test(kind) ? this.hiding : [];
    const topic = topicOf(difference);
    const id = context.on(topic, rule, result, [OTHER_BUILDING, ...hiding, this.ids.get(follows) ?? '']);
    this.ids.set(difference, id);
    this.recorded.add(`${topic.id} ${rule.id}`);
    append(this.idsByTopic, topic.id, id);
    const faces = [difference.expected, actual] as (ComparedFace | undefined)[];
    const { pairOf } = this;
    for (const room of new Set([
      pair,
      ...gather(faces, (face) => [pairOf.get(face?.adjacent), pairOf.get(face?.zone)]),
    ]))
      if (room) append(this.idsByRoom, room, id);
  }

  private pass(topic: Topic, rule: Rule, message: string, entity: Panel['entity']): void {
    const key = `${topic.id} ${rule.id}`;
    if (this.recorded.has(key)) return;
    this.recorded.add(key);
    this.context.on(topic, rule, pass(message, { entity }));
  }

  /** What has no counterpart, or differs in another way, is not known to pass. */
  private reportPasses(): void {
    const { context } = this;
    const { pairs, counterparts, actual: exported } = context.comparison;
    for (const { expected, actual } of pairs)
      if (expected.length === 1 && actual.length === 1)
        this.pass(
          expected[0]!,
          ENERGY_SPACE,
          `It is the space ${quoted(actual[0]!.label)}.`,
          actual[0]!.entity,
        );
    for (const [face, other] of counterparts) {
      if (!other || this.idsByTopic.has(face.id)) continue;
      const [{ entity }, name] = [other, context.nameOf(other)];
      if ('kind' in face) {
        this.pass(face, ENERGY_OPENING, `${name} stands for it.`, entity);
        this.pass(face, ENERGY_OPENING_SIZE, `It is ${context.sizeOf([face])}.`, entity);
        this.pass(face, ENERGY_OPENING_PLACE, `${name} is in its place.`, entity);
        continue;
      }
      this.pass(face, ENERGY_SURFACE_PLACE, `${name} is in its place.`, entity);
      this.pass(
        face,
        face.adjacent ? ENERGY_SURFACE_NEIGHBOUR : ENERGY_SURFACE_SIDE,
        `It is a ${context.describe(face)}.`,
        entity,
      );
    }
    for (const shade of exported.shades.length > 0 ? context.expected.model.shades : [])
      this.pass(shade, ENERGY_SHADE, 'The export has a shade here.', undefined);
  }

  private noteShades(): void {
    const { expected, comparison } = this.context;
    const [wanted, found] = [expected.model.shades.length, comparison.actual.shades.length];
    if (wanted > 0 === found > 0) return;
    const message = `Only the ${wanted > 0 ? 'reference' : 'export'} has shades (${counted(wanted || found, 'face')}), so they are not compared.`;
    this.context.onBuilding(ENERGY_SHADE, note(message));
  }

  /** Where the comparison finds a fault, it has the better words. */
  private reportFailure(failure: Finding): void {
    const { entity, related = [] } = failure;
    const rooms = gather([entity, ...related], (one) => this.rooms.get(one?.id) ?? []);
    const inRooms =
      rooms.length > 0 ? gather(rooms, (room) => this.idsByRoom.get(room) ?? []) : [...this.ids.values()];
    const turned = failure.rule === 'gbxml-azimuth' ? [NORTH] : [];
    const explainedBy = isHiding(failure)
      ? []
      : [OTHER_BUILDING, MIRRORED, ...turned, ...inRooms.slice(0, 20)];
    const expected = this.rooms.get(entity?.id)?.[0]!.expected ?? [];
    reportDocumentFinding(failure, { checked: this.exported.checked!, expected, explainedBy }, this.context);
  }
}

/** One finding for each criterion. What follows from another failure is blocked by it. */
export function checkEnergyModel(
  expected: ExpectedEnergyModel,
  exported: ExportedEnergyModel,
  options: CollectorOptions,
): CaseFindings {
  const comparison = compareModels(expected.model, exported.model, expected.tolerances);
  return new EnergyModelCheck(new EnergyContext(expected, comparison, options), exported).run();
}

/** Whether the spaces and surfaces agree, however the export is turned. */
export function isRightBuilding(
  expected: ComparedModel,
  actual: ComparedModel,
  tolerances: Tolerances,
): boolean {
  return compareModels(expected, actual, tolerances).differences.every(({ kind }) =>
    /^(opening|shade)/.test(kind),
  );
}
