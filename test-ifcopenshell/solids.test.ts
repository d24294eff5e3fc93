import { assertNear } from '../test/support/judging.js';
import { fileWith, solidIn, SOLIDS } from '../test/support/solids.js';
import { requireModules, runPython } from './python.js';

/** IfcOpenShell 0.8.4 gives these no shape, or not the volume that we know them to have. */
const NOT_COMPARED =
  /Brep w.*void|PnIndex|pyramid|cylinder|cone|drilled|part of a rod|within a half space|face inward/;

describe('solids, against IfcOpenShell', () => {
  const files = Object.entries(SOLIDS)
    .filter(([name]) => !NOT_COMPARED.test(name))
    .map(([name, [item, , schema]]) => [name, fileWith(item, { schema })]);
  let theirs;

  before(() => {
    requireModules('ifcopenshell');
    theirs = JSON.parse(
      runPython(
        'solid_measures.py',
        files.map(([, text]) => text),
      ),
    );
  });

  files.forEach(([name, text], i) => {
    it(`has the same volume and box: ${name}`, async () => {
      const ours = await solidIn(text);
      assertNear(ours.volume() / theirs[i].volume, 1, 0.01);
      assertNear([...ours.box.min, ...ours.box.max], theirs[i].box, 0.01);
    });
  });
});
