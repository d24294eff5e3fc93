import assert from 'node:assert/strict';
import { join } from 'node:path';
import { boundaryFailures } from '../boundaries/generation/support.js';
import { cliJson, inputPath, readInput, scratchFile, scratchFolder } from '../support/files.js';

const modelPath = (name) => inputPath(`envelope/${name}.ifc`);
const problems = ({ findings }) => findings.filter(({ status }) => status === 'fail' || status === 'warn');

async function generate(name) {
  const copy = join(scratchFolder(), 'copy.ifc');
  return { copy, ...(await cliJson(['generate', modelPath(name), '--out', copy])) };
}

/** `type` is a row of the table of areas, and may be followed by a column. */
function areaIn({ tables }, key) {
  const [type, column = 'total'] = key.split('/');
  return tables.find(({ id }) => id === 'areas').rows.find((row) => row.type === type)[column];
}

const HUT = { External: 74, Ground: 20 };

describe('the envelope that generate finds', () => {
  for (const [name, areas, warning] of [
    [
      'stairwell-without-opening',
      { External: 128, Ground: 20, Internal: 34, Virtual: 6 },
      /3 m² .* 200 mm off/,
    ],
    ['buildings-on-a-slope', { External: 148, Ground: 40 }],
    [
      'overlapping-spaces',
      { External: 124, 'External/up': 40, Ground: 40, Internal: 24 },
      /gross volume .* A and Space B/,
    ],
    ['corner-window', { ...HUT, 'Doors and windows/south': 3, 'Doors and windows/east': 2.25 }],
    ['skylight-plumb-opening-area', { External: 126, Ground: 40, 'Doors and windows': 3 }],
    ['glazed-roof-assembly', { ...HUT, 'External/up': 20 }],
    ['curtain-wall-with-door', { ...HUT, 'Doors and windows': 2.2 }],
    ['window-behind-uncut-leaf', HUT, /3 m² of it is covered by IfcWall Facade leaf/],
    ['terrain-uphill-wall', { External: 55.52, 'Ground/east': 8.48, 'Ground/north': 5, Ground: 38.48 }],
    ['thick-walls', { External: 156, Ground: 60, 'Doors and windows': 2.4 }],
    ['raft', { Ground: 60 }],
    ['space-below-roof', { 'External/up': 63.65 }, /63.65 m² .* 304.8 mm off/],
    ['curved-ceiling', { 'Type 2b': 0 }],
  ] as const) {
    it(`is right for ${name}`, async () => {
      const result = await generate(name);
      assert.equal(result.status, 0);
      for (const [key, area] of Object.entries({ 'No element': 0, 'To a void': 0, ...areas }))
        assert.ok(Math.abs(areaIn(result, key) - area) < 0.006, `${key}: ${areaIn(result, key)}`);
      assert.match(problems(result)[0]?.message ?? '', warning ?? /^$/);
      const ofCopy = boundaryFailures(await cliJson(['check', result.copy])).map(({ rule }) => rule);
      assert.deepEqual(ofCopy, name === 'space-below-roof' ? ['boundary-off-element'] : []);
    });
  }

  it('is open where a void over a ceiling hides the roof, and so is its copy', async () => {
    const result = await generate('ceiling-under-roof');
    for (const { status, findings } of [result, await cliJson(['check', result.copy])]) {
      assert.equal(status, 1);
      assert.equal(findings[0].rule, 'envelope-not-closed');
      assert.match(
        findings[0].message,
        /Space Room has a void with no space for 0.28 m above the ceiling \(63.65 m²\)/,
      );
    }
  });

  it('has one boundary for a flat ceiling under a curved wall', async () => {
    const { copy } = await generate('curved-ceiling');
    assert.equal((await cliJson(['run', 'case5', copy, '--no-html'])).status, 0);
  });
});

describe('the envelope that check finds', () => {
  for (const [name, rule, message] of [
    ['stairwell-as-outdoor-air', 'boundary-side-wrong', /a hole in a slab, and Space \w+ lies behind it/],
    [
      'top-open-to-the-sky',
      'envelope-not-closed',
      /63.65 m² .* is open .* Space Room ends 0.3 m below the slab/,
    ],
    ['roof-hidden-by-void', 'envelope-not-closed', /\(100 %\) has no external surface above it/],
  ] as const) {
    it(`fails ${name}`, async () => {
      const { status, findings } = await cliJson(['check', modelPath(name)]);
      assert.equal(status, 1);
      assert.deepEqual(
        [...new Set(findings.filter((one) => one.status === 'fail').map((one) => one.rule))],
        [rule],
      );
      assert.match(findings[0].message, message);
    });
  }

  it('warns of a space with two bodies', async () => {
    const { findings } = await cliJson(['check', modelPath('space-with-two-bodies')]);
    assert.match(findings.find(({ rule }) => rule === 'body-repeated').message, /2 Body representations/);
  });

  it('passes a skylight whose opening is cut vertically', async () => {
    assert.equal((await cliJson(['check', modelPath('skylight-plumb-opening')])).status, 0);
  });
});

describe('the envelope that --impact compares with', () => {
  const impactOf = async (path) =>
    (await cliJson(['check', path, '--impact'])).tables.find(({ id }) => id === 'impact');

  for (const [name, fault] of [
    ['roof-hidden-by-void', 'void'],
    ['top-open-to-the-sky', 'noElement'],
  ]) {
    it(`is the repaired one for ${name}`, async () => {
      const {
        rows: [building],
        notes,
      } = await impactOf(modelPath(name));
      const figures = ['roofExported', 'roofComputed', `${fault}Exported`, `${fault}Computed`];
      assert.deepEqual(
        figures.map((key) => building[key].toFixed(2)),
        ['0.00', '63.65', '63.65', '0.00'],
      );
      assert.match(notes[0], /repaired first/);
    });
  }

  it('is said to be open where no roof is modelled', async () => {
    const text = readInput('envelope/top-open-to-the-sky.ifc').replace(
      /('Roof slab',.*?,#\d+),#\d+/,
      '$1,$$',
    );
    const { rows, notes } = await impactOf(scratchFile('model.ifc', text));
    assert.match(notes[0], /^No closed envelope could be computed.* Space Room has no roof/);
    assert.deepEqual([rows[0].roofComputed, Math.round(rows[0].noElementComputed)], [0, 64]);
  });
});
