import { maxBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { listed } from '../../findings/wording.js';
import { extentIn } from '../../geometry/solids/solid.js';
import { holeOf } from '../../matching/filling-geometry.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { leafOf, sizeAlong } from './extents.js';
import type { StatedContext, StatedRule } from './stated-rule.js';

/** In metres. A nominal size may differ so much from both the opening and the body, by a joint or a rebate. */
const JOINT = 0.05;
/** In metres, and as a share. It may be smaller by either, if it leaves out the frame, the sill or the lintel. */
const FRAMES = 0.12;
const FRAME_SHARE = 0.1;

interface Stated {
  name: string;
  /** 0 for a width, and 1 for a height. */
  axis: 0 | 1;
  value: number;
}

type Size = [width: number, height: number];

const AXIS_OF = new Map<string, Stated['axis']>([
  ['Width', 0],
  ['Height', 1],
]);

function statedBy(filling: Element, { model }: StatedContext): Stated[] {
  const stated: Stated[] = [];
  if (filling.overallWidth !== undefined)
    stated.push({ name: 'OverallWidth', axis: 0, value: filling.overallWidth });
  if (filling.overallHeight !== undefined)
    stated.push({ name: 'OverallHeight', axis: 1, value: filling.overallHeight });
  for (const { name, dimension, value } of model.quantitiesOf?.(filling, (one) => AXIS_OF.has(one)) ?? [])
    if (dimension === 1) stated.push({ name, axis: AXIS_OF.get(name)!, value });
  return stated;
}

/** Anything between the sizes is right. */
function fits({ axis, value }: Stated, sizes: readonly Size[], margin: number): boolean {
  const lengths = sizes.map((size) => size[axis]);
  const least = Math.min(...lengths);
  return (
    value >= least - Math.max(margin, FRAMES, FRAME_SHARE * least) && value <= Math.max(...lengths) + margin
  );
}

function checkFilling(filling: Element, context: StatedContext): RuleResult {
  const stated = statedBy(filling, context);
  if (stated.length === 0) return undefined;
  const margin = Math.max(JOINT, context.tolerance);
  const cutters = context.bodies.known(filling.opening);
  const ofHost = valueOf(filling.opening?.host?.placement);
  if (ofHost && cutters.length > 0) {
    // The usual case needs neither the body nor a search for the way through the wall.
    const box = extentIn(ofHost, cutters);
    if (stated.every((one) => fits(one, [[sizeAlong(box, 0), sizeAlong(box, 2)]], margin))) return 'pass';
  }
  const leaf = leafOf(context, filling);
  const measured = [leaf, holeOf(context, filling.opening)].flatMap((one) => one ?? []);
  if (measured.length === 0) return undefined;
  const sizes = measured.map(({ box }): Size => [sizeAlong(box, 0), sizeAlong(box, 1)]);
  // In a roof, either side may be called the height.
  const isUpright = measured.every(({ frame }) => Math.abs(frame.z[2]) < 0.5);
  const readings = isUpright ? [sizes] : [sizes, sizes.map(([width, height]): Size => [height, width])];
  const wrong = maxBy(
    readings.map((reading) => stated.filter((one) => !fits(one, reading, margin))),
    (list) => -list.length,
  )!;
  if (wrong.length === 0) return 'pass';
  const { measures } = context;
  const facts = wrong.map(({ name, value }) => `${name} is ${measures.length(value, 3)}`);
  const words = sizes.map(
    ([width, height]) => `${measures.length(width, 3)} wide and ${measures.length(height, 3)} high`,
  );
  const found =
    words[0] === words[1]
      ? `its body and its opening are ${words[0]}`
      : words.map((size, i) => `its ${measured[i] === leaf ? 'body' : 'opening'} is ${size}`).join(', and ');
  const { name, axis, value } = wrong[0]!;
  return {
    cause: name,
    message: `${listed(facts)}, but ${found}.`,
    expected: sizes.at(-1)![axis],
    actual: value,
  };
}

export const FILLING_SIZE_DIFFERS: StatedRule = {
  id: 'filling-size-differs',
  title: "A door's or window's stated width and height agree with its opening or its body",
  source: 'ISO 16739 (IFC), IfcDoor and IfcWindow',
  severity: 'warn',
  why: 'Some importers take the glazed area from OverallWidth and OverallHeight, and get the wrong solar gain.',
  mend: "Set OverallWidth and OverallHeight to the size of the opening, in the project's length unit.",
  check(context) {
    context.onElements(this, context.model.elements.filter(isDoorOrWindow), (one) =>
      checkFilling(one, context),
    );
  },
};
