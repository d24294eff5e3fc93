import type { ComputationName } from '../../suite/profile-format.js';
import type { ProfileContext, Test } from './answer.js';
import { openingMeetsHost, openingWithinHost } from './openings.js';

/** What a profile may name under `computed`. Each is set up once for a requirement, then asked of its subjects. */
export const COMPUTATIONS: Record<ComputationName, (context: ProfileContext) => Test> = {
  'opening-meets-host': openingMeetsHost,
  'opening-within-host': openingWithinHost,
};
