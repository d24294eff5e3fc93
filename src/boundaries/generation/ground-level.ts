// Guesses the level of the ground at each building.
import { gather, groupBy, maxBy, once } from '../../collections.js';
import { frameAround, transformPoint } from '../../geometry/frame.js';
import { centreOf, gapBetween, gapToPoint, unionOf, type Box } from '../../geometry/search/box.js';
import { extentIn } from '../../geometry/solids/solid.js';
import { scale } from '../../geometry/vector.js';
import { isDoorOrWindow, type Element, type Model, type Storey } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { Bodies } from '../bodies.js';
import { isRoom } from '../bounded-space.js';
import { sheetAround } from './construction.js';
import { isOpenAt } from './exposure.js';
import { boxOfAll } from './fillings.js';
import { Surroundings } from './surroundings.js';

export interface Guess {
  /** The world's z, in metres. */
  level: number;
  from: 'storey' | 'doors' | 'floor';
  /** The one nearest to elevation 0. */
  storey?: Storey;
  /** Whether the level need not be that of the ground floor. */
  isDoubtful: boolean;
  /** Around the building, if there are several. */
  box?: Box;
}

/** In metres. */
const [NEAR_ZERO, SAME_LEVEL, LOWEST_DOOR, APART] = [1.5, 0.5, 1.7, 1];

const heightOf = ({ placement, elevation }: Storey): number =>
  valueOf(placement)?.origin[2] ?? elevation ?? 0;

/** An exporter may leave a storey with no elevation at the origin, wherever it is in the building. */
function groundFloorOf(storeys: readonly Storey[]): Storey | undefined {
  const stated = storeys.filter(({ elevation }) => elevation !== undefined);
  const isNearZero = stated.some(({ elevation }) => Math.abs(elevation!) <= NEAR_ZERO);
  return maxBy(
    (isNearZero ? stated : storeys).toSorted((a, b) => heightOf(b) - heightOf(a)),
    (one) => -Math.abs(one.elevation ?? heightOf(one)),
  );
}

function isExternal(filling: Element, bodies: Bodies, surroundings: Surroundings): boolean {
  const { opening } = filling;
  const sheet = sheetAround(bodies.known(opening?.host ?? filling));
  if (!sheet) return false;
  const { frame } = sheet;
  const [x, y] = centreOf(extentIn(frame, bodies.known(opening?.host ? opening : filling)));
  return [sheet.box.min[2], sheet.box.max[2]].some((depth, side) => {
    const point = transformPoint(frame, [x, y, depth]);
    const isInRoom = surroundings.obstacles
      .near({ min: point, max: point }, SAME_LEVEL)
      .some(
        ({ element, solid }) =>
          element.kind === 'space' &&
          solid.reaches(transformPoint(frame, [x, y, depth + (side - 0.5) * SAME_LEVEL]), 0),
      );
    const outward = frameAround(point, scale(frame.z, 2 * side - 1));
    return !isInRoom && isOpenAt(point, { frame: outward }, false, surroundings) === true;
  });
}

