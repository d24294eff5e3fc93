// Reads the hourly loads from eplusout.eso: a dictionary of numbered variables, and then their values hour by hour.
import { remembered } from '../collections.js';

export const MODES = ['heating', 'cooling'] as const;

export type Mode = (typeof MODES)[number];

const RATES: Record<Mode, string> = {
  heating: 'Zone Ideal Loads Zone Sensible Heating Rate',
  cooling: 'Zone Ideal Loads Zone Sensible Cooling Rate',
};
const OUTDOORS = {
  dryBulb: 'Site Outdoor Air Drybulb Temperature',
  wetBulb: 'Site Outdoor Air Wetbulb Temperature',
};

/** What the engine must report for each hour. */
export function variablesFor(isHeated: boolean): string[] {
  return [...(isHeated ? Object.values(RATES) : []), ...Object.values(OUTDOORS)];
}

export interface Hour {
  month: number;
  day: number;
  /** From 1 to 24: the hour that ends then. */
  hour: number;
  /** Of the outdoor air, in °C. */
  dryBulb?: number;
  wetBulb?: number;
}

export interface Load {
  /** The highest mean of an hour, in W. */
  peak: number;
  /** Unset if there is never a load. */
  peakAt?: Hour;
  /** In kWh. */
  demand: number;
}

export type Loads = Record<Mode, Load>;

export interface YearOfLoads {
  hours: number;
  /** Its peaks are those of the sum of all zones, which is less than the sum of their peaks. */
  building: Loads;
  /** By the name of the ideal loads system, in upper case. */
  systems: Map<string, Loads>;
}

const noLoads = (): Loads => ({ heating: { peak: 0, demand: 0 }, cooling: { peak: 0, demand: 0 } });

function addHour(load: Load, watts: number, hour: Hour | undefined): void {
  load.demand += watts / 1000;
  if (watts > load.peak) Object.assign(load, { peak: watts, peakAt: hour });
}

/** The ids of the records that start a period and an hour. */
const [PERIOD, TIME] = ['1', '2'];

/** Takes the file line by line, since a large building's has some hundred megabytes. */
export class LoadsReader {
  private readonly variables = new Map<string, (value: number) => void>();
  private readonly year: YearOfLoads = { hours: 0, building: noLoads(), systems: new Map() };
  private stage: 'dictionary' | 'data' | 'end' = 'dictionary';
  private hour?: Hour;
  private sums = { heating: 0, cooling: 0 };

  read(line: string): void {
    if (line.startsWith('End of Data')) {
      this.endHour();
      this.stage = this.stage === 'dictionary' ? 'data' : 'end';
    } else if (this.stage === 'dictionary') this.define(line);
    else if (this.stage === 'data') this.take(line);
  }

  /** Nothing if the file breaks off. */
  result(): YearOfLoads | undefined {
    return this.stage === 'end' ? this.year : undefined;
  }

  private define(line: string): void {
    const [, id = '', key = '', name] = /^(\d+),\d+,(.*),([^,]*) \[[^\]]*\] !Hourly/.exec(line) ?? [];
    const mode = MODES.find((one) => RATES[one] === name);
    const temperature = (['dryBulb', 'wetBulb'] as const).find((one) => OUTDOORS[one] === name);
    if (temperature) this.variables.set(id, (value) => this.hour && (this.hour[temperature] = value));
    if (!mode) return;
    const loads = remembered(this.year.systems, key.toUpperCase(), noLoads);
    this.variables.set(id, (watts) => {
      addHour(loads[mode], watts, this.hour);
      this.sums[mode] += watts;
    });
  }

  private take(line: string): void {
    const comma = line.indexOf(',');
    const id = line.slice(0, comma);
    if (id === PERIOD) this.startPeriod();
    else if (id === TIME) this.startHour(line.split(',').map(Number));
    else this.variables.get(id)?.(Number(line.slice(comma + 1)));
  }

  /** The year is the last period. Design days come before it. */
  private startPeriod(): void {
    this.endHour();
    this.year.hours = 0;
    for (const loads of [this.year.building, ...this.year.systems.values()]) Object.assign(loads, noLoads());
  }

  private startHour([, , month = 0, day = 0, , hour = 0, from, to]: readonly number[]): void {
    // A time step has the same record, with its own minutes.
    if (from !== 0 || to !== 60) return;
    this.endHour();
    this.hour = { month, day, hour };
    this.year.hours++;
  }

  private endHour(): void {
    for (const mode of MODES) addHour(this.year.building[mode], this.sums[mode], this.hour);
    this.sums = { heating: 0, cooling: 0 };
  }
}
