// Lays an export on the expected model. North says how to turn it. If it then differs, other turns and its mirror
// image are tried, so that a wrong north is one fault and not a hundred.
import { gather, groupBy, maxBy, sumBy } from '../../collections.js';
import { azimuthGap, azimuthOf } from '../../geometry/bearing.js';
import { IDENTITY, type Frame } from '../../geometry/frame.js';
import { add, distance, ORIGIN, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import { moved, type ComparedModel, type Tolerances } from './compared-model.js';
import { differencesBetween, type Differences } from './differences.js';
import { fineShift, roughShift, zoneBoxes } from './translation.js';
import { pairZones } from './zone-pairs.js';

/** A mirror image along x comes first, and then the turn, which is in degrees and clockwise. */
export interface Turn {
  degrees: number;
  isMirrored: boolean;
}

interface Fit extends Differences {
  turn: Turn;
  /** From the export's coordinates to the expected model's. */
  frame: Frame;
}

export interface Comparison extends Fit {
  /** The frame that north asks for. It is `frame` unless the export fits better in another way. */
  frameByNorth: Frame;
}

/** Another turn is worth a full comparison only if the boxes of the zones fit about as well. */
const AS_LIKE = 0.95;
/** Below this share of the walls in their place, it is another building. */
export const SAME_BUILDING = 0.4;

function frameOf({ degrees, isMirrored }: Turn, origin: Vec3): Frame {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const sense = isMirrored ? -1 : 1;
  return { origin, x: [sense * cos, -sense * sin, 0], y: [sin, cos, 0], z: Z_AXIS };
}

/** The azimuth that most of the wall area faces, or is square to. */
function mainAzimuth({ zones }: ComparedModel): number {
  const walls = gather(zones, ({ surfaces }) => surfaces.map(({ polygon }) => polygon)).filter(
    ({ normal }) => Math.abs(normal[2]) < 0.1,
  );
  const groups = groupBy(walls, ({ normal }) => Math.round(azimuthOf(normal) * 2 + 0.01) % 180).values();
  const largest = maxBy(maxBy(groups, (group) => sumBy(group, ({ area }) => area)) ?? [], ({ area }) => area);
  return largest ? azimuthOf(largest.normal) : 0;
}

/** The likeliest come first. */
function otherTurns(expected: ComparedModel, actual: ComparedModel, byNorth: number): Turn[] {
  const [wanted, found] = [mainAzimuth(expected), mainAzimuth(actual)];
  const turns = (isMirrored: boolean, all: number[]): Turn[] =>
    all.map((degrees) => ({ degrees, isMirrored }));
  const square = (degrees: number): number[] => [0, 90, 180, 270].map((quarter) => degrees + quarter);
  return [
    ...turns(false, [byNorth, 0]),
    ...turns(true, [0, 180]),
    ...turns(false, square(wanted - found)),
    ...turns(true, square(wanted + found)),
  ]
    .filter(
      (turn, i, all) =>
        i ===
        all.findIndex(
          (one) => one.isMirrored === turn.isMirrored && azimuthGap(one.degrees, turn.degrees) < 1e-3,
        ),
    )
    .slice(1);
}

export function compareModels(
  expected: ComparedModel,
  actual: ComparedModel,
  tolerances: Tolerances,
): Comparison {
  const boxes = zoneBoxes(expected, IDENTITY);
  const roughly = (turn: Turn): { turn: Turn; shift: Vec3; likeness: number } => ({
    turn,
    ...roughShift(boxes, zoneBoxes(actual, frameOf(turn, ORIGIN))),
  });
  const compareAt = ({ turn, shift }: ReturnType<typeof roughly>): Fit => {
    const near = moved(actual, frameOf(turn, shift));
    const rest = fineShift(pairZones(expected.zones, near.zones), shift, tolerances.length);
    const frame = frameOf(turn, add(shift, rest));
    const placed = distance(rest, ORIGIN) === 0 ? near : moved(actual, frame);
    return { ...differencesBetween(expected, placed, tolerances), turn, frame };
  };
  const byNorth = roughly({ degrees: expected.north - actual.north, isMirrored: false });
  const first = compareAt(byNorth);
  const countOf = ({ differences }: Fit): number =>
    differences.filter(({ expected, actual }) => !(expected ?? actual)?.isOptional).length;
  let best = first;
  const others = countOf(first) > 0 ? otherTurns(expected, actual, byNorth.turn.degrees).map(roughly) : [];
  const likest = Math.max(byNorth.likeness, ...others.map(({ likeness }) => likeness));
  for (const other of others.filter(({ likeness }) => likeness >= AS_LIKE * likest)) {
    const next = compareAt(other);
    const isBetter = countOf(next) < countOf(best) && 2 * countOf(next) < countOf(first);
    if (isBetter && next.likeness >= SAME_BUILDING) best = next;
    if (countOf(best) === 0) break;
  }
  return { ...best, frameByNorth: first.frame };
}
