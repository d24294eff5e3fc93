import type { FaultRule, FileFault } from '../model/problem.js';
import type { Finding } from './finding.js';
import type { Assessment } from './result.js';
import type { Rule } from './rule.js';

const STEP = 'ISO 10303-21';
const IFC = 'ISO 16739 (IFC)';

export const FAULT_RULES: Record<FaultRule, Rule> = {
  'step-dangling-reference': {
    id: 'step-dangling-reference',
    title: 'Every reference leads to an instance',
    source: STEP,
    severity: 'fail',
    why: 'Readers drop the instance or what depends on it, so part of the building is silently lost.',
    mend: 'Write the instance that is referred to, or unset the attribute.',
  },
  'step-duplicate-instance': {
    id: 'step-duplicate-instance',
    title: 'No instance number is used twice',
    source: STEP,
    severity: 'fail',
    why: 'Readers differ in which of the two they keep, so they see different buildings.',
    mend: 'Draw all instance numbers from one counter.',
  },
  'step-encoding': {
    id: 'step-encoding',
    title: 'The file is in single bytes, with no byte-order mark',
    source: STEP,
    severity: 'warn',
    why: 'Many readers refuse the file, or garble its names.',
    mend: 'Write ASCII, and escape other characters with \\X2\\.',
  },
  'schema-version': {
    id: 'schema-version',
    title: 'The schema is IFC2X3, IFC4 or IFC4X3',
    source: IFC,
    severity: 'warn',
    why: 'A reader that does not know the name refuses the file.',
    mend: 'Export to a released schema, and name it in FILE_SCHEMA.',
  },
  'schema-attribute': {
    id: 'schema-attribute',
    title: 'Attributes hold what the schema declares',
    source: IFC,
    severity: 'fail',
    why: 'Readers take attributes by position and type, and drop or misread an instance that differs.',
    mend: 'Give the attribute a value of the declared type. This only warns where no criterion needs the value.',
  },
  'reference-cycle': {
    id: 'reference-cycle',
    title: 'No placement, mapped item, curve or container depends on itself',
    source: IFC,
    severity: 'fail',
    why: 'Nothing in the cycle has a position or a shape, and some readers never finish.',
    mend: 'Break the cycle: each instance in it must lead to one that is defined without it.',
  },
  'zero-axis': {
    id: 'zero-axis',
    title: 'Directions have a length, and the axes of a placement are not parallel',
    source: 'ISO 10303-42',
    severity: 'fail',
    why: 'What is placed or swept by it has no orientation.',
    mend: 'Write a direction that is not zero, and a RefDirection across the Axis.',
  },
};

/** A finding for each fault. One that only spoils a value fails if it is among the `needed`, and else warns. */
export function faultFindings(
  faults: readonly FileFault[],
  needed: ReadonlySet<FileFault>,
): Map<FileFault, Finding> {
  const seen = new Map<string, number>();
  return new Map(
    faults.map((fault) => {
      const { rule, message, entity } = fault;
      const stem = ['file', rule, entity?.type].filter(Boolean).join('/');
      seen.set(stem, (seen.get(stem) ?? 0) + 1);
      const fails =
        needed.has(fault) || (FAULT_RULES[rule].severity === 'fail' && rule !== 'schema-attribute');
      const clause = FAULT_RULES[rule].source;
      return [
        fault,
        {
          id: `${stem}/${seen.get(stem)}`,
          rule,
          status: fails ? 'fail' : 'warn',
          subject: 'File',
          message,
          clause,
          entity,
        },
      ];
    }),
  );
}

/** The faults as `check` sees them: each has its rule's severity. A rule with no fault passes once, for the file. */
export function assessFaults(faults: readonly FileFault[]): Assessment {
  const failing = faults.filter(({ rule }) => FAULT_RULES[rule].severity === 'fail');
  const broken = new Set<string>(faults.map(({ rule }) => rule));
  return {
    findings: [...faultFindings(faults, new Set(failing)).values()],
    passes: Object.fromEntries(Object.keys(FAULT_RULES).map((rule) => [rule, broken.has(rule) ? 0 : 1])),
    tables: [],
  };
}
