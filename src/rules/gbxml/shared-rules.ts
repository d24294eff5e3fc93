import type { Rule } from '../../findings/rule.js';
import { BOUNDARIES_MISSING } from '../space-boundaries/boundaries-missing.js';
import { BOUNDARIES_OVERLAP } from '../space-boundaries/boundaries-overlap.js';
import { BOUNDARY_MALFORMED } from '../space-boundaries/boundary-malformed.js';
import { OPENING_OUTSIDE_HOST } from '../space-boundaries/opening-outside-host.js';
import { ENVELOPE_NOT_CLOSED } from '../space-boundaries/envelope-not-closed.js';
import { SPACE_NOT_CLOSED } from '../space-boundaries/space-not-closed.js';
import { SPACES_OVERLAP } from '../space-boundaries/spaces-overlap.js';
import { guide, OPENINGS, SHELL_RULES } from './sources.js';

/** The rules that IFC has too, under the same ids but in gbXML's words. */
export const SHARED_RULES: readonly Rule[] = [
  {
    ...BOUNDARIES_MISSING,
    defect: 'Spaces or their surfaces are missing',
    title: 'The file has spaces, and every space has surfaces',
    source: guide('General Overview'),
    mend: 'Write a Surface for each wall, floor and ceiling of each Space, and name the space in an AdjacentSpaceId.',
  },
  {
    ...BOUNDARY_MALFORMED,
    defect: 'Loops are not valid plane polygons',
    title: 'A PolyLoop is a planar polygon that has an area and does not intersect itself',
    source: SHELL_RULES,
    mend: 'Write each corner once, in order, with three coordinates. Split warped faces, and leave out those with no area.',
  },
  {
    ...SPACE_NOT_CLOSED,
    defect: 'The surfaces of spaces leave gaps',
    title: 'The surfaces of a space form a closed shell, and so does its ShellGeometry',
    source: SHELL_RULES,
    mend: 'Cover every face of the space, and make neighbouring loops share their edges. Cut eaves off as Shade, and name the space in every surface that bounds it.',
  },
  {
    ...ENVELOPE_NOT_CLOSED,
    title: "A building's exterior surfaces enclose it",
    mend: 'Write a Space for each attic, plenum and shaft. Give each surface on the outside of the building an exterior or underground surfaceType.',
  },
  {
    ...BOUNDARIES_OVERLAP,
    defect: 'Surfaces or openings overlap',
    title: 'The surfaces of a space do not overlap, and the openings of a surface do not overlap',
    source: guide('Example 2'),
    mend: 'Cover each part of a face with only one Surface. Write a surface between two spaces once, not once for each space.',
  },
  {
    ...OPENING_OUTSIDE_HOST,
    defect: 'Openings lie outside their surfaces',
    title: 'An opening lies inside its surface, in its plane',
    source: OPENINGS,
    mend: 'Project the opening onto its Surface, in world coordinates, and split it where the surface is split.',
  },
  {
    ...SPACES_OVERLAP,
    source: guide('General Overview'),
    mend: 'Export each room once, and end it at the surfaces that it shares with its neighbours. Cut a room around any room inside it.',
  },
];
