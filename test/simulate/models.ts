// The models whose output test/fixtures/engine/ holds.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';
import { edited } from '../support/judging.js';

export const referencePath = (name) => packagePath('reference-ifc', `${name}.ifc`);

/** Test case 1, with the boundary of its roof marked INTERNAL. */
export function withInternalRoof() {
  const text = readFileSync(referencePath('case1-metric'), 'latin1');
  const [, roof] = /^(#\d+)= IFCSLAB\(.*\.ROOF\.\);/m.exec(text);
  const boundary = new RegExp(`(IFCRELSPACEBOUNDARY\\(.*,${roof},#\\d+,\\.PHYSICAL\\.,)\\.EXTERNAL\\.`);
  return scratchFile('roof.ifc', edited(text, [boundary, '$1.INTERNAL.']));
}

/** Settings under which the room of test case 1 gets so hot that the engine stops. */
export const overheating = () =>
  scratchFile('hot.yaml', 'formatVersion: 1\nspaces:\n  Room: { heated: false, equipment: 9000 }\n');
