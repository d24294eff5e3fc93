import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { zipSync } from 'fflate';
import { checkModel } from '../../../src/index.js';
import { meshOf } from '../../../src/model/shape.js';
import { Unreadable } from '../../../src/model/unreadable.js';
import { checkValidity } from '../../../src/rules/validity/check-validity.js';
import { check, houseWith } from '../../gbxml/house.js';
import { scratchFile } from '../../support/files.js';
import { added, edited, instance, modelOf } from '../../support/judging.js';
import { faultsIn, fileWith, REFERENCE } from './faults.js';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(1000 + i)).join('\n');
const wallsOf = async (text) => (await modelOf(text)).elements.filter(({ kind }) => kind === 'wall');

describe('limits', () => {
  it('refuses a file of 2 GB by its size', async () => {
    const path = scratchFile('a.ifc', REFERENCE);
    truncateSync(path, 2 ** 31);
    await assert.rejects(checkModel(path), /larger than the limit of 2048 MB/);
  });

  it('refuses an archive that would unzip to 2 GB, and one that understates its size', async () => {
    const claiming = (size, level) => {
      const archive = Buffer.from(zipSync({ 'a.ifc': Buffer.from(REFERENCE) }, { level }));
      archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
      return scratchFile('a.ifczip', archive);
    };
    await assert.rejects(
      checkModel(claiming(2 ** 31, 0)),
      /Unzipped, "a.ifc" is larger than the limit of 2048 MB/,
    );
    await assert.rejects(checkModel(claiming(100, 6)), /zip archive is damaged/);
  });

  it('reads lists nested 64 deep, and refuses deeper ones', () => {
    const nested = (depth) => fileWith(`#100=IFCMATERIAL(${'('.repeat(depth)}${')'.repeat(depth)});`);
    assert.equal(faultsIn(nested(64))[0].rule, 'schema-attribute');
    assert.throws(() => faultsIn(nested(65)), /a.ifc:22:\d+: Lists are nested deeper than the limit of 64/);
  });

  it('reads a string of 128 MB with its quotes, and refuses a longer one', () => {
    const [before, after] = fileWith("#100=IFCMATERIAL('?');")
      .split('?')
      .map((part) => Buffer.from(part));
    const named = (bytes) => Buffer.concat([before, Buffer.alloc(bytes - 2, 'a'), after]);
    assert.ok(faultsIn(named(2 ** 27)).every(({ entity }) => entity.id === 100));
    assert.throws(() => faultsIn(named(2 ** 27 + 1)), {
      name: 'InputError',
      message: /^a.ifc:22:18: .*128 MB/,
    });
  });

  it('refuses a name of more than 128 MB', () => {
    const [before, after] = fileWith('#100=?();')
      .split('?')
      .map((part) => Buffer.from(part));
    assert.throws(() => faultsIn(Buffer.concat([before, Buffer.alloc(2 ** 27 + 1, 'A'), after])), {
      name: 'InputError',
      message: /^a.ifc:22:6: .*128 MB/,
    });
  });

  it('tells instance numbers apart up to 2^53 - 1, and refuses higher ones', () => {
    const last = 2 ** 53 - 1;
    const plane = (id, position) =>
      fileWith(`#${id}=IFCAXIS2PLACEMENT3D(#10,$,$);#100=IFCPLANE(#${position});`);
    assert.deepEqual(faultsIn(plane(last, last)), []);
    assert.deepEqual(
      faultsIn(plane(last, last - 1)).map(({ rule }) => rule),
      ['step-dangling-reference'],
    );
    for (const text of [plane(last + 1, 13), plane(last, last + 1)])
      assert.throws(() => faultsIn(text), { name: 'InputError', message: /^a.ifc:22:\d+: .*2\^53/ });
  });

  it('reads 100 MB of gbXML, and refuses one byte more', async () => {
    // Many comments, because the XML parser has a limit of its own for one.
    const comment = `<!--${'a'.repeat(1017)}-->`;
    const house = Buffer.from(houseWith());
    const padded = (bytes) => {
      const room = bytes - house.length;
      const rest = room % comment.length;
      return Buffer.concat([house, Buffer.alloc(room - rest, comment), Buffer.alloc(rest, ' ')]);
    };
    assert.equal((await check(padded(100 * 2 ** 20))).verdict, 'pass');
    await assert.rejects(check(padded(100 * 2 ** 20 + 1)), { name: 'InputError', message: /100 MB/ });
  });

  it('reads a composite curve of 1,000,000 corners, and gives up on one boundary with more', async () => {
    // A lap around the west wall's outline ends where the next starts, so there are laps * steps + 1 corners.
    const surfacesWith = async (laps, steps) => {
      const points = Array.from({ length: steps }, (_, i) => `#${48 + (i % 4)}`).with(-1, '#51');
      const text = edited(
        REFERENCE,
        [/(IFCCURVEBOUNDEDPLANE\(#\d+),#\d+/, '$1,#900'],
        added(
          `#900= IFCCOMPOSITECURVE((${Array(laps).fill('#901')}),.F.);`,
          `#901= IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#902);#902= IFCPOLYLINE((${points},#48));`,
        ),
      );
      return (await modelOf(text)).boundaries.map(({ surface }) => surface);
    };
    const lost = (surfaces) => surfaces.filter((surface) => surface instanceof Unreadable);
    assert.equal(lost(await surfacesWith(999, 1001)).length, 0);
    const [first, ...others] = lost(await surfacesWith(1000, 1000));
    assert.match(first.message, /1,?000,?000/);
    assert.equal(others.length, 0);
  });

  for (const [unit, prefix, limit] of [
    ['metres', '$', 1e10],
    ['kilometres', '.KILO.', 1e7],
  ] as const) {
    const wallsWith = (id, body) =>
      wallsOf(edited(REFERENCE, instance(id, body)).replace('$,.METRE.', () => `${prefix},.METRE.`));

    it(`reads a coordinate of 10^10 m in ${unit}, and gives up on one placement beyond that`, async () => {
      const lost = async (y) =>
        (await wallsWith(42, `IFCCARTESIANPOINT((0.,${y}.,0.))`)).map(
          ({ placement }) => placement instanceof Unreadable,
        );
      assert.deepEqual(await lost(-limit), [false, false, false, false]);
      assert.deepEqual(await lost(-limit - 1), [true, false, false, false]);
    });

    it(`reads an extrusion of 10^10 m in ${unit}, and no longer one`, async () => {
      const depthOf = async (depth) => {
        const [west] = await wallsWith(58, `IFCEXTRUDEDAREASOLID(#53,#57,#47,${depth}.)`);
        return west.body.items?.[0].extrusion?.depth;
      };
      assert.equal(await depthOf(limit), 1e10);
      assert.equal(await depthOf(limit + 1), undefined);
    });
  }

  it('gives up on one placement at the end of a very long chain', async () => {
    const chain = lines(
      20_000,
      (id) => `#${id}= IFCLOCALPLACEMENT(${id === 20_999 ? '$' : `#${id + 1}`},#10);`,
    );
    const [west, north] = await wallsOf(
      edited(REFERENCE, instance(46, 'IFCLOCALPLACEMENT(#1000,#45)'), added(chain)),
    );
    assert.match((west.placement as Unreadable).message, /nested deeper than the limit of 500/);
    assert.ok(!(north.placement instanceof Unreadable));
  });

  for (const [name, innermost] of [
    ['solids', '#58'],
    ['nothing', ''],
  ]) {
    it(`gives up on one body whose mapped items double 40 times, around ${name}`, async () => {
      const level = (id) => `#${id}= IFCMAPPEDITEM(#1${id},#900);#1${id}= IFCREPRESENTATIONMAP(#10,#2${id});
        #2${id}= IFCSHAPEREPRESENTATION(#11,'Body','SweptSolid',(${id === 1039 ? innermost : `#${id + 1},#${id + 1}`}));`;
      const operator = '#900= IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#7,$,$);';
      const [west, north] = await wallsOf(
        edited(REFERENCE, ['(#58)', '(#1000)'], added(operator, lines(40, level))),
      );
      assert.match((west.body as Unreadable).message, /more than 100000 items/);
      assert.ok(!(north.body instanceof Unreadable));
    });
  }

  it('checks a model whose elements are parts of each other, 8,000 deep', async () => {
    const part = (id) => `#${id}= IFCBEAM('${String(id).padStart(22, '0')}',#5,$,$,$,$,$,$);
      #1000${id}= IFCRELAGGREGATES('${String(id).padStart(22, '1x0000000')}',#5,$,$,#${id === 1000 ? 65 : id - 1},(#${id}));`;
    const { verdict } = await checkModel(scratchFile('a.ifc', edited(REFERENCE, added(lines(8000, part)))));
    assert.equal(verdict, 'pass');
  });

  it('checks a model in which a bounding wall is a part of itself', async () => {
    const cycle = added("#900= IFCRELAGGREGATES('0000000000000000000900',#5,$,$,#65,(#65));");
    const { findings } = await checkModel(
      scratchFile('a.ifc', edited(REFERENCE, [',#46,#64,', ',#46,$,'], cycle)),
    );
    assert.ok(findings.some(({ rule, entity }) => rule === 'reference-cycle' && entity.id === 65));
  });

  it('loses one body, and no other, where it cannot be meshed', async () => {
    const [west, north] = await wallsOf(
      edited(
        REFERENCE,
        instance(58, 'IFCFACETEDBREP(#900)'),
        instance(94, 'IFCELLIPSEPROFILEDEF(.AREA.,$,#901,2.,1.)'),
        added('#900= IFCCLOSEDSHELL((#7,#52));#901= IFCAXIS2PLACEMENT2D(#48,$);'),
      ),
    );
    assert.ok(meshOf(west.body.items[0]) instanceof Unreadable);
    assert.ok(meshOf(north.body.items[0]).size > 100);
  });
});

describe('a flood of one fault', () => {
  for (const [name, line] of [
    ['unset attributes', (id) => `#${id}=IFCMATERIAL($);`],
    ['dangling references', (id) => `#${id}=IFCPLANE(#9${id}9);`],
    ['repeated numbers', (id) => `#${id}=IFCPLANE(#13);#${id}=IFCPLANE(#13);`],
    ['uses of one number', (id) => `#32=IFCPLANE(#13);/*${id}*/`],
  ] as const) {
    it(`is capped and counted: ${name}`, () => {
      const faults = faultsIn(fileWith(lines(5000, line)));
      const { findings } = checkValidity(faults);
      assert.equal(findings.length, 11);
      assert.match(findings[0].message, /The file has 5000 like it/);
      assert.match(findings[10].message, /There are 4989 more like it, not listed/);
    });
  }

  it('does not hide a fault of another kind', () => {
    const faults = faultsIn(fileWith(`${lines(50, (id) => `#${id}=IFCMATERIAL($);`)}#9000=IFCPLANE($);`));
    assert.ok(faults.some(({ entity }) => entity.id === 9000));
  });

  it('is capped though every instance is of another unknown entity', () =>
    assert.equal(faultsIn(fileWith(lines(5000, (id) => `#${id}=IFCX${id}();`))).length, 61));
});
