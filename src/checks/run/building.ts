import { maxBy } from '../../collections.js';
import { IDENTITY, transformPoint, transformVector, type Frame } from '../../geometry/frame.js';
import {
  degreesBetween,
  length,
  lift,
  normalise,
  scale,
  Y_AXIS,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import type { North, Storey } from '../../model/building.js';
import { Problem } from '../../model/problem.js';
import type { ExpectedStorey } from '../../suite/verdict.js';
import { ALLOWED_DEGREES, allOf, compareDirection } from '../measures.js';
import { asConvention, fail, note, pass, unreadable, warn, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { listed, located } from '../wording.js';
import { POSITION_CRITERION } from './alignment.js';
import type { RunContext } from './context.js';
import { judgeName, judgePresence, NAME, PRESENT } from './identity.js';
import { compareAxes, LOCAL_PLACEMENT, withPlacement } from './placement.js';
import { judgeProperty, PROPERTY } from './properties.js';
import { checkPlace, ELEVATION } from './site.js';

export const TRUE_NORTH: Rule = {
  id: 'true-north',
  title: 'The building is turned from true north as stated',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Set TrueNorth of the model's context to the direction of north in the project's coordinates.",
};

export const POSITION: Rule = {
  id: 'position',
  title: 'The building and each storey stand where they should, as a whole',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: 'Mend the placement that the elements share. Apply an offset once only, not in both a placement and its contents.',
};

function judgeNorth({ model, alignment: { fromWorld } }: RunContext, expected: Vec3): Outcome {
  if (model.north instanceof Problem) return unreadable(model.north);
  const upright = compareDirection("In the building's frame, up", Z_AXIS, transformVector(fromWorld, Z_AXIS));
  if (upright.status !== 'pass') return upright;
  const inBuilding = (north?: North): Vec3 => transformVector(fromWorld, north?.direction ?? Y_AXIS);
  const worst = maxBy(model.north, (north) => degreesBetween(inBuilding(north), expected));
  const what = worst ? "In the building's frame, true north" : 'TrueNorth is unset, so north';
  const outcome = { ...compareDirection(what, expected, inBuilding(worst)), entity: worst?.entity };
  const isAsPrinted = model.north.some(
    ({ source, direction }) => source === 'context' && degreesBetween(direction, expected) <= ALLOWED_DEGREES,
  );
  if (outcome.status !== 'pass' || isAsPrinted || degreesBetween(expected, Y_AXIS) === 0) return outcome;
  const means = worst?.source === 'map conversion' ? 'a map conversion' : 'turning the site or the building';
  return note(`North is right, and is given by ${means} instead of TrueNorth alone.`, {
    expected,
    actual: outcome.actual,
    entity: worst?.entity,
  });
}

function judgePosition({ alignment, measures }: RunContext): Outcome {
  const moved = alignment.displacements.find(({ criterion }) => criterion === POSITION_CRITERION);
  if (!moved) return pass('The elements are not shifted as a whole.');
  const shift = scale(moved.undo.origin, -1);
  const message = `The elements are shifted as a whole by ${measures.point(shift)} from the building's origin: ${measures.offBy(length(shift))}.`;
  return fail(message, { expected: [0, 0, 0], actual: shift, deviation: length(shift), unit: 'm' });
}

function elevationOf(placement: Storey['placement'], fromWorld: Frame): number | undefined {
  return placement instanceof Problem ? undefined : transformPoint(fromWorld, placement.origin)[2];
}

function checkStorey(
  { ledger, alignment, measures, unlessUnitIsWrong, verdict }: RunContext,
  expected: ExpectedStorey,
): void {
  const storey = alignment.storeys.get(expected);
  const sheet = ledger.sheet(expected, storey, storey?.entity);
  sheet.record(
    'exists',
    PRESENT,
    judgePresence(storey?.entity, `There is no IfcBuildingStorey at ${measures.length(expected.elevation)}.`),
  );
  if (expected.name) sheet.check('name', NAME, ({ name }) => judgeName([expected.label], { Name: name }));
  const placedAt = ({ placement }: Storey): number | undefined =>
    verdict.ignoreConventions ? elevationOf(placement, alignment.fromWorld) : undefined;
  sheet.check(
    'elevation',
    ELEVATION,
    (actual) => measures.compareLength('Elevation', expected.elevation, actual.elevation ?? placedAt(actual)),
    unlessUnitIsWrong,
  );
  const hasMoved = alignment.displacements.some(({ criterion }) => criterion === sheet.id('origin'));
  const judgeOrigin = (actual: NonNullable<typeof storey>): Outcome =>
    withPlacement(actual, alignment.fromWorld, (frame) => {
      const origin = measures.comparePoint('Origin', expected.origin, frame.origin);
      if (!hasMoved) return asConvention(origin);
      const outcome = allOf([origin, compareAxes(IDENTITY, frame)]);
      return outcome.status === 'pass'
        ? outcome
        : { ...outcome, message: `${outcome.message} Its elements have moved with it.` };
    });
  sheet.check('origin', hasMoved ? POSITION : LOCAL_PLACEMENT, judgeOrigin, unlessUnitIsWrong);
}

function judgeOtherStoreys({ model, alignment, verdict }: RunContext): Outcome {
  const paired = new Set(alignment.storeys.values());
  const others = model.storeys.filter((storey) => !paired.has(storey)).map(({ entity }) => entity);
  if (others.length === 0) return pass('There are no other storeys.');
  return (verdict.ignoreConventions ? fail : warn)(
    `No storey is expected for ${listed(others.map(located))}.`,
    { entity: others[0] },
  );
}

export function checkBuilding(context: RunContext): void {
  const { model, verdict, ledger } = context;
  const [building, ...others] = model.buildings;
  const sheet = ledger.sheet(
    { id: 'building', label: 'Building', heading: 'Building' },
    building,
    building?.entity,
  );
  const { numberOfStoreys, trueNorth, count = 1 } = verdict.building ?? {};
  const found = model.buildings.length;
  const otherCount =
    found > 0 &&
    found !== count &&
    fail(`The file has ${found} IfcBuilding, expected ${count}.`, { entity: others[0]?.entity });
  if (found > 0 || count > 0)
    sheet.record(
      'exists',
      PRESENT,
      otherCount || judgePresence(building?.entity, 'The file has no IfcBuilding.'),
    );
  checkPlace(context, verdict.building ?? {}, sheet, 'ElevationOfRefHeight');
  sheet.record('position', POSITION, judgePosition(context));
  if (numberOfStoreys !== undefined) {
    sheet.check('number-of-storeys', PROPERTY, (actual) =>
      judgeProperty(
        'Pset_BuildingCommon',
        'NumberOfStoreys',
        numberOfStoreys,
        actual.properties().get('Pset_BuildingCommon')?.get('NumberOfStoreys'),
      ),
    );
  }
  if (trueNorth) {
    sheet.check('true-north', TRUE_NORTH, (actual) =>
      withPlacement(actual, IDENTITY, () => judgeNorth(context, normalise(lift(trueNorth)))),
    );
  }
  for (const storey of verdict.storeys) checkStorey(context, storey);
  if (verdict.storeys.length > 0 || verdict.ignoreConventions)
    sheet.record('other-storeys', PRESENT, judgeOtherStoreys(context), { heading: 'Building Stories' });
}
