import { compose } from '../geometry/frame.js';
import { boxAround } from '../geometry/search/box.js';
import type { ElementKind } from '../model/building.js';
import { METRES_PER } from '../model/length-units.js';
import type { CaseCriteria, Construction, ExpectedElement, ExpectedStorey } from './case-criteria.js';
import { resolveBoundaries } from './resolve-boundaries.js';
import { resolveConstructions } from './resolve-constructions.js';
import { resolveEnergyModel } from './resolve-energy-model.js';
import type { ElementEntry, MaterialWords, VerdictFile } from './verdict-format.js';
import { VerdictGeometry, type Mistake } from './verdict-geometry.js';
import { VerdictIds } from './verdict-ids.js';
import type { KeyPath } from './yaml/yaml-file.js';

const REQUIRED_KEYS: Partial<Record<ElementKind, (keyof ElementEntry)[]>> = {
  wall: ['body'],
  slab: ['body'],
  column: ['body'],
  space: ['body'],
  opening: ['body', 'host'],
  door: ['fills'],
  window: ['fills'],
};

class Resolver {
  private readonly geometry: VerdictGeometry;
  private readonly storeys = new Map<string, ExpectedStorey>();
  private readonly constructions: ReadonlyMap<string, Construction>;
  private readonly elements = new Map<string, ExpectedElement>();
  private readonly ids: VerdictIds;

  constructor(
    private readonly file: VerdictFile,
    vocabulary: Record<string, MaterialWords>,
    private readonly mistake: Mistake,
  ) {
    this.ids = new VerdictIds(mistake);
    this.geometry = new VerdictGeometry(METRES_PER[file.unit], file.tolerance, mistake);
    this.constructions = resolveConstructions(file, vocabulary, this.geometry);
  }

  resolve(id: string): CaseCriteria {
    const { file, geometry } = this;
    for (const [key, { name, elevation, origin }] of Object.entries(file.storeys ?? {})) {
      this.ids.claim(['storeys', key]);
      const heading = file.ignoreConventions ? undefined : 'Building Stories';
      this.storeys.set(key, {
        id: key,
        name,
        label: name ?? key,
        heading,
        elevation: geometry.length(elevation),
        origin: geometry.point(origin),
      });
    }
    // What is referred to must be resolved first: hosts, then their openings, then what fills those.
    const rank = ({ host, fills }: ElementEntry): number => (fills ? 2 : host ? 1 : 0);
    for (const [key, entry] of Object.entries(file.elements).sort(([, a], [, b]) => rank(a) - rank(b))) {
      this.elements.set(key, this.element(key, entry));
    }
    const { title, source, unit, project, site, building, doorsAndWindows, ignoreConventions, leftOut } =
      file;
    return {
      ...{ id, title, source, unit, project, doorsAndWindows, ignoreConventions, leftOut },
      toleratedFaults: file.toleratedFaults,
      states: file.states,
      buildingInWorld: building?.inWorld && geometry.frame(building.inWorld, ['building', 'inWorld']),
      tolerance: geometry.length(file.tolerance),
      counts: file.counts ?? {},
      site: site && this.inMetres(site),
      building: building && this.inMetres(building),
      storeys: [...this.storeys.values()],
      elements: Object.keys(file.elements).map((key) => this.elements.get(key)!),
      boundaries: resolveBoundaries(file, this.elements, this.ids, geometry),
      energyModel: this.energyModel(),
      lacks: this.lacks(),
    };
  }

  private energyModel(): CaseCriteria['energyModel'] {
    const { energyModel, boundaries } = this.file;
    if (energyModel && (boundaries || this.elements.size > 0))
      throw this.mistake(
        ['energyModel'],
        'stands in the place of elements and boundaries, so the file must have none',
      );
    return energyModel && resolveEnergyModel(energyModel, this.ids, this.geometry);
  }

  /** To be called once every id is taken. */
  private lacks(): CaseCriteria['lacks'] {
    for (const [trait, ids] of Object.entries(this.file.lacks ?? {})) {
      const i = ids.findIndex((id) => !this.ids.has(id));
      if (i >= 0)
        throw this.mistake(['lacks', trait, i], `names "${ids[i]}", which is not an id in this file`);
    }
    return this.file.lacks;
  }

