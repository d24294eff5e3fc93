import {
  isVirtualBoundary,
  typeOf,
  type Behind,
  type GeneratedBoundary,
} from '../boundaries/generation/generated-boundary.js';
import { isNeededToGenerate } from '../boundaries/generation/surroundings.js';
import { Supply } from '../energy/supply.js';
import { withPositions } from '../findings/positions.js';
import type { Result } from '../findings/result.js';
import { summarise } from '../findings/summarise.js';
import { InputError } from '../input-error.js';
import type { ModelSource } from '../model-file.js';
import type { NewBoundary } from '../model/new-boundary.js';
import { checkSupply, SETTING_UNUSED } from '../rules/generation/setting-unused.js';
import { boundSpaces, hasRooms, repairOverlays } from './bound-spaces.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput } from './command-output.js';
import { openModel } from './open-model.js';
import { signature } from './signature.js';
import { settingsUsed } from './supplied.js';
import { requireTolerance } from './tolerance.js';

export interface GenerateOptions {
  /** In metres: a narrower strip joins its neighbour. 0.01 by default. */
  tolerance?: number;
  /** The z of the ground in the model's world coordinates, in metres. A terrain in the model comes first. */
  ground?: number;
  /** Makes the spaces fill the building first: they grow or are cut to their elements, and enclosed air becomes spaces. */
  repair?: boolean;
  onProgress?: (progress: GenerateProgress) => void;
}

export interface GenerateProgress {
  stage: 'reading' | 'boundaries' | 'writing';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
}

export interface Generated {
  /** Its verdict is `fail` if some space could not be bounded, or the envelope is open. */
  result: Result;
  /** The copy of the model, as STEP text. */
  ifc: Uint8Array;
}

const DEFAULT_TOLERANCE = 0.01;
const SIDES: Partial<Record<Behind, NewBoundary['internalOrExternal']>> = {
  outside: 'EXTERNAL',
  nothing: 'EXTERNAL',
  ground: 'EXTERNAL_EARTH',
};

function asNewBoundaries(all: readonly GeneratedBoundary[]): NewBoundary[] {
  const places = new Map<GeneratedBoundary | undefined, number>(all.map((one, i) => [one, i]));
  return all.map((one) => ({
    space: one.space,
    outline: one.polygon.outer,
    type: typeOf(one),
    isVirtual: isVirtualBoundary(one),
    internalOrExternal: SIDES[one.behind] ?? 'INTERNAL',
    element: one.element,
    adjacent: one.adjacent,
    parent: places.get(one.parent),
    corresponding: places.get(one.corresponding),
  }));
}

export async function executeGenerate(
  input: ModelSource,
  options: GenerateOptions & FromSettings,
): Promise<Generated & CommandOutput> {
  const { ground, repair, onProgress } = options;
  const tolerance = requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  onProgress?.({ stage: 'reading' });
  const { model: drawn, file } = await openModel(input, isNeededToGenerate, {
    withoutBoundaries: true,
  });
  const supply = new Supply(options.supplied);
  const bound = await boundSpaces(
    drawn,
    { tolerance, ground, repair, onProgress: (share) => onProgress?.({ stage: 'boundaries', share }) },
    supply,
  );
  const { model, generation, changes } = bound;
  if (!repair && !hasRooms(bound))
    throw new InputError(
      'The model has no indoor spaces, so there is nothing to bound.',
      'Model the rooms and export them as IfcSpace, or let a repair find them (--repair).',
      { file: file.name },
    );
  onProgress?.({ stage: 'writing' });
  const ifc = await model.withBoundaries!(
    [...generation.boundaries.keys(), ...generation.notRooms.keys()],
    asNewBoundaries([...generation.boundaries.values()].flat()),
    changes,
  );
  const summary = summarise(
    [...bound.results(), checkSupply(supply)],
    [...bound.rules, SETTING_UNUSED],
    new Set(),
  );
  const result: Result = {
    ...signature(),
    command: 'generate',
    tolerance,
    file,
    assumptions: bound.assumptions,
    ...summary,
    ...settingsUsed(options, supply),
    findings: withPositions(summary.findings, model),
  };
  return {
    result,
    model,
    ifc,
    energy: bound.energy(),
    overlays: changes.length > 0 ? () => repairOverlays(bound) : undefined,
  };
}
