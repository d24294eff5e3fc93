import { byGlobalId, type BoundedSpace } from '../../boundaries/bounded-space.js';
import { enclosedVolume } from '../../boundaries/shell.js';
import { sumBy } from '../../collections.js';
import { amountOf } from '../../findings/areas.js';
import type { Defect } from '../../findings/causes.js';
import { cannotTell, type RuleResult } from '../../findings/rule-result.js';
import { counted, rounded } from '../../findings/wording.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { Unreadable } from '../../model/unreadable.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { IDM } from './sources.js';

const ON_CENTRE_LINES: Defect = {
  id: 'centre-lines',
  title: 'Boundaries lie on the centre lines of the walls',
  mend: 'Put each boundary on the face of its space. In Revit, compute room areas at the wall finish. If the boundaries stay on the centre lines, replace them with `bpea-test generate`.',
};

/** An exporter does this to all its spaces, so it is one finding for the file. */
export function describeCentreLines({ indoors, bodies }: BoundaryContext): RuleResult {
  const centred = indoors.filter(({ isOnCentreLines }) => isOnCentreLines);
  if (centred.length === 0) return undefined;
  const ofBodies = (some: BoundedSpace[], measure: (solid: Solid) => number): number =>
    sumBy(
      some.flatMap(({ space }) => bodies.known(space)),
      measure,
    );
  const compared = (actual: number, expected: number, unit: string): string =>
    `${amountOf(actual)} ${unit} instead of ${amountOf(expected)} ${unit} (${actual >= expected ? '+' : ''}${rounded((actual / expected - 1) * 100, 0)} %)`;
  const area = sumBy(centred, ({ faces }) =>
    sumBy(faces, (face) =>
      face.isSubsurface ? sumBy(face.uncovered, (part) => part.area) : face.polygon.area,
    ),
  );
  const volumes = new Map(centred.map((one) => [one, enclosedVolume(one)]));
  const closed = centred.filter((one) => volumes.get(one) !== undefined);
  const volume = compared(
    sumBy(closed, (one) => volumes.get(one)!),
    ofBodies(closed, (solid) => solid.volume()),
    'm³',
  );
  const spaces = centred
    .map(({ space }) => space)
    .sort(byGlobalId)
    .map(({ entity }) => entity);
  return {
    cause: 'centre-lines',
    defect: ON_CENTRE_LINES,
    message:
      `The boundaries of ${counted(centred.length, 'space')} lie on the centre lines of the walls, not on the spaces. ` +
      `Their area is ${compared(
        area,
        ofBodies(centred, (solid) => solid.area()),
        'm²',
      )}.` +
      (closed.length > 0
        ? ` ${closed.length < centred.length ? `The ${closed.length} that are closed` : 'They'} enclose ${volume}.`
        : ''),
    area,
    entity: spaces[0],
    related: spaces,
  };
}

export const BOUNDARY_OFF_SPACE: BoundaryRule = {
  id: 'boundary-off-space',
  title: "A boundary's corners lie on the surface of its space",
  source: IDM,
  severity: 'fail',
  defect: 'Boundaries do not lie on their spaces',
  why: 'Otherwise the simulated zone differs from the modelled room in its areas, its adjacent spaces or its exposure to the sun.',
  mend: "Derive the boundaries from the body that is exported for the space, not from the centre lines of its walls, and write them relative to the space's placement.",
  checkSpace({ space }, { bodies }) {
    const body = bodies.of(space);
    if (body instanceof Unreadable) return cannotTell(body.message);
    return body.length === 0 ? cannotTell('the space has no body.') : undefined;
  },
  checkFace({ isSubsurface, spaceGap, boundedSpace }, context) {
    const { bodies, measures } = context;
    if (isSubsurface || bodies.known(boundedSpace.space).length === 0) return undefined;
    if (!spaceGap) return 'pass';
    const { corner, deviation } = spaceGap;
    return {
      message: `Its corner ${measures.point(corner)} is not on the space's body: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
      effectOf: boundedSpace.isOnCentreLines
        ? context.findingOn(BOUNDARY_OFF_SPACE.id, undefined)
        : undefined,
    };
  },
};
