// Runs the EnergyPlus that $BPEA_ENERGYPLUS names, for the tests with the real engine and for the table of real models.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EnergyPlusObjects } from '../src/convert/energyplus/input-file.js';
import { readEngineLog, type EngineLog } from '../src/simulate/engine-log.js';

export interface EngineRun extends EngineLog {
  /** The text of eplusout.eso, and that of eplusout.eio. */
  results: string;
  summary: string;
}

/** These say nothing against the file: the weather is from another place, or the model has only U-values. */
const HARMLESS = /^Weather file location will be used|^This building has no thermal mass/;

export function required(name: string, meaning: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name} to ${meaning}; see docs/contributing.md.`);
  return value;
}

export const corpusFolder = (): string => required('BPEA_CORPUS', 'the folder of real exports');
export const usualWeather = (): string => join(corpusFolder(), 'energyplus', 'washington-dulles.epw');

export function runEngine(text: string, { weather = usualWeather(), ending = 'epJSON' } = {}): EngineRun {
  const program = required('BPEA_ENERGYPLUS', 'the program of EnergyPlus');
  const folder = mkdtempSync(join(tmpdir(), 'bpea-engine-'));
  try {
    const input = join(folder, `in.${ending}`);
    writeFileSync(input, text);
    const { error } = spawnSync(program, ['-w', weather, '-d', folder, input], { stdio: 'ignore' });
    if (error) throw error;
    const read = (kind: string): string =>
      readFileSync(join(folder, `eplusout.${kind}`), { encoding: 'utf8', flag: 'a+' });
    return { ...readEngineLog(read('err')), results: read('eso'), summary: read('eio') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The same input for the first days of January, with every warning shown. */
export function forDays(epJson: string, days = 1): EnergyPlusObjects {
  const objects = JSON.parse(epJson) as EnergyPlusObjects;
  for (const period of Object.values(objects.RunPeriod!))
    Object.assign(period, { end_month: 1, end_day_of_month: days });
  delete objects['Output:Table:SummaryReports'];
  return { ...objects, 'Output:Diagnostics': { All: { diagnostics: [{ key: 'DisplayExtraWarnings' }] } } };
}

/** Every error and warning that speaks against the file. */
export function complaintsOf({ messages, isComplete }: EngineLog): string[] {
  const all = messages
    .filter(({ lines }) => !HARMLESS.test(lines[0]!))
    .map(({ level, lines }) => `${level}: ${lines.slice(0, 2).join(' ')}`);
  return isComplete ? all : [...all, 'The simulation did not end.'];
}
