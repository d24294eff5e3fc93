import type { IfcFile } from '../file/ifc-file.js';
import { recordClauseFaults } from './all.js';
import { recordSchemaFaults } from './schema-check.js';
import { recordStepFaults } from './step-faults.js';

/**
 * Records the faults that count wherever they are, also in parts of the file that no reading visits. It runs
 * before any reading, so that a fault which both find has the wording of the check.
 */
export function recordFileFaults(file: IfcFile): void {
  recordStepFaults(file);
  recordSchemaFaults(file);
  recordClauseFaults(file);
}
