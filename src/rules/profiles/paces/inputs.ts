import type { ValueCondition } from '../../../criteria/profile-format.js';
import type { GraphObject, GraphValue, ObjectGraph } from '../../../model/object-graph.js';
import { objectsAmong, problemAmong } from '../../../model/objects.js';
import type { Unreadable } from '../../../model/unreadable.js';
import { converterTo } from '../limit-units.js';
import { finderOf, type Finder } from '../paths.js';
import { propertyFinder } from '../properties.js';
import { numberIn } from '../values.js';

export type Input = Pick<ValueCondition, 'property' | 'quantity' | 'set' | 'unit'>;

/** Reads the values that an estimate starts from, in US units. One of these serves one building. */
export class Inputs {
  /** The first value that could not be read, which leaves all that is derived in doubt. */
  problem?: Unreadable;
  private readonly finders = new Map<string | Input, Finder>();

  constructor(readonly graph: ObjectGraph) {}

  /** Along a path, or of a property or quantity. PACES's `[Not Set]` is no value. */
  values(from: GraphObject, input: string | Input): GraphValue[] {
    let find = this.finders.get(input);
    if (!find) {
      find = typeof input === 'string' ? finderOf(input, this.graph) : propertyFinder(input, this.graph);
      this.finders.set(input, find);
    }
    const values = find(from);
    this.problem ??= problemAmong(values);
    return values.filter((value) => typeof value !== 'string' || value.toLowerCase() !== '[not set]');
  }

  objects(from: GraphObject, path: string): GraphObject[] {
    return objectsAmong(this.values(from, path));
  }

  text(from: GraphObject, input: string | Input): string | undefined {
    return this.values(from, input).find((value) => typeof value === 'string');
  }

  number(from: GraphObject, input: string | Input): number | undefined {
    return numberIn(this.values(from, input)[0]);
  }

  /** In square feet. Nothing unless it is above zero. */
  area(from: GraphObject, input: Input): number | undefined {
    return this.values(from, input)
      .map(numberIn)
      .find((area) => area !== undefined && area > 0);
  }

  requiredArea(program: GraphObject): number | undefined {
    const [area] = program.readings('StandardRequiredArea').map(converterTo('ft2', this.graph));
    this.problem ??= problemAmong([area]);
    return typeof area === 'number' && area > 0 ? area : undefined;
  }
}
