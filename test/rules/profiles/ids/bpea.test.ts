import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { verdictNames } from '../../../../src/criteria/catalogue.js';
import { loadProfile } from '../../../../src/criteria/profiles.js';
import { checkModel } from '../../../../src/index.js';
import { packagePath } from '../../../../src/platform/node.js';
import { referenceText } from '../../../boundaries/generation/support.js';
import { EditableFile } from '../../../support/editable-file.js';
import { scratchFile } from '../../../support/files.js';

const IDS = packagePath('profiles', 'bpea.ids');
const identifiers = [...readFileSync(IDS, 'utf8').matchAll(/identifier="([^".]+)/g)].map(([, id]) => id);
const unset =
  (type, ...positions) =>
  (file) => {
    for (const { args } of file.all(type)) for (const position of positions) args[position] = '$';
  };
const renamed = (name) => (file) => {
  for (const { args } of file.all('PROPERTYSINGLEVALUE')) if (args[0] === `'${name}'`) args[0] = "'Other'";
};

/** A fault for each requirement that the IDS has. */
const FAULTS = {
  'project-present': (file) => file.remove(...file.all('BUILDINGSTOREY')),
  'project-name': unset('PROJECT', 2, 5),
  'project-length-unit': (file) => (file.all('SIUNIT')[0].args[1] = '.TIMEUNIT.'),
  'context-type': unset('GEOMETRICREPRESENTATIONCONTEXT', 1),
  'site-present': (file) => file.remove(...file.all('SITE')),
  'site-location': unset('SITE', 9),
  'site-elevation': unset('SITE', 11),
  'building-name': unset('BUILDING', 2, 7),
  'building-elevation': unset('BUILDING', 9),
  'storey-name': unset('BUILDINGSTOREY', 2, 7),
  'storey-elevation': unset('BUILDINGSTOREY', 9),
  'element-reference': renamed('Reference'),
  'element-is-external': renamed('IsExternal'),
  'layer-set-name': unset('MATERIALLAYERSET', 1),
  'layer-set-thickness': (file) => (file.all('MATERIALLAYER')[0].args[1] = '-0.1'),
  'space-name': unset('SPACE', 2, 7),
};

describe('the IDS of the bpea profile', () => {
  it('has each requirement of the profile, unless the docs say that IDS cannot express it', () => {
    const [, rest] = readFileSync(packagePath('docs', 'ids.md'), 'utf8').split('IDS cannot express the rest');
    const others = [...rest.matchAll(/`([a-z-]+)`/g)].map(([, id]) => id);
    assert.deepEqual(
      [...new Set(identifiers), ...others].sort(),
      loadProfile('bpea')
        .requirements.map(({ id }) => id)
        .sort(),
    );
  });

  for (const name of verdictNames()) {
    it(`agrees with the profile on ${name}`, async () => {
      const { findings } = await checkModel(packagePath('reference-ifc', `${name}.ifc`), {
        profile: ['bpea', IDS],
      });
      const broken = (prefix) =>
        identifiers.filter((id) =>
          findings.some(({ rule, status }) => status !== 'note' && rule.startsWith(prefix + id)),
        );
      assert.deepEqual([broken('ids.'), broken('')], [[], []]);
    });
  }

  for (const id of new Set(identifiers)) {
    it(`finds the same fault as ${id}`, async () => {
      const file = new EditableFile(referenceText('case1-metric'));
      FAULTS[id](file);
      const { findings } = await checkModel(scratchFile('model.ifc', String(file)), {
        profile: ['bpea', IDS],
      });
      assert.ok(findings.some(({ rule }) => rule === id));
      assert.ok(findings.some(({ rule, status }) => rule.startsWith(`ids.${id}`) && status === 'fail'));
    });
  }
});
