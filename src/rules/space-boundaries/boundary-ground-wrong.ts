import { gather, remembered } from '../../collections.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { unseen } from './obstacles.js';
import { IFC_BOUNDARY } from './sources.js';

/** In metres: a boundary is clearly above or below the ground if it reaches so far from it, and hardly crosses it. */
const [CLEARLY, HARDLY] = [1, 0.3];

const basements = new WeakMap<BoundaryContext, boolean>();

/** Whether the walls in the open air all start well above the level that is taken as the ground. */
function startsInBasement(context: BoundaryContext): boolean {
  return remembered(basements, context, () => {
    const walls = gather(context.indoors, ({ faces }) => faces).filter(
      ({ boundary, polygon, isSubsurface }) =>
        boundary.internalOrExternal === 'EXTERNAL' && !isSubsurface && Math.abs(polygon.normal[2]) < 0.5,
    );
    return (
      walls.length > 0 &&
      walls.every(
        ({ polygon }) => polygon.box.min[2] > context.conditions.ground.levelAt(polygon.inner) + CLEARLY,
      )
    );
  });
}

export const BOUNDARY_GROUND_WRONG: BoundaryRule = {
  id: 'boundary-ground-wrong',
  title: 'A boundary above the ground is not against earth, and one below it is not in the open air',
  source: IFC_BOUNDARY,
  severity: 'fail',
  defect: 'Boundaries above the ground are marked EXTERNAL_EARTH',
  why: 'A surface against earth gets no sun and no wind, and the temperature of the ground instead of the air.',
  mend: 'Use EXTERNAL_EARTH only below the ground, and split a wall where the ground cuts it. Export the terrain with the site if the ground is not level.',
  checkFace(face, context) {
    const side = face.boundary.internalOrExternal;
    const isEarth = side === 'EXTERNAL_EARTH';
    // IFC2X3 has no value for the ground.
    if (!isEarth && (side !== 'EXTERNAL' || /^IFC2X/i.test(context.model.schema))) return undefined;
    if (!face.otherSide) return unseen(face, context);
    const { conditions, measures } = context;
    const { lowest, highest, isTerrain } = conditions.heightsOverGround(face);
    const ground = isTerrain
      ? 'the terrain'
      : `the ground, which is taken to be at z = ${measures.length(conditions.ground.levelAt(face.polygon.inner), 3)}`;
    const sideFinding = (): string | undefined => context.findingOn('boundary-side-wrong', face.boundary);
    if (!isEarth) {
      // A window below the ground has a light well.
      if (highest > HARDLY || lowest > -CLEARLY || face.isSubsurface) return 'pass';
      return {
        status: 'warn',
        cause: 'below',
        message: `It is EXTERNAL, but reaches ${measures.length(-lowest, 2)} below ${ground}.`,
        effectOf: sideFinding(),
      };
    }
    if (lowest < -HARDLY || highest < CLEARLY) return 'pass';
    const message = `It is EXTERNAL_EARTH, but reaches ${measures.length(highest, 2)} above ${ground}.`;
    // Without a terrain, a raised floor may rest on a slope, and the storey at elevation 0 may be a basement.
    const isInDoubt =
      !isTerrain &&
      (conditions.ground.isDoubtful ||
        face.outward![2] < -0.5 ||
        (lowest <= HARDLY && !face.isSubsurface && startsInBasement(context)));
    return { status: isInDoubt ? 'warn' : undefined, cause: 'above', message, effectOf: sideFinding() };
  },
};
