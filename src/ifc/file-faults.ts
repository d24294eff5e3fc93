import { readDirection } from './coordinates.js';
import { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';

/** Records the faults that count wherever they are, also in parts of the file that no reading visits. */
export function recordFileFaults(file: IfcFile): void {
  const { step, faults, schema } = file;
  if (step.recodedFrom) {
    faults.record('step-encoding', `The file is in ${step.recodedFrom}, which many IFC readers refuse.`);
  }
  for (const { from, id } of step.dangling) new Entity(file, from).danglingReference(id);
  for (const { id, type, line } of step.duplicates) {
    const firstLine = step.instances.line(step.instances.find(id));
    const entity = { id, type: schema.definition(type).name, line };
    faults.record(
      'step-duplicate-instance',
      `on line ${line} has the number of the instance on line ${firstLine}.`,
      entity,
    );
  }
  for (const direction of file.all('IfcDirection')) attempt(() => readDirection(direction));
}
