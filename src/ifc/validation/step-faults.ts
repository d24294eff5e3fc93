import type { ValidityRule } from '../../model/unreadable.js';
import { isUtf8 } from '../../platform/node.js';
import { headerFaults } from '../../step/header.js';
import type { Irregularity } from '../../step/irregularities.js';
import { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';

const IRREGULARITIES: Record<Irregularity, [ValidityRule, string]> = {
  'raw character': ['step-encoding', 'A string holds a character outside printable ASCII, unescaped'],
  backslash: ['step-string-escape', 'A string holds a backslash that starts no escape'],
  'lower case': ['step-token', 'A name is not in upper case'],
  exponent: ['step-token', 'An exponent lacks the point before it, or a capital E'],
  'instance zero': ['step-token', 'An instance has the number 0'],
};

/** Edition 3, whose implementation levels start with 4, allows UTF-8 in strings. */
function mayHoldRawCharacters(file: IfcFile): boolean {
  const level = file.headerValue('FILE_DESCRIPTION', 1);
  return typeof level === 'string' && level.startsWith('4;') && isUtf8(file.step.text.bytes);
}

function recordLinkFaults({ step: { links, instances, text }, faults }: IfcFile): void {
  for (const { id, offset, line } of links.anchored)
    if (instances.find(id) < 0 && !links.external.has(id))
      faults.ofFile(
        'step-dangling-reference',
        () => `An anchor refers to #${id}, which is not in the file, ${text.quote(offset, line)}.`,
      );
  const [first] = links.external.values();
  if (first)
    faults.ofFile(
      'step-external-reference',
      `What the REFERENCE section names is not fetched, and so not checked, ${text.quote(first.offset, first.line)}.` +
        (links.external.size > 1 ? ` The file has ${links.external.size} such.` : ''),
    );
}

/** Records what breaks ISO 10303-21 in a file that can be read all the same. */
export function recordStepFaults(file: IfcFile): void {
  const { step, faults, schema } = file;
  if (step.recodedFrom)
    faults.ofFile(
      'step-encoding',
      `The file is in ${step.recodedFrom} from line 1, column 1, which many IFC readers refuse.`,
    );
  for (const [kind, { offset, count }] of step.irregularities) {
    if (kind === 'raw character' && mayHoldRawCharacters(file)) continue;
    const [rule, what] = IRREGULARITIES[kind];
    faults.ofFile(rule, `${what}, ${file.quote(offset)}.${count > 1 ? ` The file has ${count} such.` : ''}`);
  }
  for (const { entity, message } of headerFaults(step.header))
    faults.ofFile('step-header', () =>
      entity ? `${message}, ${file.quote(entity.offset, entity.line)}.` : `${message}.`,
    );
  recordLinkFaults(file);
  for (const { from, id, offset, line } of step.dangling) {
    new Entity(file, from).report(
      'step-dangling-reference',
      '',
      () => `refers to #${id}, which is not in the file, ${file.quote(offset, line)}.`,
    );
  }
  for (const [number, { id, type, line, offset }] of step.duplicates.entries()) {
    const index = step.instances.find(id);
    const entity = { id, type: schema.definition(type).name, line };
    const place = { rule: 'step-duplicate-instance', type: entity.type, topic: '', index: number } as const;
    faults.ofInstance(place, () => ({
      entity,
      predicate: `has the number of the instance on line ${step.instances.line(index)}, ${file.quote(offset, line)}.`,
    }));
  }
}
