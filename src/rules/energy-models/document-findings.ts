// What `check` fails in a gbXML export counts here too, as the validity of an IFC export does.
import { gather, sumBy } from '../../collections.js';
import type { ComparedZone } from '../../energy/compare/compared-model.js';
import { volumeWithin } from '../../energy/model.js';
import type { Finding } from '../../findings/finding.js';
import type { CheckResult } from '../../findings/result.js';
import type { EnergyContext } from './energy-context.js';

/** These hide a part of the model, so that the comparison misses it. */
const HIDING = [
  'gbxml-units',
  'gbxml-id',
  'gbxml-dangling-reference',
  'gbxml-number',
  'boundary-malformed',
  'gbxml-type-unknown',
  'gbxml-type-place',
];
const AMOUNT_SHARE = 0.025;

export function ownFailuresOf({ findings, effects }: CheckResult): Finding[] {
  const failures = findings.filter(({ status }) => status === 'fail');
  const ids = new Set(failures.map(({ id }) => id));
  return failures.filter(({ id }) => !ids.has(effects?.get(id) ?? ''));
}

export function isHiding({ rule }: Finding): boolean {
  return HIDING.includes(rule);
}

/** `check` does not know how thick the walls are, so it may doubt a net area or volume that is right. */
function isNetAmount({ rule, actual }: Finding, zones: readonly ComparedZone[]): boolean {
  const faces = gather(zones, ({ surfaces }) =>
    surfaces.map(({ polygon }) => ({ polygon, outward: polygon.normal })),
  );
  const expected =
    rule === 'gbxml-volume'
      ? volumeWithin(faces)
      : sumBy(faces, ({ polygon, outward }) => (outward[2] < -0.5 ? -outward[2] * polygon.area : 0));
  return (
    ['gbxml-area', 'gbxml-volume'].includes(rule) && Math.abs(Number(actual) / expected - 1) <= AMOUNT_SHARE
  );
}

export function reportDocumentFinding(
  finding: Finding,
  {
    checked,
    expected,
    explainedBy,
  }: { checked: CheckResult; expected: readonly ComparedZone[]; explainedBy: readonly string[] },
  { collector, expected: { toleratedRules = [], model } }: EnergyContext,
): void {
  const { id, rule, subject, message, clause, ...details } = finding;
  if (model.hasThickness && isNetAmount(finding, expected)) return;
  const isShared = toleratedRules.includes(rule);
  // The comparison has its own limit for a gap, which leaves room for a 2b strip.
  const status = isShared || rule === 'space-not-closed' ? 'warn' : 'fail';
  const defect = checked.defects?.get(id);
  collector.about({ id: 'file', label: subject }, undefined).record(
    id,
    { id: rule },
    {
      ...details,
      status,
      message: isShared ? `${message} The reference breaks this rule too.` : message,
      defect,
      cause: defect?.id ?? '',
    },
    { explainedBy, heading: clause },
  );
}
