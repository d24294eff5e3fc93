// Looks behind a finished boundary, to say why it is not a part of the envelope.
import { FlatFace } from '../geometry/polygons/flat-face.js';
import { boxAround } from '../geometry/search/box.js';
import { advanced, dot, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { Behind } from './generation/generated-boundary.js';
import { lookBehind, type Setting } from './generation/look-behind.js';
import { FURTHEST, SightLine } from './generation/sight-line.js';

/** In metres. */
const FINISH = 0.3;

/** Lengths are in metres. */
export interface Probe {
  behind: Behind;
  /** The empty air before the first element or space. */
  gap?: number;
  /** How far the void behind the construction goes. */
  voidDepth?: number;
  /** How far back within the space an element lies, if there is none behind the face. */
  piercedAt?: number;
}

export function turnedTo(polygon: FlatFace, outward: Vec3): FlatFace {
  return dot(polygon.normal, outward) > 0
    ? polygon
    : new FlatFace({ outer: polygon.outer.toReversed(), holes: [] });
}

function piercedAt({ start, face }: SightLine, { surroundings }: Setting): number | undefined {
  const { normal } = face.polygon;
  const near = surroundings.obstacles.near(boxAround([start, advanced(start, normal, -FURTHEST)]), 0);
  const spansOf = (isOwn: boolean): (readonly [number, number])[] =>
    near
      .filter(({ element }) =>
        isOwn ? element === face.space : element.kind !== 'space' && element.kind !== 'column',
      )
      .flatMap(({ solid }) => solid.spansAlong(start, normal, ([from]) => from < 0));
  const back = Math.min(0, ...spansOf(true).map(([from]) => from));
  // The finish of its own floor is no roof, and a suspended ceiling no floor.
  const limit = normal[2] > 0.5 ? back + FINISH : back / 2;
  const within = spansOf(false).filter(([from]) => from > limit);
  return within.length > 0 ? -Math.max(...within.map(([from]) => from)) : undefined;
}

export function probeBehind(space: Element, polygon: FlatFace, outward: Vec3, setting: Setting): Probe {
  const face = { space, polygon: turnedTo(polygon, outward) };
  const line = new SightLine(face, polygon.inner, setting.surroundings, setting.tolerance);
  const {
    behind,
    depth = 0,
    reach,
  } = lookBehind(line, undefined, ({ isBounding = false }) => isBounding, setting);
  return {
    behind,
    gap: line.air > 0 ? line.air : undefined,
    voidDepth: behind === 'void' && reach > depth ? reach - depth : undefined,
    piercedAt: behind === 'nothing' ? piercedAt(line, setting) : undefined,
  };
}
