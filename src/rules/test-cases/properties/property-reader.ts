import { remembered } from '../../../collections.js';
import type { ThermalEntry } from '../../../criteria/verdict-format.js';
import { IfcThermalData } from '../../../ifc/building/thermal-data.js';
import type { Element, Material, PropertyValue } from '../../../model/building.js';
import type { GraphObject, ObjectGraph } from '../../../model/object-graph.js';
import type { EntityRef } from '../../../model/unreadable.js';
import { objectsAmong } from '../../profiles/objects.js';
import type { Finder } from '../../profiles/paths.js';
import { propertyFinder } from '../../profiles/properties.js';

/** Gives properties with their measures in SI units, so that files in different units can be compared. */
export class PropertyReader {
  private objects?: Map<number, GraphObject>;
  private readonly finders = new Map<string, Finder>();

  private thermal?: IfcThermalData;
  private readonly thermalEntries = new Map<number, ThermalEntry>();

  constructor(private readonly graph: ObjectGraph | undefined) {}

  /** Of a layer or a material. */
  thermalOf({ id }: EntityRef): ThermalEntry {
    return remembered(this.thermalEntries, id, () => {
      const object = this.graph?.byId(id);
      if (!object) return {};
      const [material = object] = objectsAmong(object.get('Material'));
      const found = (this.thermal ??= new IfcThermalData(this.graph!)).materialOf(material);
      const entry: ThermalEntry = object.get('IsVentilated')[0] === true ? { ventilated: true } : {};
      for (const key of ['conductivity', 'density', 'specificHeat', 'resistance'] as const) {
        const value = found[key];
        if (typeof value === 'number' && Number.isFinite(value)) entry[key] = Number(value.toPrecision(7));
      }
      return entry;
    });
  }

  /** Whether any of its layers, or its single material, has a thermal value. */
  hasThermalValues({ entity, layers }: Material): boolean {
    return (layers ?? [{ entity }]).some((one) => Object.keys(this.thermalOf(one.entity)).length > 0);
  }

  /** Null if it is missing, or is no single text, truth value or number in a known unit. */
  valueOf({ entity, properties }: Element, set: string, name: string): PropertyValue {
    const { graph } = this;
    const written = properties().get(set)?.get(name) ?? null;
    if (typeof written !== 'number' || !graph) return written;
    this.objects ??= new Map(graph.all('IfcProduct').map((object) => [object.entity.id, object]));
    const key = JSON.stringify([set, name]);
    if (!this.finders.has(key)) this.finders.set(key, propertyFinder({ property: name, set }, graph));
    const [value] = this.finders.get(key)!(this.objects.get(entity.id));
    return typeof value === 'number' && Number.isFinite(value) ? value : null;
  }
}
