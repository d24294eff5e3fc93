import { transformPoint, transformVector } from '../../geometry/frame.js';
import { degreesBetween, ORIGIN, Y_AXIS, Z_AXIS, type Vec2 } from '../../geometry/vector.js';
import type { Storey } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import type { VerdictFile } from '../../suite/verdict-format.js';
import { ALLOWED_DEGREES } from '../measures.js';
import { mainSite, type JudgedModel } from '../run/judged-model.js';
import { rounded } from '../wording.js';
import { nameEntry } from './attributes.js';
import type { Derivation } from './derivation.js';
import { lengthEntry, placedEntry, pointEntry } from './entries.js';

function elevationEntry(metres: number | undefined): number | undefined {
  return metres === undefined ? undefined : lengthEntry(metres);
}

function angleEntry(parts: number[] | undefined): number[] | undefined {
  return parts && parts.length >= 3 && parts.length <= 4 && parts.every(Number.isInteger) ? parts : undefined;
}

function trueNorthOf(derivation: Derivation, { north, buildings }: JudgedModel): Vec2 | undefined {
  const { fromWorld } = derivation;
  const [first = transformVector(fromWorld, Y_AXIS), ...others] =
    valueOf(north)?.map(({ direction }) => transformVector(fromWorld, direction)) ?? [];
  const isLevel = degreesBetween(transformVector(fromWorld, Z_AXIS), Z_AXIS) <= ALLOWED_DEGREES;
  const isAgreed = others.every((other) => degreesBetween(first, other) <= ALLOWED_DEGREES);
  if (valueOf(north) && valueOf(buildings[0]?.placement) && isLevel && isAgreed)
    return [rounded(first[0], 6), rounded(first[1], 6)];
  derivation.leaveOut('What the reference does not settle', 'true north');
  return undefined;
}

/** The project, the site and the building. */
export function derivePlaces(
  derivation: Derivation,
  model: JudgedModel,
): Pick<VerdictFile, 'project' | 'site' | 'building'> {
  const { project, sites, buildings } = model;
  const site = mainSite(model);
  const [building] = buildings;
  for (const { entity } of [...sites.filter((one) => one !== site), ...buildings.slice(1)])
    derivation.leaveOut('Names and places of further sites and buildings', entity);
  const longName = nameEntry(project?.longName);
  const storeys = building?.properties().get('Pset_BuildingCommon')?.get('NumberOfStoreys');
  const placement = valueOf(building?.placement);
  const inWorld = placement && placedEntry(placement);
  return {
    project: longName ? { longName } : undefined,
    site: site && {
      longName: nameEntry(site.longName),
      latitude: angleEntry(site.latitude),
      longitude: angleEntry(site.longitude),
      elevation: elevationEntry(site.elevation),
    },
    building: {
      longName: nameEntry(building?.longName),
      elevation: elevationEntry(building?.elevation),
      count: buildings.length === 1 ? undefined : buildings.length,
      inWorld: inWorld?.axes || inWorld?.origin?.some(Boolean) ? inWorld : undefined,
      numberOfStoreys:
        typeof storeys === 'number' && Number.isInteger(storeys) && storeys >= 0 ? storeys : undefined,
      trueNorth: trueNorthOf(derivation, model),
    },
  };
}

export function storeyEntry(
  { fromWorld }: Derivation,
  { name, elevation, placement }: Storey,
): NonNullable<VerdictFile['storeys']>[string] {
  const origin = transformPoint(fromWorld, valueOf(placement)?.origin ?? ORIGIN);
  return {
    name: nameEntry(name) && name,
    elevation: lengthEntry(elevation ?? origin[2]),
    origin: pointEntry(origin),
  };
}
