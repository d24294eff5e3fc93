import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { loadVocabulary, verdictNames } from '../../../src/criteria/catalogue.js';
import { resolveVerdict } from '../../../src/criteria/resolve-verdict.js';
import { conclude } from '../../../src/findings/conclude.js';
import { transformPoint } from '../../../src/geometry/frame.js';
import { globalIdFor } from '../../../src/ifc/write/global-id.js';
import { packagePath } from '../../../src/platform/node.js';
import { checkCase } from '../../../src/rules/test-cases/check-case.js';
import { TEST_CASE_RULES } from '../../../src/rules/test-cases/rules.js';
import { VALIDITY_RULES } from '../../../src/rules/validity/rules.js';
import { exportWith, judged, modelOf, verdictNamed } from '../../support/judging.js';
import { faceMoves, renumbered, rewriteFrames, seeded } from '../../support/rewriting.js';

/** Raise it for a longer search. */
const ROUNDS = Number(process.env.BPEA_ROUNDS ?? 3);
const pick = (items, random) => items[Math.floor(random() * items.length)];
const messages = ({ findings }, statuses) =>
  findings.filter(({ status }) => statuses.includes(status)).map(({ id, message }) => `${id}: ${message}`);

/** Keys that describe, or steer the comparison, and are no expected value. Containment and 2a or 2b only warn. */
const NOT_CRITERIA =
  /(^|\.)(formatVersion|title|source|tolerance|label|heading|description|corrections|materials|dueTo|alsoNamed|storey|firstLayer|earth|list\.\*\.type)(\.|$)/;

/** One path to each kind of value in a verdict file. Ids and list positions make no kind. */
function kindsOf(data, random) {
  const kinds = new Map();
  const visit = (value, path, kind) => {
    const isKeyedById = /^(elements|storeys|constructions|counts|boundaries\.list)$/.test(kind);
    const isLeaf =
      typeof value !== 'object' ||
      /axes$/.test(kind) ||
      (Array.isArray(value) && typeof value[0] !== 'object');
    if (isLeaf) return kinds.set(kind, [...(kinds.get(kind) ?? []), path]);
    for (const [key, inner] of Object.entries(value))
      visit(
        inner,
        [...path, key],
        [kind, isKeyedById || Array.isArray(value) ? '*' : key].filter(Boolean).join('.'),
      );
  };
  visit(data, [], '');
  return [...kinds]
    .filter(([kind]) => !NOT_CRITERIA.test(kind))
    .map(([kind, paths]) => [kind, pick(paths, random)]);
}

function changed(value, key, data) {
  const other = (names) => names.find((name) => name !== value);
  const alike = () =>
    Object.keys(data.elements).filter((id) => data.elements[id].kind === data.elements[value].kind);
  if (key === 'axes') return { x: value.x.map((part) => -part), z: value.z };
  if (['host', 'fills', 'space'].includes(key)) return other(alike()) ?? 'nothing';
  if (key === 'element') return other(Object.keys(data.elements));
  if (key === 'construction') return other(Object.keys(data.constructions));
  if (key === 'uniformat') return 'G2010 Roadways';
  const opposite = {
    metre: 'foot',
    inch: 'foot',
    xz: 'xy',
    host: 'building',
    clockwise: 'anticlockwise',
    anticlockwise: 'clockwise',
  }[value];
  if (opposite) return opposite;
  if (key === 'kind') return value === 'wall' ? 'column' : 'wall';
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return value + 1;
  if (typeof value === 'string' || typeof value[0] === 'string')
    return typeof value === 'string' ? 'Other' : ['Other'];
  return value.map((part) => part + 1);
}

for (const name of verdictNames()) {
  describe(`properties of ${name}`, () => {
    const { tolerance, elements, boundaries } = verdictNamed(name);

    it('passes whatever the instance numbers, order, GlobalIds, local frames and loop starts', async () => {
      for (let seed = 1; seed <= ROUNDS; seed++) {
        const random = seeded(seed * 7919);
        const result = await judged(
          renumbered(
            exportWith(name, (_, verdict) => rewriteFrames(verdict, random)),
            random,
          ),
          name,
        );
        assert.deepEqual(messages(result, ['fail', 'unchecked', 'blocked']), [], `seed ${seed}`);
        assert.equal(result.verdicts.strict, 'fail');
      }
    });

    const pools = {
      'an element': elements.filter(({ body, kind }) => body && kind !== 'space'),
      'a space': elements.filter(({ kind }) => kind === 'space'),
      'a boundary': boundaries.list.filter(({ shape }) => 'outline' in shape),
    };
    for (const [what, pool] of Object.entries(pools)) {
      it(`passes a face of ${what} moved by half the tolerance, and fails it by name at three times`, async () => {
        const random = seeded(104729);
        for (let round = 0; round < ROUNDS; round++) {
          const [{ id }, face, sign] = [pick(pool, random), random(), random() < 0.5 ? 1 : -1];
          const moved = (by) =>
            exportWith(name, (the) => {
              if (the(id).body) pick(faceMoves(the(id).body), () => face)(sign * by);
              else
                the(id).frame = {
                  ...the(id).frame,
                  origin: transformPoint(the(id).frame, [0, 0, sign * by]),
                };
            });
          const where = `${id}, face ${face}, sign ${sign}`;
          assert.deepEqual(
            messages(await judged(moved(tolerance / 2), name), ['fail', 'note', 'unchecked', 'blocked']),
            [],
            where,
          );
          const { failures } = await judged(moved(3 * tolerance), name);
          assert.ok(
            failures.length <= 3 && failures.some(({ entity }) => entity?.globalId === globalIdFor(id)),
            `${where}: ${failures.map((one) => one.id)}`,
          );
        }
      });
    }

    it('has no dead criterion: a changed value of any kind fails the reference under --strict', async () => {
      const original = parse(readFileSync(packagePath('verdicts', `${name}.yaml`), 'utf8'));
      const model = await modelOf(readFileSync(packagePath('reference-ifc', `${name}.ifc`), 'latin1'));
      const vocabulary = loadVocabulary();
      const outcomes = kindsOf(original, seeded(31)).map(([kind, path]) => {
        const data = structuredClone(original);
        const owner = path.slice(0, -1).reduce((value, key) => value[key], data);
        owner[path.at(-1)] = changed(owner[path.at(-1)], path.at(-1), data);
        try {
          return [
            kind,
            conclude(
              checkCase(
                model,
                resolveVerdict(name, data, vocabulary, () => new RangeError('contradiction')),
              ),
              'strict',
              [...TEST_CASE_RULES, ...Object.values(VALIDITY_RULES)],
            ).verdict,
          ];
        } catch (error) {
          // A value that the rest of the file fixes, such as an arc's radius, cannot change alone.
          if (error.message === 'contradiction') return [kind, 'refused'];
          throw error;
        }
      });
      assert.deepEqual(
        outcomes.filter(([, outcome]) => outcome === 'pass'),
        [],
      );
      assert.ok(outcomes.filter(([, outcome]) => outcome === 'fail').length > 30);
    });
  });
}
