import { NONE, remembered } from '../../collections.js';
import type {
  Building,
  Element,
  ElementKind,
  ElementType,
  Product,
  Site,
  Storey,
} from '../../model/building.js';
import type { ObjectGraph } from '../../model/object-graph.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { EntityDefinition } from '../file/schema.js';
import { enter, type Trail } from '../file/trail.js';
import { chooseBody, chooseClearance, readBody, representationsOf } from '../shapes/bodies.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { MaterialValues } from './material-values.js';
import { Materials } from './materials.js';
import { propertyReader, readClassifications } from './properties.js';
import { Relations } from './relations.js';

const KINDS: [string, ElementKind][] = [
  ['IfcWall', 'wall'],
  ['IfcSlab', 'slab'],
  ['IfcColumn', 'column'],
  ['IfcOpeningElement', 'opening'],
  ['IfcDoor', 'door'],
  ['IfcWindow', 'window'],
  ['IfcVirtualElement', 'virtual'],
  ['IfcSpace', 'space'],
];

const MAX_PART_DEPTH = 64;

/** IFC4 put InteriorOrExteriorSpace into PredefinedType, which may instead name a use, and into a property. */
function sideOfSpace(space: Entity, { properties }: Product): string | undefined {
  if (space.has('InteriorOrExteriorSpace')) return space.enumeration('InteriorOrExteriorSpace');
  const predefined = space.enumeration('PredefinedType');
  const isExternal = properties('IsExternal').get('Pset_SpaceCommon')?.get('IsExternal');
  if (predefined === 'INTERNAL' || predefined === 'EXTERNAL') return predefined;
  if (typeof isExternal === 'boolean') return isExternal ? 'EXTERNAL' : 'INTERNAL';
  return predefined === 'SPACE' ? 'INTERNAL' : predefined;
}

/** Reads the spatial structure and the elements in it. */
export class ProductReader {
  readonly relations: Relations;
  private readonly materials: Materials;
  private readonly propertiesOf: ReturnType<typeof propertyReader>;
  private readonly storeysOfParents = new Map<number, Storey | undefined>();
  private readonly types = new Map<number, ElementType>();
  private readonly kinds = new Map<EntityDefinition, ElementKind>();
  /** By instance index. */
  readonly storeys: ReadonlyMap<number, Storey>;

  constructor(
    private readonly file: IfcFile,
    private readonly coordinates: Coordinates,
    graph: ObjectGraph,
  ) {
    this.relations = new Relations(file);
    this.materials = new Materials(this.relations, coordinates, new MaterialValues(graph));
    this.propertiesOf = propertyReader(graph);
    this.storeys = new Map(
      file
        .all('IfcBuildingStorey')
        .map((storey) => [
          storey.index,
          { ...this.raised(storey, 'Elevation'), building: this.buildingOf(storey) },
        ]),
    );
  }

  sites(): Site[] {
    const angle = (site: Entity, attribute: string): number[] | undefined =>
      !site.isSet(attribute) ? undefined : valueOf(attempt(() => site.numbers(attribute)));
    return this.file.all('IfcSite').map((site) => ({
      ...this.raised(site, 'RefElevation'),
      latitude: angle(site, 'RefLatitude'),
      longitude: angle(site, 'RefLongitude'),
    }));
  }

  /** The sites that have a body, as if they were elements. */
  terrains(): Element[] {
    return this.file
      .all('IfcSite')
      .map((site) => this.element(site))
      .filter(({ body }) => body);
  }

  buildings(): Building[] {
    return this.file.all('IfcBuilding').map((building) => this.raised(building, 'ElevationOfRefHeight'));
  }

  /** By instance index. */
  elements(): Map<number, Element> {
    const { file } = this;
    const entities: Entity[] = [];
    const elements = new Map<number, Element>();
    for (const type of ['IfcElement', 'IfcSpace', 'IfcExternalSpatialElement'])
      for (const index of file.indicesOf(type)) {
        const entity = file.at(index);
        entities.push(entity);
        elements.set(index, this.element(entity));
      }
    const elementOf = (related: readonly Entity[]): Element | undefined =>
      related[0] && elements.get(related[0].index);
    for (const entity of entities) {
      const host = elementOf(this.relations.host.of(entity));
      const opening = elementOf(this.relations.opening.of(entity));
      const whole = elementOf(this.relations.whole.of(entity));
      if (!host && !opening && !whole) continue;
      const element = elements.get(entity.index)!;
      element.host = host;
      element.opening = opening;
      if (host) (host.openings ??= []).push(element);
      if (!whole || !this.isShallow(entity)) continue;
      element.whole = whole;
      (whole.parts ??= []).push(element);
    }
    return elements;
  }

