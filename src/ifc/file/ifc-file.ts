import { remembered, sumBy } from '../../collections.js';
import { InputError } from '../../input-error.js';
import { readStepFile, type StepFile } from '../../step/step-file.js';
import { Kind } from '../../step/tape.js';
import type { StepValue } from '../../step/values.js';
import { Entity } from './entity.js';
import { FaultLog } from './fault-log.js';
import { InverseIndex } from './inverse-index.js';
import { nearestSchema, placeIn, schemaNamed, type EntityDefinition, type Schema } from './schema.js';

const USE_KNOWN_SCHEMA = 'Export the model as IFC2X3, IFC4 or IFC4X3.';

/** The user's file, where the STEP text was converted from another format. */
export interface Original {
  /** The place and the text that an offset in the STEP text came from, for a message. */
  quote(offset: number): string;
  /** Records the faults that the STEP text cannot show. */
  recordFaults(file: IfcFile): void;
}

/** The instances of a STEP file, seen through the IFC schema that it names. */
export class IfcFile {
  readonly step: StepFile;
  readonly schema: Schema;
  /** As FILE_SCHEMA gives it. */
  readonly schemaIdentifier: string;
  /** False if the file names an older or a draft schema, and `schema` is only the nearest. */
  readonly isSchemaExact: boolean;
  readonly faults: FaultLog;

  private readonly inverses = new Map<string, Map<string, InverseIndex>>();
  private readonly members = new Map<string, Int32Array>();
  /** By type code. */
  private readonly definitions: (EntityDefinition | undefined)[];

  constructor(
    content: Buffer,
    file: string,
    private readonly original?: Original,
  ) {
    this.step = readStepFile(content, file);
    const declaration = this.step.header.find((entity) => entity.type === 'FILE_SCHEMA');
    const [identifiers] = declaration?.values ?? [];
    const identifier = Array.isArray(identifiers) ? identifiers[0] : identifiers;
    const place = { file, line: declaration?.line };
    if (typeof identifier !== 'string')
      throw new InputError('The header names no schema.', USE_KNOWN_SCHEMA, place);
    const nearest = nearestSchema(identifier);
    if (!nearest) {
      throw new InputError(
        `The schema ${JSON.stringify(identifier)} is not a supported IFC schema.`,
        USE_KNOWN_SCHEMA,
        place,
      );
    }
    this.faults = new FaultLog(this.step.instances.size);
    this.definitions = this.step.text.words.texts.map(() => undefined);
    this.isSchemaExact = nearest.isExact;
    if (!nearest.isExact)
      this.faults.ofFile('schema-version', `The schema ${identifier} is read as ${nearest.name}.`);
    this.schemaIdentifier = identifier;
    this.schema = schemaNamed(nearest.name);

    original?.recordFaults(this);
  }

  /** The place of an offset in the user's file and the text there, for a message. */
  quote(offset: number, knownLine?: number): string {
    return this.original?.quote(offset) ?? this.step.text.quote(offset, knownLine);
  }

  headerValue(type: string, position: number): StepValue {
    return this.step.header.find((entity) => entity.type === type)?.values[position] ?? null;
  }

  at(index: number): Entity {
    return new Entity(this, index);
  }

  byId(id: number): Entity | undefined {
    const index = this.step.instances.find(id);
    return index < 0 ? undefined : new Entity(this, index);
  }

  definitionAt(index: number): EntityDefinition {
    const { instances } = this.step;
    return (this.definitions[instances.typeCode(index)] ??= this.schema.definition(instances.type(index)));
  }

  /** A value for each type that has instances, by its code. The file's other words get `otherwise`. */
  byTypeCode<T>(valueFor: (definition: EntityDefinition) => T, otherwise: T): T[] {
    const { instances, text } = this.step;
    const values = text.words.texts.map(() => otherwise);
    for (const keyword of instances.presentTypes())
      values[text.words.codeOf(keyword)] = valueFor(this.schema.definition(keyword));
    return values;
  }

  /** One pass in file order. Visits each instance that belongs to the class of any of `items`, with those items. */
  eachOfClasses<T>(
    items: readonly T[],
    classOf: (item: T) => string,
    visit: (index: number, matching: readonly T[]) => void,
  ): void {
    if (items.length === 0) return;
    const { instances } = this.step;
    const byTypeCode = this.byTypeCode(
      ({ classes }) => items.filter((item) => classes.has(classOf(item))),
      [],
    );
    for (let index = 0; index < instances.size; index++) {
      const matching = byTypeCode[instances.typeCode(index)]!;
      if (matching.length > 0) visit(index, matching);
    }
  }

  isA(index: number, type: string): boolean {
    return placeIn(this.definitionAt(index).lineage, type) >= 0;
  }

  /** Where an attribute's value is on the tape. -1 if it is unset, or if this schema has no such attribute. */
  tokenOf(index: number, attribute: string, { names } = this.definitionAt(index)): number {
    const position = placeIn(names, attribute);
    if (position < 0) return -1;
    const { tape, instances } = this.step;
    const token = tape.item(instances.token(index), position);
    return token >= 0 && tape.kinds[token] !== Kind.Unset ? token : -1;
  }

  /** The instances of a class and its subclasses, in file order. */
  all(type: string): Entity[] {
    const indices = this.indicesOf(type);
    const entities: Entity[] = [];
    for (let i = 0; i < indices.length; i++) entities.push(this.at(indices[i]!));
    return entities;
  }

  /** One pass over the class serves every later look-up. */
  referrers(className: string, attribute: string): InverseIndex {
    let ofClass = this.inverses.get(className);
    if (!ofClass) this.inverses.set(className, (ofClass = new Map<string, InverseIndex>()));
    let referrers = ofClass.get(attribute);
    if (!referrers) ofClass.set(attribute, (referrers = new InverseIndex(this, className, attribute)));
    return referrers;
  }

  indicesOf(type: string): Int32Array {
    return remembered(this.members, type, () => this.gatherIndices(type));
  }

  private gatherIndices(type: string): Int32Array {
    const { instances } = this.step;
    const parts = instances
      .presentTypes()
      .filter((keyword) => this.schema.definition(keyword).classes.has(type))
      .map((keyword) => instances.ofType(keyword));
    if (parts.length === 1) return parts[0]!;
    const indices = new Int32Array(sumBy(parts, ({ length }) => length));
    let filled = 0;
    for (const part of parts) {
      indices.set(part, filled);
      filled += part.length;
    }
    return indices.sort();
  }
}
