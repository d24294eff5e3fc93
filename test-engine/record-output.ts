// Writes test/fixtures/engine/, which the stand-in for EnergyPlus replays. Of the results it keeps two days.
//   BPEA_ENERGYPLUS=<program> npx tsx test-engine/record-output.ts <weather.epw>
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/platform/node.js';
import { overheating, referencePath, withInternalRoof } from '../test/simulate/models.js';
import { cli, scratchFolder } from '../test/support/files.js';

const DAYS = ['1/19', '7/5'];

function twoDaysOf(results) {
  let isKept = true;
  const lines = results.split('\n').filter((line) => {
    const [id, , month, day] = line.split(',');
    if (id === '2' && !line.includes('[')) isKept = DAYS.includes(`${Number(month)}/${Number(day)}`);
    return isKept || line.startsWith('End of Data');
  });
  return `${lines.join('\n')}\n`;
}

async function record(name, ...args) {
  const keep = scratchFolder();
  const engine = ['--weather', process.argv[2], '--energyplus', process.env.BPEA_ENERGYPLUS, '--keep', keep];
  const { status, stderr } = await cli(['simulate', ...args, ...engine], { env: process.env });
  if (status === 2) throw new Error(stderr);
  const read = (ending) => readFileSync(join(keep, `eplusout.${ending}`), 'utf8');
  const write = (ending, text) =>
    writeFileSync(packagePath('test', 'fixtures', 'engine', `${name}.${ending}`), text);
  write('err', read('err'));
  if (status === 0 || name === 'internal-roof') write('eso', twoDaysOf(read('eso')));
}

await record('one-room', referencePath('case1-metric'));
await record('internal-roof', withInternalRoof(), '--boundaries', 'exported');
await record('three-rooms', referencePath('case7'));
await record('overheated', referencePath('case1-metric'), '--config', overheating());
