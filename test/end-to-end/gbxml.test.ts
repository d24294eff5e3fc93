import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { strFromU8, unzipSync } from 'fflate';
import { executeCheck } from '../../src/commands/check.js';
import { gatherEvidence } from '../../src/commands/evidence.js';
import { readPackageJson } from '../../src/package-files.js';
import { packagePath } from '../../src/platform/node.js';
import { check, houseWith } from '../gbxml/house.js';
import { cli, scratchFile, scratchFolder } from '../support/files.js';

const spoil = (surfaces, { hall }) => {
  surfaces['loft-floor'].spaces.reverse();
  hall.volume *= 2;
};
const fileOf = (text) => scratchFile('house.xml', text);

/** As another export of the same building: other ids, other names of surfaces, another order. */
function reexported(change) {
  const text = houseWith((surfaces, spaces, model) => {
    change(surfaces, spaces);
    model.surfaces = Object.fromEntries(
      Object.values(surfaces)
        .reverse()
        .map((surface, i) => [`su${i}`, surface]),
    );
  });
  return text.replace(/( id|IdRef)="/g, '$1="aim-');
}

describe('check on gbXML', () => {
  it('exits with 0, 1 or 2', async () => {
    assert.equal((await cli(['check', fileOf(houseWith())])).status, 0);
    const failed = await cli(['check', fileOf(houseWith(spoil))]);
    assert.equal(failed.status, 1);
    assert.match(failed.stdout, /line \d+ {2}\/\/Surface\[@id='loft-floor'\]/);
    assert.equal((await cli(['check', fileOf('<gbXML>')])).status, 2);
  });

  it('takes --ignore and --tolerance', async () => {
    assert.equal(
      (await cli(['check', fileOf(houseWith(spoil)), '--ignore', 'gbxml-normal-reversed,gbxml-volume']))
        .status,
      0,
    );
    const lifted = fileOf(
      houseWith((s) => (s['loft-top'].loop = s['loft-top'].loop.map(([x, y]) => [x, y, 5.525]))),
    );
    assert.match((await cli(['check', lifted])).stdout, /FAIL space-not-closed[^]*cracks up to 25 mm wide/);
    assert.equal((await cli(['check', lifted, '--tolerance', '30mm'])).status, 0);
  });

  it('refuses the options of the other format, and keeps the schema from being overwritten', async () => {
    const [house, xsd] = [
      fileOf(houseWith()),
      scratchFile('any.xsd', '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>'),
    ];
    for (const [args, reason] of [
      [[house, '--profile', 'other'], /Leave --profile out/],
      [[house, '--ignore', 'step-encoding'], /no rule "step-encoding" in a check of gbXML.*gbxml-encoding/s],
      [[packagePath('reference-ifc', 'case2.ifc'), '--xsd', xsd], /Leave --xsd out/],
      [[house, '--xsd', xsd, '--json', xsd], /any\.xsd/],
    ]) {
      const { status, stderr } = await cli(['check', ...args]);
      assert.equal(status, 2);
      assert.match(stderr, reason);
    }
  });

  it('explains its rules', async () => {
    assert.match((await cli(['explain', 'gbxml-adjacency'])).stdout, /gbXML Implementation Guide/);
  });

  it('writes every report', async () => {
    const folder = scratchFolder();
    const read = (format) => readFileSync(join(folder, format));
    const flags = ['html', 'json', 'junit', 'bcf'].flatMap((format) => [`--${format}`, join(folder, format)]);
    const text = houseWith(spoil).replace('The hall', '&lt;img src=x&gt;');
    assert.equal((await cli(['check', fileOf(text), ...flags])).status, 1);
    const ajv = new Ajv({ allowUnionTypes: true });
    assert.ok(
      ajv.validate(readPackageJson('schemas', 'result.schema.json'), JSON.parse(read('json'))),
      ajv.errorsText(),
    );
    assert.match(
      read('html').toString(),
      /&lt;Surface id=&quot;loft-floor&quot;|&#60;Surface id=&#34;loft-floor/,
    );
    assert.doesNotMatch(read('html').toString(), /<img src=x/);
    assert.equal(
      read('junit')
        .toString()
        .match(/<failure/g).length,
      2,
    );
    const views = Object.entries(unzipSync(read('bcf'))).filter(([name]) => name.endsWith('.bcfv'));
    assert.equal(views.length, 2);
    for (const [, view] of views) assert.match(strFromU8(view), /<CameraViewPoint>/);
  });

  it('draws spaces, surfaces, openings and shades', async () => {
    const { scene } = await gatherEvidence(
      await executeCheck(
        fileOf(houseWith((s) => (s.fin = { ...s['loft-north'], type: 'Shade', spaces: [] }))),
        {},
      ),
    );
    const layerOf = (id) => scene.objects.find(({ entity }) => entity.globalId === id).layer;
    assert.deepEqual(['hall', 'hall-south', 'hall-east', 'hall-floor', 'hall-south-0', 'fin'].map(layerOf), [
      'space',
      'external',
      'internal',
      'ground',
      'opening',
      'element',
    ]);
    assert.equal(new Set(scene.objects.map(({ entity }) => entity.id)).size, 3 + 16 + 1 + 1);
    // The plan of each space needs the surface between them.
    assert.equal(scene.objects.filter(({ entity }) => entity.globalId === 'hall-east').length, 2);
  });

  it('keeps the ids of findings from one export to the next', async () => {
    const idsOf = async (text) => (await check(text)).findings.map(({ id }) => id);
    assert.deepEqual(await idsOf(houseWith(spoil)), [
      'gbxml-normal-reversed/Surface@2,2.5,3',
      'gbxml-volume/Space:The hall',
    ]);
    assert.deepEqual(await idsOf(reexported(spoil)), await idsOf(houseWith(spoil)));
  });

  it('fails against a baseline only for what is new', async () => {
    const baseline = join(scratchFolder(), 'earlier.json');
    await cli(['check', fileOf(houseWith(spoil)), '--json', baseline]);
    const statusOf = async (text) => (await cli(['check', fileOf(text), '--baseline', baseline])).status;
    assert.equal(await statusOf(reexported(spoil)), 0);
    assert.equal(await statusOf(reexported(spoil).replace('The hall', 'Lobby')), 0);
    assert.equal(await statusOf(reexported((_, { kitchen }) => (kitchen.volume *= 2))), 1);
    assert.equal(await statusOf(reexported((s) => s['hall-east'].spaces.reverse())), 1);
  });
});
