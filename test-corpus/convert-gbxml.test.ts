import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { checkModel, convertModel, InputError } from '../src/index.js';
import { packagePath } from '../src/platform/node.js';
import { corpusFiles, corpusPath } from './corpus.js';

const XSD = corpusPath('gbxml', 'GreenBuildingXML_Ver7.03.xsd');
/** Larger models take minutes together. */
const MOST_BYTES = process.env.BPEA_ALL ? Infinity : 2 ** 21;

const models = [
  ...['case1-imperial', 'case4', 'case6', 'case8'].map((name) => packagePath('reference-ifc', `${name}.ifc`)),
  ...['ifc', 'architects', 'lbnl', 'gbxml', 'gbxml-pairs'].flatMap((folder) =>
    corpusFiles(folder, /\.(ifc|ifczip|xml)$/).map((name) => corpusPath(folder, name)),
  ),
].filter((path) => statSync(path).size * (path.endsWith('zip') ? 8 : 1) <= MOST_BYTES);

describe('gbXML that is written from a real model', () => {
  for (const path of models)
    it(`is valid and passes check: ${path.split(/[/\\]/).at(-1)}`, async function () {
      const output = await convertModel(path, { format: 'gbxml', config: false }).catch((error) => {
        if (error instanceof InputError && /nothing to convert/.test(error.message)) this.skip();
        throw error;
      });
      const { findings } = await checkModel(Buffer.from(output.text), { xsd: XSD, config: false });
      assert.deepEqual(
        findings.filter(({ status }) => status === 'fail').map(({ id, message }) => `${id}: ${message}`),
        [],
      );
    });
});
