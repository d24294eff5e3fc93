import type { EntityRef } from '../../model/unreadable.js';
import { Kind } from '../../step/tape.js';
import type { StepValue } from '../../step/values.js';
import type { IfcFile } from './ifc-file.js';
import { placeIn, type EntityDefinition } from './schema.js';

/** What an instance holds, by attribute name, read from the tape each time. A value of another kind gives nothing. */
export class Attributes {
  declare readonly file: IfcFile;
  declare readonly index: number;
  declare readonly definition: EntityDefinition;

  // Millions are made, and V8 sets a field that the class defines twice over: hence `declare`.
  constructor(file: IfcFile, index: number) {
    this.file = file;
    this.index = index;
    this.definition = file.definitionAt(index);
  }

  get type(): string {
    return this.definition.name;
  }

  /** How many are written. */
  get count(): number {
    const { tape, instances } = this.file.step;
    return tape.count(instances.token(this.index));
  }

  get ref(): EntityRef {
    const { instances } = this.file.step;
    const id = instances.id(this.index);
    const line = instances.line(this.index);
    const globalId = this.text('GlobalId');
    return globalId ? { id, globalId, type: this.type, line } : { id, type: this.type, line };
  }

  isA(type: string): boolean {
    return placeIn(this.definition.lineage, type) >= 0;
  }

  /** Whether its class has this explicit attribute. */
  has(attribute: string): boolean {
    return placeIn(this.definition.names, attribute) >= 0;
  }

  token(attribute: string): number {
    return this.file.tokenOf(this.index, attribute, this.definition);
  }

  isSet(attribute: string): boolean {
    return this.token(attribute) >= 0;
  }

  /** `null` unless it is set. */
  value(attribute: string): StepValue {
    const token = this.token(attribute);
    return token < 0 ? null : this.file.step.decoder.value(token);
  }

  text(attribute: string): string | undefined {
    const token = this.untypedToken(attribute);
    return token < 0 ? undefined : this.file.step.decoder.text(token);
  }

  enumeration(attribute: string): string | undefined {
    const token = this.untypedToken(attribute);
    const { tape, decoder } = this.file.step;
    return token >= 0 && tape.kinds[token] === Kind.Enumeration ? decoder.word(token) : undefined;
  }

  optionalNumber(attribute: string): number | undefined {
    const token = this.untypedToken(attribute);
    const number = token < 0 ? NaN : this.file.step.decoder.number(token);
    return Number.isFinite(number) ? number : undefined;
  }

  /** The indices of the instances that it refers to, at any depth. */
  referenced(attribute: string): number[] {
    const { tape } = this.file.step;
    const start = this.token(attribute);
    if (start < 0) return [];
    if (tape.kinds[start] === Kind.Reference) return [tape.payloads[start]!];
    const indices: number[] = [];
    for (let token = start, end = tape.after(start); token < end; token++)
      if (tape.kinds[token] === Kind.Reference) indices.push(tape.payloads[token]!);
    return indices;
  }

  protected untypedToken(attribute: string): number {
    const token = this.token(attribute);
    return token < 0 ? token : this.file.step.tape.untyped(token);
  }
}
