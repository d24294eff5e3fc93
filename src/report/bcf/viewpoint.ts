import { maxBy } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { rounded } from '../../findings/wording.js';
import { areaOf, areaVector, edgesOf, type Ring } from '../../geometry/polygons/polygon.js';
import { boxAround, centreOf } from '../../geometry/search/box.js';
import {
  add,
  cross,
  distance,
  dot,
  isFinitePoint,
  normalise,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import type { SceneObject } from '../../model/evidence.js';
import { markup, type Markup } from '../safe-text.js';

const FIELD_OF_VIEW = 60;
const MAX_LINES = 200;
const MAX_SELECTED = 50;
/** Between the object and the clipping plane, in metres. */
const CLEARANCE = 0.1;
/** Where the camera stands if the object has no preference. */
const ASLANT = normalise([0.5, -0.7, 0.5]);

export function isGlobalId(text: string | undefined): text is string {
  return /^[\w$]{22}$/.test(text ?? '');
}

function xyz(tag: string, [x, y, z]: Vec3): Markup {
  return markup`<${tag}><X>${rounded(x, 6)}</X><Y>${rounded(y, 6)}</Y><Z>${rounded(z, 6)}</Z></${tag}>`;
}

/**
 * A camera that looks at the largest face, a little from the side, from where all of it is in view, and a plane
 * that cuts away whatever stands between the two.
 */
function aimAt(rings: readonly Ring[]): { camera: Markup; clipping: Markup } {
  const points = rings.flat();
  const box = boxAround(points);
  const centre = centreOf(box);
  const normal = normalise(areaVector(maxBy(rings, areaOf)!));
  const aslant = normalise(add(scale(normal, dot(normal, ASLANT) < 0 ? -1 : 1), ASLANT));
  const back = isFinitePoint(aslant) ? aslant : ASLANT;
  const direction = scale(back, -1);
  const range = Math.max(1.2 * distance(box.min, box.max), 1);
  const front = dot(
    back,
    subtract(
      maxBy(points, (point) => dot(back, point))!,
      centre,
    ),
  );
  return {
    camera: markup`<PerspectiveCamera>${[
      xyz('CameraViewPoint', add(centre, scale(back, range))),
      xyz('CameraDirection', direction),
      xyz('CameraUpVector', normalise(cross(cross(direction, Z_AXIS), direction))),
    ]}<FieldOfView>${FIELD_OF_VIEW}</FieldOfView></PerspectiveCamera>`,
    clipping: markup`<ClippingPlanes><ClippingPlane>${xyz('Location', add(centre, scale(back, front + CLEARANCE)))}${xyz('Direction', back)}</ClippingPlane></ClippingPlanes>`,
  };
}

/** Few tools can select a boundary, so its element and its space are selected with it. */
export function bcfViewpoint(
  guid: string,
  { entity, outlines }: Finding,
  objects: readonly SceneObject[],
): Markup {
  const entities = [entity, ...objects.flatMap((object) => [object.entity, ...(object.bounds ?? [])])];
  const selected = [...new Set(entities.map((one) => one?.globalId).filter(isGlobalId))].slice(
    0,
    MAX_SELECTED,
  );
  const drawn = [...(outlines?.expected ?? []), ...(outlines?.actual ?? [])].filter(
    (ring) => ring.length > 0,
  );
  const rings = [...drawn, ...objects.flatMap(({ triangles }) => triangles)];
  const aim = rings.length > 0 ? aimAt(rings) : undefined;
  const lines = drawn.flatMap(edgesOf).slice(0, MAX_LINES);
  const shows = (test: (object: SceneObject) => boolean): string => String(objects.some(test));
  return markup`<VisualizationInfo Guid="${guid}">
  <Components>
    <ViewSetupHints SpacesVisible="${shows(({ layer }) => layer === 'space')}" SpaceBoundariesVisible="${shows(({ bounds }) => bounds !== undefined)}" OpeningsVisible="${shows(({ layer }) => layer === 'void')}"/>
    ${selected.length > 0 && markup`<Selection>${selected.map((id) => markup`<Component IfcGuid="${id}"/>`)}</Selection>`}
    <Visibility DefaultVisibility="true"/>
  </Components>
  ${aim?.camera}
  ${lines.length > 0 && markup`<Lines>${lines.map(([from, to]) => markup`<Line>${xyz('StartPoint', from)}${xyz('EndPoint', to)}</Line>`)}</Lines>`}
  ${aim?.clipping}
</VisualizationInfo>`;
}
