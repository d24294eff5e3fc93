// What a simulation asks of the program that runs EnergyPlus, and how it reads the answer.
import { ENGINE_VERSION } from '../convert/energyplus/input-file.js';
import { InputError } from '../input-error.js';
import { readEngineLog, shareOfYear, type EngineLog } from './engine-log.js';
import { LoadsReader, type YearOfLoads } from './loads.js';
import { badWeather, type Weather } from './weather.js';

/** The name of the second run, with the boundaries as exported. */
export const EXPORTED_RUN = 'exported';

export { ENGINE_VERSION };

export interface EngineJob {
  epJson: string;
  weather: Uint8Array;
  /** Set for a second run, whose files are kept in a folder of this name. */
  name?: typeof EXPORTED_RUN;
  /** Gets each line that the engine prints. */
  onOutput: (line: string) => void;
  /** Gets each line of eplusout.eso, once the engine has ended. */
  onResult: (line: string) => void;
}

export interface EngineExit {
  /** The exit status, or the name of the signal that ended it. */
  status: number | string;
  /** eplusout.err, or an empty text. */
  log: string;
}

export interface Engine {
  program: string;
  run(job: EngineJob): Promise<EngineExit>;
}

export interface Simulation extends EngineLog {
  /** Unset if the engine refused the model, or stopped. */
  loads?: YearOfLoads;
}

const HOURS_OF_YEAR = 8760;
const ON_WEATHER = /weather ?(file|line|data)|\bEPW\b|ReadEPlusWeather|ProcessEPWHeader|GetNextEnvironment/i;

export function isExpectedVersion(version: string | undefined): boolean {
  return `${version}.`.startsWith(`${ENGINE_VERSION}.`);
}

function endingOf(status: EngineExit['status']): string {
  if (typeof status === 'string') return `the signal ${status}`;
  // Windows reports a crash as a status such as 0xC0000005.
  return `exit status ${status > 0xffff ? `0x${status.toString(16).toUpperCase()}` : status}`;
}

function crash({ program }: Engine, { status }: EngineExit, log: EngineLog, lastOutput: string): InputError {
  const said = lastOutput && ` Its last output was: ${lastOutput.slice(0, 200)}`;
  return log.version === undefined && status === 0
    ? new InputError(
        `This program ended without the log that EnergyPlus writes.${said}`,
        'Give --energyplus the program energyplus of an EnergyPlus installation.',
        { file: program },
      )
    : new InputError(
        `EnergyPlus crashed: it ended with ${endingOf(status)}, and left ${log.isComplete ? 'no complete results' : 'no results and no cause'}.${said}`,
        'Check that the installation works, and that the disk has room. --keep <folder> keeps its files.',
        { file: program },
      );
}

/** A stop that is no fault of the model gives no verdict on it. */
function requireOwnFault({ program }: Engine, { version, messages }: EngineLog, weather: Weather): void {
  const errors = messages.filter(({ level }) => level !== 'warning').map(({ lines }) => lines[0]!);
  const onWeather = errors.find((line) => ON_WEATHER.test(line.replace(/".*"/, '')));
  if (onWeather) throw badWeather(weather.file, `EnergyPlus cannot use this weather file: ${onWeather}`);
  if (!isExpectedVersion(version) && errors.some((line) => /on processing input file/i.test(line)))
    throw new InputError(
      `EnergyPlus ${version ?? 'of this version'} cannot read the input, which is for version ${ENGINE_VERSION}: ${errors[0]}`,
      `Install EnergyPlus ${ENGINE_VERSION}, and give --energyplus its program.`,
      { file: program },
    );
}

/** `onProgress` gets the share of the year that is done. */
export async function simulateYear(
  engine: Engine,
  input: Pick<EngineJob, 'epJson' | 'name'>,
  weather: Weather,
  onProgress: (share: number) => void,
): Promise<Simulation> {
  const reader = new LoadsReader();
  let lastOutput = '';
  const exit = await engine.run({
    ...input,
    weather: weather.content,
    onOutput(line) {
      lastOutput = line.trim() || lastOutput;
      const share = shareOfYear(line.trim());
      if (share !== undefined) onProgress(share);
    },
    onResult: (line) => reader.read(line),
  });
  const log = readEngineLog(exit.log);
  if (log.messages.some(({ level }) => level === 'fatal')) {
    requireOwnFault(engine, log, weather);
    return log;
  }
  const loads = reader.result();
  if (exit.status !== 0 || !log.isComplete || !loads || loads.hours < HOURS_OF_YEAR)
    throw crash(engine, exit, log, lastOutput);
  return { ...log, loads };
}
