import type { ExpectedBody, ExpectedElement } from '../../../criteria/case-criteria.js';
import { ringOf } from '../../../criteria/expected-shapes.js';
import { allOf, compareDirection, type Measures } from '../../../findings/measures.js';
import { asConvention, blocked, fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { counted, located } from '../../../findings/wording.js';
import { compose, transformVector, type Frame } from '../../../geometry/frame.js';
import type { HalfSpace } from '../../../geometry/solids/half-space.js';
import { length, normalise } from '../../../geometry/vector.js';
import type { Extrusion } from '../../../model/body.js';
import type { Element } from '../../../model/building.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkBound, CLIPPING } from './clipping.js';
import { compareAxes } from './local-placement.js';
import { compareCorners } from './outlines.js';
import { REPRESENTATION, withBody } from './representation.js';

export const EXTRUSION: Rule = {
  id: 'extrusion',
  title: "An extrusion's depth, direction, position and swept area match the test case",
  source: VERDICT_CRITERIA,
  severity: 'note',
  why: 'NISTIR 7687 gives exact values, so that exports can be compared number by number. Another extrusion of the same solid does not change the analysis, and fails only with --strict.',
  defect: 'Bodies have other extrusions than the test case lists',
  mend: 'Extrude the expected points from the expected position, along the expected direction.',
};

/** `position` leads from the profile to the element's own frame, through any mapping. */
type Judge = (extrusion: Extrusion, position: Frame) => CriterionResult;

function checkProfile(
  measures: Measures,
  { kind, frame }: ExpectedElement,
  body: ExpectedBody,
  { profile }: Extrusion,
  position: Frame,
): CriterionResult {
  const written = (form: string): CriterionResult =>
    fail(
      `The swept area is ${located(profile.entity)}${form}, expected ${body.form === 'curve' ? 'a curve through points' : `a ${body.form}`}.`,
      {
        expected: body.form,
        actual: profile.form,
      },
    );
  if (!profile.area) return written('');
  if (profile.area.holes.length !== body.area.holes.length)
    return written(` with ${counted(profile.area.holes.length, 'void')}`);
  // The report's samples give an opening as a rectangle where its criteria give points, and the other way round.
  const isFree =
    kind === 'opening' && [profile.form, body.form].every((form) => form === 'curve' || form === 'rectangle');
  const points = compareCorners(measures, [body.area.outer, body.position], [profile.area.outer, position]);
  if (points.status !== 'pass') {
    const [wanted, found] = [
      ringOf(body.area.outer, compose(frame, body.position)),
      ringOf(profile.area.outer, compose(frame, position)),
    ];
    return { ...points, outlines: { expected: [wanted], actual: [found] } };
  }
  if (isFree || profile.form === body.form) return points;
  return written(profile.form === 'indexed curve' ? ' over an indexed curve' : '');
}

/** The numbers that the body is written with. The shape that they make is checked apart. */
export function reportSweep(
  measures: Measures,
  expected: ExpectedElement,
  body: ExpectedBody,
  subject: SubjectContext<Element>,
): void {
  const needs = [subject.id('items')];
  const withExtrusion = (check: Judge): ((actual: Element) => CriterionResult) =>
    withBody(subject, ({ items: [item] }) =>
      item?.extrusion
        ? check(item.extrusion, compose(item.mapping, item.extrusion.position))
        : blocked(subject.id('items')),
    );
  const report = (key: string, rule: Rule, check: Judge): void =>
    subject.check(
      key,
      rule,
      withExtrusion((...found) => asConvention(check(...found))),
      { needs, explainedBy: [subject.id('shape')] },
    );

  report('depth', EXTRUSION, ({ depth, direction }, position) =>
    measures.compareLength('Depth', body.depth, depth * length(transformVector(position, direction))),
  );
  report('direction', EXTRUSION, ({ direction }, position) =>
    compareDirection(
      'The extruded direction',
      transformVector(body.position, body.direction),
      normalise(transformVector(position, direction)),
    ),
  );
  report('position', EXTRUSION, (_, position) => {
    const origin = measures.comparePoint('Position', body.position.origin, position.origin);
    // The report gives an opening's outline in the opening's own frame, however Position is turned.
    return origin.status !== 'pass' || expected.kind === 'opening'
      ? origin
      : allOf([origin, compareAxes(body.position, position, 'Its ')]);
  });
  const checkProfileType: Judge = ({ profile: { profileType = 'unset' } }) => {
    const details = { expected: body.profileType, actual: profileType };
    return profileType === body.profileType
      ? pass(`ProfileType is ${profileType}.`, details)
      : fail(`ProfileType is ${profileType}, expected ${body.profileType}.`, details);
  };
  subject.check('profile-type', REPRESENTATION, withExtrusion(checkProfileType), { needs });
  report('points', EXTRUSION, (extrusion, position) =>
    checkProfile(measures, expected, body, extrusion, position),
  );

  body.cuts.forEach((cut, i) => {
    const reportCut = (key: string, check: (actual: HalfSpace) => CriterionResult): void =>
      report(`cut-${i + 1}-${key}`, CLIPPING, ({ cuts }) =>
        cuts.length === body.cuts.length
          ? check(cuts[i]!)
          : fail(`It is cut by ${counted(cuts.length, 'half space')}, expected ${body.cuts.length}.`),
      );
    reportCut('plane', ({ plane }) =>
      allOf([
        measures.comparePoint("The plane's origin", cut.plane.origin, plane.origin),
        compareAxes(cut.plane, plane, 'Its '),
      ]),
    );
    reportCut('agreement', ({ agreement }) => {
      const details = { expected: cut.agreement, actual: agreement };
      return agreement === cut.agreement
        ? pass(`AgreementFlag is ${agreement}.`, details)
        : fail(`AgreementFlag is ${agreement}, expected ${cut.agreement}.`, details);
    });
    reportCut('bound', (actual) => checkBound(measures, cut, actual));
  });
}
