import assert from 'node:assert/strict';
import { writeReference } from '../../scripts/reference/write-reference.js';
import { loadVerdict } from '../../src/criteria/catalogue.js';
import { conclude } from '../../src/findings/conclude.js';
import { readIfcModel } from '../../src/ifc/read-model.js';
import { isCheckedByShape } from '../../src/matching/found-shapes.js';
import { checkCase } from '../../src/rules/test-cases/check-case.js';
import { TEST_CASE_RULES } from '../../src/rules/test-cases/rules.js';
import { VALIDITY_RULES } from '../../src/rules/validity/rules.js';

const verdicts = new Map();

export function verdictNamed(name) {
  if (!verdicts.has(name)) verdicts.set(name, loadVerdict(name));
  return verdicts.get(name);
}

export const modelOf = (text) => readIfcModel(Buffer.from(text, 'latin1'), 'test.ifc', isCheckedByShape);

export async function judged(text, verdict = 'case1-metric') {
  const result = conclude(
    checkCase(await modelOf(text), typeof verdict === 'string' ? verdictNamed(verdict) : verdict),
    'default',
    [...TEST_CASE_RULES, ...Object.values(VALIDITY_RULES)],
  );
  const having = (status) => result.findings.filter((finding) => finding.status === status);
  return {
    ...result,
    failures: having('fail'),
    ids: (status) => having(status).map(({ id }) => id),
    finding: (id) => result.findings.find((finding) => finding.id === id),
  };
}

/** An export of a verdict set's building after `change` has had its way with a copy of the set. */
export function exportWith(name, change) {
  const verdict = structuredClone(verdictNamed(name));
  change(
    (id) =>
      [...verdict.elements, ...verdict.storeys, ...verdict.boundaries.list].find((one) => one.id === id),
    verdict,
  );
  return writeReference(verdict);
}

/** Replaces text that must be there, so that a stale edit cannot go unnoticed. */
export function edited(text, ...edits) {
  return edits.reduce((current, [from, to]) => {
    const next = current.replace(from, to);
    assert.notEqual(next, current, `nothing to replace for ${from}`);
    return next;
  }, text);
}

/** The edit that writes an instance anew. */
export const instance = (id, body) => [
  new RegExp(`^#${id}= .*$`, 'm'),
  () => (body ? `#${id}= ${body};` : ''),
];

/** The edit that adds instances. */
export const added = (...lines) => [/ENDSEC;\s*END-ISO/, (end) => `${lines.join('\n')}\n${end}`];

export const stepFile = (data, schema = 'IFC2X3') =>
  `ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${schema}'));\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`;

export function assertNear(actual, expected, within = 1e-6) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  assert.equal(found.length, wanted.length);
  assert.ok(
    found.every((value, i) => Math.abs(value - wanted[i]) <= within),
    `${found} is not within ${within} of ${wanted}`,
  );
}
