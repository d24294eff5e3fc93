import { Problem, type EntityRef, type FaultRule, type FileFault } from '../model/problem.js';

/** Thrown to abandon one reading, such as a placement or a body. `attempt` turns it into a value. */
export class Unreadable extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function attempt<T>(read: () => T): T | Problem {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error.problem;
    throw error;
  }
}

/** The file is sound here, but uses something that we do not evaluate. */
export function unsupported({ id, type, line }: EntityRef, what = 'is not evaluated'): Unreadable {
  return new Unreadable(new Problem(`#${id} ${type} (line ${line}) ${what}.`));
}

/** The faults of one file. Each is kept once, however many readings run into it. */
export class FaultLog {
  private readonly byMessage = new Map<string, FileFault>();

  /** With an entity, `predicate` goes on from its number and type. */
  record(rule: FaultRule, predicate: string, entity?: EntityRef): FileFault {
    const message = entity ? `#${entity.id} ${entity.type} ${predicate}` : predicate;
    const fault = this.byMessage.get(message) ?? { rule, message, entity };
    this.byMessage.set(message, fault);
    return fault;
  }

  all(): FileFault[] {
    return [...this.byMessage.values()];
  }
}

/** Gives nothing where the reading meets something that we do not evaluate. A fault of the file still throws. */
export function unlessUnsupported<T>(read: () => T): T | undefined {
  const result = attempt(read);
  if (!(result instanceof Problem)) return result;
  if (result.fault) throw new Unreadable(result);
  return undefined;
}
