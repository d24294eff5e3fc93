import { sharedParts } from '../../boundaries/overlaps.js';
import { defectOf } from '../../boundaries/polygons.js';
import { sumBy } from '../../collections.js';
import { volumeWithin } from '../../energy/model.js';
import { withoutHoles, type FlatFace } from '../../geometry/polygons/flat-face.js';
import { heightAbove } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { scale, type Vec3 } from '../../geometry/vector.js';
import type { SimulationZone } from '../simulation-model.js';
import { isClosed, TOLERANCE } from './closed.js';
import { decimal, ifcGuidOf, measure, polyLoop, type XmlElement } from './elements.js';
import type { InnerFace } from './mid-planes.js';
import type { Owner } from './owners.js';
import type { SharedSurface } from './shared-surfaces.js';

interface Side {
  polygon: FlatFace;
  outward: Vec3;
}

/** A zone or a void, as gbXML has it. */
export interface Space {
  id: string;
  name: string;
  /** Nothing for a void. */
  data?: SimulationZone;
  /** Its inner faces, if they are closed and are not its surfaces. */
  shell?: FlatFace[];
  /** Within the shell, or else within the surfaces. In m² and m³. */
  area: number;
  volume: number;
  /** The height of its lowest point, in metres. */
  level: number;
}

function shellOf(faces: readonly InnerFace[]): FlatFace[] | undefined {
  if (faces.every(({ polygon, plane }) => Math.abs(heightAbove(plane, polygon.inner)) <= TOLERANCE))
    return undefined;
  const polygons = faces
    .flatMap(({ polygon }) => withoutHoles(polygon))
    .filter((polygon) => !defectOf(polygon, TOLERANCE));
  const tree = new BoxTree(polygons, ({ bounds }) => bounds);
  const isOverlapped = (polygon: FlatFace): boolean =>
    tree
      .near(polygon.box, TOLERANCE)
      .some((other) => other !== polygon && sharedParts(polygon, other, TOLERANCE).length > 0);
  return isClosed(polygons) && !polygons.some(isOverlapped) ? polygons : undefined;
}

export function measuresOf(
  owner: Owner,
  surfaces: readonly SharedSurface[],
  faces: readonly InnerFace[],
): Pick<Space, 'shell' | 'area' | 'volume' | 'level'> {
  const shell = shellOf(faces);
  const sides: Side[] =
    shell?.map((polygon) => ({ polygon, outward: polygon.normal })) ??
    surfaces.map(({ polygon, zone }) => ({
      polygon,
      outward: scale(polygon.normal, zone === owner ? 1 : -1),
    }));
  const floors = sides.filter(({ outward }) => outward[2] < -0.5);
  return {
    shell,
    area: sumBy(floors, ({ polygon, outward }) => -outward[2] * polygon.area),
    volume: volumeWithin(sides),
    level: sides.reduce((least, { polygon }) => Math.min(least, polygon.box.min[2]), Infinity),
  };
}

function loadsOf({ people, lighting, equipment }: SimulationZone): XmlElement {
  return {
    PeopleNumber: measure(people, 'NumberOfPeople'),
    LightPowerPerArea: measure(lighting, 'WattPerSquareMeter'),
    EquipPowerPerArea: measure(equipment, 'WattPerSquareMeter'),
  };
}

export function spaceElement({ id, name, data, shell, area, volume }: Space, storeyId: string): XmlElement {
  return {
    '@id': id,
    '@zoneIdRef': `zone-of-${id}`,
    '@conditionType': data?.setPoints ? 'HeatedAndCooled' : 'Unconditioned',
    '@buildingStoreyIdRef': storeyId,
    '@ifcGUID': ifcGuidOf(data?.entity),
    Name: name,
    ...(data && { ...loadsOf(data), AirChangesPerHour: decimal(data.infiltration) }),
    Area: decimal(area),
    Volume: decimal(volume),
    ShellGeometry: shell && {
      '@id': `shell-of-${id}`,
      '@unit': 'Meters',
      ClosedShell: { PolyLoop: shell.map(({ outer }) => polyLoop(outer)) },
    },
  };
}

export function zoneElement({ id, name, data }: Space): XmlElement {
  return {
    '@id': `zone-of-${id}`,
    Name: name,
    DesignHeatT: data?.setPoints && measure(data.setPoints.heating, 'C'),
    DesignCoolT: data?.setPoints && measure(data.setPoints.cooling, 'C'),
  };
}
