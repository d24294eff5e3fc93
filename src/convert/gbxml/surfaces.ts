import { isExposed, typeOfFace, type Surface, type SurfaceType } from '../../energy/model.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { Names } from '../names.js';
import type { AirBoundary, Shade, SimulationConstruction, SimulationModel } from '../simulation-model.js';
import type { Constructions } from './constructions.js';
import { ifcGuidOf, openingGeometry, surfaceGeometry, type XmlElement } from './elements.js';
import { movedRing } from './mid-planes.js';
import { openingsOf, type PlacedOpening } from './openings.js';
import { isZone, type Owner } from './owners.js';
import type { SharedSurface } from './shared-surfaces.js';

const TYPES: Record<'zone' | 'outdoors' | 'ground', Record<SurfaceType, string>> = {
  zone: { wall: 'InteriorWall', floor: 'InteriorFloor', ceiling: 'Ceiling', roof: 'Ceiling' },
  outdoors: { wall: 'ExteriorWall', floor: 'RaisedFloor', ceiling: 'Roof', roof: 'Roof' },
  ground: {
    wall: 'UndergroundWall',
    floor: 'SlabOnGrade',
    ceiling: 'UndergroundCeiling',
    roof: 'UndergroundCeiling',
  },
};

/** In metres: a slab that lies deeper in the ground is a basement's. */
const NEAR_GRADE = 0.5;
const SHADING: AirBoundary = { kind: 'air', name: 'Shade' };

export interface Filled extends SharedSurface {
  construction: SimulationConstruction;
  openings: PlacedOpening[];
}

/** gbXML has glass only in openings, and air as a surface only between two spaces. */
export function filled(surface: SharedSurface, { constructions, origin }: SimulationModel): Filled {
  const construction = constructions.get(surface.sources[0]!.surface)!;
  const isOpen = construction.kind === 'glazing' || (construction.kind === 'air' && !surface.other);
  // The outer surfaces of a void are not in the model, and only borrow a construction.
  return {
    ...surface,
    construction,
    openings: isZone(surface.zone) ? openingsOf(surface, origin, isOpen) : [],
  };
}

function isBasement(owner: Owner): boolean {
  const isDeep = ({ behind, polygon: { box } }: Surface): boolean =>
    behind === 'ground' && box.max[2] - box.min[2] > NEAR_GRADE;
  return isZone(owner) && owner.surfaces.some((one) => typeOfFace(one) === 'wall' && isDeep(one));
}

function typeOf({ polygon, zone, other, sources, construction }: Filled): string {
  if (other && construction.kind === 'air') return 'Air';
  const { surface } = sources[0]!;
  const lie = typeOfFace({ ...surface, outward: polygon.normal });
  const isLow = polygon.box.max[2] <= NEAR_GRADE;
  const isBuried = isExposed(surface) ? surface.behind === 'ground' : isLow;
  const type = TYPES[other ? 'zone' : isBuried ? 'ground' : 'outdoors'][lie];
  return type === 'SlabOnGrade' && isBasement(zone) ? 'UndergroundSlab' : type;
}

function openingTypeOf({ aperture, polygon }: PlacedOpening, { kind }: SimulationConstruction): string {
  if (kind === 'air') return 'Air';
  if (aperture?.element?.kind === 'door' || (kind === 'opaque' && aperture?.element?.kind !== 'window'))
    return 'NonSlidingDoor';
  return polygon.normal[2] > Math.SQRT1_2 ? 'FixedSkylight' : 'FixedWindow';
}

export class SurfaceWriter {
  private readonly names = new Names();
  private surfaces = 0;
  private openings = 0;

  constructor(
    private readonly model: SimulationModel,
    private readonly spaces: ReadonlyMap<Owner, { id: string; name: string }>,
    private readonly constructions: Constructions,
  ) {}

  surface(surface: Filled): XmlElement {
    const { polygon, zone, other, construction, openings } = surface;
    const source = surface.sources[0]!.surface;
    const type = typeOf(surface);
    const spaces = (other ? [zone, other] : [zone]).map((owner) => this.spaces.get(owner)!);
    return {
      '@id': `surface-${++this.surfaces}`,
      '@surfaceType': type,
      '@constructionIdRef': this.constructions.idOf(construction),
      '@exposedToSun': String(Object.values(TYPES.outdoors).includes(type) && isExposed(source)),
      '@ifcGUID': ifcGuidOf(source.element?.entity),
      Name: this.names.take(source.element?.name, `${spaces[0]!.name} ${type}`),
      AdjacentSpaceId: spaces.map(({ id }) => ({ '@spaceIdRef': id })),
      ...surfaceGeometry(polygon),
      Opening: openings.map((opening) => this.opening(opening, surface)),
    };
  }

  shade({ name, entity, outline }: Shade): XmlElement {
    return {
      '@id': `surface-${++this.surfaces}`,
      '@surfaceType': 'Shade',
      '@constructionIdRef': this.constructions.idOf(SHADING),
      '@exposedToSun': 'true',
      '@ifcGUID': ifcGuidOf(entity),
      Name: this.names.take(name),
      ...surfaceGeometry(new FlatFace({ outer: movedRing(outline, this.model.origin), holes: [] })),
    };
  }

  private opening(opening: PlacedOpening, host: Filled): XmlElement {
    const { aperture, polygon } = opening;
    const construction = aperture ? this.model.constructions.get(aperture)! : host.construction;
    const { element } = aperture ?? host.sources[0]!.surface;
    const type = openingTypeOf(opening, construction);
    return {
      '@id': `opening-${++this.openings}`,
      '@openingType': type,
      '@windowTypeIdRef':
        construction.kind === 'glazing' ? this.constructions.windowTypeOf(construction) : undefined,
      '@constructionIdRef':
        construction.kind === 'opaque' ? this.constructions.idOf(construction) : undefined,
      '@ifcGUID': ifcGuidOf(element?.entity),
      Name: this.names.take(element?.name, type),
      ...openingGeometry(polygon, host.polygon),
    };
  }
}
