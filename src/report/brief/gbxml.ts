// What an exporter of gbXML is asked for.
import { groupBy } from '../../collections.js';
import type { CaseCriteria } from '../../criteria/case-criteria.js';
import type { Measures } from '../../findings/measures.js';
import { counted, listed, rounded } from '../../findings/wording.js';
import { azimuthOf } from '../../geometry/bearing.js';
import { boxAround } from '../../geometry/search/box.js';
import { lift, type Vec3 } from '../../geometry/vector.js';
import { degreesOf } from '../../model/thermal.js';
import type { BriefEntry } from './brief.js';

const BEHIND = { outdoors: 'outdoor air', ground: 'the ground', space: 'a space', nothing: 'no space' };

/** For a verdict that states an energy model: the surfaces and openings of each space, and the shades. */
export function surfaceEntries(measures: Measures, { energyModel }: CaseCriteria): BriefEntry[] {
  if (!energyModel) return [];
  const { spaces, surfaces, openings = {}, shades = {} } = energyModel;
  const place = ({ label, points }: { label: string; points: Vec3[] }): string => {
    const { min, max } = boxAround(points);
    return `${label}: from ${measures.point(min)} to ${measures.point(max)}`;
  };
  const inserts = groupBy(Object.values(openings), ({ surface }) => surface);
  const ofSpaces = [...groupBy(Object.entries(surfaces), ([, { space }]) => space)].map(
    ([space, all]): BriefEntry => [
      spaces[space]!.label,
      all.flatMap(([id, one]) => [
        `${place(one)}; ${one.air ? 'air, ' : ''}towards ${one.adjacent ? spaces[one.adjacent]!.label : BEHIND[one.behind]}`,
        ...(inserts.get(id) ?? []).map((opening) => `with the ${place(opening)}`),
      ]),
    ],
  );
  return [...ofSpaces, ['Shades', Object.values(shades).map(place)]];
}

function locationOf({ energyModel, site, building }: CaseCriteria): string {
  const north = building?.trueNorth;
  const azimuth = energyModel ? (energyModel.modelAzimuth ?? 0) : north ? 360 - azimuthOf(lift(north)) : 0;
  const figures = {
    Latitude: energyModel?.latitude ?? degreesOf(site?.latitude),
    Longitude: energyModel?.longitude ?? degreesOf(site?.longitude),
    CADModelAzimuth: rounded((azimuth + 360) % 360, 1),
  };
  const stated = Object.entries(figures).flatMap(([name, value]) =>
    value === undefined ? [] : `${name} ${rounded(value, 4)}`,
  );
  return `${listed(stated)}. The building may be moved. If it is turned, CADModelAzimuth turns with it.`;
}

export function gbxmlEntries(measures: Measures, criteria: CaseCriteria): BriefEntry[] {
  const { energyModel, elements, storeys, tolerance } = criteria;
  const count = (kind: 'space' | 'door' | 'window'): number =>
    energyModel
      ? kind === 'space'
        ? Object.keys(energyModel.spaces).length
        : Object.values(energyModel.openings ?? {}).filter((one) => one.kind === kind).length
      : elements.filter((one) => one.kind === kind).length;
  const levels = energyModel
    ? Object.values(energyModel.storeys ?? {}).map(({ level }) => level)
    : storeys.map(({ elevation }) => elevation);
  const limits = energyModel?.gbxmlTolerances;
  const allowed = measures.gap(limits?.length ?? tolerance);
  const fillings = (['door', 'window'] as const).flatMap((kind) =>
    count(kind) > 0 ? counted(count(kind), kind) : [],
  );
  return [
    [
      'Format',
      [
        'gbXML of any version, in any length unit. It must pass `bpea-test check`. What only IFC can say is not asked for.',
      ],
    ],
    ['Location', [locationOf(criteria)]],
    [
      'Spaces',
      [
        `One Space for each room: ${count('space')} in all. They are matched by place, so their names are free.`,
        ...(levels.length > 0
          ? [`A BuildingStorey at ${listed(levels.map((level) => measures.length(level)))}.`]
          : []),
      ],
    ],
    [
      'Surfaces',
      [
        energyModel
          ? `Each within ${allowed} of its place${limits ? `, ${limits.degrees}° of its direction and ${rounded(100 * limits.area, 1)} % of its area` : ''}.`
          : 'Each anywhere within the thickness of its wall or slab, such as on the centre line, and reaching to the surfaces that it meets. Strips of type 2b and columns may be left out.',
        'Split them in any way. Write one Surface for both sides of an interior wall or floor, which names both spaces.',
        'The surfaceType says what lies behind: SlabOnGrade or an Underground type for the ground, and Air where no wall parts two rooms.',
      ],
    ],
    [
      'Openings',
      fillings.length > 0
        ? [
            `An Opening for each of ${listed(fillings)}, with the outline and place of its opening in the wall, within ${allowed}.`,
          ]
        : [],
    ],
    [
      'Optional',
      ['Constructions, and surfaces of the type Shade. They are compared if the export has them.'],
    ],
  ];
}
