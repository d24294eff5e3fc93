import assert from 'node:assert/strict';
import { changed, deeperBy, withOpenBody, withoutBody } from '../boundaries/generation/edits.js';
import { generated, generatedFrom, referenceText } from '../boundaries/generation/support.js';
import { inputPath } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import { once } from './support.js';

const correct = once(() => generatedFrom(referenceText('case1-metric')));

function itPasses(rule) {
  it('passes a correct model', async () => {
    const { findings, rules } = (await correct()).result;
    assert.deepEqual(findings, []);
    assert.ok(rules.find(({ id }) => id === rule).passes > 0);
  });
}

/** What the rule finds in a changed reference file. */
async function found(rule, change, name = 'case1-metric', options = {}) {
  const { findings, verdict } = (await generatedFrom(changed(referenceText(name), change), options)).result;
  const own = findings.filter((finding) => finding.rule === rule);
  return {
    verdict,
    findings: own,
    text: own.map(({ status, subject, message }) => `${status} ${subject}: ${message}`).join('\n'),
  };
}

describe('space-not-bounded', () => {
  itPasses('space-not-bounded');

  for (const [name, change, cause] of [
    ['no body', withoutBody('Room'), /^fail Space Room: It has no body\.$/],
    ['an open body', withOpenBody('Room'), /^fail Space Room: Its body is not closed\.$/],
    ['a body of negative depth', deeperBy('Room', -5), /^fail Space Room: Its body cannot be evaluated: .+$/],
    [
      'a body of a few millimetres',
      (file) => (file.all('SIUNIT')[0].args[2] = '.MILLI.'),
      /^fail Space Room: Its body is smaller than the tolerance/,
    ],
  ] as const) {
    it(`fails a space with ${name}`, async () => {
      const { verdict, text } = await found('space-not-bounded', change, 'case1-metric', { tolerance: 0.02 });
      assert.match(text, cause);
      assert.equal(verdict, 'fail');
    });
  }
});

describe('element-not-found', () => {
  itPasses('element-not-found');

  it('warns of the area under a missing roof', async () => {
    const { verdict, text, findings } = await found('element-not-found', withoutBody('Roof slab'));
    const [room] = (await correct()).result.tables[0].rows;
    assert.match(text, /^warn Space Room: [\d.]+ m² of its surface has no element/);
    assertNear(findings[0].actual, room.ground, 0.001);
    assert.equal(verdict, 'fail');
  });
});

describe('void-behind-element', () => {
  itPasses('void-behind-element');

  it('warns of a room that has no space, and names the element before it', async () => {
    const { text } = await found('void-behind-element', withoutBody('Room 101'), 'case2');
    assert.match(text, /^warn Space Room 102: 12 m² .* faces the void at \(.*\), behind \w+/m);
  });
});

describe('space-off-element', () => {
  itPasses('space-off-element');

  it('warns of a space that ends 30 mm under its roof', async () => {
    const { text } = await found('space-off-element', deeperBy('Room', -0.03));
    assert.match(text, /^warn Space Room: .* up to 30 mm off/);
  });

  it('passes a gap within the tolerance', async () => {
    const { text } = await found('space-off-element', deeperBy('Room', -0.03), 'case1-metric', {
      tolerance: 0.04,
    });
    assert.equal(text, '');
  });
});

describe('space-not-a-room', () => {
  itPasses('space-not-a-room');

  it('warns of a gross volume', async () => {
    const { findings } = (await generated(inputPath('envelope/overlapping-spaces.ifc'))).result;
    assert.deepEqual(
      findings.map(({ rule, subject }) => [rule, subject]),
      [['space-not-a-room', 'Space Gross area']],
    );
  });
});

describe('opening-covered', () => {
  itPasses('opening-covered');

  it('warns of a window behind a solid leaf', async () => {
    const { findings } = (await generated(inputPath('envelope/window-behind-uncut-leaf.ifc'))).result;
    assert.deepEqual(
      findings.map(({ rule, area }) => [rule, Math.round(area)]),
      [['opening-covered', 3]],
    );
  });
});

describe('element-left-out', () => {
  itPasses('element-left-out');

  it('warns of a wall whose body cannot be evaluated', async () => {
    const { text } = await found('element-left-out', deeperBy('West wall', -5));
    assert.match(text, /^warn .*West wall: Its body cannot be evaluated: .+$/);
  });

  it('warns of a door with no opening and no body', async () => {
    const { text } = await found('element-left-out', (file) => {
      file.remove(file.all('RELFILLSELEMENT')[0]);
      withoutBody('Door')(file);
    });
    assert.match(text, /^warn .*Door: It has no opening.*$/);
  });
});
