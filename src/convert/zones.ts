import { sumBy } from '../collections.js';
import { nameOfSpace, typeOfFace, volumeWithin, type Zone } from '../energy/model.js';
import { isAddedVoid } from '../model/new-space.js';
import type { SpaceData } from '../model/thermal.js';
import { ASSUMED_SPACE } from './assumed.js';
import type { Names } from './names.js';
import type { SimulationZone, SpaceValue } from './simulation-model.js';

/** In cubic metres, for a zone whose surfaces enclose nothing. */
const LEAST_VOLUME = 0.01;
/** People for each m². The engine warns of more, which is nearly always a density in the place of an area. */
const DENSEST = 4;

/** A zone that is not heated gets no generic loads. */
export function simulationZone(zone: Zone, data: SpaceData, names: Names): SimulationZone {
  const { space, surfaces } = zone;
  const stated = (key: keyof SpaceData): number | undefined => {
    const value = data[key];
    return typeof value === 'number' ? value : undefined;
  };
  const floorArea = sumBy(surfaces, (one) => (typeOfFace(one) === 'floor' ? one.netArea : 0));
  const outdoors = sumBy(surfaces, (one) => (one.behind === 'outdoors' ? one.polygon.area : 0));
  const volume = Math.max(LEAST_VOLUME, zone.volume ?? volumeWithin(surfaces));
  const isHeated = data.isHeated ?? !isAddedVoid(space);

  const assumed: SpaceValue[] = [];
  const either = (key: SpaceValue, own: number | undefined, generic: number): number => {
    if (own === undefined && generic > 0) assumed.push(key);
    return own ?? generic;
  };
  const quotient = (a?: number, b?: number): number | undefined => (a !== undefined && b ? a / b : undefined);
  const load = (key: 'lighting' | 'equipment'): number =>
    either(key, stated(key) ?? quotient(stated(`${key}Power`), floorArea), isHeated ? ASSUMED_SPACE[key] : 0);
  const people = stated('people') ?? quotient(floorArea, stated('areaPerPerson'));
  const [heating, cooling, infiltration] = [stated('heating'), stated('cooling'), stated('infiltration')];
  return {
    name: names.take(nameOfSpace(space), 'Zone'),
    entity: space.entity,
    zone,
    floorArea,
    volume,
    people: either(
      'people',
      people! <= DENSEST * floorArea ? people : undefined,
      isHeated ? ASSUMED_SPACE.people * floorArea : 0,
    ),
    lighting: load('lighting'),
    equipment: load('equipment'),
    infiltration: either(
      'infiltration',
      infiltration! >= 0 ? infiltration : undefined,
      (ASSUMED_SPACE.infiltration * outdoors * 3600) / volume,
    ),
    setPoints: isHeated
      ? {
          heating: either('heating', heating, Math.min(ASSUMED_SPACE.heating, cooling ?? Infinity)),
          cooling: either('cooling', cooling, Math.max(ASSUMED_SPACE.cooling, heating ?? -Infinity)),
        }
      : undefined,
    assumed,
  };
}
