import { once } from '../collections.js';
import { measureSpace, type SpaceSize } from '../geometry/solids/space-size.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { NewSpace } from '../model/new-space.js';

/** By the name without its spaces, with the dimension of each. */
const MEASURES: [RegExp, number, (size: SpaceSize) => number][] = [
  [/^(net|gross)?volume$/, 3, ({ volume }) => volume],
  [/^(net)(floor)?area$/, 2, ({ plan }) => plan],
  [/^(gross)?(floor)?area$/, 2, ({ outline }) => outline],
  [/^(net|gross)?wallarea$/, 2, ({ walls }) => walls],
  [/^(net|gross)?ceilingarea$/, 2, ({ ceiling }) => ceiling],
  [/^(nominal|clear|finishceiling|unbounded)?height$/, 1, ({ height }) => height],
  [/^averageheight$/, 1, ({ volume, plan }) => volume / plan],
  [/^(net|gross)?perimeter$/, 1, ({ perimeter }) => perimeter.outer],
];

/** A value that changes by a smaller share stays as the file states it. */
const UNCHANGED = 1e-3;

export function quantitiesOf(solids: readonly Solid[], old?: readonly Solid[]): NewSpace['quantity'] {
  const now = once(() => measureSpace(solids));
  const before = old && once(() => measureSpace(old));
  return (name, dimension) => {
    const plain = name.toLowerCase().replace(/[ _]/g, '');
    const measure = MEASURES.find((one) => one[1] === dimension && one[0].test(plain))?.[2];
    const value = measure?.(now());
    return value && (!before || Math.abs(measure!(before()) - value) > UNCHANGED * value) ? value : undefined;
  };
}