  private inMetres<T extends NonNullable<VerdictFile['site']>>(place: T): T {
    return {
      ...place,
      elevation: this.geometry.length(place.elevation),
      origin: place.origin && this.geometry.point(place.origin),
    };
  }

  private elementOfKind(kind: ElementKind, name: string, path: KeyPath): ExpectedElement {
    const element = this.ids.lookUp(this.elements, name, path, kind);
    if (element.kind !== kind) throw this.mistake(path, `names "${name}", which is no ${kind}`);
    return element;
  }

  private uniformat(text: string, path: KeyPath): { code: string; title?: string } {
    const [, code, title] = /^([A-Z]\d[\d.]*)(?: (.+))?$/.exec(text) ?? [];
    if (!code) throw this.mistake(path, 'must be a code and perhaps a title, such as "B2010 Exterior Walls"');
    return { code, title };
  }

  private requireKeys(entry: ElementEntry, path: KeyPath): void {
    const { kind, body, polyhedron, measures } = entry;
    const required =
      kind === 'other' ? (['class'] as const) : this.file.ignoreConventions ? [] : REQUIRED_KEYS[kind];
    const lacking = required?.find((key) => entry[key] === undefined);
    if (lacking) throw this.mistake(path, `lacks the key "${lacking}", which every ${kind} needs`);
    if ([body, polyhedron, measures].filter(Boolean).length > 1)
      throw this.mistake(path, 'may have only one of "body", "polyhedron" and "measures"');
  }

  private element(id: string, entry: ElementEntry): ExpectedElement {
    const path = ['elements', id];
    const at = (key: string): KeyPath => [...path, key];
    const { geometry } = this;
    this.ids.claim(path);
    this.requireKeys(entry, path);
    const host = entry.host
      ? this.ids.lookUp(this.elements, entry.host, at('host'), 'host element')
      : undefined;
    const fills = entry.fills ? this.elementOfKind('opening', entry.fills, at('fills')) : undefined;
    if (entry.relativeTo === 'host' && !host) throw this.mistake(at('relativeTo'), 'needs a "host"');
    const stated = geometry.frame(entry, path);
    const { storey, construction, uniformat, name } = entry;
    return {
      id,
      kind: entry.kind,
      label: entry.label,
      heading: entry.heading,
      corrections: entry.corrections,
      external: entry.external,
      boundaryCount: entry.boundaryCount,
      host,
      fills,
      frame: host && entry.relativeTo === 'host' ? compose(host.frame, stated) : (fills?.frame ?? stated),
      storey: storey
        ? this.ids.lookUp(this.storeys, storey, at('storey'), 'storey')
        : (fills ?? host)?.storey,
      body: entry.body && geometry.body(entry.body, at('body')),
      polyhedron: entry.polyhedron && geometry.polyhedron(entry.polyhedron, at('polyhedron')),
      measures: entry.measures && geometry.measures(entry.measures),
      near: entry.near && boxAround(entry.near.map((point) => geometry.point(point))),
      inOpening: fills && (entry.inOpening ?? (this.file.ignoreConventions ? undefined : true)),
      layerUsage: entry.layerUsage && {
        at: geometry.point(entry.layerUsage.at),
        direction: entry.layerUsage.direction,
        offElement: entry.layerUsage.offElement,
      },
      class: entry.class,
      role: entry.role,
      properties: entry.properties,
      width: geometry.length(entry.width),
      height: geometry.length(entry.height),
      names: name === undefined ? undefined : [name].flat(),
      construction: construction
        ? this.ids.lookUp(this.constructions, construction, at('construction'), 'construction')
        : undefined,
      uniformat:
        uniformat === undefined
          ? undefined
          : [uniformat].flat().map((text) => this.uniformat(text, at('uniformat'))),
    };
  }
}

export function resolveVerdict(
  id: string,
  file: VerdictFile,
  vocabulary: Record<string, MaterialWords>,
  mistake: Mistake,
): CaseCriteria {
  return new Resolver(file, vocabulary, mistake).resolve(id);
}
