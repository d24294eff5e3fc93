import { rmSync } from 'node:fs';
import { onExit } from 'signal-exit';

/** The path of a temporary file or folder, or the id of a process. */
export type Leftover = string | number;

/** What must not outlast the program, even if it is interrupted. */
export interface Leftovers {
  add(leftover: Leftover): Promise<void> | void;
  forget(leftover: Leftover): void;
}

const kept = new Set<Leftover>();
let stopWatching: (() => void) | undefined;

/** On Windows, a process that is ending still holds its files for a moment. */
export const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

export function clearAway(all: Iterable<Leftover>): void {
  for (const leftover of [...all].reverse())
    try {
      if (typeof leftover === 'number') process.kill(leftover);
      else rmSync(leftover, REMOVAL);
    } catch {
      // The program is ending, and the others still have to go.
    }
}

/** Signals are caught only while there is something to clear away, since a busy thread would not see them. */
export const leftovers: Leftovers = {
  add(leftover) {
    kept.add(leftover);
    stopWatching ??= onExit(() => clearAway(kept));
  },
  forget(leftover) {
    kept.delete(leftover);
    if (kept.size === 0) stopWatching = void stopWatching?.();
  },
};

/** How a thread tells the process's own of its leftovers. */
export type LeftoverMessage = { keep: Leftover } | { forget: Leftover };

export function leftoversVia(send: (message: LeftoverMessage) => Promise<void> | void): Leftovers {
  return { add: (keep) => send({ keep }), forget: (forget) => void send({ forget }) };
}
