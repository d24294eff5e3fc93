// Lays the user's values over the model's, and notes which of them were used.
import { gather, remembered } from '../collections.js';
import type { Element } from '../model/building.js';
import { isAddedVoid } from '../model/new-space.js';
import type { Supplied, SuppliedConstruction } from '../model/supplied.js';
import type {
  Construction,
  SpaceData,
  ThermalData,
  ThermalLayer,
  ThermalMaterial,
} from '../model/thermal.js';
import { facesOfZone, nameOfSpace, type EnergyModel, type Zone } from './model.js';
import { hasAllData } from './u-value.js';

type Section = 'materials' | 'constructions' | 'spaces';
type Entry<S extends Section> = NonNullable<NonNullable<Supplied[S]>[string]>;
type Given<T> = { [Key in keyof T]?: NonNullable<T[Key]> };

/** It fills what the model lacks. Every other key overrides the model. */
const DEFAULTS = '*';

function given<T extends object>(values: T | null | undefined): Given<T> {
  return Object.fromEntries(
    Object.entries(values ?? {}).filter(([, value]) => value !== null && value !== undefined),
  ) as Given<T>;
}

/** Letter case does not matter. */
function patternOf(key: string): RegExp {
  return new RegExp(
    `^${key
      .trim()
      .split('*')
      .map((part) => part.replace(/[\\^$.|?+()[\]{}]/g, '\\$&'))
      .join('.*')}$`,
    'is',
  );
}

const namesOfSpace = (space: Element): (string | undefined)[] => [
  space.name,
  space.longName,
  nameOfSpace(space),
  space.entity.globalId,
];

export class Supply {
  private readonly used = new Set<string>();
  private readonly consulted = new Set<Section>();
  private readonly matched = new Set<string>();
  private readonly patterns = new Map<Section, [key: string, pattern: RegExp][]>();
  private readonly materials = new Map<ThermalMaterial, ThermalMaterial>();
  private readonly constructions = new Map<Construction, Map<string, Construction>>();

  constructor(private readonly supplied: Supplied = {}) {}

  /** Such as `materials: Brick`, in the order of the file. */
  usedKeys(): string[] {
    const lists = (['materials', 'constructions', 'spaces'] as const).flatMap((section) =>
      this.keysOf(section),
    );
    return ['location', 'ground', ...lists].filter((key) => this.used.has(key));
  }

  /** Only of the lists that the command has looked into. */
  unmatchedKeys(): string[] {
    return [...this.consulted]
      .flatMap((section) => this.keysOf(section))
      .filter((key) => !this.matched.has(key));
  }

  /** A level that the call itself gives comes first. */
  groundLevel(own: number | undefined): number | undefined {
    const level = own ?? this.supplied.ground ?? undefined;
    if (level !== own) this.used.add('ground');
    return level;
  }

  isLeftOut(space: Element): boolean {
    const { own, defaults } = this.lookUp('spaces', namesOfSpace(space), ['leaveOut']);
    return own.leaveOut ?? defaults.leaveOut ?? false;
  }

  /** The same data, with the user's values. */
  over(data: ThermalData): ThermalData {
    const location = given(this.supplied.location);
    if (Object.keys(location).length > 0) this.used.add('location');
    return {
      zones: data.zones,
      place: { ...data.place, ...location },
      otherNamesOf: (element) => data.otherNamesOf(element),
      constructionOf: (element) =>
        this.construction(data.constructionOf(element), data.otherNamesOf(element)),
      dataOf: (space) => this.space(data.dataOf(space), space),
    };
  }

  private keysOf(section: Section): string[] {
    return Object.keys(this.supplied[section] ?? {}).map((key) => `${section}: ${key}`);
  }

  /** A name comes before a pattern, and an earlier key before a later one. `only` are the values that the caller takes. */
  private lookUp<S extends Section>(
    section: S,
    names: readonly (string | undefined)[],
    only?: string[],
  ): { own: Given<Entry<S>>; defaults: Given<Entry<S>> } {
    this.consulted.add(section);
    const entries = (this.supplied[section] ?? {}) as Record<string, Entry<S> | null>;
    const patterns = remembered(this.patterns, section, () =>
      Object.keys(entries)
        .sort((a, b) => Number(a.includes('*')) - Number(b.includes('*')))
        .map((key): [string, RegExp] => [key, patternOf(key)]),
    );
    const keys = patterns
      .filter(([, pattern]) => names.some((name) => name && pattern.test(name.trim())))
      .map(([key]) => key);
    for (const key of keys) {
      this.matched.add(`${section}: ${key}`);
      if (Object.keys(given(entries[key])).some((name) => only?.includes(name) ?? true))
        this.used.add(`${section}: ${key}`);
    }
    const own = keys
      .filter((key) => key !== DEFAULTS)
      .reduce<Given<Entry<S>>>((all, key) => ({ ...given(entries[key]), ...all }), {});
    return { own, defaults: given(entries[DEFAULTS]) };
  }

