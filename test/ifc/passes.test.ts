import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCampus } from '../../bench/campus.js';
import { IfcFile } from '../../src/ifc/file/ifc-file.js';
import { readObjectGraph } from '../../src/ifc/file/object-graph.js';
import { readUnits } from '../../src/ifc/file/units.js';
import { scratchFolder } from '../support/files.js';

describe('a pass over a file of many batches', () => {
  let file;
  before(() => {
    const path = join(scratchFolder(), 'campus.ifc');
    writeCampus(path, 10);
    file = new IfcFile(readFileSync(path), path);
  });

  it('comes to an object once for each of the classes that it belongs to', () => {
    const graph = readObjectGraph(file, readUnits(file.all('IfcProject')[0]));
    const classNames = ['IfcElement', 'IfcWall', 'IfcSpace', 'IfcNoSuchClass'];
    const visited = new Map(classNames.map((name) => [name, []]));
    graph.each(visited, (object, keys) => keys.push(object.key));
    assert.equal(visited.get('IfcSpace').length, 50);
    for (const [name, keys] of visited)
      assert.deepEqual(
        keys,
        graph.all(name).map(({ key }) => key),
      );
  });
});
