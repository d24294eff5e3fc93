import { groupBy, remembered, sumBy } from '../../../collections.js';
import { realLayers } from '../../../energy/u-value.js';
import { squareMetres } from '../../../findings/areas.js';
import { FindingCollector } from '../../../findings/collector.js';
import type { RuleResult, Violation } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { counted, located, quoted, rounded } from '../../../findings/wording.js';
import type { Element } from '../../../model/building.js';
import type { Construction, ThermalData, ThermalLayer, ThermalMaterial } from '../../../model/thermal.js';
import type { EntityRef } from '../../../model/unreadable.js';
import { areaOfSurface, type ThermalSurface } from './surfaces.js';

export const ENERGYPLUS = 'EnergyPlus Input Output Reference';

/** A construction or a material, with the surfaces that depend on it. */
interface Use<T> {
  subject: T;
  surfaces: ThermalSurface[];
  area: number;
}

export interface MaterialUse extends Use<ThermalMaterial> {
  layers: ThermalLayer[];
  constructions: Use<Construction>[];
}

/** `dependent` are the constructions that the flaw affects, if it spares some. */
type MaterialResult = (Violation & { dependent?: Use<Construction>[] }) | 'pass' | undefined;

export interface SimulationRule extends Rule {
  check(context: SimulationContext): void;
}

export interface SimulationInput {
  surfaces: ThermalSurface[];
  spaces: readonly Element[];
  data: ThermalData;
  /** The azimuth of true north, in degrees. */
  north: number;
  /** For gbXML. In IFC, the profile `bpea` asks for the location. */
  place?: { entity: EntityRef; isLocated: boolean };
}

const MAX_RELATED = 100;

function useOf<T>(subject: T, surfaces: ThermalSurface[]): Use<T> {
  return { subject, surfaces, area: sumBy(surfaces, areaOfSurface) };
}

const largestFirst = (a: Use<{ name: string }>, b: Use<{ name: string }>): number =>
  rounded(b.area - a.area, 6) || (a.subject.name < b.subject.name ? -1 : 1);

export class SimulationContext {
  readonly collector = new FindingCollector();
  readonly constructions: Use<Construction>[];
  readonly materials: MaterialUse[];

  constructor(readonly input: SimulationInput) {
    const known = new Map<Element, Construction>();
    const constructionOf = ({ element }: ThermalSurface): Construction =>
      remembered(known, element!, () => input.data.constructionOf(element!));
    const needing = input.surfaces.filter(({ element }) => element);
    this.constructions = [...groupBy(needing, constructionOf)]
      .map(([one, surfaces]) => useOf(one, surfaces))
      .sort(largestFirst);
    const layers = this.constructions.flatMap((use) =>
      realLayers(use.subject)
        .filter(({ material }) => material)
        .map((layer) => ({ use, layer })),
    );
    this.materials = [...groupBy(layers, ({ layer }) => layer.material!)]
      .map(([material, all]) => {
        const constructions = [...new Set(all.map(({ use }) => use))];
        return {
          ...useOf(
            material,
            constructions.flatMap(({ surfaces }) => surfaces),
          ),
          constructions,
          layers: all.map(({ layer }) => layer),
        };
      })
      .sort(largestFirst);
  }

  onConstructions(
    rule: Rule,
    check: (construction: Construction, use: Use<Construction>) => RuleResult,
  ): void {
    for (const use of this.constructions)
      this.onUse(rule, use.subject.isGlazing ? 'Glazing' : 'Construction', use, check(use.subject, use));
  }

  onMaterials(rule: Rule, check: (material: ThermalMaterial, use: MaterialUse) => MaterialResult): void {
    for (const use of this.materials) {
      const result = check(use.subject, use);
      if (typeof result !== 'object') this.onUse(rule, 'Material', use, result);
      else {
        const { dependent = use.constructions, ...violation } = result;
        this.onUse(
          rule,
          'Material',
          useOf(
            use.subject,
            dependent.flatMap(({ surfaces }) => surfaces),
          ),
          violation,
        );
      }
    }
  }

  /** One finding for all things with one flaw. `describe` words it for their number. */
  onAll<T extends { entity: EntityRef }>(
    rule: Rule,
    cause: string,
    all: readonly T[],
    isWrong: (one: T) => boolean,
    describe: (count: number) => string,
  ): void {
    const wrong = [...new Map(all.filter(isWrong).map(({ entity }) => [entity.id, entity])).values()];
    this.collector.countPasses(rule, all.length - wrong.length);
    if (wrong.length === 0) return;
    wrong.sort((a, b) => ((a.globalId ?? '') < (b.globalId ?? '') ? -1 : 1));
    const message = `${describe(wrong.length)}${wrong.length > 1 ? ', such as' : ':'} ${located(wrong[0]!)}.`;
    this.collector.report(
      rule,
      { id: `${rule.id}/file/${cause}`, label: 'The file', entity: wrong[0] },
      { message, count: wrong.length, related: wrong.slice(1, MAX_RELATED) },
    );
  }

  private onUse(
    rule: Rule,
    kind: string,
    { subject, surfaces, area }: Use<Construction | ThermalMaterial>,
    result: RuleResult,
  ): void {
    if (result === 'pass') this.collector.countPasses(rule);
    if (typeof result !== 'object') return;
    const count = Math.ceil(sumBy(surfaces, ({ share }) => share));
    const elements = [...new Set(surfaces.map(({ element }) => element!))].map(({ entity }) => entity);
    this.collector.report(
      rule,
      {
        id: `${rule.id}/${kind}:${subject.name}`,
        label: `${kind} ${quoted(subject.name)}`,
        entity: subject.entity,
      },
      {
        ...result,
        area,
        message: `${result.message} This affects ${counted(count, 'surface')}, ${squareMetres(area)}.`,
        related: elements.filter(({ id }) => id !== subject.entity.id).slice(0, MAX_RELATED),
      },
    );
  }
}

/** With three significant digits. */
export function figureText(value: number, unit: string): string {
  return `${Number(value.toPrecision(3))} ${unit}`.trim();
}

export const U_UNIT = 'W/(m²K)';
