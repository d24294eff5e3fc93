import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readModelFile } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';

const PART = 2 ** 22;

describe("a model's file", () => {
  for (const size of [10, PART, PART + 1, 2 * PART, 3 * PART - 1]) {
    it(`of ${size} bytes is read and hashed whole, and in order`, async () => {
      // A period that does not divide a part makes each part differ.
      const written = Buffer.alloc(size, 'abcdefg');
      const { content, sha256 } = await readModelFile(scratchFile('a.ifc', written));
      assert.ok(content.equals(written));
      assert.equal(sha256, createHash('sha256').update(written).digest('hex'));
    });
  }

  for (const size of [10, PART + 1])
    it(`of ${size} bytes is read whole where no hash is needed`, async () => {
      const written = Buffer.alloc(size, 'abcdefg');
      const { content, sha256 } = await readModelFile(scratchFile('a.ifc', written), false);
      assert.ok(content.equals(written));
      assert.equal(sha256, '');
    });
});
