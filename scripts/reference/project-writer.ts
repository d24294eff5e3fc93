import type { CaseCriteria } from '../../src/criteria/case-criteria.js';
import { IDENTITY, type Frame } from '../../src/geometry/frame.js';
import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { METRES_PER, type UnitName } from '../../src/model/length-units.js';
import { DERIVED, Enumeration, Typed, type Reference } from '../../src/step/values.js';
import { Integer, StepWriter, type Writable } from '../../src/step/write.js';
import { GeometryWriter } from './geometry-writer.js';

const SYSTEM = 'bpea-test reference writer';
/** A fixed time keeps the files the same from one generation to the next. */
const TIME = '2026-01-01T00:00:00';
const SI_PREFIXES: Partial<Record<UnitName, string>> = { centimetre: 'CENTI', millimetre: 'MILLI' };

/** An IFC2X3 file with its project, units and contexts, and the means to add rooted entities to it. */
export class ProjectWriter {
  readonly step = new StepWriter();
  readonly geometry: GeometryWriter;
  readonly context: Reference;
  readonly project: Reference;
  private readonly history: Reference;

  constructor(private readonly verdict: CaseCriteria) {
    const { step } = this;
    this.geometry = new GeometryWriter(step, METRES_PER[verdict.unit]);
    const organisation = step.add('IfcOrganization', null, 'bpea-test', null, null, null);
    const person = step.add('IfcPerson', null, 'Generated', null, null, null, null, null, null);
    const user = step.add('IfcPersonAndOrganization', person, organisation, null);
    const application = step.add('IfcApplication', organisation, '1', SYSTEM, 'bpea-test');
    this.history = step.add(
      'IfcOwnerHistory',
      user,
      application,
      null,
      new Enumeration('NOCHANGE'),
      null,
      null,
      null,
      new Integer(Date.parse(`${TIME}Z`) / 1000),
    );
    const north = this.geometry.direction(verdict.building?.trueNorth ?? [0, 1]);
    this.context = step.add(
      'IfcGeometricRepresentationContext',
      null,
      'Model',
      new Integer(3),
      1e-5,
      this.geometry.axes(IDENTITY),
      north,
    );
    const units = [
      this.lengthUnit(),
      this.siUnit('AREAUNIT', 'SQUARE_METRE'),
      this.siUnit('VOLUMEUNIT', 'CUBIC_METRE'),
      this.siUnit('PLANEANGLEUNIT', 'RADIAN'),
    ];
    const name = verdict.project?.longName ?? verdict.title;
    this.project = this.rooted(
      'IfcProject',
      'project',
      name,
      null,
      null,
      name,
      null,
      [this.context],
      step.add('IfcUnitAssignment', units),
    );
  }

  /** `values` start with the name. */
  rooted(type: string, key: string, ...values: Writable[]): Reference {
    return this.step.add(type, globalIdFor(key), this.history, ...values);
  }

  /** `values` start after the name and the description. */
  relate(type: string, key: string, ...values: Writable[]): void {
    this.rooted(type, `${key} ${type}`, null, null, ...values);
  }

  placement(parent: Reference | null, frame: Frame): Reference {
    return this.step.add('IfcLocalPlacement', parent, this.geometry.axes(frame));
  }

  properties(
    key: string,
    owner: Reference,
    setName: string,
    values: Record<string, Writable | undefined>,
  ): void {
    const properties = Object.entries(values).flatMap(([name, value]) =>
      value ? this.step.add('IfcPropertySingleValue', name, null, value, null) : [],
    );
    if (properties.length === 0) return;
    this.relate(
      'IfcRelDefinesByProperties',
      key,
      [owner],
      this.rooted('IfcPropertySet', `${key} properties`, setName, null, properties),
    );
  }

  text(): string {
    const description = 'ViewDefinition [CoordinationView, SpaceBoundary2ndLevelAddOnView]';
    return this.step.text({
      schema: 'IFC2X3',
      description,
      name: `${this.verdict.id}.ifc`,
      time: TIME,
      system: SYSTEM,
    });
  }

  private siUnit(type: string, name: string, prefix?: string): Reference {
    return this.step.add(
      'IfcSIUnit',
      DERIVED,
      new Enumeration(type),
      prefix ? new Enumeration(prefix) : null,
      new Enumeration(name),
    );
  }

  private lengthUnit(): Reference {
    const { unit } = this.verdict;
    const metric = this.siUnit('LENGTHUNIT', 'METRE', SI_PREFIXES[unit]);
    if (unit.endsWith('metre')) return metric;
    const factor = this.step.add(
      'IfcMeasureWithUnit',
      new Typed('IFCLENGTHMEASURE', METRES_PER[unit]),
      metric,
    );
    const dimensions = this.step.add(
      'IfcDimensionalExponents',
      ...[1, 0, 0, 0, 0, 0, 0].map((exponent) => new Integer(exponent)),
    );
    return this.step.add(
      'IfcConversionBasedUnit',
      dimensions,
      new Enumeration('LENGTHUNIT'),
      unit.toUpperCase(),
      factor,
    );
  }
}
