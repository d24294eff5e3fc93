import { append } from '../collections.js';
import {
  GraphObject,
  type GraphValue,
  type ObjectGraph,
  type Reading,
  type Unit,
} from '../model/object-graph.js';
import { Problem, type EntityRef } from '../model/problem.js';
import { Enumeration, Reference, referencesIn, Typed, type StepValue } from '../step/values.js';
import type { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import { declaredMeasure, Measures } from './object-graph-measures.js';
import { readUnit } from './object-graph-units.js';
import type { Units } from './units.js';

const LOGICALS: Record<string, boolean | string> = { T: true, F: false, U: 'UNKNOWN' };

class Instance extends GraphObject {
  constructor(
    private readonly graph: IfcGraph,
    private readonly source: Entity,
  ) {
    super();
  }

  get entity(): EntityRef {
    return this.source.ref;
  }

  isA(className: string): boolean {
    return this.source.isA(className);
  }

  has(attribute: string): boolean {
    return this.source.definition.positions.has(attribute);
  }

  get(attribute: string): GraphValue[] {
    return this.readings(attribute).map(({ value }) => value);
  }

  readings(attribute: string): Reading[] {
    return this.convert(this.source.value(attribute), attribute);
  }

  unit(attribute: string): Unit | Problem | undefined {
    return attempt(() => {
      const unit = this.source.optionalEntity(attribute);
      return unit && readUnit(unit);
    });
  }

  referrers(className: string, attribute: string): readonly GraphObject[] {
    const { file, index } = this.source;
    return this.graph.inverse(className, attribute).get(file.step.instances.id(index)) ?? [];
  }

  private convert(value: StepValue, attribute: string, type?: string): Reading[] {
    const { graph, source } = this;
    if (Array.isArray(value)) return value.flatMap((item) => this.convert(item, attribute, type));
    if (value instanceof Typed) return this.convert(value.value, attribute, value.type);
    if (value instanceof Enumeration) return [{ value: LOGICALS[value.name] ?? value.name }];
    if (value instanceof Reference)
      return [{ value: attempt(() => graph.objectOf(source.follow(value, attribute))) }];
    if (typeof value !== 'number') return typeof value === 'string' ? [{ value }] : [];
    const unit = attempt(() => graph.measures.unitOf(type ?? declaredMeasure(source, attribute), source));
    if (unit instanceof Problem) return [{ value: unit }];
    return [unit ? { value: value * unit.factor + unit.offset, unit } : { value }];
  }
}

class IfcGraph implements ObjectGraph {
  readonly schema: string;
  readonly measures: Measures;
  private readonly objects = new Map<number, Instance>();
  private readonly classes = new Map<string, Instance[]>();
  private readonly inverses = new Map<string, Map<number, Instance[]>>();

  constructor(
    private readonly file: IfcFile,
    units: Units,
  ) {
    this.schema = file.schema.name;
    this.measures = new Measures(file, units);
  }

  all(className: string): readonly GraphObject[] {
    let members = this.classes.get(className);
    if (!members) {
      members = this.file.all(className).map((entity) => this.objectOf(entity));
      this.classes.set(className, members);
    }
    return members;
  }

  defaultUnit(measure: string): Unit | Problem {
    return this.measures.defaultUnit(measure);
  }

  objectOf(entity: Entity): Instance {
    let object = this.objects.get(entity.index);
    if (!object) this.objects.set(entity.index, (object = new Instance(this, entity)));
    return object;
  }

  /** By the instance number referred to. One pass over the class serves every later look-up. */
  inverse(className: string, attribute: string): ReadonlyMap<number, Instance[]> {
    const key = `${className}.${attribute}`;
    let index = this.inverses.get(key);
    if (!index) {
      this.inverses.set(key, (index = new Map<number, Instance[]>()));
      for (const entity of this.file.all(className)) {
        for (const id of new Set(referencesIn(entity.value(attribute))))
          append(index, id, this.objectOf(entity));
      }
    }
    return index;
  }
}

export function readObjectGraph(file: IfcFile, units: Units): ObjectGraph {
  return new IfcGraph(file, units);
}
