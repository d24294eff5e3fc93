import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { mayBeCurved } from '../../src/derive/boundary-shapes.js';
import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { compareModels } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { arcPoints, upright } from '../rules/space-boundaries/building.js';
import { scratchFile } from '../support/files.js';
import { added, edited } from '../support/judging.js';
import { axes, direction, fileWith, mapped, point } from '../support/solids.js';

const HOUSE = readFileSync(
  packagePath('test', 'fixtures', 'inputs', 'boundaries', 'control-house.ifc'),
  'latin1',
);

function withItself(...edits) {
  const file = scratchFile('odd.ifc', edited(HOUSE, ...edits));
  return compareModels(file, file);
}

describe('an odd reference', () => {
  it('meets its own criteria if a profile crosses itself', async () => {
    const { verdict } = await withItself([/^(#90= .*)\(0\.,0\.3\)/m, '$1(0.,-0.3)']);
    assert.equal(verdict, 'pass');
  });

  it('meets its own criteria if a mapping scales a circle', async () => {
    const circle = `IFCCIRCLEPROFILEDEF[.AREA.,$,IFCAXIS2PLACEMENT2D[${point(0, 0)},$],0.05]`;
    const cylinder = `IFCEXTRUDEDAREASOLID[${circle},${axes()},${direction(0, 0, 1)},3.]`;
    const scaling = `IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM[$,$,${point(0, 0, 0)},100.,$,100.,1.]`;
    const file = scratchFile('scaled.ifc', fileWith(mapped(cylinder, scaling)));
    const { findings } = await compareModels(file, file);
    assert.equal(findings.find(({ id }) => id === 'slab-1/shape').status, 'pass');
  });

  it('has its curved surface found though the first face has no area', () => {
    const facets = arcPoints([0, 0], 3, 0, 1, 8).map((from, i, all) =>
      upright(from, all[i + 1] ?? from, 0, 3),
    );
    const placed = facets.toReversed().map((outer) => ({ faces: [{ outer, holes: [] }] }));
    assert.equal(mayBeCurved(placed), true);
    assert.equal(mayBeCurved([placed[0], ...Array(8).fill(placed[1])]), false);
  });

  it('has an id for each criterion if the names of two properties join to the same text', async () => {
    const { findings } = await withItself(
      added(
        "#9001= IFCPROPERTYSINGLEVALUE('xCommon.Y',$,IFCLABEL('a'),$);",
        "#9002= IFCPROPERTYSET('1_9AEROMw3iSuRamqTrWH1',$,'Pset_ACommon',$,(#9001));",
        "#9003= IFCRELDEFINESBYPROPERTIES('1r0CCygZl4bCHhnS0X4lQ1',$,$,$,(#49),#9002);",
        "#9004= IFCPROPERTYSINGLEVALUE('Y',$,IFCLABEL('b'),$);",
        "#9005= IFCPROPERTYSET('1_9AEROMw3iSuRamqTrWH2',$,'Pset_ACommon.xCommon',$,(#9004));",
        "#9006= IFCRELDEFINESBYPROPERTIES('1r0CCygZl4bCHhnS0X4lQ2',$,$,$,(#49),#9005);",
      ),
    );
    assert.deepEqual(
      findings.map(({ id }) => id).filter((id) => id.includes('xCommon')),
      ['wall-1/Pset_ACommon.xCommon.Y', 'wall-1/Pset_ACommon.xCommon.Y/2'],
    );
  });

  it('meets its own criteria if it has more than a thousand storeys', async () => {
    const storey = (_, i) => {
      const n = 10000 + 10 * i;
      const guid = (kind) => `'${globalIdFor(`${kind} ${i}`)}'`;
      return [
        `#${n}= IFCCARTESIANPOINT((${20 * (i + 1)}.,0.,0.));`,
        `#${n + 1}= IFCAXIS2PLACEMENT3D(#${n},$,$);`,
        `#${n + 2}= IFCLOCALPLACEMENT($,#${n + 1});`,
        `#${n + 3}= IFCBUILDINGSTOREY(${guid('storey')},$,'Ground',$,$,#${n + 2},$,$,.ELEMENT.,0.);`,
        `#${n + 4}= IFCSPACE(${guid('space')},$,'Hall ${i}',$,$,#${n + 2},$,$,.ELEMENT.,$,$);`,
        `#${n + 5}= IFCRELAGGREGATES(${guid('parts')},$,$,$,#${n + 3},(#${n + 4}));`,
      ].join('\n');
    };
    const { findings } = await withItself(added(...Array.from({ length: 1001 }, storey)));
    const presence = findings.filter(({ id }) => /^storey-\d+\/exists$/.test(id));
    assert.ok(presence.length > 1000);
    assert.deepEqual(
      presence.filter(({ status }) => status !== 'pass'),
      [],
    );
  });
});
