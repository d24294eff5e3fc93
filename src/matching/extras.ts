import { groupBy } from '../collections.js';
import type { CaseCriteria } from '../criteria/case-criteria.js';
import { IDENTITY } from '../geometry/frame.js';
import { boxAround, gapToPoint, type Box } from '../geometry/search/box.js';
import { statedLevel } from '../model/boundary-level.js';
import type { Boundary, Building, Element } from '../model/building.js';
import { valueOf, type EntityRef } from '../model/unreadable.js';
import type { CheckedModel } from './checked-model.js';
import { cornersOf, isLayer } from './found-shapes.js';

export type Extra = 'first-level' | 'outside-space' | 'filled-openings' | 'empty-buildings';

export type Extras = Record<Extra, { entity: EntityRef }[]>;

const OUTSIDE = 'IfcExternalSpatialElement';
const FEWEST_FACES = 4;
/** In metres: about the depth of a reveal. */
const SLACK = 0.5;

/** A few that have no second-level boundary beside them are more likely second-level ones with the wrong name. */
function firstLevelDoubles(ofSpace: readonly Boundary[]): Boundary[] {
  const [first, second] = [1, 2].map((level) => ofSpace.filter((one) => statedLevel(one) === level));
  const elements = new Set(second!.map(({ element }) => element));
  const areDoubles = first!.length >= FEWEST_FACES || first!.every(({ element }) => elements.has(element));
  return second!.length > 0 && areDoubles ? first! : [];
}

function openingDoubles(ofSpace: readonly Boundary[]): Boundary[] {
  const ofFillings = groupBy(ofSpace, ({ element }): unknown => valueOf(element)?.opening);
  const boxOf = (boundaries: readonly Boundary[]): Box =>
    boxAround(
      boundaries.flatMap(({ surface }) => valueOf(surface)?.faces.flatMap(({ outer }) => outer) ?? []),
    );
  return ofSpace.filter((one) => {
    const others = one.element && ofFillings.get(one.element);
    return others && (!one.surface || liesWithin(boxOf([one]), boxOf(others)));
  });
}

function liesWithin(inner: Box, outer: Box): boolean {
  return [inner.min, inner.max].every((corner) => gapToPoint(outer, corner) <= SLACK);
}

/** A part that lies outside the body of its whole is no layer of it. */
function isWithinWhole(part: Element): boolean {
  const [own, around] = [part, part.whole!].map((one) => cornersOf(one, IDENTITY));
  return own!.length === 0 || liesWithin(boxAround(own!), boxAround(around!));
}

function emptyBuildings({ buildings, elements }: CheckedModel): Building[] {
  const used = new Set(elements.map(({ storey }) => storey?.building?.id));
  const empty = buildings.filter(({ entity }) => !used.has(entity.id));
  return empty.length < buildings.length ? empty : [];
}

/** A verdict file may list any of them, and then they are checked like the rest. */
function listedIn(
  { boundaries, elements, building }: CaseCriteria,
  model: CheckedModel,
): Record<Extra, boolean> {
  const spaces = [...groupBy(boundaries?.list ?? [], ({ space }) => space).values()];
  return {
    'first-level': spaces.some((all) => [1, 2].every((wanted) => all.some(({ level }) => level === wanted))),
    'outside-space': elements.some((one) => one.class === OUTSIDE),
    'filled-openings': spaces.some((all) => {
      const filled = new Set(all.flatMap(({ element }) => element?.fills ?? []));
      return all.some(({ element }) => element && filled.has(element));
    }),
    'empty-buildings': building?.count === model.buildings.length,
  };
}

/** The model without its extras, and without layers that are written as elements. */
export function splitOffExtras(
  whole: CheckedModel,
  criteria?: CaseCriteria,
): { model: CheckedModel; extras: Extras } {
  const isTestCase = criteria && !criteria.ignoreConventions;
  const isListed = criteria && listedIn(criteria, whole);
  const dropped = new Set<object | undefined>(
    whole.elements.filter((one) => one.whole && isLayer(one) && (!isTestCase || isWithinWhole(one))),
  );
  const kept = <T extends object>(all: readonly T[]): T[] => all.filter((one) => !dropped.has(one));
  const drop = <T extends object>(extra: Extra, found: T[]): T[] => {
    if (isListed?.[extra]) return [];
    for (const one of found) dropped.add(one);
    return found;
  };
  const ofSpaces = (find: (ofSpace: readonly Boundary[]) => Boundary[]): Boundary[] =>
    [...groupBy(kept(whole.boundaries), ({ space }) => space).values()].flatMap(find);
  const isOutside = (element: Element | undefined): boolean => element?.classes.has(OUTSIDE) ?? false;
  const extras: Extras = {
    'outside-space': drop<Element | Boundary>('outside-space', [
      ...whole.elements.filter(isOutside),
      ...whole.boundaries.filter(({ space }) => isOutside(valueOf(space))),
    ]),
    'first-level': drop('first-level', ofSpaces(firstLevelDoubles)),
    'filled-openings': drop('filled-openings', ofSpaces(openingDoubles)),
    'empty-buildings': drop('empty-buildings', emptyBuildings(whole)),
  };
  const gone = new Set<number | undefined>(extras['empty-buildings'].map(({ entity }) => entity.id));
  // A derived verdict cannot state a boundary of no space.
  const model = {
    ...whole,
    buildings: kept(whole.buildings),
    storeys: whole.storeys.filter(({ building }) => !gone.has(building?.id)),
    elements: kept(whole.elements),
    boundaries: kept(whole.boundaries).filter(({ space }) => isTestCase || valueOf(space)),
  };
  return { model, extras };
}
