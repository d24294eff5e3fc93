import { azimuthOf, frameFacing, isLevel, tiltOf } from '../geometry/bearing.js';
import { transformPoint, type Frame } from '../geometry/frame.js';
import { areaOf, areaVector, type Ring } from '../geometry/polygons/polygon.js';
import { boxIn } from '../geometry/search/box.js';
import { normalise } from '../geometry/vector.js';
import type { Boundary, ElementKind } from '../model/building.js';
import { meaningOf, OPENING_TYPES } from '../model/gbxml-types.js';
import type { PolyLoop, Space, Surface, SurfaceOrOpening } from '../model/gbxml.js';
import { Unreadable, valueOf } from '../model/unreadable.js';
import type { XmlNode } from '../xml/xml-node.js';
import { elementOf } from './elements.js';
import { planarLoops } from './loops.js';
import type { Quantities } from './quantities.js';
import { outlineInSurface, placed, planeOf, readRectangle } from './rectangles.js';

const SIDES = { air: 'EXTERNAL', ground: 'EXTERNAL_EARTH', space: 'INTERNAL' };

type Setting = Pick<Boundary, 'space' | 'internalOrExternal'>;

function panelOf(
  node: XmlNode,
  kind: ElementKind,
  type: string | undefined,
  outer: Ring | Unreadable | undefined,
  setting: Setting,
): Omit<SurfaceOrOpening, 'loops'> {
  const boundary: Boundary = {
    ...setting,
    entity: node.entity,
    physical: type === 'Air' ? 'VIRTUAL' : 'PHYSICAL',
    surface: outer instanceof Unreadable ? outer : outer && { faces: [{ outer, holes: [] }] },
  };
  const panel = { ...elementOf(node, kind), type, boundary, storey: valueOf(setting.space)?.storey };
  boundary.element = panel;
  return panel;
}

/** With coordinatesAbsolute="false" the schema lets a loop be given in the plane of its surface. */
function inWorld(loop: PolyLoop, plane: Frame | undefined): PolyLoop {
  const corners = valueOf(loop.corners);
  if (!corners?.every((point) => point[2] === 0)) return loop;
  const problem = new Unreadable(
    'Its coordinates are relative, but its surface has no PolyLoop, and no insertion point, Azimuth and Tilt.',
  );
  return { ...loop, corners: placed(corners, plane) ?? problem };
}

/** Seen from outside, with the origin at the lower left corner. */
function planeOfLoop(loop: PolyLoop | undefined): Frame | undefined {
  const corners = valueOf(loop?.corners);
  if (!corners || corners.length < 3 || !(areaOf(corners) > 0)) return undefined;
  const normal = normalise(areaVector(corners));
  const view = frameFacing(corners[0]!, isLevel(normal) ? 0 : azimuthOf(normal), tiltOf(normal));
  const [x, y] = boxIn(view, corners).min;
  return { ...view, origin: transformPoint(view, [x, y, 0]) };
}

function readOpening(
  node: XmlNode,
  plane: Frame | undefined,
  setting: Setting,
  quantities: Quantities,
): SurfaceOrOpening {
  const type = node.attributes.get('openingType');
  const absolute = node.attributes.get('coordinatesAbsolute')?.trim() ?? '';
  const isRelative = ['false', '0'].includes(absolute);
  const loops = isRelative
    ? planarLoops(node, quantities, 2).map((loop) => inWorld(loop, plane))
    : planarLoops(node, quantities);
  const rectangle = readRectangle(node, quantities);
  if (rectangle) rectangle.isAbsolute = ['true', '1'].includes(absolute);
  const outer = loops[0]?.corners ?? (plane && placed(outlineInSurface(plane, rectangle), plane));
  return Object.assign(panelOf(node, OPENING_TYPES.get(type ?? '') ?? 'opening', type, outer, setting), {
    loops,
    rectangle,
  });
}

export function readSurface(
  node: XmlNode,
  spaces: ReadonlyMap<string, Space>,
  quantities: Quantities,
): Surface {
  const type = node.attributes.get('surfaceType');
  const adjacent = node
    .all('AdjacentSpaceId')
    .map(({ attributes }) => spaces.get(attributes.get('spaceIdRef') ?? ''));
  const { behind, lie } = meaningOf({ type, adjacent }) ?? {};
  const setting = { space: adjacent.find(Boolean), internalOrExternal: behind && SIDES[behind] };
  const loops = planarLoops(node, quantities);
  const rectangle = readRectangle(node, quantities);
  const plane = planeOf(rectangle) ?? planeOfLoop(loops[0]);
  const kind = lie === 'wall' ? 'wall' : lie || type === 'Shade' ? 'slab' : 'other';
  return Object.assign(
    panelOf(node, kind, type, loops[0]?.corners ?? placed(rectangle?.outline, plane), setting),
    {
      loops,
      rectangle,
      adjacent,
      inserts: node.all('Opening').map((opening) => readOpening(opening, plane, setting, quantities)),
      hasConstruction: node.attributes.has('constructionIdRef'),
      isSunlit: !['false', '0'].includes(node.attributes.get('exposedToSun')?.trim() ?? ''),
      givenName: node.textOf('Name'),
    },
  );
}
