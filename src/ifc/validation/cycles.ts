import { gather } from '../../collections.js';
import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import { cycleFault } from '../file/trail.js';
import { target, targets } from './entity-rule.js';

type Dependencies = (instance: Entity) => readonly Entity[];

const [OPEN, DONE] = [1, 2];

/** Depth first, with a stack of its own, since a chain may be longer than the call stack bears. */
export function recordCycles(file: IfcFile, entity: string, dependenciesOf: Dependencies): void {
  const states = new Uint8Array(file.step.instances.size);
  const stack: { index: number; waiting: Entity[] }[] = [];
  let isRecorded = false;
  const visit = (instance: Entity): void => {
    const { index } = instance;
    if (states[index] === OPEN && !isRecorded) {
      const path = stack.map((step) => step.index);
      cycleFault(file, path.slice(path.indexOf(index)));
      isRecorded = true;
    }
    if (states[index]) return;
    const waiting = dependenciesOf(instance);
    const isSettled = waiting.length === 0 || (waiting.length === 1 && states[waiting[0]!.index] === DONE);
    states[index] = isSettled ? DONE : OPEN;
    if (!isSettled) stack.push({ index, waiting: [...waiting] });
  };
  for (const start of file.indicesOf(entity)) {
    isRecorded = false;
    visit(file.at(start));
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.waiting.pop();
      if (next) visit(next);
      else states[stack.pop()!.index] = DONE;
    }
  }
}

const GEOMETRY: Record<string, Dependencies> = {
  IfcLocalPlacement: (placement) => targets(placement, 'PlacementRelTo', 'IfcLocalPlacement'),
  IfcMappedItem: (item) => {
    const source = target(
      target(item, 'MappingSource', 'IfcRepresentationMap'),
      'MappedRepresentation',
      'IfcRepresentation',
    );
    return source ? targets(source, 'Items', 'IfcMappedItem') : [];
  },
  IfcBooleanResult: (result) =>
    gather(['FirstOperand', 'SecondOperand'], (operand) => targets(result, operand, 'IfcBooleanResult')),
  IfcCompositeCurve: (curve) =>
    gather(targets(curve, 'Segments', 'IfcCompositeCurveSegment'), (segment) =>
      targets(segment, 'ParentCurve', 'IfcCompositeCurve'),
    ),
};

export function recordGeometryCycles(file: IfcFile): void {
  for (const [entity, dependenciesOf] of Object.entries(GEOMETRY)) recordCycles(file, entity, dependenciesOf);
}
