import { InputError } from '../input-error.js';
import { readStepFile, type StepFile } from '../step/step-file.js';
import type { StepValue } from '../step/values.js';
import { Entity } from './entity.js';
import { FaultLog } from './fault-log.js';
import { nearestSchema, schemaNamed, type Schema } from './schema.js';

const USE_KNOWN_SCHEMA = 'Export the model as IFC2X3, IFC4 or IFC4X3.';

/** The instances of a STEP file, seen through the IFC schema that it names. */
export class IfcFile {
  readonly step: StepFile;
  readonly schema: Schema;
  /** As FILE_SCHEMA gives it. */
  readonly schemaIdentifier: string;
  /** False if the file names an older or a draft schema, and `schema` is only the nearest. */
  readonly isSchemaExact: boolean;
  readonly faults: FaultLog;

  constructor(content: Buffer, file: string) {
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
        `The schema ${JSON.stringify(identifier)} is not one of IFC that we read.`,
        USE_KNOWN_SCHEMA,
        place,
      );
    }
    this.faults = new FaultLog(this.step.instances.size);
    this.isSchemaExact = nearest.isExact;
    if (!nearest.isExact)
      this.faults.ofFile('schema-version', `The schema ${identifier} is read as ${nearest.name}.`);
    this.schemaIdentifier = identifier;
    this.schema = schemaNamed(nearest.name);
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

  /** The instances of a class and its subclasses, in file order. */
  all(type: string): Entity[] {
    return this.indicesOf(type).map((index) => this.at(index));
  }

  indicesOf(type: string): number[] {
    const { instances } = this.step;
    return instances
      .presentTypes()
      .filter((keyword) => this.schema.definition(keyword).classes.has(type))
      .flatMap((keyword) => instances.ofType(keyword))
      .sort((a, b) => a - b);
  }
}
