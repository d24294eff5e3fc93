import { gather, groupBy, maxBy, sumBy } from '../../../collections.js';
import { Assemblies, layersOfComponent, type Assembly, type Solids } from '../../../energy/assemblies.js';
import {
  facesOfZone,
  isAperture,
  netAreaOf,
  type EnergyModel,
  type Surface,
  type ZoneFace,
} from '../../../energy/model.js';
import { squareMetres } from '../../../findings/areas.js';
import { asOneFinding, FindingCollector } from '../../../findings/collector.js';
import type { RuleResult, Violation } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { counted, located, quoted, rounded } from '../../../findings/wording.js';
import type { Element } from '../../../model/building.js';
import type { Construction, ThermalData, ThermalLayer, ThermalMaterial } from '../../../model/thermal.js';
import type { EntityRef } from '../../../model/unreadable.js';

export const ENERGYPLUS = 'EnergyPlus Input Output Reference';

/** A construction or a material, with the surfaces that depend on it. */
interface Use<T> {
  subject: T;
  surfaces: ZoneFace[];
  area: number;
}

/** What one kind of element says of itself. */
export interface ConstructionUse extends Use<Construction> {
  /** With the thickness of the element, if the file gives none. */
  layers: ThermalLayer[];
}

export interface MaterialUse extends Use<ThermalMaterial> {
  layers: ThermalLayer[];
  constructions: ConstructionUse[];
}

/** `dependent` are the constructions that the flaw affects, if it spares some. */
type MaterialResult = (Violation & { dependent?: Use<Construction>[] }) | 'pass' | undefined;

export interface SimulationRule extends Rule {
  check(context: SimulationContext): void;
}

export interface SimulationInput {
  energy: EnergyModel;
  data: ThermalData;
  /** gbXML has none. */
  solids?: Solids;
  /** For gbXML. In IFC, the profile `bpea` asks for the location. */
  needsLocation?: boolean;
}

/** Both sides of an internal element are one surface. */
const shareOf = ({ partner }: ZoneFace): number => (partner ? 0.5 : 1);
export const areaOfSurface = (face: ZoneFace): number => netAreaOf(face) * shareOf(face);

function useOf<T>(subject: T, surfaces: ZoneFace[]): Use<T> {
  return { subject, surfaces, area: sumBy(surfaces, areaOfSurface) };
}

const kindOf = ({ isGlazing }: Construction): string => (isGlazing ? 'Glazing' : 'Construction');

const largestFirst = (a: Use<{ name: string }>, b: Use<{ name: string }>): number =>
  rounded(b.area - a.area, 6) || (a.subject.name < b.subject.name ? -1 : 1);

export class SimulationContext {
  readonly collector = new FindingCollector();
  readonly assemblies: Use<Assembly>[];
  readonly constructions: ConstructionUse[];
  readonly materials: MaterialUse[];
  readonly spaces: Element[];
  /** With the doors and windows, but not what only fills a hole for one. */
  readonly surfaces: ZoneFace[];

  constructor(readonly input: SimulationInput) {
    const { zones } = input.energy;
    this.spaces = zones.map(({ space }) => space);
    this.surfaces = gather(zones, facesOfZone).filter(
      (face) =>
        isAperture(face) || !(face as Surface).apertures.some(({ entity }) => entity.id === face.entity.id),
    );
    const assemblies = new Assemblies(input.data, input.solids);
    const needing = this.surfaces.filter(
      ({ element, isVirtual, behind }) => element && !isVirtual && behind !== 'adiabatic',
    );
    this.assemblies = [...groupBy(needing, (face) => assemblies.of(face))]
      .map(([one, surfaces]) => useOf(one, surfaces))
      .sort(largestFirst);
    const components = this.assemblies.flatMap((use) =>
      use.subject.components
        .filter(({ construction }) => construction)
        .map((component) => ({ use, component })),
    );
    this.constructions = [...groupBy(components, ({ component }) => component.construction!)]
      .map(([one, all]) => ({
        ...useOf(
          one,
          gather([...new Set(all.map(({ use }) => use))], ({ surfaces }) => surfaces),
        ),
        layers: layersOfComponent(
          { ...maxBy(all, ({ component }) => -(component.thickness ?? 0))!.component, isReversed: false },
          false,
        ),
      }))
      .sort(largestFirst);
    const layers = this.constructions.flatMap((use) =>
      use.layers.filter(({ material }) => material).map((layer) => ({ use, layer })),
    );
    this.materials = [...groupBy(layers, ({ layer }) => layer.material!)]
      .map(([material, all]) => {
        const constructions = [...new Set(all.map(({ use }) => use))];
        return {
          ...useOf(material, [...new Set(gather(constructions, ({ surfaces }) => surfaces))]),
          constructions,
          layers: all.map(({ layer }) => layer),
        };
      })
      .sort(largestFirst);
  }

  onConstructions(rule: Rule, check: (construction: Construction, use: ConstructionUse) => RuleResult): void {
    for (const use of this.constructions) this.onUse(rule, kindOf(use.subject), use, check(use.subject, use));
  }

  onAssemblies(rule: Rule, check: (assembly: Assembly, use: Use<Assembly>) => RuleResult): void {
    // The two sides of a wall have the same layers in reverse.
    const alike = groupBy(this.assemblies, ({ subject: { name, entity, layers } }) =>
      JSON.stringify([name, entity.id, layers.map(({ thickness }) => thickness).sort()]),
    );
    for (const all of alike.values()) {
      const use = useOf(
        all[0]!.subject,
        gather(all, ({ surfaces }) => surfaces),
      );
      this.onUse(rule, kindOf(use.subject), use, check(use.subject, use));
    }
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
    describe: (count: number, example: T) => string,
  ): void {
    const wrong = [...new Map(all.filter(isWrong).map((one) => [one.entity.id, one])).values()];
    this.collector.countPasses(rule, new Set(all.map(({ entity }) => entity.id)).size - wrong.length);
    if (wrong.length === 0) return;
    const { example, violation } = asOneFinding(
      wrong,
      (count, entity) =>
        `${describe(
          count,
          wrong.find((one) => one.entity === entity)!,
        )}${count > 1 ? ', such as' : ':'} ${located(entity)}.`,
    );
    this.collector.report(
      rule,
      { id: `${rule.id}/file/${cause}`, label: 'The file', entity: example.entity },
      violation,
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
    const count = Math.ceil(sumBy(surfaces, shareOf));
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
        related: elements.filter(({ id }) => id !== subject.entity.id),
      },
    );
  }
}

/** With three significant digits. */
export function figureText(value: number, unit: string): string {
  return `${Number(value.toPrecision(3))} ${unit}`.trim();
}

export const U_UNIT = 'W/(m²K)';
