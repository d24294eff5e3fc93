import { NONE } from '../collections.js';
import {
  GraphObject,
  type GraphValue,
  type ObjectGraph,
  type Reading,
  type Unit,
} from '../model/object-graph.js';
import { Problem, type EntityRef } from '../model/problem.js';
import { Kind } from '../step/tape.js';
import type { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import { declaredMeasure, Measures } from './object-graph-measures.js';
import { readUnit } from './object-graph-units.js';
import type { Units } from './units.js';

const LOGICALS: Record<string, boolean | string> = { T: true, F: false, U: 'UNKNOWN' };
const PAGE_BITS = 12;

class Instance extends GraphObject {
  constructor(
    private readonly graph: IfcGraph,
    private readonly index: number,
  ) {
    super();
  }

  /** Not kept: a large model has some hundred thousand instances in its graph. */
  private get source(): Entity {
    return this.graph.file.at(this.index);
  }

  get entity(): EntityRef {
    return this.source.ref;
  }

  isA(className: string): boolean {
    return this.graph.file.definitionAt(this.index).classes.has(className);
  }

  has(attribute: string): boolean {
    return this.graph.file.definitionAt(this.index).positions.has(attribute);
  }

  get(attribute: string): readonly GraphValue[] {
    const token = this.source.token(attribute);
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
    const text = decoder.text(token);
    return text === undefined ? this.readings(attribute).map(({ value }) => value) : [text];
  }

  readings(attribute: string): Reading[] {
    const token = this.source.token(attribute);
    const found: Reading[] = [];
    if (token >= 0) this.collect(found, token, attribute);
    return found;
  }

  unit(attribute: string): Unit | Problem | undefined {
    return attempt(() => {
      const unit = this.source.optionalEntity(attribute);
      return unit && readUnit(unit);
    });
  }

  referrers(className: string, attribute: string): readonly GraphObject[] {
    const indices = this.graph.file.referrers(className, attribute).of(this.index);
    return indices.length > 0 ? indices.map((index) => this.graph.objectAt(index)) : NONE;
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
        found.push({ value: LOGICALS[decoder.word(token)] ?? decoder.word(token) });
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
        found.push(this.measured(decoder.number(token), type ?? declaredMeasure(this.source, attribute)));
    }
  }

  private measured(value: number, type: string | undefined): Reading {
    const unit = attempt(() => this.graph.measures.unitOf(type, this.source));
    if (unit instanceof Problem) return { value: unit };
    return unit ? { value: value * unit.factor + unit.offset, unit } : { value };
  }
}

class IfcGraph implements ObjectGraph {
  readonly schema: string;
  readonly measures: Measures;
  /** By instance index, in pages: those that are never asked for take no room. */
  private readonly pages: (Instance | undefined)[][];
  private readonly classes = new Map<string, Instance[]>();

  constructor(
    readonly file: IfcFile,
    units: Units,
  ) {
    this.pages = new Array<Instance[]>((file.step.instances.size >> PAGE_BITS) + 1);
    this.schema = file.schema.name;
    this.measures = new Measures(file, units);
  }

  all(className: string): readonly GraphObject[] {
    let members = this.classes.get(className);
    if (!members) {
      members = Array.from(this.file.indicesOf(className), (index) => this.objectAt(index));
      this.classes.set(className, members);
    }
    return members;
  }

  holds(className: string): boolean {
    const { step, schema } = this.file;
    return step.instances.presentTypes().some((keyword) => schema.definition(keyword).classes.has(className));
  }

  defaultUnit(measure: string): Unit | Problem {
    return this.measures.defaultUnit(measure);
  }

  objectAt(index: number): Instance {
    const page = (this.pages[index >> PAGE_BITS] ??= new Array<Instance | undefined>(1 << PAGE_BITS));
    return (page[index & ((1 << PAGE_BITS) - 1)] ??= new Instance(this, index));
  }
}

export function readObjectGraph(file: IfcFile, units: Units): ObjectGraph {
  return new IfcGraph(file, units);
}
