import { located } from '../../../findings/wording.js';
import { GraphObject, type Reading } from '../../../model/object-graph.js';
import { textOf } from '../../../model/objects.js';
import { Unreadable } from '../../../model/unreadable.js';
import type { Design } from './design.js';
import { referenced } from './references.js';

/** The items of text such as `[IfcDoor, IfcRamp]`. Nothing if it is no such list. */
export function itemsOf(text: string | undefined): string[] | undefined {
  const items = /^\s*\[(.*)\]\s*$/s.exec(text ?? '')?.[1]?.split(',');
  return items?.map((item) => item.trim()).filter(Boolean);
}

/** A column's unit stands above the project's. */
function cellsOf(table: GraphObject, design: Design): Reading[] {
  const units = design.objects(table, 'Columns').map((column) => column.unit('Unit'));
  return design.along(table, 'Rows').flatMap((row): Reading[] => {
    if (!(row instanceof GraphObject)) return [{ value: row }];
    if (row.get('IsHeading').includes(true)) return [];
    return row.readings('RowCells').map((cell, column) => {
      const unit = units[column];
      if (unit instanceof Unreadable) return { value: unit };
      if (!unit || typeof cell.value !== 'number') return cell;
      const written = (cell.value - (cell.unit?.offset ?? 0)) / (cell.unit?.factor ?? 1);
      return { value: written * unit.factor + unit.offset, unit };
    });
  });
}

/** What a metric's DataValue holds: one value, or the members of a table or a list. */
export function limitsOf(metric: GraphObject, object: GraphObject, design: Design): readonly Reading[] {
  const unpacked = (reading: Reading): readonly Reading[] => {
    const { value } = reading;
    if (!(value instanceof GraphObject)) return [reading];
    if (value.isA('IfcMeasureWithUnit')) return value.readings('ValueComponent');
    if (value.isA('IfcTable')) return cellsOf(value, design);
    if (value.isA('IfcReference')) return referenced(value, object, design)[1];
    return [{ value: new Unreadable(`${located(value.entity)} is not evaluated as a DataValue.`) }];
  };
  const items = textOf(metric, 'Benchmark')?.includes('INCLUDE')
    ? itemsOf(textOf(metric, 'DataValue'))
    : undefined;
  if (items) return items.map((value) => ({ value }));
  const [applied] = design.objects(metric, 'DataValue.IfcAppliedValue');
  return (applied?.readings('AppliedValue') ?? metric.readings('DataValue')).flatMap(unpacked);
}
