import assert from 'node:assert/strict';
import { canSeparateSpaces } from '../src/boundaries/bodies.js';
import { openModel } from '../src/commands/open-model.js';
import { isBalanced } from '../src/geometry/solids/orient.js';
import { Unreadable, valueOf } from '../src/model/unreadable.js';
import { corpusPath } from './corpus.js';

const encloses = (element) => element.kind === 'space' || canSeparateSpaces(element);

describe('the shapes of real models', () => {
  for (const name of [
    'architects/homemaker_ifc-demo.ifc',
    'architects/revit2022_linear-office.ifczip',
    'ifc/revit2011_duplex.ifc',
  ])
    it(`are closed and wound alike, for each space and enclosing element: ${name}`, async () => {
      const { model } = await openModel(corpusPath(name), encloses);
      const meshed = model.elements
        .filter(encloses)
        .flatMap(({ body }) => valueOf(body)?.items ?? [])
        .filter(({ mesh }) => mesh);
      assert.ok(meshed.length > 0);
      assert.deepEqual(
        meshed
          .filter(({ mesh }) => mesh instanceof Unreadable || !isBalanced(mesh.triangles()))
          .map(({ entity }) => entity.id),
        [],
      );
    });
});
