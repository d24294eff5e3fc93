import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parsedPathOf, YamlFile } from '../../src/criteria/yaml/yaml-file.js';
import { readPackageJson } from '../../src/package-files.js';
import { packagePath } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';

describe('YAML that the build has parsed', () => {
  const path = packagePath('profiles', 'bpea.yaml');
  const text = readFileSync(path, 'utf8');

  it('holds what the parser gives', () => {
    const parsedNow = new YamlFile(scratchFile('same.yaml', `${text}\n# Other bytes.\n`), 'profile');
    assert.deepEqual(readPackageJson(...parsedPathOf('profile', readFileSync(path))), parsedNow.data);
  });

  it('is not used for an edited copy', () => {
    const edited = scratchFile('bpea.yaml', text.replace(/^title: .*/m, 'title: Other'));
    assert.equal(new YamlFile(edited, 'profile').data.title, 'Other');
  });

  it('is checked if it is given as another kind of file', () =>
    assert.throws(() => new YamlFile(path, 'verdict'), /bpea\.yaml:\d+/));

  it('still says where a key stands', () => {
    const line = text.split('\n').findIndex((one) => one.startsWith('title:')) + 1;
    assert.equal(new YamlFile(path, 'profile').error(['title'], 'is wrong').place.line, line);
  });
});
