import {
  elementOf,
  isExternal,
  isOutdoors,
  isVirtual,
  statedExternal,
  type BoundaryFace,
  type BoundedSpace,
  type OtherSide,
} from '../../boundaries/bounded-space.js';
import { crossingBehind, isStairHole } from '../../boundaries/crossing.js';
import { gather } from '../../collections.js';
import type { Defect } from '../../findings/causes.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { statedType } from '../../model/boundary-level.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { labelOf } from './labels.js';
import { unseen } from './obstacles.js';
import { IDM } from './sources.js';

const FROM_GEOMETRY =
  'Set InternalOrExternalBoundary from what is on the other side of each boundary, not from its element.';
const EXTERNAL_INSIDE: Defect = {
  id: 'external-inside',
  title: 'Boundaries inside the building are marked external',
  mend: FROM_GEOMETRY,
};
const INTERNAL_OUTSIDE: Defect = {
  id: 'internal-outside',
  title: 'Boundaries of the envelope are marked internal',
  mend: FROM_GEOMETRY,
};
const VIRTUAL_ALONE: Defect = {
  id: 'virtual-alone',
  actor: 'author',
  title: 'Internal virtual boundaries have no space behind them',
  mend: 'Extend the space to its wall or slab and write a physical boundary, or model the space on the other side.',
};

export function describeNoEnvelope({ indoors }: BoundaryContext): RuleResult {
  const faces = gather(indoors, (one) => one.faces);
  if (faces.length === 0 || indoors.some(({ boundaries }) => boundaries.some(isExternal))) return undefined;
  return {
    cause: 'no-envelope',
    defect: { ...INTERNAL_OUTSIDE, isGlobal: true },
    message: 'No boundary is external, so the building loses no heat.',
  };
}

function checkExternal(
  face: BoundaryFace,
  otherSide: OtherSide,
  neighbour: BoundedSpace | undefined,
  context: BoundaryContext,
): RuleResult {
  const { boundary, polygon, outward } = face;
  const { conditions, bodies } = context;
  const stated = `It is ${boundary.internalOrExternal}`;
  if (otherSide.isFlanked && crossingBehind(face, bodies) === 'element')
    return {
      cause: 'strip',
      defect: EXTERNAL_INSIDE,
      message: `${stated}, but an element between two spaces lies behind it.`,
    };
  const across =
    isVirtual(boundary) && !neighbour && !face.isSubsurface
      ? otherSide.opposite.find((one) => isStairHole(face, one, bodies))
      : undefined;
  if (across && !isOutdoors(across.face.boundedSpace))
    return {
      cause: 'external',
      defect: EXTERNAL_INSIDE,
      message: `${stated}, but it is a hole in a slab, and ${labelOf(across.face.boundedSpace.space)} lies behind it.`,
      related: [across.face.boundedSpace.space.entity],
    };
  if (!neighbour) {
    // Under a floor, a closed void is a crawl space or the earth between the foundations.
    const isInVoid =
      outward![2] > -0.5 &&
      !face.isSubsurface &&
      !isVirtual(boundary) &&
      !conditions.seesSky(face) &&
      conditions.behind(face, 'void') !== undefined;
    return isInVoid
      ? {
          status: 'warn',
          cause: 'void',
          message: `${stated}, but a closed void inside the building lies behind it.`,
        }
      : 'pass';
  }
  // With a space behind a lesser part only, the fault is that it is not split.
  if (!otherSide.corresponding && otherSide.adjacent[0]!.area < polygon.area / 2) return 'pass';
  return {
    cause: 'external',
    defect: EXTERNAL_INSIDE,
    message: `${stated}, but ${neighbour === face.boundedSpace ? 'the same space' : labelOf(neighbour.space)} lies behind it.`,
    related: [neighbour.space.entity],
    effectOf: context.findingOn('boundary-not-split', boundary),
  };
}

/** For an internal face with no space behind it. */
function checkUnbacked(face: BoundaryFace, { opposite }: OtherSide, context: BoundaryContext): RuleResult {
  const { boundary } = face;
  const { conditions, bodies } = context;
  if (isVirtual(boundary) && !face.isSubsurface)
    return {
      cause: 'virtual',
      defect: VIRTUAL_ALONE,
      message: 'It is VIRTUAL and INTERNAL, but no space lies behind it.',
    };
  if (
    opposite.some((other) => other.face.boundedSpace === face.boundedSpace) ||
    crossingBehind(face, bodies) !== 'air'
  )
    return 'pass';
  const doubt = { status: 'warn', cause: 'internal' } as const;
  const behind = conditions.behind(face);
  if (behind === 'void')
    return {
      ...doubt,
      message:
        'It is INTERNAL, and a void inside the building lies behind it. Model that shaft, plenum or room as a space.',
    };
  if (behind !== 'outside' || !conditions.isComplete)
    return {
      ...doubt,
      message:
        'It is INTERNAL, but no space lies behind it: it is external, or the room there is not modelled.',
    };
  // Its type is what is wrong then.
  if (statedType(boundary) === '2b') return 'pass';
  const message = 'It is INTERNAL, but the open air or the ground lies behind it.';
  const element = elementOf(face);
  return element && statedExternal(element) === false
    ? { ...doubt, message: `${message} Its element is not external, so it may border on another building.` }
    : { cause: 'outside', defect: INTERNAL_OUTSIDE, message };
}

function sided(face: BoundaryFace, otherSide: OtherSide, context: BoundaryContext): RuleResult {
  const { corresponding, adjacent, opposite } = otherSide;
  const neighbour = corresponding?.face.boundedSpace ?? adjacent[0]?.boundedSpace;
  if (isExternal(face.boundary))
    return neighbour && isOutdoors(neighbour) ? 'pass' : checkExternal(face, otherSide, neighbour, context);
  let result: RuleResult = { cause: 'undefined', message: 'It is neither INTERNAL nor EXTERNAL.' };
  if (face.boundary.internalOrExternal === 'INTERNAL')
    result =
      neighbour || opposite.some((other) => other.face.boundedSpace.space.side === 'EXTERNAL')
        ? 'pass'
        : checkUnbacked(face, otherSide, context);
  return typeof result === 'object'
    ? { ...result, effectOf: context.findingOn(BOUNDARY_SIDE_WRONG.id, undefined) }
    : result;
}

export const BOUNDARY_SIDE_WRONG: BoundaryRule = {
  id: 'boundary-side-wrong',
  title: 'InternalOrExternalBoundary agrees with what is on the other side of the boundary',
  source: IDM,
  severity: 'fail',
  defect: 'Boundaries are on the wrong side',
  looksBehind: true,
  why: 'An external surface is exposed to the weather and the sun. An internal surface with no adjacent space loses no heat.',
  mend: FROM_GEOMETRY,
  checkFace: (face, context) =>
    face.otherSide ? sided(face, face.otherSide, context) : unseen(face, context),
};
