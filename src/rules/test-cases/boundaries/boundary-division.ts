import { isDoorOrWindow } from '../../../model/building.js';
import type { ExpectedBoundary } from '../../../criteria/case-criteria.js';
import { boundaryFrame, expectedRing } from '../../../criteria/expected-shapes.js';
import { fail, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { listed } from '../../../findings/wording.js';
import { dot, type Vec3 } from '../../../geometry/vector.js';
import { regionOf, type Split } from '../../../matching/splits.js';

export const BOUNDARY_DIVISION: Rule = {
  id: 'boundary-division',
  title: "A space's faces are split only where the space or element on the other side changes",
  source: 'NISTIR 7687, section 3.1.3.1',
  severity: 'fail',
  why: 'A simulation gives each surface one adjacent space. If a face is split wrongly, heat flows to the wrong zone.',
  defect: 'Faces of spaces are split in the wrong places',
  mend: 'Write one boundary (type 2a) for each space on the other side of a face, and one (type 2b) for each wall on the other side.',
};

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

function whatIsBehind(boundary: ExpectedBoundary, all: readonly ExpectedBoundary[]): string {
  if (boundary.type === '2b')
    return boundary.dueTo.length > 1
      ? `${boundary.dueTo[0]!.kind}s`
      : `a ${boundary.dueTo[0]?.kind ?? 'building element'}`;
  if (boundary.external)
    return boundary.element ? `the outside, through ${boundary.element.label},` : 'the outside';
  const own = regionOf(boundary, boundary);
  const partners = all.filter(
    (other) =>
      other.element === boundary.element &&
      'outline' in other.shape &&
      other.space !== boundary.space &&
      dot(boundaryFrame(other).z, boundaryFrame(boundary).z) < 0 &&
      own.intersect(regionOf(other, boundary)).area() > own.area() / 10,
  );
  const spaces = [...new Set(partners.map(({ space }) => space.label))];
  return spaces.join(' with ') || 'an element';
}

function nameOfFace(normal: Vec3): [face: string, where: string] {
  if (Math.abs(normal[2]) > 0.5) return normal[2] > 0 ? ['ceiling', 'above'] : ['floor', 'below'];
  const side =
    Math.abs(normal[0]) > Math.abs(normal[1])
      ? normal[0] > 0
        ? 'east'
        : 'west'
      : normal[1] > 0
        ? 'north'
        : 'south';
  return [`${side} side`, 'behind'];
}

export function describeSplit(
  { expected, actual, outlines }: Split,
  all: readonly ExpectedBoundary[],
): CriterionResult {
  const first = expected[0]!;
  const frame = boundaryFrame(first);
  const [face, where] = nameOfFace(frame.z);
  const number = (count: number): string => NUMBERS[count] ?? String(count);
  const onFace = all.filter(
    (one) =>
      one.space === first.space && !isDoorOrWindow(one.element) && dot(boundaryFrame(one).z, frame.z) > 0.999,
  );
  const whole = isDoorOrWindow(first.element)
    ? first.label
    : `${onFace.length > expected.length ? 'Part of ' : ''}${first.space.label}'s ${face}`;
  const startOf = (one: ExpectedBoundary): number => Math.min(...expectedRing(one).map(([x, y]) => x + y));
  const behind = listed(
    expected.toSorted((a, b) => startOf(a) - startOf(b)).map((one) => whatIsBehind(one, all)),
  ).replace(/,,/g, ',');
  const reason = expected.length > 1 ? `, since ${behind} are ${where} it` : ` for ${behind} ${where} it`;
  const found = `${number(actual.length)} ${actual.length === 1 ? 'boundary' : 'boundaries'}`;
  return fail(`${whole} is ${found}; expected ${number(expected.length)}${reason}.`, {
    expected: expected.length,
    actual: actual.length,
    entity: actual[0]?.entity,
    related: actual.slice(1).map(({ entity }) => entity),
    outlines: { expected: expected.map(expectedRing), actual: outlines },
    cause: actual.length < expected.length ? 'too few' : 'too many',
  });
}
