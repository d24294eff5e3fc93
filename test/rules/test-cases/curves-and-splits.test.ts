import assert from 'node:assert/strict';
import { facetedAt } from '../../../src/geometry/curves/facets.js';
import { alongArc } from '../../../src/geometry/curves/loop.js';
import { globalIdFor } from '../../../src/ifc/write/global-id.js';
import { readExport } from '../../support/files.js';
import { edited, exportWith, judged } from '../../support/judging.js';

const FACETS = 'room-boundaries-10-to-106';
const withFacets = (count) =>
  exportWith('case5', (the) =>
    Object.assign(the(FACETS).shape, { count, chord: 2 * 9.52 * Math.sin(Math.PI / 2 / count) }),
  );
const facetLine = (text, i) => text.split('\n').find((line) => line.includes(globalIdFor(`${FACETS} ${i}`)));
const chorded = (count) =>
  exportWith('case5', (the) => {
    const { area } = the('floor-slab').body;
    const { point, arc } = area.outer.find((corner) => corner.arc);
    area.outer = facetedAt(
      area.outer,
      Array.from({ length: count }, (_, i) => alongArc(point, arc, i / count)),
      1e-3,
    );
  });

describe('curved surfaces', () => {
  it('notes other facets that keep every area within 1 %', async () => {
    const result = await judged(withFacets(13), 'case5');
    assert.deepEqual(result.verdicts, { default: 'pass', strict: 'fail' });
    assert.equal(result.finding(`${FACETS}/facets`).status, 'note');
  });

  it("notes 97 facets that are not the report's", async () => {
    assert.deepEqual((await judged(withFacets(97), 'case5')).ids('note'), [`${FACETS}/facets`]);
  });

  it('fails once for facets that are fine for the wall and too coarse for the roof beside it', async () => {
    const { failures } = await judged(withFacets(12), 'case5');
    assert.deepEqual(
      failures.map(({ id }) => id),
      [`${FACETS}/shape`],
    );
    assert.match(failures[0].message, /too coarse.*Flat roof is 1.14 %/);
  });

  it('fails a missing facet, and a doubled one', async () => {
    const text = withFacets(20);
    const line = facetLine(text, 7);
    const [open, doubled] = [
      edited(text, [line, '']),
      edited(text, [line, () => `${line}\n${line.replace(/^#\d+= (\w+\('.).../, '#99999= $1abc')}`]),
    ];
    assert.match(
      (await judged(open, 'case5')).finding(`${FACETS}/shape`).message,
      /leave 8.9\d+ m² of the curved surface open/,
    );
    assert.match((await judged(doubled, 'case5')).finding(`${FACETS}/shape`).message, /twice/);
  });

  it('fails facets whose corners are off the surface, and passes them within the tolerance', async () => {
    const moved = (by) =>
      exportWith('case5', (the) => (the(FACETS).frame = { ...the(FACETS).frame, origin: [by, 0, 0] }));
    assert.deepEqual((await judged(moved(0.0025), 'case5')).verdicts, { default: 'pass', strict: 'pass' });
    assert.deepEqual((await judged(moved(0.015), 'case5')).ids('fail'), [`${FACETS}/shape`]);
  });

  it('notes a slab whose arc is written as fine chords, and fails coarse ones', async () => {
    assert.equal((await judged(chorded(24), 'case5')).finding('floor-slab/shape').status, 'note');
    assert.deepEqual((await judged(chorded(6), 'case5')).ids('fail'), ['floor-slab/shape']);
  });

  it('fails a clipping that takes away the wrong side', async () => {
    const text = exportWith('case5', (the) => (the('west-wall').body.cuts[0].agreement = true));
    assert.deepEqual((await judged(text, 'case5')).ids('fail'), ['west-wall/shape']);
  });

  it('notes the other agreement flag on a turned plane', async () => {
    assert.equal(
      (await judged(readExport('correct/case5.recentred.ifc'), 'case5')).finding('west-wall/cut-1-agreement')
        .status,
      'note',
    );
  });
});

describe('divided boundaries', () => {
  it('says in one finding what lies behind a ceiling that is not divided', async () => {
    const { failures } = await judged(readExport('faulty/ceiling-not-split.ifc'), 'case2');
    assert.deepEqual(
      failures.map(({ message }) => message),
      [
        "Room 102's ceiling is one boundary; expected three, since Room 201, a wall and Room 202a are above it.",
      ],
    );
  });

  it('fails a missing 2b strip as missing', async () => {
    const text = exportWith('case2', (the, { boundaries }) =>
      boundaries.list.splice(boundaries.list.indexOf(the('room-102-boundary-8')), 1),
    );
    assert.deepEqual((await judged(text, 'case2')).ids('fail'), ['room-102-boundary-8/exists']);
  });

  it('accepts 3rdLevel only where the report prints it', async () => {
    const named = (id) => exportWith('case3', (the) => (the(id).names = ['3rd Level']));
    assert.deepEqual((await judged(named('room-102-boundary-5'), 'case3')).ids('fail'), []);
    assert.deepEqual((await judged(named('room-102-boundary-4'), 'case3')).ids('fail'), [
      'room-102-boundary-4/name',
    ]);
  });
});
