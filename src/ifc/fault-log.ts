import type { EntityRef, FaultRule, FileFault } from '../model/problem.js';

/** Of one kind, this many faults are listed. One more stands for the rest. */
const MAX_LISTED = 10;
/** Past this many kinds under one rule, further ones count as a single kind. */
const MAX_KINDS = 50;

/** What tells one fault from another. The topic is an attribute, or the name of a clause. */
export interface FaultPlace {
  rule: FaultRule;
  type: string;
  topic: string;
  /** Of the instance, or among the instances that are left out of the index. */
  index: number;
}

interface Kind {
  listed: Map<number, FileFault>;
  /** `seen` has a bit for each instance. `wordings` are the first and the last fault's, without a count. */
  rest?: { fault: FileFault; count: number; seen: Uint8Array; wordings: string[] };
}

/** The faults of one file. Each is kept once, however many checks and readings run into it. */
export class FaultLog {
  private readonly faults: FileFault[] = [];
  private readonly kinds = new Map<FaultRule, Map<string, Kind>>();
  private fileFaults = 0;

  constructor(private readonly instanceCount: number) {}

  ofFile(rule: FaultRule, message: string | (() => string)): void {
    const kind = this.kindOf(rule, '');
    this.add(kind, this.fileFaults++, () => ({
      rule,
      message: typeof message === 'string' ? message : message(),
    }));
  }

  /** `describe` is only called for a fault that is listed. Its predicate goes on from the number and type. */
  ofInstance(
    { rule, type, topic, index }: FaultPlace,
    describe: () => { entity: EntityRef; predicate: string },
  ): FileFault {
    return this.add(this.kindOf(rule, `${type} ${topic}`), index, () => {
      const { entity, predicate } = describe();
      return { rule, message: `#${entity.id} ${entity.type} ${predicate}`, entity };
    });
  }

  all(): FileFault[] {
    for (const kinds of this.kinds.values()) {
      for (const { listed, rest } of kinds.values()) {
        if (!rest || rest.count === 1) continue;
        // A terminal shows only the first few, so the first gives the total.
        const [first] = listed.values();
        first!.message = `${rest.wordings[0]} The file has ${MAX_LISTED + rest.count} like it.`;
        rest.fault.message = `${rest.wordings[1]} There are ${rest.count - 1} more like it, not listed.`;
      }
    }
    return [...this.faults];
  }

  private kindOf(rule: FaultRule, name: string): Kind {
    let kinds = this.kinds.get(rule);
    if (!kinds) this.kinds.set(rule, (kinds = new Map<string, Kind>()));
    const key = kinds.size < MAX_KINDS || kinds.has(name) ? name : 'others';
    let kind = kinds.get(key);
    if (!kind) kinds.set(key, (kind = { listed: new Map() }));
    return kind;
  }

  private add(kind: Kind, index: number, build: () => FileFault): FileFault {
    const known = kind.listed.get(index);
    if (known) return known;
    if (!kind.rest) {
      const fault = build();
      this.faults.push(fault);
      if (kind.listed.size < MAX_LISTED) {
        kind.listed.set(index, fault);
        return fault;
      }
      kind.rest = {
        fault,
        count: 0,
        seen: new Uint8Array((this.instanceCount >> 3) + 1),
        wordings: [[...kind.listed.values()][0]!.message, fault.message],
      };
    }
    const { rest } = kind;
    const [bits = 0, bit] = [rest.seen[index >> 3], 1 << (index & 7)];
    if (!(bits & bit)) rest.count++;
    rest.seen[index >> 3] = bits | bit;
    return rest.fault;
  }
}
