import assert from 'node:assert/strict';
import { checkModel } from '../src/index.js';
import {
  areasIn,
  boundaryFailures,
  differingAreas,
  generated,
} from '../test/boundaries/generation/support.js';
import { corpusFiles, corpusPath } from './corpus.js';

/** The spaces whose body is missing, or only millimetres wide. */
const UNBOUNDED = { 'bonsai_simple-house.ifc': 4, 'ifc2sb_archicad29-three-spaces.ifc': 3 };
/** Without a repair, their spaces hide the roof or reach through it, or they have no floor. */
const OPEN = /^(adt_fzk|bonsai|revit2011_duplex|revit2016_boiler|revit2019_digital)/;
const NO_SPACES = /^(ddscad6|revit2026|vectorworks12)_/;
/** What `check` says of a copy, and the warning with which `generate` blames the solids for it. */
const FAULTS_OF_SOLIDS = {
  'boundary-off-element': 'space-off-element',
  'virtual-boundary-apart': 'space-off-element',
  'envelope-not-closed': 'envelope-not-closed',
  'boundaries-missing': 'space-not-a-room',
  'boundary-side-wrong': 'space-not-a-room',
};

describe('generate on real models', () => {
  for (const name of corpusFiles('ifc', /\.ifc(zip)?$/).filter((one) => !NO_SPACES.test(one))) {
    it(`closes the spaces of ${name}`, async () => {
      const { result, path } = await generated(corpusPath('ifc', name));
      const isOpen = result.findings.some(
        ({ rule, status }) => rule === 'envelope-not-closed' && status === 'fail',
      );
      assert.equal(isOpen, OPEN.test(name));
      const unbounded = result.findings
        .filter(({ rule }) => rule === 'space-not-bounded')
        .map(({ entity }) => entity.globalId);
      assert.equal(unbounded.length, UNBOUNDED[name] ?? 0);
      const warned = new Set(result.findings.map(({ rule }) => rule));
      const unexplained = boundaryFailures(await checkModel(path)).filter(
        ({ rule, entity }) => !warned.has(FAULTS_OF_SOLIDS[rule]) && !unbounded.includes(entity.globalId),
      );
      assert.deepEqual(unexplained, []);
    });
  }

  for (const name of corpusFiles('lbnl', /\.ifc$/)) {
    it(`agrees within 2 % with LBNL's areas in ${name}`, async () => {
      // LBNL's files have no boundary for an empty opening.
      const bySpaceAndElement = ({ space, element, physical }) =>
        element?.kind !== 'opening' &&
        `${space.entity.id} ${physical === 'VIRTUAL' ? 'virtual' : element.entity.id}`;
      const path = corpusPath('lbnl', name);
      const expected = await areasIn(path, bySpaceAndElement);
      assert.ok(expected.size >= 6);
      assert.deepEqual(
        differingAreas(expected, await areasIn((await generated(path)).path, bySpaceAndElement), 0.02),
        [],
      );
    });
  }
});
