import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { generatedFiles } from '../../scripts/generated-files.js';
import { sumBy } from '../../src/collections.js';
import { verdictNames } from '../../src/criteria/catalogue.js';
import { expectedSolid } from '../../src/criteria/expected-shapes.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { openInWebIfc, trianglesOfProduct } from '../../src/ifc/shapes/meshes.js';
import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { runCase } from '../../src/index.js';
import { packagePath, startWebIfc } from '../../src/platform/node.js';
import { assertNear, modelOf, verdictNamed } from '../support/judging.js';

describe('reference files', () => {
  for (const name of verdictNames()) {
    const path = packagePath('reference-ifc', `${name}.ifc`);

    it(`${name} passes every criterion under --strict`, async () => {
      const { findings } = await runCase(name, path, { strict: true });
      assert.deepEqual(
        findings.filter(({ status }) => status !== 'pass'),
        [],
      );
    });

    it(`${name} has the verdict's volumes and extents in web-ifc's meshes`, async () => {
      const api = await startWebIfc();
      const opened = openInWebIfc(api, readFileSync(path));
      const { elements } = await modelOf(readFileSync(path, 'latin1'));
      const expected = verdictNamed(name).elements.filter(({ body }) => body);
      assert.ok(expected.length > 0);
      for (const element of expected) {
        const { id } = elements.find(({ entity }) => entity.globalId === globalIdFor(element.id)).entity;
        const mesh = new Solid([...trianglesOfProduct(api, opened, id, 1)]);
        const exact = expectedSolid(element);
        const cut = sumBy(
          expected.filter(({ host }) => host === element),
          (opening) => expectedSolid(opening).volume(),
        );
        assertNear(mesh.volume() / (exact.volume() - cut), 1, 0.005);
        assertNear([mesh.box.min, mesh.box.max], [exact.box.min, exact.box.max], 0.002);
      }
    });
  }
});

describe('generated files', () => {
  it('are up to date (npm run generate)', () => {
    const stale = [...generatedFiles()].filter(
      ([path, content]) => readFileSync(packagePath(path), 'utf8') !== content,
    );
    assert.deepEqual(
      stale.map(([path]) => path),
      [],
    );
  });
});
