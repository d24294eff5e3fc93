import type { RuleResult } from '../../../findings/rule-result.js';
import type { Conflict } from '../../../model/thermal.js';
import type { SimulationRule } from './simulation-context.js';

const resultOf = (conflicts: readonly Conflict[] = []): RuleResult =>
  conflicts.length === 0
    ? 'pass'
    : {
        status: conflicts.every(({ isSettled }) => isSettled) ? 'warn' : 'fail',
        message: [...new Set(conflicts.map(({ message }) => message))].join(' '),
      };

export const THERMAL_DATA_CONFLICT: SimulationRule = {
  id: 'thermal-data-conflict',
  title: 'The thermal data of an element or a material does not contradict itself',
  source: 'ISO 16739-1, IfcObject, IfcRelAssociatesMaterial and IfcMaterialLayerSetUsage',
  severity: 'fail',
  defect: 'Thermal data contradicts itself',
  why: 'With two types, two layer sets or two values, each importer takes another one. Layers that run along the element have no order from outside to inside.',
  mend: 'Give each element one type and one layer set, and each material one value. Layers follow AXIS2 in a wall, and AXIS3 in a slab.',
  check(context) {
    context.onConstructions(THERMAL_DATA_CONFLICT, ({ conflicts }) => resultOf(conflicts));
    context.onMaterials(THERMAL_DATA_CONFLICT, ({ conflicts }) => resultOf(conflicts));
  },
};
