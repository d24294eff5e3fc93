import type { Unit } from '../../model/object-graph.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import type { Entity } from './entity.js';
import { attempt, UnreadableError } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import { readUnit } from './object-graph-units.js';
import type { Units } from './units.js';

/** The unit types that are not named after their measure. */
const UNIT_TYPES: Record<string, string> = {
  THERMALCONDUCTIVITY: 'THERMALCONDUCTANCE',
  SECTIONALAREAINTEGRAL: 'SECTIONAREAINTEGRAL',
};
const SI_NAMES: Record<string, string> = { LENGTH: 'm', AREA: 'm²', VOLUME: 'm³', MASS: 'kg', TIME: 's' };

/** What a type measures, as its unit's type spells it. Nothing for a plain number. */
function measureOf(type: string): string | undefined {
  const measure = /^IFC(?:POSITIVE|NONNEGATIVE|NORMALISED)?(\w+)MEASURE$/.exec(type.toUpperCase())?.[1];
  return measure === 'COUNT' || measure === 'NUMERIC' ? undefined : (UNIT_TYPES[measure ?? ''] ?? measure);
}

/** The measure type that the schema gives an attribute, whose numbers then do not name their own. */
export function declaredMeasure({ definition }: Entity, attribute: string): string | undefined {
  const type = definition.attributes[definition.names.indexOf(attribute)]?.type.replaceAll('[]', '');
  return type && measureOf(type) ? type : undefined;
}

/** Finds the units of a file's numbers. A measure that the project gives no unit is taken to be in SI units. */
export class MeasureConverter {
  private readonly defaults = new Map<string, Unit | Unreadable>();

  constructor(
    private readonly file: IfcFile,
    private readonly units: Units,
  ) {}

  /** `owner` holds a number of this type, and may name a unit of its own. */
  unitOf(type: string | undefined, owner: Entity, attribute: string): Unit | undefined {
    if (type === undefined) return undefined;
    const own =
      owner.optionalEntity('Unit') ??
      // A table has DefiningUnit and DefinedUnit.
      (attribute.startsWith('Defin')
        ? owner.optionalEntity(attribute.replace('Values', 'Unit'))
        : undefined) ??
      owner.optionalEntity('UnitComponent') ??
      owner.optionalEntity('EnumerationReference')?.optionalEntity('Unit');
    const measure = measureOf(type);
    if (own) {
      const unit = readUnit(own);
      return { ...unit, measure: unit.measure ?? measure };
    }
    const unit = measure === undefined ? undefined : this.defaultUnit(measure);
    if (unit instanceof Unreadable) throw new UnreadableError(unit);
    return unit;
  }

  defaultUnit(measure: string): Unit | Unreadable {
    let unit = this.defaults.get(measure);
    if (!unit) this.defaults.set(measure, (unit = attempt(() => this.assignedUnit(measure))));
    return unit;
  }

  private assignedUnit(measure: string): Unit {
    if (measure === 'LENGTH' && this.units.length instanceof Unreadable)
      throw new UnreadableError(this.units.length);
    const assignment = this.file.all('IfcProject')[0]?.optionalEntity('UnitsInContext', 'IfcUnitAssignment');
    const unit = assignment
      ?.list('Units')
      .map((item) => valueOf(attempt(() => assignment.follow(item, 'Units'))))
      .find((one) => one?.enumeration('UnitType') === `${measure}UNIT`);
    return unit ? readUnit(unit) : { measure, name: SI_NAMES[measure] ?? '', factor: 1, offset: 0 };
  }
}
