import { IfcFile } from '../../../src/ifc/file/ifc-file.js';
import { readObjectGraph } from '../../../src/ifc/file/object-graph.js';
import { readUnits } from '../../../src/ifc/file/units.js';
import { readIfcModel } from '../../../src/ifc/read-model.js';
import { checkProfile } from '../../../src/rules/profiles/check-profile.js';

async function contextOf(text) {
  const content = Buffer.from(text, 'latin1');
  const file = new IfcFile(content, 'test.ifc');
  const graph = readObjectGraph(file, readUnits(file.all('IfcProject')[0]));
  const model = await readIfcModel(content, 'test.ifc', ({ kind }) =>
    ['opening', 'wall', 'slab'].includes(kind),
  );
  return { model, graph, tolerance: 0.01 };
}

export const assess = async (profile, text) => checkProfile(profile, await contextOf(text));
