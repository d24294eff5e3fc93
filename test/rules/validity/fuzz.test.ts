import assert from 'node:assert/strict';
import { mutantNumbered, tryMutant } from '../../../scripts/fuzz/trial.js';
import { cli, scratchFile } from '../../support/files.js';

describe('mutants of the reference files', () => {
  it('end in findings or in a refusal', async () => {
    const endings = new Set();
    for (let number = 1; number <= 150; number++)
      endings.add(await tryMutant(mutantNumbered(number)).catch((error) => `${number}: ${error.stack}`));
    assert.deepEqual([...endings].sort(), ['failed', 'passed', 'refused']);
  });

  it('get from the command line the status that their ending stands for', async () => {
    for (let number = 151; number <= 170; number++) {
      const mutant = mutantNumbered(number);
      const { status, stderr } = await cli(['check', scratchFile('a.ifc', mutant)]);
      assert.equal(['passed', 'failed', 'refused'][status], await tryMutant(mutant), `mutant ${number}`);
      assert.doesNotMatch(stderr, /crashed|\n\s+at /);
    }
  });
});
