import { defectOf } from '../../boundaries/polygons.js';
import type { Violation } from '../../findings/rule-result.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import type { PolyLoop } from '../../model/gbxml.js';
import { Unreadable, type EntityRef } from '../../model/unreadable.js';
import { BOUNDARY_MALFORMED, describeDefect } from '../space-boundaries/boundary-malformed.js';
import type { GbxmlContext } from './gbxml-context.js';

/** What became of a loop. It has a face, or else a `flaw`. */
export interface Shape {
  polygon?: FlatFace;
  /** The id of the finding that says why it has no face. */
  flaw?: string;
  /** Whether nothing is lost with it, since it has no area. */
  isEmpty?: boolean;
  /** If the face is made from a RectangularGeometry, the id of the finding that says so. */
  standIn?: string;
}

function polygonOf(corners: Ring | Unreadable, context: GbxmlContext): FlatFace | Violation {
  if (corners instanceof Unreadable) return { cause: 'unreadable', message: corners.message };
  if (corners.length < 3) return { cause: 'no-area', message: 'It has fewer than three distinct corners.' };
  const polygon = new FlatFace({ outer: corners, holes: [] });
  const defect = defectOf(polygon, context.tolerance);
  return defect ? describeDefect(defect, context.measures) : polygon;
}

/** `isIdle` is for a loop that no heat flows through, whose flaws only warn. */
export function checkLoop(
  { entity, corners, hasRepeats }: PolyLoop,
  owner: EntityRef,
  context: GbxmlContext,
  isIdle = false,
): Shape {
  const polygon = polygonOf(corners, context);
  // A surface is looked up by its id, and one loop among many by its own line.
  const place = owner.type === 'Surface' || owner.type === 'Opening' ? owner : entity;
  if (!(polygon instanceof FlatFace)) {
    const flaw = context.on(
      BOUNDARY_MALFORMED,
      place,
      isIdle ? { ...polygon, status: 'warn' } : polygon,
      owner,
    );
    return { flaw, isEmpty: polygon.cause === 'no-area' };
  }
  const repeated: Violation = {
    status: 'warn',
    cause: 'repeated',
    message: 'It lists a corner twice in a row, or the first again at the end.',
  };
  context.on(BOUNDARY_MALFORMED, place, hasRepeats ? repeated : 'pass', owner);
  return { polygon };
}

/** For a PlanarGeometry, which holds one loop. */
export function checkOnlyLoop(loops: readonly PolyLoop[], owner: EntityRef, context: GbxmlContext): Shape {
  if (loops.length === 1) return checkLoop(loops[0]!, owner, context);
  const message = `It has ${loops.length} PolyLoops, expected one.`;
  return { flaw: context.on(BOUNDARY_MALFORMED, owner, { cause: 'loops', message }) };
}
