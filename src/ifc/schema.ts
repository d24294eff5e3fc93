import { readPackageJson } from '../package-files.js';

export type SchemaName = 'IFC2X3' | 'IFC4' | 'IFC4X3';

/** A file of `ifc-tables/`: each entity's supertype and its own explicit attributes. */
export type EntityTable = Record<string, { parent?: string; attributes: string[] }>;

export interface EntityDefinition {
  name: string;
  /** Its own name and those of its supertypes. */
  classes: ReadonlySet<string>;
  /** Each attribute's position, inherited ones first. */
  positions: ReadonlyMap<string, number>;
}

export class Schema {
  private readonly table: EntityTable;
  private readonly names: Map<string, string>;
  private readonly definitions = new Map<string, EntityDefinition>();

  constructor(readonly name: SchemaName) {
    this.table = readPackageJson<EntityTable>('ifc-tables', `${name}.json`);
    this.names = new Map(Object.keys(this.table).map((entity) => [entity.toUpperCase(), entity]));
  }

  /** A keyword that the schema does not know has no supertype and no attributes. */
  definition(keyword: string): EntityDefinition {
    let definition = this.definitions.get(keyword);
    if (!definition) {
      const name = this.names.get(keyword) ?? keyword;
      const row = this.table[name];
      const parent = row?.parent ? this.definition(row.parent.toUpperCase()) : undefined;
      const attributes = [...(parent?.positions.keys() ?? []), ...(row?.attributes ?? [])];
      definition = {
        name,
        classes: new Set([name, ...(parent?.classes ?? [])]),
        positions: new Map(attributes.map((attribute, position) => [attribute, position])),
      };
      this.definitions.set(keyword, definition);
    }
    return definition;
  }
}

/** The schema to read a FILE_SCHEMA identifier as, and whether that is the schema it names. */
export function nearestSchema(identifier: string): { name: SchemaName; isExact: boolean } | undefined {
  const upper = identifier.trim().toUpperCase();
  if (/^IFC4X[3-9]/.test(upper)) return { name: 'IFC4X3', isExact: /^IFC4X3(_(ADD[12]|TC1))?$/.test(upper) };
  if (/^IFC(4|2X4)/.test(upper)) return { name: 'IFC4', isExact: /^IFC4(_ADD[12](_TC1)?)?$/.test(upper) };
  if (/^IFC2X/.test(upper)) return { name: 'IFC2X3', isExact: /^IFC2X3(_TC1)?$/.test(upper) };
  return undefined;
}
