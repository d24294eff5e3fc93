import { secondLevel } from '../../boundaries/analyse.js';
import { sumBy } from '../../collections.js';
import type { Violation } from '../../findings/rule-result.js';
import { counted } from '../../findings/wording.js';
import type { Boundary, Model } from '../../model/building.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { IDM } from './sources.js';

const SWITCHES: [RegExp, string][] = [
  [/revit/i, 'In Revit, set "Space boundaries" to "2nd Level" on the General tab of the IFC export setup.'],
  [
    /archicad/i,
    'In Archicad, turn on "IFC Space boundaries" under Data Conversion in the export translator.',
  ],
];
const ANY_SWITCH =
  'Turn on second-level space boundaries in the IFC export settings, or add them with a tool that generates them.';

function whatIsThere(model: Model, spaces: number, second: readonly Boundary[]): string {
  if (spaces === 0)
    return 'The file has no spaces, and so no space boundaries. Model the rooms, and export them.';
  const start = `The file has ${counted(spaces, 'space')}`;
  if (model.boundaries.length === 0) return `${start} and no space boundaries.`;
  const boundaries = counted(model.boundaries.length, 'boundary', 'boundaries');
  return second.length === 0
    ? `${start} and ${boundaries}, of the first level only.`
    : `${start} and ${boundaries}, but no second-level one with a surface as its geometry.`;
}

/** For a file with no usable second-level boundary, which is one failure. */
export function describeAbsence({ model, analysis }: BoundaryContext): Violation {
  const advice = SWITCHES.find(([exporter]) => exporter.test(model.exporter ?? ''))?.[1] ?? ANY_SWITCH;
  const defect = {
    id: 'no-boundaries',
    title: 'The file has no second-level space boundaries',
    mend: BOUNDARIES_MISSING.mend,
    // Exporters have a setting for it.
    actor: 'author' as const,
    isGlobal: true,
  };
  return {
    defect,
    message: `${whatIsThere(model, analysis.boundedSpaces.length, secondLevel(model))} ${advice}`,
  };
}

export const BOUNDARIES_MISSING: BoundaryRule = {
  id: 'boundaries-missing',
  title: 'Every space has second-level boundaries with geometry',
  source: IDM,
  severity: 'fail',
  defect: 'Spaces have no boundaries',
  why: 'The boundaries are the heat transfer surfaces. A space without them is left out of the simulation. First-level boundaries do not say what is on the other side.',
  mend: 'Export second-level space boundaries, each with a ConnectionGeometry, for every indoor space.',
  checkSpace: ({ boundaries, space }, { bodies }) =>
    boundaries.length > 0
      ? 'pass'
      : {
          message: 'It has no second-level boundaries.',
          area: sumBy(bodies.known(space), (solid) => solid.area()) || undefined,
        },
};
