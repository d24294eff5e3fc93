import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isZip, unzipModel } from '../src/ifc/file/ifczip.js';
import { checkModel, InputError } from '../src/index.js';
import { VALIDITY_RULES } from '../src/rules/validity/rules.js';
import { faultsIn } from '../test/rules/validity/faults.js';
import { corpusFiles, corpusPath } from './corpus.js';

describe('the syntax fixtures', () => {
  for (const name of corpusFiles('fixtures/step', /\.ifc$/)) {
    const isFaulty = name.startsWith('fail');
    it(`${isFaulty ? 'flags' : 'does not flag'} ${name}`, async () => {
      const isFlagged = await checkModel(corpusPath('fixtures/step', name)).then(
        ({ findings }) => findings.some(({ rule }) => rule.startsWith('step-')),
        (error) => (error instanceof InputError ? true : Promise.reject(error)),
      );
      assert.equal(isFlagged, isFaulty);
    });
  }
});

/** What stands for each buildingSMART rule here. A reference to the wrong type is the schema check's to report. */
const COUNTERPARTS = {
  pjs001: /^unit-|^schema-attribute .* IfcSIUnit /,
  pjs101: /^spatial-tree .*(no IfcProject|further project)/,
  sps001:
    /^spatial-convention .*(further site|no IfcBuilding|there is a site)|IfcBuilding is a part|as RelatingObject/,
  sps002: /^spatial-\w+ .*is a part (of|in)|as RelatingObject/,
  sps007: /^spatial-convention .*contained/,
  gem002: /^space-representation /,
  swe001: /^profile-outline /,
};

const DISAGREEMENTS = {
  'fail-pjs001-scenario02-ft_sq_in_cu_in_ifc4.ifc': 'its area unit is rounded by less than 0.5 %',
  'fail-pjs001-user_reported_ifc4.ifc': 'its area unit is rounded by less than 0.5 %',
};

describe('the buildingSMART fixtures', () => {
  for (const name of corpusFiles('fixtures/gherkin', /\.ifc$/)) {
    const [outcome, rule] = name.split('-');
    const [counterpart, excuse] = [COUNTERPARTS[rule], DISAGREEMENTS[name]];
    const title = excuse ? `passes ${name}: ${excuse}` : `${counterpart ? 'agrees on' : 'judges'} ${name}`;
    it(title, async () => {
      const { verdict, findings } = await checkModel(corpusPath('fixtures/gherkin', name));
      assert.match(verdict, /^(pass|fail)$/);
      if (!counterpart) return;
      const isFlagged = findings.some((finding) => counterpart.test(`${finding.rule} ${finding.message}`));
      assert.equal(isFlagged, outcome === 'fail' && !excuse);
    });
  }
});

const NO_ELEMENT = /IfcRelSpaceBoundary\w* has no RelatedBuildingElement/;
const EMPTY_PLANES = [/IfcCurveBoundedPlane has no OuterBoundary/, /IfcDirection has no length/];

/** Model-labelled: an instance of each kind was looked up in the STEP text, and is at fault. */
const TRUE_FAILURES = {
  'allplan_smiley-west.ifc': [/IfcStair has the GlobalId .* as has/],
  'archicad20_fzk-haus.ifc': [NO_ELEMENT],
  'archicad20_institute-var-2.ifczip': [NO_ELEMENT],
  'blenderbim_example-hom.ifc': [/IfcElementQuantity has no Quantities/],
  'blenderbim_three-rooms-errors.ifc': [
    ...EMPTY_PLANES,
    NO_ELEMENT,
    /is VIRTUAL, but bounded by #\d+ IfcWall/,
  ],
  'blenderbim_three-rooms.ifc': EMPTY_PLANES,
  'ddscad6_electrical.ifc': [
    /IfcElectricalCircuit.* as RelatedElements/,
    /makes one DEGREE 57.29/,
    /270600745.* as RefLatitude/,
  ],
  'ifc2sb_fzk-haus.ifc': [/IfcRelDefinesByType has no RelatingType/],
  'ifcengine_example-ifc4rc4.ifc': [/contains #188 IfcSpace/, /IfcSpace is a part in 0 IfcRelAggregates/],
  'revit2016_boiler-hvac.ifc': [NO_ELEMENT],
  'revit2019_digital-hub.ifczip': [NO_ELEMENT],
};

describe('the validity of real exports', () => {
  for (const name of corpusFiles('ifc', /\.ifc(zip)?$/)) {
    const known: RegExp[] = TRUE_FAILURES[name] ?? [];
    it(`finds ${known.length} kinds of failure in ${name}`, async () => {
      const content = readFileSync(corpusPath('ifc', name));
      const failures = faultsIn(isZip(content) ? await unzipModel(content, name, Infinity) : content)
        .filter(({ rule }) => VALIDITY_RULES[rule].severity === 'fail')
        .map(({ message }) => known.find((kind) => kind.test(message)) ?? message);
      assert.deepEqual(new Set(failures), new Set(known));
    });
  }
});
