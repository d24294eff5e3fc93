import assert from 'node:assert/strict';
import { findEngine } from '../../src/library/engine/find-engine.js';

function computer(platform, files, env = {}) {
  const separator = platform === 'win32' ? '\\' : '/';
  return {
    platform,
    env,
    home: '/home/user',
    isFile: (path) => files.includes(path),
    namesIn(folder) {
      const start = folder.endsWith(separator) ? folder : folder + separator;
      return files
        .filter((path) => path.startsWith(start))
        .map((path) => path.slice(start.length).split(separator)[0]);
    },
  };
}

describe('finding EnergyPlus', () => {
  const onWindows = (...versions) => versions.map((version) => `C:\\EnergyPlusV${version}-0\\energyplus.exe`);

  it('prefers version 26.1, and then the newest', () => {
    const all = onWindows('9-6', '26-2', '26-1', '25-2');
    assert.equal(findEngine(undefined, computer('win32', all)), all[2]);
    assert.equal(findEngine(undefined, computer('win32', onWindows('9-6', '25-2'))), all[3]);
  });

  it('looks on the path first, however Windows spells and quotes it', () => {
    const files = ['D:\\My tools\\energyplus.exe', ...onWindows('26-1')];
    assert.equal(
      findEngine(undefined, computer('win32', files, { Path: 'C:\\bin;"D:\\My tools"' })),
      files[0],
    );
  });

  it('knows the install folders of each system', () => {
    for (const [platform, file] of [
      ['darwin', '/Applications/EnergyPlus-26-1-0/energyplus'],
      ['linux', '/usr/local/EnergyPlus-26-1-0/energyplus'],
      ['linux', '/home/user/.local/EnergyPlus-26.1.0-abc-Linux/energyplus'],
      ['win32', 'E:\\Local\\EnergyPlusV26-1-0\\energyplus.exe'],
    ])
      assert.equal(findEngine(undefined, computer(platform, [file], { LOCALAPPDATA: 'E:\\Local' })), file);
  });

  it('takes a program, its folder, or its name without the ending', () => {
    const [file] = onWindows('25-2');
    for (const given of [file, file.slice(0, -4), 'C:\\EnergyPlusV25-2-0'])
      assert.equal(findEngine(given, computer('win32', [file, ...onWindows('26-1')])), file);
  });

  it('runs no program that only lies in the current folder', () =>
    assert.throws(() => findEngine(undefined, computer('linux', ['energyplus'], { PATH: '.:' })), {
      message: /not on the path, nor in its usual install folders/,
      advice: /energyplus\.net\/downloads/,
    }));
});
