import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { dot, normalise, subtract } from '../../src/geometry/vector.js';
import { Raster, WIDTH } from '../../src/report/bcf/raster.js';
import { topicsOf as plan } from '../../src/report/bcf/topics.js';
import { scratchFolder } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import {
  eastWallTooHigh,
  exportFile,
  markedVirtual,
  NORTH_WALL,
  northWallTooHigh,
  reported,
  TOO_HIGH,
  topicsIn,
} from './support.js';

/** How many pixels of a snapshot are red, and how many grey. */
function inkOf(snapshot) {
  const { data, palette } = decode(snapshot);
  const count = (test) => data.reduce((sum, index) => sum + Number(test(palette[index])), 0);
  return { red: count(([r, , b]) => r > b + 50), grey: count(([r, , b]) => r < 250 && Math.abs(r - b) < 20) };
}

describe('--bcf', () => {
  const topicsOf = async (...args) => topicsIn((await reported(args, ['bcf'])).read('bcf'));

  it("has a topic for the failure, with its element's GlobalId and a camera aimed at it", async () => {
    const { read, json } = await reported(['run', 'case1', TOO_HIGH], ['bcf', 'json']);
    const [{ folder, markup, viewpoint }, ...others] = topicsIn(read('bcf'));
    assert.deepEqual(
      [others, markup('//Topic/@Guid'), viewpoint('//Selection/*/@IfcGuid')],
      [[], [folder], [NORTH_WALL]],
    );
    assert.match(markup('//Description')[0], /10 mm off/);

    const vector = (name) => viewpoint(`//${name}/*`).map(Number);
    const corners = json()
      .findings.find(({ status }) => status === 'fail')
      .outlines.actual.flat();
    assertNear(dot(vector('CameraDirection'), vector('CameraUpVector')), 0, 1e-5);
    for (const corner of corners) {
      assert.ok(
        dot(normalise(subtract(corner, vector('CameraViewPoint'))), vector('CameraDirection')) >
          Math.cos(Math.PI / 6),
      );
      assert.ok(dot(subtract(corner, vector('Location')), vector('Direction')) < 0, 'is not clipped away');
    }
  });

  it("selects a boundary's element and space with it", async () => {
    const [{ viewpoint }] = await topicsOf('check', exportFile(markedVirtual(340)));
    const selected = viewpoint('//Selection/*/@IfcGuid');
    assert.deepEqual([selected.length, selected[0], selected[1]], [3, '3_$EHgvNCN3k2dqAWXLuDM', NORTH_WALL]);
  });

  it('gives a failure the same topic each time', async () => {
    const folderOf = async () => (await topicsOf('run', 'case1', exportFile(northWallTooHigh)))[0].folder;
    assert.equal(await folderOf(), await folderOf());
  });

  it('has no topic for a pass', async () => {
    assert.deepEqual(await topicsOf('run', 'case1', exportFile()), []);
  });

  it('has one topic for a cause, with the fault as its title, who must act and all its components', async () => {
    const [topic, ...others] = await topicsOf('run', 'case1', exportFile(northWallTooHigh, eastWallTooHigh));
    assert.deepEqual(
      [others, topic.markup('//Title | //Priority | //Labels'), topic.viewpoint('//Selection/*').length],
      [[], ['Elements or spaces have the wrong size or position', 'High', 'vendor', 'element-shape'], 2],
    );
    assert.match(topic.markup('//Description')[0], /exporter's vendor[^]*To fix[^]*North wall[^]*East wall/);
  });

  it('has a snapshot with the fault in red, within the building', async () => {
    const [{ markup, snapshot }] = await topicsOf('run', 'case1', TOO_HIGH);
    const { red, grey } = inkOf(snapshot);
    assert.deepEqual(markup('//Snapshot'), ['snapshot.png']);
    assert.ok(red > 5000 && grey > 5000, `${red} ${grey}`);
  });

  it('shows the whole building for a fault that has no place', async () => {
    const [{ snapshot }] = await topicsOf('run', 'case1', exportFile(["'TC1'", "'Other'"]));
    const { red, grey } = inkOf(snapshot);
    assert.ok(red === 0 && grey > 5000, `${red} ${grey}`);
  });

  it('calls a topic new if one of its failures is', async () => {
    const { paths } = await reported(['run', 'case1', exportFile(northWallTooHigh)], ['json']);
    const label = async (...edits) =>
      (await topicsOf('run', 'case1', exportFile(...edits), '--baseline', paths.json))[0]
        .markup('//Labels')
        .at(-1);
    assert.deepEqual(
      [await label(northWallTooHigh), await label(northWallTooHigh, eastWallTooHigh)],
      ['known', 'new'],
    );
  });

  it('tells the author of the warnings of generate', async () => {
    const low = exportFile(['(#221,#223,#8,3.048)', '(#221,#223,#8,3.)']);
    const { read } = await reported(
      ['generate', low, '--out', `${scratchFolder()}/copy.ifc`],
      ['bcf', 'html'],
    );
    const [{ markup }] = topicsIn(read('bcf'));
    assert.deepEqual(markup('//@TopicType | //Labels'), ['Warning', 'author', 'space-off-element']);
  });
});

describe('the topics of an archive', () => {
  /** Each cause is a list with the storey of each of its failures. */
  function planned(storeysOfCauses, more = () => ({})) {
    const groups = storeysOfCauses.map((storeys, i) =>
      storeys.map((storey, j) => ({ id: `${i}/${j}`, storey })),
    );
    const causes = groups.map((group, i) => ({
      id: `${i}`,
      findings: group.map(({ id }) => id),
      ...more(i),
    }));
    return plan({ command: 'check', causes, findings: groups.flat() }, ({ storey }) => [{ storey }]);
  }
  const upTo = (length) => Array.from({ length }, (_, i) => i);

  it('split a large cause by storey, and not a small one', () => {
    const topics = planned([upTo(12).map((i) => 2 - (i % 3)), [0, 1, 2]]);
    assert.deepEqual(
      topics.map(({ storey, findings }) => [storey, findings.length]),
      [
        [0, 4],
        [1, 4],
        [2, 4],
        [undefined, 3],
      ],
    );
  });

  it("split the author's causes first", () => {
    const topics = planned([upTo(40), upTo(40)], (i) => ({ actor: i ? 'author' : 'vendor' }));
    assert.deepEqual([topics.length, topics[0].findings.length], [41, 40]);
  });

  it('have a priority by their effect', () => {
    const areas = [500, 20, 0.5, 200, 20, undefined];
    const topics = planned(
      areas.map(() => [0]),
      (i) => ({ area: areas[i] }),
    );
    assert.deepEqual(
      topics.map(({ priority }) => priority),
      ['High', 'High', 'Low', 'High', 'Normal', 'Normal'],
    );
  });

  it('hold each failure once, and are at most 60', () => {
    const storeys = fc.array(fc.option(fc.nat(30), { nil: undefined }), {
      minLength: 1,
      maxLength: 50,
      size: 'max',
    });
    fc.assert(
      fc.property(fc.array(storeys, { maxLength: 20 }), (causes) => {
        const topics = planned(causes);
        const ids = topics.flatMap(({ findings }) => findings.map(({ id }) => id));
        assert.deepEqual([ids.length, new Set(ids).size], [causes.flat().length, causes.flat().length]);
        assert.ok(topics.length <= 60);
      }),
      { seed: 1 },
    );
  });
});

describe('the raster of a snapshot', () => {
  const fromAbove = () =>
    new Raster({ right: [1, 0, 0], up: [0, 1, 0], back: [0, 0, 1], left: 0, top: 10, pixelsPerMetre: 10 });
  const level = (z, ...corners) => corners.map(([x, y]) => [x, y, z]);
  const countOf = (raster, thing) => raster.things.filter((one) => one === thing).length;

  it('fills a concave face, with the nearer face on top', () => {
    const raster = fromAbove();
    raster.add([level(2, [0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2])]);
    raster.add([level(1, [0, 0], [3, 0], [3, 2], [0, 2])]);
    assert.deepEqual([countOf(raster, 1), countOf(raster, 2), raster.things[85 * WIDTH + 15]], [500, 100, 2]);
  });

  it('leaves out what is above the cut, or beside the picture', () => {
    const raster = fromAbove();
    raster.add(
      [
        [
          [-4, 0, -4],
          [4, 0, 4],
          [4, 1, 4],
          [-4, 1, -4],
        ],
      ],
      1,
    );
    assert.equal(countOf(raster, 1), 100);
  });
});
