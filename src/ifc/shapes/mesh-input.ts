import { Unreadable } from '../../model/unreadable.js';
import { DERIVED, Enumeration, Reference, Typed, type StepValue } from '../../step/values.js';
import { Integer, StepWriter, type Writable } from '../../step/write.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import { enter, type Trail } from '../file/trail.js';

/** Attributes that web-ifc reads as integers; it misreads them when they are written as reals. */
const INTEGER_ATTRIBUTE = /Index$|Indices$|^Segments$|Degree$|Multiplicities$|^Flags$/;

/**
 * A small, clean IFC file for web-ifc. Each item stands alone at the origin in a product of its own, so that
 * no opening is cut from it, nothing broken comes with it, and its placement stays in double precision.
 */
export class MeshInput {
  private readonly writer = new StepWriter();
  private readonly copies = new Map<number, Reference>();
  private readonly context: Reference;
  private readonly placement: Reference;

  constructor(
    private readonly file: IfcFile,
    radians: number,
  ) {
    const { writer } = this;
    const siUnit = (type: string, name: string): Reference =>
      writer.add('IfcSIUnit', DERIVED, new Enumeration(type), null, new Enumeration(name));
    const axes = writer.add('IfcAxis2Placement3D', writer.add('IfcCartesianPoint', [0, 0, 0]), null, null);
    this.context = writer.add(
      'IfcGeometricRepresentationContext',
      null,
      'Model',
      new Integer(3),
      1e-5,
      axes,
      null,
    );
    this.placement = writer.add('IfcLocalPlacement', null, axes);
    let angle = siUnit('PLANEANGLEUNIT', 'RADIAN');
    if (radians !== 1) {
      const factor = writer.add('IfcMeasureWithUnit', new Typed('IFCPLANEANGLEMEASURE', radians), angle);
      const dimensions = writer.add(
        'IfcDimensionalExponents',
        ...Array.from({ length: 7 }, () => new Integer(0)),
      );
      angle = writer.add(
        'IfcConversionBasedUnit',
        dimensions,
        new Enumeration('PLANEANGLEUNIT'),
        'DEGREE',
        factor,
      );
    }
    const units = writer.add('IfcUnitAssignment', [siUnit('LENGTHUNIT', 'METRE'), angle]);
    writer.add('IfcProject', 'p', null, null, null, null, null, null, [this.context], units);
  }

  /** The number of the product that holds a copy of the item. */
  add(item: Entity): number | Unreadable {
    const copy = attempt(() => this.copy(item, []));
    if (copy instanceof Unreadable) return copy;
    const body = this.writer.add('IfcShapeRepresentation', this.context, 'Body', 'SolidModel', [copy]);
    const shape = this.writer.add('IfcProductDefinitionShape', null, null, [body]);
    return this.writer.add(
      'IfcBuildingElementProxy',
      'e',
      null,
      null,
      null,
      null,
      this.placement,
      shape,
      null,
      null,
    ).id;
  }

  bytes(): Buffer {
    return Buffer.from(
      this.writer.text({ schema: this.file.schema.name, description: '', name: '', time: '', system: '' }),
    );
  }

  private copy(entity: Entity, trail: Trail): Reference {
    const known = this.copies.get(entity.index);
    if (known) return known;
    const deeper = enter(trail, entity);
    const convert = (value: StepValue, attribute: string): Writable => {
      if (value instanceof Reference) return this.copy(entity.follow(value, attribute), deeper);
      if (value instanceof Typed) return new Typed(value.type, convert(value.value, attribute));
      if (Array.isArray(value)) return value.map((item) => convert(item, attribute));
      if (typeof value === 'number' && !Number.isFinite(value))
        throw entity.misses(attribute, 'a finite number');
      if (typeof value === 'number' && INTEGER_ATTRIBUTE.test(attribute)) return new Integer(value);
      return typeof value === 'string' ? '' : value;
    };
    const attributes = entity.definition.names;
    const copy = this.writer.add(entity.type, ...attributes.map((name) => convert(entity.value(name), name)));
    this.copies.set(entity.index, copy);
    return copy;
  }
}
