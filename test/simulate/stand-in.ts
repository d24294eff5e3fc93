// A program that stands in for EnergyPlus. It replays what version 9.0.1 wrote for our own models.
import { chmodSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';

/** The recordings have two days, which it repeats so often. */
export const REPEATS = 183;
/** A script cannot be a program there. */
export const describeWithProgram = process.platform === 'win32' ? describe.skip : describe;

export const recorded = (name) => readFileSync(packagePath('test', 'fixtures', 'engine', name), 'utf8');

export function programOf(script, name = 'energyplus') {
  const path = scratchFile(name, `#!${process.execPath}\nconst fs = require('node:fs');\n${script}\n`);
  chmodSync(path, 0o755);
  return path;
}

export function yearOf(name) {
  const [, start, days, end] = /^([^]*?\n1,YEAR.*\n)([^]*)(End of Data\n)$/.exec(recorded(`${name}.eso`));
  return start + days.repeat(REPEATS) + end;
}

function replayOf(name, changeLog) {
  const log = changeLog(recorded(`${name}.err`));
  const hasStopped = log.includes('**  Fatal  **');
  const copy = (text, target) =>
    `fs.copyFileSync(${JSON.stringify(scratchFile(target, text))}, '${target}');`;
  return `${copy(log, 'eplusout.err')} ${hasStopped ? 'process.exitCode = 1;' : copy(yearOf(name), 'eplusout.eso')}`;
}

/** `adiabatic` is replayed for an input that has such a surface. */
export function standIn(name, { adiabatic = name, changeLog = (log) => log } = {}) {
  return programOf(`
    if (!fs.readFileSync(process.argv[3], 'utf8').startsWith('LOCATION')) process.exit(3);
    console.log('Continuing Simulation at 07/01/2017 for YEAR');
    if (fs.readFileSync(process.argv.at(-1), 'utf8').includes('"Adiabatic"')) { ${replayOf(adiabatic, changeLog)} }
    else { ${replayOf(name, changeLog)} }`);
}

/** A year at 10 °C. */
export function weatherText() {
  const header = [
    'LOCATION,Testville,-,XYZ,made,000000,39,-77.5,-5,82',
    ...['DESIGN CONDITIONS,0', 'TYPICAL/EXTREME PERIODS,0', 'GROUND TEMPERATURES,0'],
    ...[
      'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
      'COMMENTS 1,',
      'COMMENTS 2,',
      'DATA PERIODS,1,1,Data,Sunday,1/1,12/31',
    ],
  ];
  const hours = Array.from({ length: 8760 }, (_, i) => {
    const time = new Date(Date.UTC(2017, 0, 1, i));
    const date = [2017, time.getUTCMonth() + 1, time.getUTCDate(), time.getUTCHours() + 1];
    return `${date},0,?,10,5,70,101300,0,0,300,0,0,0,0,0,0,0,0,2,5,5,20,77777,9,999999999,0,0,0,88,0.2,0,0`;
  });
  return `${[...header, ...hours].join('\n')}\n`;
}

export const WEATHER = scratchFile('site.epw', weatherText());
