// The EnergyPlus weather format (EPW): eight lines of header, then a line for each hour.
import { InputError } from '../input-error.js';
import { basename, readUserFile } from '../platform/node.js';

export interface Weather {
  file: string;
  content: Uint8Array;
  /** The place, as the file names it. */
  station: string;
  /** In degrees. */
  latitude: number;
  longitude: number;
  /** By month, from 0. A typical year takes each month from another year. */
  years: number[];
}

const MAX_BYTES = 2 ** 26;
// prettier-ignore
const HEADER = [
  'LOCATION', 'DESIGN CONDITIONS', 'TYPICAL/EXTREME PERIODS', 'GROUND TEMPERATURES', 'HOLIDAYS/DAYLIGHT SAVING',
  'COMMENTS 1', 'COMMENTS 2', 'DATA PERIODS',
];
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The fields up to the wind speed, which every simulation needs. */
const NEEDED_FIELDS = 22;
const [FLAGS, DRY_BULB] = [5, 6];
/** In °C. The format writes 99.9 for a missing value. */
const MOST_DEGREES = 90;

export function badWeather(file: string, reason: string, line?: number): InputError {
  return new InputError(
    reason,
    'Give --weather an .epw file of a whole year. https://climate.onebuilding.org has them for most places.',
    { file, line },
  );
}

const isNumber = (field = ''): boolean => field.trim() !== '' && Number.isFinite(Number(field));

function mistakeInRecord(fields: readonly string[]): string | undefined {
  if (fields.length < NEEDED_FIELDS) return `has ${fields.length} fields, expected at least ${NEEDED_FIELDS}`;
  const wrong = fields.findIndex((field, i) => i !== FLAGS && i < NEEDED_FIELDS && !isNumber(field));
  return wrong < 0 ? undefined : `has no number in field ${wrong + 1}`;
}

/** Gives the year of each month. The engine would run through a gap, or fill it with a constant, and not stop. */
function checkRecords(file: string, lines: readonly string[]): number[] {
  const hours = DAYS.map(() => new Set<number>());
  const years: number[] = [];
  let missing = 0;
  lines.forEach((line, i) => {
    const fields = line.split(',');
    const mistake = mistakeInRecord(fields);
    if (mistake) throw badWeather(file, `This line of the weather file ${mistake}.`, HEADER.length + i + 1);
    const [year, month, day, hour] = fields.map(Number) as [number, number, number, number];
    if (day >= 1 && day <= (DAYS[month - 1] ?? 0) && hour >= 1 && hour <= 24)
      hours[month - 1]!.add(24 * day + hour);
    years[month - 1] ??= year;
    if (Math.abs(Number(fields[DRY_BULB])) > MOST_DEGREES) missing++;
  });
  const short = hours.findIndex(({ size }, month) => size < 24 * DAYS[month]!);
  if (short >= 0)
    throw badWeather(
      file,
      `The weather file does not cover a whole year: month ${short + 1} has ${hours[short]!.size} of its ${24 * DAYS[short]!} hours.`,
    );
  if (missing > lines.length / 10)
    throw badWeather(
      file,
      `The weather file has no air temperature in ${missing} of its ${lines.length} records.`,
    );
  return years;
}

export function readWeather(file: string): Weather {
  const whole = readUserFile(file, MAX_BYTES);
  // Windows editors put a byte order mark first.
  const content = whole.subarray(whole.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0);
  const lines = content.toString().trimEnd().split(/\r?\n/);
  if (lines[0]!.startsWith('PK'))
    throw new InputError('This is an archive, not a weather file.', 'Unpack it, and give the .epw file.', {
      file,
    });
  const wrong = HEADER.findIndex((word, i) => !lines[i]?.trimStart().toUpperCase().startsWith(word));
  if (wrong >= 0)
    throw badWeather(
      file,
      `This is no EPW weather file: the line does not start with ${HEADER[wrong]}.`,
      wrong + 1,
    );
  const [, city, , country, , , ...figures] = lines[0]!.split(',').map((field) => field.trim());
  const [latitude, longitude] = figures.map(Number) as [number, number];
  if (![0, 1, 2].every((i) => isNumber(figures[i])) || Math.abs(latitude) > 90 || Math.abs(longitude) > 180)
    throw badWeather(file, 'The weather file has no valid latitude, longitude and time zone.', 1);
  const station = [city, country].filter((part) => part && part !== '-').join(', ') || basename(file);
  return {
    file,
    content,
    station,
    latitude,
    longitude,
    years: checkRecords(file, lines.slice(HEADER.length)),
  };
}
