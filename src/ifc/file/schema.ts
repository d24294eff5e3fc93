import { interned } from '../../collections.js';
import { readPackageJson } from '../../package-files.js';

export type SchemaName = 'IFC2X3' | 'IFC4' | 'IFC4X3';

/**
 * An entity's own explicit attributes, in order. A type ends in `[]` for each level of list, then in `?` if it
 * is optional, or in `*` if it is mandatory and may be empty.
 */
export interface EntityRow {
  parent?: string;
  abstract?: boolean;
  attributes: string[];
  types: string[];
  /** Inherited attributes that this entity derives. */
  derived?: string[];
}

/** A defined type gives its underlying type. */
export type TypeRow = string | { enumeration: string[] } | { select: string[] };

/** A schema's two files in `ifc-tables/`. */
interface Table {
  entities: Record<string, EntityRow>;
  types: Record<string, TypeRow>;
}

export interface AttributeDefinition {
  name: string;
  type: string;
  presence: 'mandatory' | 'optional' | 'may be empty' | 'derived';
}

export interface EntityDefinition {
  name: string;
  isKnown: boolean;
  isAbstract: boolean;
  /** Its own name and those of its supertypes. */
  classes: ReadonlySet<string>;
  /** Inherited ones first. */
  attributes: readonly AttributeDefinition[];
  /** The attributes' names, and `classes` as a list. They are for `placeIn`. */
  names: readonly string[];
  lineage: readonly string[];
}

/** -1 if it is not there. For a few interned names, this loop is several times quicker than a map or `indexOf`. */
export function placeIn(names: readonly string[], name: string): number {
  for (let i = 0; i < names.length; i++) if (names[i] === name) return i;
  return -1;
}

function attributesOf(
  row: EntityRow | undefined,
  inherited: readonly AttributeDefinition[],
): AttributeDefinition[] {
  const own = (row?.types ?? []).map((type, position): AttributeDefinition => ({
    name: interned(row!.attributes[position]!),
    type: type.replace(/[?*]$/, ''),
    presence: type.endsWith('?') ? 'optional' : type.endsWith('*') ? 'may be empty' : 'mandatory',
  }));
  const redeclared = inherited.map((attribute): AttributeDefinition =>
    row?.derived?.includes(attribute.name) ? { ...attribute, presence: 'derived' } : attribute,
  );
  return [...redeclared, ...own];
}

export class Schema {
  private readonly table: Table;
  private readonly names: Map<string, string>;
  private typeNames?: Map<string, string>;
  private readonly definitions = new Map<string, EntityDefinition>();

  constructor(readonly name: SchemaName) {
    this.table = {
      entities: readPackageJson('ifc-tables', `${name}.json`),
      types: readPackageJson('ifc-tables', `${name}.types.json`),
    };
    this.names = new Map(Object.keys(this.table.entities).map((entity) => [entity.toUpperCase(), entity]));
  }

  /** Nothing for an entity or a simple type. */
  type(name: string): TypeRow | undefined {
    return this.table.types[name];
  }

  /** The name of the type that a keyword in upper case stands for. */
  typeNamed(keyword: string): string | undefined {
    this.typeNames ??= new Map(Object.keys(this.table.types).map((type) => [type.toUpperCase(), type]));
    return this.typeNames.get(keyword);
  }

  /** What a type in upper case is made of, such as `integer` or `real`. */
  simpleTypeOf(keyword: string): string {
    const row = this.type(this.typeNamed(keyword) ?? '');
    return typeof row === 'string'
      ? this.simpleTypeOf(row.replaceAll('[]', '').toUpperCase())
      : keyword.toLowerCase();
  }

  /** A keyword that the schema does not know has no supertype and no attributes. */
  definition(keyword: string): EntityDefinition {
    let definition = this.definitions.get(keyword);
    if (!definition) {
      const name = this.names.get(keyword) ?? keyword;
      const row = this.table.entities[name];
      const parent = row?.parent ? this.definition(row.parent.toUpperCase()) : undefined;
      const attributes = attributesOf(row, parent?.attributes ?? []);
      const lineage = [interned(name), ...(parent?.lineage ?? [])];
      definition = {
        name,
        isKnown: row !== undefined,
        isAbstract: row?.abstract ?? false,
        attributes,
        classes: new Set(lineage),
        names: Array.from(attributes, (attribute) => attribute.name),
        lineage,
      };
      this.definitions.set(keyword, definition);
    }
    return definition;
  }
}

const loaded = new Map<SchemaName, Schema>();

/** Read once, however many files are checked. */
export function schemaNamed(name: SchemaName): Schema {
  if (!loaded.has(name)) loaded.set(name, new Schema(name));
  return loaded.get(name)!;
}

/** The schema to read a FILE_SCHEMA identifier as, and whether that is the schema it names. */
export function nearestSchema(identifier: string): { name: SchemaName; isExact: boolean } | undefined {
  const upper = identifier.trim().toUpperCase();
  if (/^IFC4X[3-9]/.test(upper)) return { name: 'IFC4X3', isExact: /^IFC4X3(_ADD2)?$/.test(upper) };
  if (/^IFC(4|2X4)/.test(upper)) return { name: 'IFC4', isExact: /^IFC4(_ADD[12](_TC1)?)?$/.test(upper) };
  if (/^IFC2X/.test(upper)) return { name: 'IFC2X3', isExact: /^IFC2X3(_TC1)?$/.test(upper) };
  return undefined;
}
