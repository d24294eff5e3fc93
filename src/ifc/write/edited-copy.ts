import { maxBy } from '../../collections.js';
import { linkEdits, removalsOf, withEdits, type Edit, type InstanceFlags } from '../../step/edit.js';
import { statementEnd } from '../../step/layout.js';
import { formatValue, InstanceLines } from '../../step/write.js';
import type { IfcFile } from '../file/ifc-file.js';

export interface CopyChanges {
  /** The instances that are left out. */
  gone: InstanceFlags;
  /** The lines of FILE_DESCRIPTION. */
  description: readonly string[];
  /** Of instances that stay. */
  edits: readonly Edit[];
  /** Writes the new instances. It may give further edits. */
  add(lines: InstanceLines): readonly Edit[] | void;
}

/** The number after those of all instances that stay. */
export function firstFreeId({ step }: IfcFile, gone?: InstanceFlags): number {
  const { instances } = step;
  // A number that a dangling or external reference names must not come to life.
  const absent = [...step.dangling, ...step.links.anchored, ...step.links.external.values()].filter(
    ({ id }) => instances.find(id) < 0,
  );
  let lastId = maxBy(absent, ({ id }) => id)?.id ?? 0;
  for (let index = 0; index < instances.size; index++)
    if (!gone?.[index]) lastId = Math.max(lastId, instances.id(index));
  return lastId + 1;
}

function headerEdit(file: IfcFile, description: readonly string[], newline: string): Edit {
  const { header } = file.step;
  const place = header.findIndex(({ type }) => type === 'FILE_DESCRIPTION');
  const level = file.headerValue('FILE_DESCRIPTION', 1);
  const text = `FILE_DESCRIPTION${formatValue([description, typeof level === 'string' ? level : '2;1'])};`;
  if (place < 0) return [header[0]!.offset, header[0]!.offset, text + newline];
  const { offset } = header[place]!;
  return [offset, statementEnd(file.step.text, offset), text];
}

/** A copy of the file in which all that is not changed keeps its text. */
export function editedCopy(file: IfcFile, changes: CopyChanges): Buffer {
  const { step } = file;
  const { text, instances } = step;
  const { gone, description, edits } = changes;
  const newline = text.bytes.subarray(0, 1000).includes('\r\n') ? '\r\n' : '\n';
  const lines = new InstanceLines(firstFreeId(file, gone), newline);
  const further = changes.add(lines) ?? [];
  const end = statementEnd(text, instances.offset(instances.size - 1));
  return withEdits(text.bytes, [
    headerEdit(file, description, newline),
    ...removalsOf(step, gone),
    ...edits,
    ...further,
    ...linkEdits(step, gone),
    [end, end, lines.bytes()],
  ]);
}