  /** False in a cycle of parts too, so that whoever walks the parts of an element comes to an end. */
  private isShallow(part: Entity): boolean {
    let whole: Entity | undefined = part;
    for (let depth = 0; whole && depth <= MAX_PART_DEPTH; depth++) [whole] = this.relations.whole.of(whole);
    return !whole;
  }

  private buildingOf(storey: Entity): Storey['building'] {
    return this.relations.whole.of(storey).find((whole) => whole.isA('IfcBuilding'))?.ref;
  }

  private typeOf(element: Entity): ElementType | undefined {
    const [type] = this.relations.type.of(element);
    return (
      type &&
      remembered(this.types, type.index, () => ({
        entity: type.ref,
        name: type.text('Name'),
        description: type.text('Description'),
        predefinedType: type.enumeration('PredefinedType'),
      }))
    );
  }

  private product(entity: Entity): Product {
    return {
      entity: entity.ref,
      classes: entity.definition.classes,
      name: entity.text('Name'),
      longName: entity.text('LongName'),
      description: entity.text('Description'),
      placement: attempt(() =>
        this.coordinates.placement(entity.optionalEntity('ObjectPlacement', 'IfcObjectPlacement')),
      ),
      properties: this.propertiesOf(entity.ref.id),
    };
  }

  private raised(entity: Entity, attribute: string): Product & { elevation?: number } {
    return { ...this.product(entity), elevation: this.coordinates.optionalLength(entity, attribute) };
  }

  private element(entity: Entity): Element {
    const { relations, coordinates } = this;
    const product = this.product(entity);
    const kind = remembered(
      this.kinds,
      entity.definition,
      () => KINDS.find(([type]) => entity.isA(type))?.[1] ?? 'other',
    );
    const storey = valueOf(attempt(() => this.storeyOf(entity, NONE)));
    const representations = attempt(() => representationsOf(entity));
    const bodyBy = (choose: typeof chooseBody): Element['body'] =>
      representations instanceof Unreadable
        ? representations
        : attempt(() => readBody(choose(representations), coordinates));
    // Every field is written out, those that are set later too. A spread would leave each element slow to read.
    return {
      entity: product.entity,
      classes: product.classes,
      name: product.name,
      longName: product.longName,
      description: product.description,
      placement: product.placement,
      properties: product.properties,
      kind,
      typeObject: this.typeOf(entity),
      objectType: entity.text('ObjectType'),
      storey,
      body: bodyBy(chooseBody),
      clearance: bodyBy(chooseClearance),
      material: attempt(() => this.materials.of(entity)),
      classifications: readClassifications(entity, relations),
      predefinedType: entity.enumeration('PredefinedType'),
      overallWidth: coordinates.optionalLength(entity, 'OverallWidth'),
      overallHeight: coordinates.optionalLength(entity, 'OverallHeight'),
      side: kind === 'space' ? sideOfSpace(entity, product) : undefined,
      host: undefined,
      opening: undefined,
      parts: undefined,
      whole: undefined,
      openings: undefined,
      isBounding: undefined,
    };
  }

  private storeyOf(entity: Entity, trail: Trail): Storey | undefined {
    const { container, whole, host, opening } = this.relations;
    const parent =
      container.of(entity)[0] ?? whole.of(entity)[0] ?? host.of(entity)[0] ?? opening.of(entity)[0];
    if (!parent) return undefined;
    const { storeys, storeysOfParents } = this;
    if (storeys.has(parent.index)) return storeys.get(parent.index);
    if (!storeysOfParents.has(parent.index))
      storeysOfParents.set(parent.index, this.storeyOf(parent, enter(trail, entity)));
    return storeysOfParents.get(parent.index);
  }
}
