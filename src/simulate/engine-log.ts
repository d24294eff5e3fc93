// Reads eplusout.err, and the progress that the engine prints.

export interface EngineMessage {
  level: 'warning' | 'severe' | 'fatal';
  /** The first line, and those that continue it. */
  lines: string[];
}

export interface EngineLog {
  /** Such as 26.1.0. */
  version?: string;
  messages: EngineMessage[];
  /** Whether the simulation ran to its end. */
  isComplete: boolean;
}

/** Messages that recur are listed at the end, each after a row of stars. */
const MESSAGE = /^\s*(?:\*{5,}\s+)?\*\*\s+(Warning|Severe|Fatal|~~~)\s+\*\* ?(.*)$/;

export function readEngineLog(text: string): EngineLog {
  const messages: EngineMessage[] = [];
  let open: EngineMessage | undefined;
  for (const line of text.split(/\r?\n/)) {
    const [, mark, rest = ''] = MESSAGE.exec(line) ?? [];
    if (mark === '~~~') open?.lines.push(rest.trim());
    else if (mark)
      messages.push((open = { level: mark.toLowerCase() as EngineMessage['level'], lines: [rest.trim()] }));
    else open = undefined;
  }
  return {
    version: /^Program Version,.*?Version (\d+\.\d+(?:\.\d+)?)/m.exec(text)?.[1],
    messages,
    isComplete: /^\s*\*+ EnergyPlus Completed Successfully/m.test(text),
  };
}

/** How much of the year is done, if a line of the engine's output says so. */
export function shareOfYear(line: string): number | undefined {
  const [, month, day] = /^(?:Starting|Continuing) Simulation at (\d\d)\/(\d\d)/.exec(line) ?? [];
  return month === undefined ? undefined : (Number(month) - 1 + (Number(day) - 1) / 31) / 12;
}
