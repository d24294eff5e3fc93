import { writeReference } from '../../../../scripts/reference/write-reference.js';
import { EditableFile } from '../../../support/editable-file.js';
import { verdictNamed } from '../../../support/judging.js';
import { DATA_HABITS } from './data.js';
import { SHAPE_HABITS } from './shapes.js';

export const HABITS = { ...SHAPE_HABITS, ...DATA_HABITS };

/** A verdict set's building, written with these habits. `fault` has the form of a habit, and comes first and last. */
export function exportedWith(name, habits, fault = {}) {
  const verdict = structuredClone(verdictNamed(name));
  const get = (id) => verdict.elements.find((one) => one.id === id);
  fault.building?.(get, verdict);
  for (const habit of habits) habit.building?.(verdict);
  const file = new EditableFile(writeReference(verdict));
  for (const habit of habits) habit.file?.(file, verdict);
  fault.file?.(file);
  return String(file);
}
