import { Unreadable, type EntityRef } from '../../model/unreadable.js';

/** Thrown to abandon one reading, such as a placement or a body. `attempt` turns it into a value. */
export class UnreadableError extends Error {
  constructor(readonly problem: Unreadable) {
    super(problem.message);
  }
}

/** `input` is passed on to `read`, which spares a hot loop the making of a function each time. */
export function attempt<T, Input = undefined>(read: (input: Input) => T, input?: Input): T | Unreadable {
  try {
    return read(input as Input);
  } catch (error) {
    if (error instanceof UnreadableError) return error.problem;
    throw error;
  }
}

/** The file is sound here, but uses something that we do not evaluate. */
export function unsupported({ id, type, line }: EntityRef, what = 'is not evaluated'): UnreadableError {
  return new UnreadableError(new Unreadable(`#${id} ${type} (line ${line}) ${what}.`));
}

/** Gives nothing where the reading meets something that we do not evaluate. A fault of the file still throws. */
export function unlessUnsupported<T>(read: () => T): T | undefined {
  const result = attempt(read);
  if (!(result instanceof Unreadable)) return result;
  if (result.fault) throw new UnreadableError(result);
  return undefined;
}