/** A storey's level is wrong if external doors are below it and none is at it, or if all the rooms are below it. */
function guessFor(
  storeys: readonly Storey[],
  elements: readonly Element[],
  bodies: Bodies,
  surroundings: () => Surroundings,
): Guess {
  const storey = groundFloorOf(storeys);
  const level = storey ? heightOf(storey) : 0;
  const guess: Guess = {
    level,
    from: 'storey',
    storey,
    isDoubtful: Math.abs(storey?.elevation ?? level) > NEAR_ZERO,
  };
  const boxesOf = (
    some: readonly Element[],
    shapeOf = (one: Element): Element | undefined => one,
  ): [Element, Box][] =>
    gather(some, (one): [Element, Box][] => {
      const solids = bodies.known(shapeOf(one));
      return solids.length > 0 ? [[one, boxOfAll(solids)]] : [];
    });
  const rooms = boxesOf(elements.filter(isRoom));
  const shell = rooms.length > 0 ? rooms : boxesOf(elements.filter(({ kind }) => kind === 'wall'));
  const floor = maxBy(shell, ([, { min }]) => -min[2])?.[1].min[2] ?? level;
  if (floor > level - SAME_LEVEL) return guess;
  const fillings = boxesOf(elements.filter(isDoorOrWindow), (one) =>
    one.opening?.host ? one.opening : one,
  ).sort(([, a], [, b]) => a.min[2] - b.min[2]);
  const leadsOut = ([one]: [Element, Box]): boolean => isExternal(one, bodies, surroundings());
  const doors = fillings.filter(
    ([{ kind }, { min, max }]) => kind === 'door' && max[2] - min[2] > LOWEST_DOOR,
  );
  const buried = doors.filter(([, { min }]) => min[2] < level - SAME_LEVEL).find(leadsOut);
  if (buried) {
    const atLevel = doors.filter(([, { min }]) => Math.abs(min[2] - level) <= SAME_LEVEL);
    return atLevel.some(leadsOut)
      ? guess
      : { ...guess, level: buried[1].min[2], from: 'doors', isDoubtful: true };
  }
  const isBuried = shell.every(([, { max }]) => max[2] <= level + SAME_LEVEL);
  return isBuried ? { ...guess, level: floor, from: 'floor', isDoubtful: true } : guess;
}

interface Block {
  box: Box;
  members: Element[];
}

/** The parts of a building that stand apart in plan. */
function blocksOf(elements: readonly Element[], bodies: Bodies): Block[] {
  const flat = ({ min, max }: Box): Box => ({ min: [min[0], min[1], 0], max: [max[0], max[1], 0] });
  let blocks: Block[] = [];
  for (const element of elements) {
    const solids = /^(space|wall|slab)$/.test(element.kind) ? bodies.known(element) : [];
    if (solids.length === 0) continue;
    let block: Block = { box: boxOfAll(solids), members: [element] };
    for (;;) {
      const plan = flat(block.box);
      const near = blocks.find(({ box }) => gapBetween(flat(box), plan) <= APART);
      if (!near) break;
      blocks = blocks.filter((other) => other !== near);
      const [larger, smaller] = near.members.length > block.members.length ? [near, block] : [block, near];
      for (const member of smaller.members) larger.members.push(member);
      block = { box: unionOf([near.box, block.box]), members: larger.members };
    }
    blocks.push(block);
  }
  return blocks;
}

/** At least one. The first is that of the largest building. */
export function guessLevels({ storeys, elements }: Model, bodies = new Bodies(elements)): Guess[] {
  const surroundings = once(
    () =>
      new Surroundings(
        elements,
        new Map(elements.filter(isRoom).map((one) => [one, bodies.known(one)])),
        bodies,
      ),
  );
  const buildings = groupBy(
    elements.filter(({ storey }) => storey),
    ({ storey }) => storey!.building?.id,
  );
  // A garden wall is no building, nor is a storey that a model has made a building of its own, over another.
  const all = gather([...buildings.values()], (own) => blocksOf(own, bodies)).filter(
    ({ members }) => members.some(isRoom) || members.filter(({ kind }) => kind === 'wall').length > 3,
  );
  const blocks = all
    .filter((block) => !all.some((other) => standsOn(block.box, other.box)))
    .sort((a, b) => b.members.length - a.members.length);
  if (blocks.length < 2) return [guessFor(storeys, elements, bodies, surroundings)];
  const fillings = elements.filter(isDoorOrWindow);
  return blocks.map(({ box, members }) => {
    const own = fillings.filter((one) => {
      const [solid] = bodies.known(one.opening?.host ? one.opening : one);
      return solid && gapBetween(solid.box, box) === 0;
    });
    const used = [...new Set(members.map(({ storey }) => storey!))];
    return { ...guessFor(used, [...members, ...own], bodies, surroundings), box };
  });
}

function standsOn(upper: Box, lower: Box): boolean {
  const [x, y] = centreOf(upper);
  return upper.min[2] > lower.min[2] + NEAR_ZERO && gapToPoint(lower, [x, y, lower.min[2]]) === 0;
}
