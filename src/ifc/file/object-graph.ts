import { NONE, remembered } from '../../collections.js';
import {
  GraphObject,
  type GraphValue,
  type ObjectGraph,
  type Reading,
  type TypedValue,
  type Unit,
} from '../../model/object-graph.js';
import type { PropertyFinder, PropertyQuery } from '../../model/properties.js';
import { Unreadable, type EntityRef } from '../../model/unreadable.js';
import { Kind } from '../../step/tape.js';
import type { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import { declaredMeasure, MeasureConverter } from './object-graph-measures.js';
import { readUnit } from './object-graph-units.js';
import { propertyFinderOf } from './property-finder.js';
import { placeIn } from './schema.js';
import type { Units } from './units.js';

function enumerated(name: string): boolean | string {
  return name === 'T' ? true : name === 'F' ? false : name === 'U' ? 'UNKNOWN' : name;
}

class Instance extends GraphObject {
  declare private readonly graph: UncachedGraph;
  /** Its index. */
  declare readonly key: number;

  constructor(graph: UncachedGraph, index: number) {
    super();
    this.graph = graph;
    this.key = index;
  }

  /** Not kept: a large model has some hundred thousand instances in its graph. */
  private get source(): Entity {
    return this.graph.file.at(this.key);
  }

  get entity(): EntityRef {
    return this.source.ref;
  }

  get className(): string {
    return this.graph.file.definitionAt(this.key).name;
  }

  get attributes(): readonly string[] {
    return this.graph.file.definitionAt(this.key).names;
  }

  isA(className: string): boolean {
    return this.graph.file.isA(this.key, className);
  }

  has(attribute: string): boolean {
    return placeIn(this.graph.file.definitionAt(this.key).names, attribute) >= 0;
  }

  get(attribute: string): readonly GraphValue[] {
    const token = this.graph.file.tokenOf(this.key, attribute);
    if (token < 0) return NONE;
    // Most attributes hold references or one text, and need no unit.
    const { tape, decoder } = this.graph.file.step;
    if (tape.kinds[token] === Kind.Reference) return [this.graph.objectAt(tape.payloads[token]!)];
    if (tape.holdsOnly(token, Kind.Reference)) {
      const objects = new Array<GraphValue>(tape.payloads[token]! - token - 1);
      for (let i = 0; i < objects.length; i++)
        objects[i] = this.graph.objectAt(tape.payloads[token + 1 + i]!);
      return objects;
    }
    if (tape.kinds[token] === Kind.Enumeration) return [enumerated(decoder.word(token))];
    const text = decoder.text(token);
    return text === undefined ? this.readings(attribute).map(({ value }) => value) : [text];
  }

  readings(attribute: string): Reading[] {
    const token = this.graph.file.tokenOf(this.key, attribute);
    const found: Reading[] = [];
    if (token >= 0) this.collect(found, token, attribute);
    return found;
  }

  typedValues(attribute: string): TypedValue[] | undefined {
    const { file } = this.graph;
    const { tape, decoder } = file.step;
    const { names, attributes } = file.definitionAt(this.key);
    const start = file.tokenOf(this.key, attribute);
    if (start < 0 || tape.kinds[start] === Kind.Derived) return undefined;
    const found: TypedValue[] = [];
    const visit = (token: number, type: string, isInList: boolean): void => {
      if (tape.kinds[token] === Kind.Typed) return visit(token + 1, decoder.word(token), isInList);
      if (tape.kinds[token] === Kind.List) {
        for (let item = token + 1; item < tape.payloads[token]!; item = tape.after(item))
          visit(item, type, true);
        return;
      }
      const readings: Reading[] = [];
      this.collect(readings, token, attribute, type);
      for (const { value, unit } of readings) {
        // A limit has no tolerance, so 2300 mm must be 2.3 m exactly.
        const isConverted = typeof value === 'number' && unit && (unit.factor !== 1 || unit.offset !== 0);
        const isInteger = typeof value === 'number' && file.schema.simpleTypeOf(type) === 'integer';
        found.push({ value: isConverted ? Number(value.toPrecision(14)) : value, type, isInteger, isInList });
      }
    };
    visit(start, attributes[placeIn(names, attribute)]!.type.replaceAll('[]', '').toUpperCase(), false);
    return found;
  }

  unit(attribute: string): Unit | Unreadable | undefined {
    return attempt(() => {
      const unit = this.source.optionalEntity(attribute);
      return unit && readUnit(unit);
    });
  }

  referrers(className: string, attribute: string): readonly GraphObject[] {
    const indices = this.graph.file.referrers(className, attribute).of(this.key);
    if (indices.length === 0) return NONE;
    const objects = new Array<GraphObject>(indices.length);
    for (let i = 0; i < objects.length; i++) objects[i] = this.graph.objectAt(indices[i]!);
    return objects;
  }

  private collect(found: Reading[], token: number, attribute: string, type?: string): void {
    const { graph } = this;
    const { tape, decoder } = graph.file.step;
    switch (tape.kinds[token]) {
      case Kind.List:
        for (let item = token + 1; item < tape.payloads[token]!; item = tape.after(item))
          this.collect(found, item, attribute, type);
        break;
      case Kind.Typed:
        this.collect(found, token + 1, attribute, decoder.word(token));
        break;
      case Kind.Enumeration:
        found.push({ value: enumerated(decoder.word(token)) });
        break;
      case Kind.Reference:
        found.push({ value: graph.objectAt(tape.payloads[token]!) });
        break;
      case Kind.Dangling:
        found.push({ value: attempt(() => graph.objectAt(this.source.followToken(token, attribute).index)) });
        break;
      case Kind.PlainText:
      case Kind.Text:
        found.push({ value: decoder.text(token)! });
        break;
      case Kind.Integer:
      case Kind.Real:
        found.push(
          this.measured(decoder.number(token), type ?? declaredMeasure(this.source, attribute), attribute),
        );
    }
  }

  private measured(value: number, type: string | undefined, attribute: string): Reading {
    const unit = attempt(() => this.graph.measures.unitOf(type, this.source, attribute));
    if (unit instanceof Unreadable) return { value: unit };
    return unit ? { value: value * unit.factor + unit.offset, unit } : { value };
  }
}

class UncachedGraph implements ObjectGraph {
  readonly schema: string;

  constructor(
    readonly file: IfcFile,
    readonly measures: MeasureConverter,
  ) {
    this.schema = file.schema.name;
  }

  all(className: string): readonly GraphObject[] {
    const indices = this.file.indicesOf(className);
    const members = new Array<GraphObject>(indices.length);
    for (let i = 0; i < members.length; i++) members[i] = this.objectAt(indices[i]!);
    return members;
  }

  each<T>(byClass: ReadonlyMap<string, T>, visit: (object: GraphObject, value: T) => void): void {
    this.file.eachOfClasses(
      [...byClass],
      ([className]) => className,
      (index, matching) => {
        for (let i = 0; i < matching.length; i++) visit(this.objectAt(index), matching[i]![1]);
      },
    );
  }

  byId(id: number): GraphObject | undefined {
    const index = this.file.step.instances.find(id);
    return index < 0 ? undefined : this.objectAt(index);
  }

  classNames(): string[] {
    const names = new Set<string>();
    const { file } = this;
    const seen = new Uint8Array(file.step.text.words.texts.length);
    for (let index = 0; index < file.step.instances.size; index++) {
      const code = file.step.instances.typeCode(index);
      if (!seen[code]) names.add(file.definitionAt(index).name);
      seen[code] = 1;
    }
    return [...names];
  }

  holds(className: string): boolean {
    return this.file.indicesOf(className).length > 0;
  }

  uncached(): ObjectGraph {
    return new UncachedGraph(this.file, this.measures);
  }

  cached({ key }: GraphObject): GraphObject {
    return this.objectAt(key);
  }

  propertyFinder(query: PropertyQuery): PropertyFinder {
    return propertyFinderOf(query);
  }

  defaultUnit(measure: string): Unit | Unreadable {
    return this.measures.defaultUnit(measure);
  }

  objectAt(index: number): Instance {
    return new Instance(this, index);
  }
}

class IfcGraph extends UncachedGraph {
  private readonly objects = new Map<number, Instance>();
  private readonly classes = new Map<string, readonly GraphObject[]>();

  override all(className: string): readonly GraphObject[] {
    return remembered(this.classes, className, () => super.all(className));
  }

  override objectAt(index: number): Instance {
    return remembered(this.objects, index, () => super.objectAt(index));
  }
}

export function readObjectGraph(file: IfcFile, units: Units): ObjectGraph {
  return new IfcGraph(file, new MeasureConverter(file, units));
}
