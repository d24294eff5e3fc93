import type { FaultRule } from '../../model/problem.js';
import type { IfcFile } from '../ifc-file.js';
import { clause, named, type Clause } from './clause.js';

const GLOBAL_ID = /^[0-3][\w$]{21}$/;

/** A UNIQUE rule. The clause remembers what it has seen, so it serves one file. */
function unique(entity: string, rule: FaultRule, ...attributes: string[]): Clause {
  const holders = new Map<string, number>();
  return clause(entity, rule, (instance) => {
    const values = attributes.map((attribute) => instance.text(attribute));
    if (values.includes(undefined)) return undefined;
    const key = values.join('\0');
    const holder = holders.get(key);
    if (holder !== undefined)
      return `has the same ${attributes.join(' and ')} as ${named(instance.file.at(holder))}`;
    holders.set(key, instance.index);
  });
}

export function identityClauses(): Clause[] {
  return [
    unique('IfcApplication', 'where-other', 'ApplicationIdentifier'),
    unique('IfcApplication', 'where-other', 'ApplicationFullName', 'Version'),
  ];
}

/** Decodes the first attribute alone: a large file has hundreds of thousands of these, some with long lists. */
export function recordGlobalIdFaults(file: IfcFile): void {
  const holders = new Map<string, number>();
  for (const index of file.indicesOf('IfcRoot')) {
    const id = file.step.firstParameter(index);
    if (typeof id !== 'string') continue;
    const report = (rule: FaultRule, predicate: (quoted: string) => string): unknown =>
      file.at(index).report(rule, '', () => predicate(JSON.stringify(id.slice(0, 40))));
    if (!GLOBAL_ID.test(id))
      report(
        'global-id-form',
        (quoted) => `has the GlobalId ${quoted}, expected 22 characters of base 64 that start with 0 to 3.`,
      );
    const holder = holders.get(id);
    if (holder === undefined) holders.set(id, index);
    else
      report('global-id-unique', (quoted) => `has the GlobalId ${quoted}, as has ${named(file.at(holder))}.`);
  }
}