  private material(material: ThermalMaterial): ThermalMaterial {
    return remembered(this.materials, material, () => {
      const { own, defaults } = this.lookUp('materials', [material.name]);
      const conflicts = Object.keys(own).length > 0 ? [] : material.conflicts;
      // A conductivity would come before the resistance that the user gives.
      const conductivity = own.resistance === undefined ? {} : { conductivity: undefined };
      return {
        ...defaults,
        ...given(material),
        ...conductivity,
        ...own,
        entity: material.entity,
        name: material.name,
        conflicts,
      };
    });
  }

  private layers(
    { entity }: Construction,
    layers: NonNullable<SuppliedConstruction['layers']>,
  ): ThermalLayer[] {
    return layers.map(({ material: name, thickness, ...values }) =>
      name === undefined
        ? { thickness, isVentilated: false }
        : { thickness, material: { ...this.material({ entity, name }), ...given(values) } },
    );
  }

  private construction(stated: Construction, otherNames: readonly (string | undefined)[]): Construction {
    const { own, defaults } = this.lookUp('constructions', [stated.name, ...otherNames]);
    const alike = remembered(this.constructions, stated, () => new Map<string, Construction>());
    return remembered(alike, JSON.stringify(own), () => {
      const layers = stated.layers.map((layer) =>
        layer.material ? { ...layer, material: this.material(layer.material) } : layer,
      );
      const isGlazing = own.layers ? false : stated.isGlazing || own.solarHeatGain !== undefined;
      const lacksData = stated.uValue === undefined && (isGlazing || !hasAllData(layers));
      const values = own.uValue === undefined && !own.layers && lacksData ? defaults : own;
      const solarHeatGain = isGlazing
        ? (own.solarHeatGain ?? stated.solarHeatGain ?? defaults.solarHeatGain)
        : undefined;
      const construction = { ...stated, isGlazing, layers, solarHeatGain };
      if (values.layers && !isGlazing)
        return {
          ...construction,
          layers: this.layers(stated, values.layers),
          takesThickness: false,
          uValue: values.uValue,
          conflicts: [],
        };
      return values.uValue === undefined
        ? construction
        : { ...construction, layers: [], uValue: values.uValue, conflicts: [] };
    });
  }

  private space(stated: SpaceData, space: Element): SpaceData {
    const { own, defaults: forAll } = this.lookUp('spaces', namesOfSpace(space));
    // What holds for every room does not put people and lamps into a plenum that a repair has added.
    const defaults: typeof forAll = isAddedVoid(space)
      ? given({ infiltration: forAll.infiltration })
      : forAll;
    // Of two ways to say one thing, that of the better source counts.
    const either = <A extends keyof SpaceData, B extends keyof SpaceData>(a: A, b: B): Partial<SpaceData> => {
      const source = ([own, stated, defaults] as Partial<SpaceData>[]).find(
        (one) => (one[a] ?? one[b]) !== undefined,
      );
      return { [a]: source?.[a], [b]: source?.[b] };
    };
    return {
      ...defaults,
      ...given(stated),
      ...own,
      ...either('people', 'areaPerPerson'),
      ...either('lighting', 'lightingPower'),
      ...either('equipment', 'equipmentPower'),
      hasUse: stated.hasUse,
      isHeated: own.heated ?? stated.isHeated ?? defaults.heated,
    };
  }
}

/** The surfaces towards a zone that is left out then have a void behind them. */
export function withoutLeftOut(energy: EnergyModel, supply: Supply): EnergyModel {
  const gone = new Set<Zone | undefined>(energy.zones.filter(({ space }) => supply.isLeftOut(space)));
  const zones = energy.zones.filter((zone) => !gone.has(zone));
  for (const face of gone.size > 0 ? gather(zones, facesOfZone) : [])
    if (gone.has(face.adjacent)) face.adjacent = face.partner = undefined;
  return { ...energy, zones };
}
