import { gather, groupBy } from '../../collections.js';
import type { Topic } from '../../criteria/case-criteria.js';
import { sizeOf } from '../../energy/compare/apertures.js';
import type { Comparison } from '../../energy/compare/compare.js';
import type {
  ComparedFace,
  ComparedModel,
  ComparedZone,
  Panel,
  Tolerances,
} from '../../energy/compare/compared-model.js';
import type { Difference, SurfaceDifference } from '../../energy/compare/difference.js';
import { typeOfFace } from '../../energy/model.js';
import { amountOf } from '../../findings/areas.js';
import { Measures } from '../../findings/measures.js';
import type { CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { quoted } from '../../findings/wording.js';
import { invert, transformPoint, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { METRES_PER, type UnitName } from '../../model/length-units.js';
import { CriteriaCollector, type CollectorOptions } from '../test-cases/criteria-collector.js';

export const SOURCE = 'The energy model of the test case or reference';
export const BUILDING = { id: 'building', label: 'Building' };
const MAX_DRAWN = 300;

export interface ExpectedEnergyModel {
  model: ComparedModel;
  id: string;
  source?: string;
  /** For messages. */
  unit: UnitName;
  tolerances: Tolerances;
  /** The rules of `check` for gbXML, and the validity rules of IFC, that the reference breaks itself. */
  toleratedRules?: readonly string[];
  toleratedFaults?: string[];
  /** The test case that the export is known to be instead. */
  otherCase?: string;
}

export function behindOf({ behind, adjacent }: ComparedFace): string {
  if (adjacent) return `the space ${quoted(adjacent.label)}`;
  return behind === 'outdoors' ? 'outdoor air' : behind === 'ground' ? 'the ground' : 'no space';
}

function movedBack(rings: readonly Ring[], frame: Frame): Ring[] {
  const back = invert(frame);
  return rings.map((ring) => ring.map((point) => transformPoint(back, point)));
}

/** Records criteria, and words their results. The key of a criterion is the id of its rule. */
export class EnergyContext {
  readonly measures: Measures;
  readonly collector: CriteriaCollector;
  /** The wrong sides, by the space that the export has behind them. */
  private readonly sidesTowards: Map<ComparedZone | undefined, SurfaceDifference[]>;
  private readonly topics = new Map<string, ReturnType<CriteriaCollector['about']>>();
  private readonly uses = new Map<string, number>();
  private readonly warned = new Set<string>();

  constructor(
    readonly expected: ExpectedEnergyModel,
    readonly comparison: Comparison,
    options: CollectorOptions,
  ) {
    this.sidesTowards = groupBy(
      comparison.differences.filter(
        ({ kind }) => kind === 'surface-side' || kind === 'surface-neighbour',
      ) as SurfaceDifference[],
      ({ actual }) => actual!.adjacent,
    );
    this.measures = new Measures(expected.unit, expected.tolerances.length);
    this.collector = new CriteriaCollector(expected, this.measures, options);
  }

  /** Gives the id of the finding. */
  on(topic: Topic, rule: Rule, result: CriterionResult, explainedBy: readonly string[] = []): string {
    const subject = this.topics.get(topic.id) ?? this.collector.about(topic, undefined);
    this.topics.set(topic.id, subject);
    const id = subject.id(rule.id);
    const use = (this.uses.get(id) ?? 0) + 1;
    this.uses.set(id, use);
    const cause = result.cause ?? result.defect?.id ?? '';
    subject.record(
      rule.id,
      rule,
      { ...result, cause },
      result.status === 'pass' ? undefined : { explainedBy },
    );
    return use > 1 ? `${id}/${use}` : id;
  }

  onBuilding(rule: Rule, result: CriterionResult): void {
    this.on(BUILDING, rule, result);
  }

  /** A warning that many surfaces share is given once. */
  onFace(face: Panel, rule: Rule, result: CriterionResult, explainedBy: readonly string[]): void {
    if (result.status === 'warn' && this.warned.has(result.message)) return;
    if (result.status === 'warn') this.warned.add(result.message);
    this.on(face, rule, result, explainedBy);
  }

  /** A report draws in the coordinates of the export. */
  inExport({ expected, actual }: Difference['outlines']): Difference['outlines'] {
    const { frame } = this.comparison;
    return { expected: movedBack(expected, frame), actual: movedBack(actual, frame) };
  }

  /** The walls, doors and windows of the envelope: where north puts them, and where the export has them. */
  envelopeByNorth(): Difference['outlines'] {
    const faces = gather(this.expected.model.zones, ({ surfaces, apertures }) => [...surfaces, ...apertures]);
    const rings = faces
      .filter(({ behind, polygon }) => behind === 'outdoors' && Math.abs(polygon.normal[2]) < 0.5)
      .slice(0, MAX_DRAWN)
      .map(({ polygon }) => polygon.outer);
    return {
      expected: movedBack(rings, this.comparison.frameByNorth),
      actual: movedBack(rings, this.comparison.frame),
    };
  }

  /** Whether an extra space lies only where the IFC reference has no space behind its surfaces. */
  isVoid({ kind, pair }: Difference): boolean {
    if (kind !== 'space-extra' || !this.expected.model.hasThickness) return false;
    const sides = this.sidesTowards.get(pair!.actual[0]);
    return sides?.every(({ expected }) => expected!.behind === 'adiabatic') ?? false;
  }

  /** Of a surface, opening or shade of the export. */
  nameOf({ entity }: Panel): string {
    const { id, type, globalId, xpath, line } = entity!;
    if (!xpath) return `#${id} ${type}`;
    return `The ${type} ${globalId ? quoted(globalId) : `on line ${line}`}`;
  }

  /** Such as "wall towards outdoor air". */
  describe(face: ComparedFace): string {
    return `${typeOfFace({ outward: face.polygon.normal, behind: face.behind })} towards ${behindOf(face)}`;
  }

  area(area: number): string {
    const isImperial = this.expected.unit === 'inch' || this.expected.unit === 'foot';
    return isImperial ? `${amountOf(area / METRES_PER.foot ** 2)} ft²` : `${amountOf(area)} m²`;
  }

  sizeOf(panels: readonly Panel[]): string {
    return sizeOf(panels)
      .map((size) => this.measures.length(size, 3))
      .join(' by ');
  }
}
