import { layoutOf } from '../../step/layout.js';
import { numberAt } from '../../step/numbers.js';
import type { IfcFile } from '../file/ifc-file.js';

/** In metres. Map coordinates with the number of their zone in front stay below it. */
const MAX_LENGTH = 1e8;
/** The warping constant of a large beam, in mm⁶, stays far below it. */
const MAX_REAL = 1e30;

/** Records numbers that stand for no real thing, such as the largest double in the place of an unset value. */
export function recordMagnitudeFaults(file: IfcFile, metresPerUnit: number): void {
  const { largeReals, instances, text } = file.step;
  let last: { index: number; parameters: [number, number][] } | undefined;
  for (const offset of largeReals) {
    const [index, value] = [instances.indexAt(offset), numberAt(text.bytes, offset)];
    if (index < 0 || (Math.abs(value) * metresPerUnit < MAX_LENGTH && Math.abs(value) < MAX_REAL)) continue;
    if (last?.index !== index) last = { index, parameters: layoutOf(text, instances, index).parameters };
    const position = last.parameters.findIndex(([start, end]) => start <= offset && offset < end);
    const attribute = file.definitionAt(index).attributes[position];
    if (!attribute) continue;
    const start = last.parameters[position]![0];
    const isLength = /LengthMeasure/i.test(
      attribute.type + text.between(start, Math.min(offset, start + 40)),
    );
    if (!isLength && Math.abs(value) < MAX_REAL) continue;
    const kind = isLength ? 'length' : 'value';
    file
      .at(index)
      .report(
        'value-implausible',
        attribute.name,
        () => `has ${value.toExponential(1).toUpperCase()} in ${attribute.name}, which is no real ${kind}.`,
      );
  }
}
