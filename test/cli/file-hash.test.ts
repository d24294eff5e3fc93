import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/platform/node.js';
import { cli, scratchFolder } from '../support/files.js';

const MODEL = packagePath('examples', 'simulation.ifc');

describe("check, which hashes the model's file only for a report", () => {
  for (const option of ['--html', '--json', '--junit'])
    it(`gives the hash with ${option} alone`, async () => {
      const report = join(scratchFolder(), 'report');
      await cli(['check', MODEL, option, report]);
      const hash = createHash('sha256').update(readFileSync(MODEL)).digest('hex');
      assert.ok(readFileSync(report, 'utf8').includes(hash));
    });
});
