import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pairFailures } from '../../src/findings/same-failure.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, exportPath, readExport, scratchFile } from '../support/files.js';
import { renumbered, seeded } from '../support/rewriting.js';

// These files are as users of format version 1 have them. Never change them: fix the reader, or add a migration.
const stored = (name) => packagePath('test', 'fixtures', 'format-1', name);
const statusOf = async (...args) => (await cli([...args, '--no-html'])).status;
const statusesOf = async (verdict, files) => {
  const statuses = [];
  for (const file of files) statuses.push(await statusOf('run', stored(verdict), exportPath(file)));
  return statuses;
};

describe('files that were stored in format version 1', () => {
  it('a written verdict file', async () => {
    assert.deepEqual(
      await statusesOf('verdict.yaml', ['correct/case1-metric.literal.ifc', 'faulty/wall-too-high.ifc']),
      [0, 1],
    );
  });

  it('a derived verdict file', async () => {
    assert.deepEqual(
      await statusesOf('derived.yaml', ['correct/case5.recentred.ifc', 'faulty/six-facets.ifc']),
      [0, 1],
    );
  });

  it('a profile', async () => {
    const check = (file) => statusOf('check', exportPath(file), '--profile', stored('profile.yaml'));
    // Only case 3 has an internal door.
    assert.deepEqual(
      [await check('correct/case1-metric.literal.ifc'), await check('correct/case3.literal.ifc')],
      [0, 1],
    );
  });

  it('a result of run, as a baseline', async () => {
    const run = (file) => statusOf('run', 'case1', exportPath(file), '--baseline', stored('run.json'));
    assert.deepEqual([await run('faulty/wall-too-high.ifc'), await run('faulty/north-mirrored.ifc')], [0, 1]);
  });

  it('a result of check, as a baseline', async () => {
    const check = (file) => statusOf('check', exportPath(file), '--baseline', stored('check.json'));
    assert.deepEqual(
      [await check('check/window-left-out.ifc'), await check('check/shell-shifted.ifc')],
      [0, 1],
    );
  });

  it('a result of check, as a baseline for an export with other GlobalIds and instance numbers', async () => {
    const check = (file) =>
      statusOf(
        'check',
        scratchFile('model.ifc', renumbered(readExport(file), seeded(1))),
        '--baseline',
        stored('check.json'),
      );
    assert.deepEqual(
      [await check('check/window-left-out.ifc'), await check('check/shell-shifted.ifc')],
      [0, 1],
    );
  });

  for (const [earlier, today] of [
    ['Its partner #7 is in another plane.', 'Its corresponding boundary #9 is in another plane.'],
    [
      'It has two partners, in different spaces.',
      'It has two corresponding boundaries, in different spaces.',
    ],
    ['Cannot be held to "Area".', 'Cannot be checked against "Area".'],
  ]) {
    it(`a failure with the earlier wording: ${earlier}`, () => {
      const [failure] = JSON.parse(readFileSync(stored('check.json'), 'utf8')).findings;
      // With another id and no position, only the words identify it.
      const worded = (message) => ({
        ...failure,
        id: message,
        message,
        outlines: undefined,
        position: undefined,
      });
      const matches = (message) =>
        pairFailures([worded(message)], [worded(earlier)], new Set(), () => true).size;
      assert.deepEqual([matches(today), matches('It has no area.')], [1, 0]);
    });
  }
});
